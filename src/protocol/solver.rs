//! The worker that answers questions. It keeps the graph, which is sent again only when it changes.

use std::sync::Arc;

use crate::graph::Graph;
use crate::problems::panel::questions::{Session, encode};
use crate::query::Progress;

/// A question's request, after the graph if the worker does not have it.
pub fn solver_request(new_graph: Option<&Arc<Graph>>, question: &[u8]) -> Vec<u8> {
    let mut request = encode(&new_graph);
    request.extend(question);
    request
}

#[derive(Default)]
pub struct Solver(Session);

impl Solver {
    pub fn serve(&mut self, request: &[u8], progress: Progress) -> Vec<u8> {
        let (graph, question) = postcard::take_from_bytes(request).expect("a request from this build");
        if let Some(graph) = graph {
            self.0 = Session::new(graph);
        }
        self.0.serve(question, progress)
    }
}

//! The worker that answers questions. It keeps the graph, which is sent again only when it changes.

use std::sync::Arc;

use crate::graph::Graph;
use crate::problems::panel::questions::{Session, encode};
use crate::query::{Progress, WorkLimit};

/// Encodes a request: the graph if the worker does not have it yet, and then the question.
pub fn solver_request(new_graph: Option<&Arc<Graph>>, is_unlimited: bool, question: &[u8]) -> Vec<u8> {
    let mut request = encode(&(new_graph, is_unlimited));
    request.extend(question);
    request
}

#[derive(Default)]
pub struct Solver {
    session: Session,
    /// The budget of every question that does not ask for an unlimited search.
    pub usual_budget: WorkLimit,
}

impl Solver {
    pub fn serve(&mut self, request: &[u8], progress: Progress) -> Vec<u8> {
        let ((graph, is_unlimited), question) = postcard::take_from_bytes(request).expect("a request from this build");
        if let Some(graph) = graph {
            self.session = Session::new(graph);
        }
        self.session.set_budget(if is_unlimited { WorkLimit::Unlimited } else { self.usual_budget });
        self.session.serve(question, progress)
    }
}

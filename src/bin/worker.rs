//! The worker that answers questions. It keeps the graph, which is sent again only when it changes.

#[path = "common/serve.rs"]
mod serve;

use std::sync::Arc;

use pathlens::graph::Graph;
use pathlens::query::{Question, Session};

fn main() {
    let mut session = Session::default();
    serve::serve(move |(graph, question): (Option<Arc<Graph>>, Question), _files, progress| {
        if let Some(graph) = graph {
            session = Session::new(graph);
        }
        serve::encode(&session.ask(&question, progress))
    });
}

//! What every command says around its answer.

use std::io;

use pathlens::graph::{Graph, VertexId};
use pathlens::query::{Answer, Ends, NoPath, OtherEnds, QueryError};

use crate::failure::Outcome;
use crate::terminal::{self, Out};

/// The answer, once its notes are on standard error.
pub fn with_warnings<Finding>(answer: Result<Answer<Finding>, QueryError>) -> Outcome<Answer<Finding>> {
    let answer = answer?;
    answer.notes.iter().for_each(terminal::warn);
    if answer.out_of_budget {
        if answer.notes.is_empty() {
            terminal::warn("The search reached its limit.");
        }
        terminal::tell("    try", "--budget none  (let the search run until it finishes)");
    }
    Ok(answer)
}

pub fn no_path(out: &mut Out, graph: &Graph, ends: Ends, reason: NoPath) -> io::Result<()> {
    no_path_among(out, graph, ends, &OtherEnds::default(), reason)
}

pub fn no_path_among(out: &mut Out, graph: &Graph, ends: Ends, others: &OtherEnds, reason: NoPath) -> io::Result<()> {
    let names = |first: VertexId, others: &[VertexId]| {
        [&first].into_iter().chain(others).map(|&vertex| graph.name(vertex)).collect::<Vec<_>>().join(" or ")
    };
    let (from, to) = (names(ends.from, &others.from), names(ends.to, &others.to));
    terminal::line(out, format_args!("No path from {from} to {to}. {reason}"))
}

/// Says so when the budget cut a list short.
pub fn incomplete(out: &mut Out, complete: bool) -> io::Result<()> {
    if complete {
        Ok(())
    } else {
        terminal::line(out, "Incomplete: the search reached its limit, and there may be more.")
    }
}

//! The warnings and the messages that several commands print with their answers.

use std::io;

use pathlens::graph::{Graph, VertexId};
use pathlens::query::{Answer, Ends, NoPath, OtherEnds, QueryError};

use crate::failure::Outcome;
use crate::terminal::{self, Out};

/// Prints the answer's notes on standard error, and returns the answer.
pub fn print_warnings<Finding>(answer: Result<Answer<Finding>, QueryError>) -> Outcome<Answer<Finding>> {
    let answer = answer?;
    answer.notes.iter().for_each(terminal::warn);
    if answer.out_of_budget {
        if answer.notes.is_empty() {
            terminal::warn("The search reached its limit.");
        }
        terminal::print_diagnostic("    try", "--budget none  (let the search run until it finishes)");
    }
    Ok(answer)
}

pub fn print_no_path(out: &mut Out, graph: &Graph, ends: Ends, reason: NoPath) -> io::Result<()> {
    print_no_path_among(out, graph, ends, &OtherEnds::default(), reason)
}

pub fn print_no_path_among(
    out: &mut Out,
    graph: &Graph,
    ends: Ends,
    others: &OtherEnds,
    reason: NoPath,
) -> io::Result<()> {
    let names = |first: VertexId, others: &[VertexId]| {
        [&first].into_iter().chain(others).map(|&vertex| graph.name(vertex)).collect::<Vec<_>>().join(" or ")
    };
    let (from, to) = (names(ends.from, &others.from), names(ends.to, &others.to));
    terminal::line(out, format_args!("No path from {from} to {to}. {reason}"))
}

/// Prints a line that says the list is incomplete, unless it is `complete`.
pub fn print_if_incomplete(out: &mut Out, complete: bool) -> io::Result<()> {
    if complete {
        Ok(())
    } else {
        terminal::line(out, "Incomplete: the search reached its limit, and there may be more.")
    }
}

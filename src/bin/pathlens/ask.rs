//! Putting a question to the library.

use std::io;
use std::sync::Arc;

use pathlens::graph::Graph;
use pathlens::query::{Answer, Ends, Finding, NoPath, Question, Session};

use crate::failure::Outcome;
use crate::terminal::{self, Out};

/// `ask!(graph, Pareto(question))` gives the answer with the finding of that name.
macro_rules! ask {
    ($graph:expr, $kind:ident($($part:expr),+)) => {
        $crate::ask::any($graph, &pathlens::query::Question::$kind($($part),+)).map(|answer| {
            answer.map(|finding| match finding {
                pathlens::query::Finding::$kind(finding) => finding,
                _ => unreachable!("a question gets the finding of the same name"),
            })
        })
    };
}
pub(crate) use ask;

/// The answer, once its notes are on standard error.
pub fn any(graph: &Arc<Graph>, question: &Question) -> Outcome<Answer<Finding>> {
    let answer = Session::new(Arc::clone(graph)).ask(question, &mut |_| ())?;
    answer.notes.iter().for_each(terminal::warn);
    Ok(answer)
}

pub fn no_path(out: &mut Out, graph: &Graph, ends: Ends, reason: NoPath) -> io::Result<()> {
    terminal::line(out, format_args!("No path from {} to {}. {reason}", graph.name(ends.from), graph.name(ends.to)))
}

/// Says so when the budget cut a list short.
pub fn incomplete(out: &mut Out, complete: bool) -> io::Result<()> {
    if complete {
        Ok(())
    } else {
        terminal::line(out, "Incomplete: the search reached its limit, and there may be more.")
    }
}

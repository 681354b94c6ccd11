//! Prepares a question for the steps and the exercises. They need every vertex's distance to the end.

use super::cache::{answer, check};
use super::parts::Parts;
use super::question::{Finding, Question, Ranked};
use crate::graph::{Decimal, Graph, Path};
use crate::query::{Progress, QueryError, Scope};
use crate::solve::Links;
use crate::solve::near::Network;
use crate::solve::search::Total;

pub(crate) struct Setup<'a> {
    pub scope: Scope<'a>,
    pub network: Network,
    graph: &'a Graph,
    question: &'a Question,
    parts: Parts<'a>,
}

impl<'a> Setup<'a> {
    pub fn new(graph: &'a Graph, question: &'a Question) -> Result<Self, QueryError> {
        check(graph, question)?;
        let (parts, scope) = Parts::checked(graph, question)?;
        let mut links = Links::new(scope.usable());
        let costs = parts.costs(&scope, question.attitude, |cost| cost);
        if question.distinct_routes {
            links.forward.keep_cheapest(&costs);
        }
        let network = Network::new(links, costs, question.ends.from, question.ends.to);
        if let Some(best) = network.remaining(question.ends.from) {
            parts.bound(question.within, best.centre)?;
        }
        Ok(Self { scope, network, graph, question, parts })
    }

    /// Lists the first paths, or returns `None` if there is no path.
    pub fn list(&self, top: Option<usize>, page: Option<usize>, progress: Progress) -> Option<Finding> {
        answer(self.graph, &Question { top, page, ..self.question.clone() }, progress).ok()?.finding.ok()
    }

    pub fn measure(&self, path: Path) -> Ranked {
        self.parts.measure(path)
    }

    /// Converts a centre from the solver's integers to a decimal.
    pub fn centre(&self, units: Total) -> Decimal {
        Decimal::new(units, self.parts.centre_scale())
    }

    /// Returns the highest centre, in the solver's integers, that is at most `bound`.
    pub fn units(&self, bound: Decimal) -> Total {
        bound.units_within(self.parts.centre_scale())
    }
}

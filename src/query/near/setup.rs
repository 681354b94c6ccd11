//! A checked question laid out for the step-through and the exercises, which look at every vertex.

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

    /// The first paths, or `None` when there is none at all.
    pub fn list(&self, top: Option<usize>, page: Option<usize>, progress: Progress) -> Option<Finding> {
        answer(self.graph, &Question { top, page, ..self.question.clone() }, progress).ok()?.finding.ok()
    }

    pub fn measure(&self, path: Path) -> Ranked {
        self.parts.measure(path)
    }

    /// The number that a centre on the solver's scale stands for.
    pub fn centre(&self, units: Total) -> Decimal {
        Decimal::new(units, self.parts.centre_scale())
    }

    /// The highest centre on the solver's scale that is within `bound`.
    pub fn units(&self, bound: Decimal) -> Total {
        bound.units_within(self.parts.centre_scale())
    }
}

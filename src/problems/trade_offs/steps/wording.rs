//! Criteria and routes in plain words, for the two trade-off step-throughs.

use crate::graph::{Decimal, EdgeId, Graph};
use crate::problems::teaching::sentence::{Sentence, counted, edges, number};
use crate::problems::teaching::steps::is_crowded;
use crate::query::{Aim, BoundCriterion, Criterion};
use crate::render::words::shown;
use crate::render::{Highlights, Role};
use crate::solve::search::Total;
use crate::text::{edge_count, group_thousands, rich, t};

/// In a larger graph, dimming would fill the recording within a few steps.
const MAX_DIMMED_EDGES: usize = 20_000;

/// Names one criterion and formats its values.
#[derive(Clone, Copy)]
pub(super) struct CriterionWording<'a> {
    pub graph: &'a Graph,
    pub criterion: &'a Criterion,
    pub bound: &'a BoundCriterion<'a>,
}

impl CriterionWording<'_> {
    /// What is measured: `total fare`.
    pub fn quantity(self) -> String {
        let column = &self.criterion.column;
        match (self.criterion.aim, &self.criterion.stop_cost) {
            (Aim::Sum, None) => t!("total {column}", column),
            (Aim::Sum, Some(stop_cost)) => t!("total {column} plus {stop_cost}", column, stop_cost),
            (Aim::Widest, _) => t!("minimum {column}", column),
            (Aim::Minimax, _) => t!("maximum {column}", column),
            (Aim::Range, _) => t!("range of {column}", column),
            (Aim::Hops, _) => t!("number of edges"),
        }
    }

    /// What the search looks for: `lowest total fare`.
    pub fn goal(self) -> String {
        let column = &self.criterion.column;
        match (self.criterion.aim, &self.criterion.stop_cost) {
            // Translators: this and the next five are the {goal} of other messages. Put the article here if it varies.
            (Aim::Sum, None) => t!("lowest total {column}", column),
            (Aim::Sum, Some(stop_cost)) => t!("lowest total {column} plus {stop_cost}", column, stop_cost),
            (Aim::Widest, _) => t!("highest minimum {column}", column),
            (Aim::Minimax, _) => t!("lowest maximum {column}", column),
            (Aim::Range, _) => t!("lowest range of {column}", column),
            (Aim::Hops, _) => t!("fewest edges"),
        }
    }

    /// A value with its unit.
    pub fn show(self, value: Decimal) -> String {
        match self.graph.edge_column(&self.criterion.column) {
            Some(column) if self.criterion.aim != Aim::Hops => shown(column, value),
            _ => group_thousands(value),
        }
    }

    /// A solver's score or weight, with its unit.
    pub fn score(self, score: impl Into<Total>) -> String {
        self.show(self.bound.value(score))
    }

    /// `total fare $707`, or `2 edges`.
    pub fn named_value(self, value: Decimal) -> Sentence {
        match self.criterion.aim {
            Aim::Hops => counted(edge_count(value.to_f64() as usize)),
            // Translators: such as "total fare $707".
            _ => rich!("{quantity} {value}", quantity = self.quantity(), value = number(self.show(value))),
        }
    }

    pub fn is_higher_better(self) -> bool {
        self.criterion.aim == Aim::Widest
    }
}

/// Dims the edges that are no longer in play. To save memory, it lists only the smaller of the two groups.
pub(super) fn dim_unless(graph: &Graph, in_play: &dyn Fn(EdgeId) -> bool) -> Highlights {
    let mut highlights = Highlights::default();
    if graph.edges().len() <= MAX_DIMMED_EDGES {
        let (kept, dimmed): (Vec<_>, Vec<_>) = (0..graph.edges().len() as EdgeId).partition(|&edge| in_play(edge));
        if kept.len() < dimmed.len() {
            highlights.other_edges = Role::Dimmed;
            highlights.edges(kept, Role::Candidate);
        } else {
            highlights.other_edges = Role::Candidate;
            highlights.edges(dimmed, Role::Dimmed);
        }
    }
    highlights
}

/// Makes `text` refer to the edges that `highlights` has in play. In a crowded graph it refers to none of them.
pub(super) fn in_play(graph: &Graph, highlights: &Highlights, text: String) -> Sentence {
    let count = if is_crowded(graph) { 0 } else { graph.edges().len() };
    let roles = (0..).zip(highlights.roles(0, count).1);
    edges(text, roles.filter(|&(_, role)| role == Role::Candidate).map(|(edge, _)| edge), Role::Candidate)
}

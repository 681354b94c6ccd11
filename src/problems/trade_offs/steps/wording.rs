//! Criteria and routes in plain words, for the two trade-off step-throughs.

use crate::graph::{Decimal, EdgeId, Graph};
use crate::problems::teaching::sentence::{Sentence, counted, edges, number, say};
use crate::problems::teaching::steps::is_crowded;
use crate::query::{Aim, BoundCriterion, Criterion};
use crate::render::words::{count, shown};
use crate::render::{Highlights, Role};
use crate::solve::search::Total;
use crate::text::group_thousands;

/// In a larger graph, dimming would fill the recording within a few steps.
const MAX_DIMMED_EDGES: usize = 20_000;

/// Speaks of one criterion.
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
            (Aim::Sum, None) => format!("total {column}"),
            (Aim::Sum, Some(stop_cost)) => format!("total {column} plus {stop_cost}"),
            (Aim::Widest, _) => format!("minimum {column}"),
            (Aim::Minimax, _) => format!("maximum {column}"),
            (Aim::Range, _) => format!("range of {column}"),
            (Aim::Hops, _) => "number of edges".to_owned(),
        }
    }

    /// What is sought: `lowest total fare`.
    pub fn goal(self) -> String {
        match self.criterion.aim {
            Aim::Hops => "fewest edges".to_owned(),
            Aim::Widest => format!("highest {}", self.quantity()),
            _ => format!("lowest {}", self.quantity()),
        }
    }

    /// A value with its unit.
    pub fn show(self, value: Decimal) -> String {
        let column = self.graph.edge_column(&self.criterion.column).filter(|_| self.criterion.aim != Aim::Hops);
        column.map_or_else(|| group_thousands(value), |column| shown(column, value))
    }

    /// A solver's score or weight, with its unit.
    pub fn score(self, score: impl Into<Total>) -> String {
        self.show(self.bound.value(score))
    }

    /// `total fare $707`, or `2 edges`.
    pub fn state(self, value: Decimal) -> Sentence {
        match self.criterion.aim {
            Aim::Hops => counted(count(value.to_f64() as usize, "edge")),
            _ => say!("{} {}", self.quantity(), number(self.show(value))),
        }
    }

    /// The words for a weight that is better, and for one that is worse, than another.
    pub fn sides(self) -> [&'static str; 2] {
        if self.criterion.aim == Aim::Widest { ["above", "below"] } else { ["below", "above"] }
    }
}

/// Marks the edges that are out of play and those in it, by listing whichever are fewer.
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

/// Words for the edges that `highlights` has in play. Those of a crowded graph are too many to light up.
pub(super) fn in_play(graph: &Graph, highlights: &Highlights, text: String) -> Sentence {
    let count = if is_crowded(graph) { 0 } else { graph.edges().len() };
    let roles = (0..).zip(highlights.roles(0, count).1);
    edges(text, roles.filter(|&(_, role)| role == Role::Candidate).map(|(edge, _)| edge), Role::Candidate)
}

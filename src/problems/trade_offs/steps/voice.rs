//! Criteria and routes in plain words, for the two trade-off step-throughs.

use crate::graph::{Decimal, EdgeId, Graph, Path, group_thousands};
use crate::query::{Aim, BoundCriterion, Criterion};
use crate::render::words::{count, shown};
use crate::render::{Highlights, Role};
use crate::solve::search::Total;

/// In a larger graph, dimming would fill the recording within a few steps.
const MAX_DIMMED_EDGES: usize = 20_000;
const MAX_NAMED_VERTICES: usize = 7;

/// Speaks of one criterion.
#[derive(Clone, Copy)]
pub(super) struct Voice<'a> {
    pub graph: &'a Graph,
    pub criterion: &'a Criterion,
    pub bound: &'a BoundCriterion<'a>,
}

impl Voice<'_> {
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
    pub fn state(self, value: Decimal) -> String {
        match self.criterion.aim {
            Aim::Hops => count(value.to_f64() as usize, "edge"),
            _ => format!("{} {}", self.quantity(), self.show(value)),
        }
    }

    /// The words for a weight that is better, and for one that is worse, than another.
    pub fn sides(self) -> [&'static str; 2] {
        if self.criterion.aim == Aim::Widest { ["above", "below"] } else { ["below", "above"] }
    }
}

/// `A → B → C`, with the middle of a long path left out.
pub(super) fn route(graph: &Graph, path: &Path) -> String {
    let mut names: Vec<_> = path.vertices.iter().map(|&vertex| graph.name(vertex)).collect();
    if names.len() > MAX_NAMED_VERTICES {
        names.splice(3..names.len() - 3, ["…"]);
    }
    names.join(" → ")
}

/// Dims the edges that are out of play, by marking whichever side is smaller.
pub(super) fn dim_unless(graph: &Graph, in_play: &dyn Fn(EdgeId) -> bool) -> Highlights {
    let mut highlights = Highlights::default();
    if graph.edges().len() <= MAX_DIMMED_EDGES {
        let (kept, dimmed): (Vec<_>, Vec<_>) = (0..graph.edges().len() as EdgeId).partition(|&edge| in_play(edge));
        if kept.len() < dimmed.len() {
            highlights.other_edges = Role::Dimmed;
            highlights.edges(kept, Role::Plain);
        } else {
            highlights.edges(dimmed, Role::Dimmed);
        }
    }
    highlights
}

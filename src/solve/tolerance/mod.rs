//! Tolerances: how far each weight may move while an optimal path or forest stays optimal.

mod components;
mod detours;
mod forest;
mod network;
pub mod shortest;
mod weighted;
pub mod widest;

pub use forest::SpanningForest;
pub use network::Network;

use super::search::Total;
use crate::graph::{EdgeId, Path, VertexId};

/// The tolerance of a weight that may move without end.
pub const UNLIMITED: Total = Total::MAX;

/// The most that one edge's weight may fall and rise.
#[derive(Clone, Copy)]
pub struct Limit {
    pub edge: EdgeId,
    pub down: Total,
    pub up: Total,
}

impl Limit {
    pub fn free(edge: EdgeId) -> Self {
        Self { edge, down: UNLIMITED, up: UNLIMITED }
    }

    pub fn tightest(&self) -> Total {
        self.down.min(self.up)
    }
}

/// An optimum and the limits within which it holds.
#[derive(Default)]
pub struct Analysis {
    pub value: Total,
    pub path: Option<Path>,
    /// Only the edges that have a limit.
    pub limits: Vec<Limit>,
    pub bottleneck: Option<EdgeId>,
    /// For each vertex, whether the start reaches it by edges better than the bottleneck. Empty without one.
    pub start_side: Vec<bool>,
    /// The edges that leave that side.
    pub cut: Vec<EdgeId>,
    /// How many path edges have a safe bound for a limit, because the budget ran out.
    pub unsettled: usize,
}

impl Analysis {
    fn add(&mut self, limit: Limit, observer: &mut impl super::Observer<Event>) {
        observer.see(|| Event::Judged(limit));
        if limit.tightest() != UNLIMITED {
            self.limits.push(limit);
        }
    }
}

/// A step of the work. Values are in the network's own weights, which are negated for minimax.
pub enum Event {
    /// The edge joins two trees of the forest.
    Taken(EdgeId),
    /// The edge closes a cycle, whose lightest forest edge is `weakest`: U(edge).
    Skipped { edge: EdgeId, weakest: EdgeId },
    /// `by` is the heaviest other edge across the cut of the forest's `edge`: L(edge).
    Replaced { edge: EdgeId, by: EdgeId },
    /// The optimal path and its value.
    Chosen(Path, Total),
    /// What the start reaches, and what reaches the end, by edges better than the bottleneck.
    Sides([Vec<VertexId>; 2]),
    /// Each vertex's distance from the start and to the end, `Total::MAX` where there is none.
    Distances([Vec<Total>; 2]),
    /// One edge's tolerances are known.
    Judged(Limit),
}

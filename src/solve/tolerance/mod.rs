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

/// The tolerance of a weight that may change by any amount.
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

/// An optimal path or forest, and the limits within which it stays optimal.
#[derive(Default)]
pub struct Analysis {
    pub value: Total,
    pub path: Option<Path>,
    /// The limits of the edges that have one.
    pub limits: Vec<Limit>,
    pub bottleneck: Option<EdgeId>,
    /// For each vertex, whether the start reaches it along edges that are better than the bottleneck. The list is empty
    /// if there is no bottleneck.
    pub start_side: Vec<bool>,
    /// The edges that leave that side.
    pub cut: Vec<EdgeId>,
    /// The number of path edges whose limit is not exact, because the budget ran out. Their limits are safe, but may be
    /// too small.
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

/// An event of the analysis. Values are in the network's weights, which are negated for minimax.
pub enum Event {
    /// The edge joins two trees of the forest.
    Taken(EdgeId),
    /// The edge closes a cycle. `weakest` is U(edge), the lightest forest edge on that cycle.
    Skipped { edge: EdgeId, weakest: EdgeId },
    /// `by` is L(edge), the heaviest other edge across the cut of the forest edge `edge`.
    Replaced { edge: EdgeId, by: EdgeId },
    /// The optimal path and its value.
    Chosen(Path, Total),
    /// The vertices that the start reaches, and the vertices that reach the end, along edges that are better than the
    /// bottleneck.
    Sides([Vec<VertexId>; 2]),
    /// Each vertex's distance from the start and to the end, `Total::MAX` where there is none.
    Distances([Vec<Total>; 2]),
    /// One edge's tolerances are known.
    Judged(Limit),
}

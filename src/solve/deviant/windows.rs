//! The distinct weights of a graph, and windows over them.

use std::ops::Range;

use crate::graph::{Edge, EdgeId, VertexId};
use crate::solve::order::sort_by_weight;

const UNRANKED: u32 = u32::MAX;

/// The weights from rank `low` to rank `high`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Window {
    pub low: u32,
    pub high: u32,
}

/// A graph and two ends, with each edge's weight replaced by its rank among the distinct weights.
pub struct Windows<'a> {
    pub(super) vertex_count: usize,
    pub(super) edges: &'a [Edge],
    pub(super) ends: [VertexId; 2],
    /// The distinct weights, ascending.
    pub weights: Vec<i64>,
    pub(super) ranks: Vec<u32>,
    pub(super) two_way: bool,
    /// The usable edges, lightest first.
    order: Vec<EdgeId>,
    /// The position in `order` at which each rank starts. The last item is the length of `order`.
    starts: Vec<u32>,
}

impl<'a> Windows<'a> {
    /// Ranks the weights. `weight` returns `None` for an edge that must be left out. Loops are left out too. O(E).
    pub fn new(
        vertex_count: usize,
        edges: &'a [Edge],
        ends: [VertexId; 2],
        weight: impl Fn(EdgeId) -> Option<i64>,
    ) -> Self {
        let usable = (0..).zip(edges).filter(|(_, edge)| edge.from != edge.to);
        let mut sorted: Vec<_> = usable.filter_map(|(id, _)| Some((weight(id)?, id))).collect();
        let two_way = sorted.iter().all(|&(_, id)| !edges[id as usize].one_way);
        sort_by_weight(&mut sorted);
        let mut weights = vec![];
        let mut starts = vec![];
        let mut ranks = vec![UNRANKED; edges.len()];
        for (position, &(weight, id)) in (0..).zip(&sorted) {
            if weights.last() != Some(&weight) {
                weights.push(weight);
                starts.push(position);
            }
            ranks[id as usize] = weights.len() as u32 - 1;
        }
        starts.push(sorted.len() as u32);
        let order = sorted.iter().map(|&(_, id)| id).collect();
        Self { vertex_count, edges, ends, weights, ranks, two_way, order, starts }
    }

    /// How many distinct weights there are.
    pub fn rank_count(&self) -> u32 {
        self.weights.len() as u32
    }

    pub fn bounds(&self, window: Window) -> [i64; 2] {
        [self.weights[window.low as usize], self.weights[window.high as usize]]
    }

    pub fn width(&self, window: Window) -> i64 {
        let [low, high] = self.bounds(window);
        high - low
    }

    /// The edges in a window, lightest first.
    pub fn edges_in(&self, window: Window) -> &[EdgeId] {
        &self.order[self.positions(window.low..window.high + 1)]
    }

    /// Returns the positions of the edges with these ranks in [`Self::lightest_first`].
    pub(super) fn positions(&self, ranks: Range<u32>) -> Range<usize> {
        self.starts[ranks.start.min(ranks.end) as usize] as usize..self.starts[ranks.end as usize] as usize
    }

    pub(super) fn lightest_first(&self) -> &[EdgeId] {
        &self.order
    }

    #[inline]
    pub(super) fn holds(&self, window: Window, edge: EdgeId) -> bool {
        self.ranks[edge as usize].wrapping_sub(window.low) <= window.high - window.low
    }

    pub(super) fn is_usable(&self, edge: EdgeId) -> bool {
        self.ranks[edge as usize] != UNRANKED
    }
}

/// The narrowest feasible window that has been seen so far, and all windows of the same width.
#[derive(Default)]
pub struct Narrowest {
    pub(super) width: Option<i64>,
    pub(super) tied: Vec<Window>,
}

impl Narrowest {
    pub fn offer(&mut self, windows: &Windows, feasible: Window) {
        let width = windows.width(feasible);
        if self.width.is_none_or(|best| width < best) {
            self.width = Some(width);
            self.tied.clear();
        }
        if self.width == Some(width) {
            self.tied.push(feasible);
        }
    }

    /// Returns the tied window that was seen first.
    pub fn first(&self) -> Option<Window> {
        self.tied.first().copied()
    }
}

//! The edges that a front may use, and the work spent searching them.

use std::cell::{Cell, OnceCell};

use super::rows::Rows;
use crate::graph::{Adjacency, EdgeId, Path, VertexId};
use crate::solve::search::{fewest_edges, highest_minimum};

/// Scanning a link in a search with a heap, against one in a breadth-first search.
const STEPS_PER_QUEUED_LINK: usize = 2;

/// It serves one pair of measures, and any number of pairs of ends in turn.
pub struct Network {
    pub(super) forward: Adjacency,
    backward: Option<Adjacency>,
    /// Forward and backward, each built when first needed.
    rows: [OnceCell<Rows>; 2],
    pub(super) start: VertexId,
    pub(super) end: VertexId,
    /// Steps taken by searches and not yet charged to the budget.
    pub(super) unpaid: Cell<u64>,
}

impl Network {
    /// `backward` may be left out when every edge is two-way.
    pub fn new(forward: Adjacency, backward: Option<Adjacency>, [start, end]: [VertexId; 2]) -> Self {
        Self { forward, backward, rows: Default::default(), start, end, unpaid: Cell::new(0) }
    }

    /// Starts afresh between other ends.
    pub fn set_ends(&mut self, [start, end]: [VertexId; 2]) {
        (self.start, self.end) = (start, end);
        self.unpaid.set(0);
    }

    pub(super) fn rows(&self, backward: bool, costs: &[i64], weights: &[i64]) -> &Rows {
        let reversed = self.backward.as_ref().filter(|_| backward);
        let build = || Rows::new(reversed.unwrap_or(&self.forward), costs, weights);
        self.rows[usize::from(reversed.is_some())].get_or_init(build)
    }

    pub(super) fn backward(&self) -> &Adjacency {
        self.backward.as_ref().unwrap_or(&self.forward)
    }

    pub(super) fn size(&self) -> usize {
        self.forward.vertex_count()
    }

    #[inline]
    pub(super) fn count(&self, steps: usize) {
        self.unpaid.set(self.unpaid.get() + steps as u64);
    }

    pub(super) fn fewest_edges(&self, allow: &dyn Fn(EdgeId) -> bool) -> Option<Path> {
        self.count(self.size() / 8);
        let counted = |edge| {
            self.count(1);
            allow(edge)
        };
        fewest_edges(&self.forward, self.start, Some(self.end), counted).path_to(self.end)
    }

    /// The highest minimum of a path over the edges that `width` gives a number.
    pub(super) fn widest(&self, width: &dyn Fn(EdgeId) -> Option<i64>) -> Option<i64> {
        self.count(self.size() / 8);
        let counted = |edge| {
            self.count(STEPS_PER_QUEUED_LINK);
            width(edge)
        };
        Some(highest_minimum(&self.forward, self.start, Some(self.end), counted)[self.end as usize])
            .filter(|&width| width != i64::MIN)
    }

    /// The lowest maximum of a path over the allowed edges.
    pub(super) fn lowest_peak(&self, weights: &[i64], allow: &dyn Fn(EdgeId) -> bool) -> Option<i64> {
        self.widest(&|edge| allow(edge).then(|| -weights[edge as usize])).map(|width| -width)
    }
}

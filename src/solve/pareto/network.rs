//! The edges that a front may use, and the work spent searching them.

use std::cell::{Cell, OnceCell};

use super::rows::{PricedRows, Rows};
use crate::graph::{EdgeId, Path, VertexId};
use crate::solve::measure::Measure;
use crate::solve::search::{fewest_edges, highest_minimum};
use crate::solve::{Links, Usable};

/// Scanning a link in a search with a heap, against one in a breadth-first search.
const STEPS_PER_QUEUED_LINK: usize = 2;

/// It serves one set of measures, and any number of pairs of ends in turn.
pub struct Network {
    pub(super) links: Links,
    /// Forward and backward, each built when first needed.
    rows: [OnceCell<Rows>; 2],
    /// The backward links of two sums.
    pub(super) priced: Option<PricedRows>,
    pub(super) start: VertexId,
    pub(super) end: VertexId,
    /// Steps taken by searches and not yet charged to the budget.
    pub(super) unpaid: Cell<u64>,
}

impl Network {
    /// `pair` holds the measures that `front` will be given, and is `None` for `front_of_many`.
    pub fn new(usable: Usable, pair: Option<[&Measure; 2]>, [start, end]: [VertexId; 2]) -> Self {
        let (links, priced) = match pair {
            Some([Measure::Sum(first), Measure::Sum(second)]) => {
                (Links::forward_only(usable), Some(PricedRows::new(usable, [first, second])))
            }
            _ => (Links::new(usable), None),
        };
        Self { links, rows: Default::default(), priced, start, end, unpaid: Cell::new(0) }
    }

    /// Starts afresh between other ends.
    pub fn set_ends(&mut self, [start, end]: [VertexId; 2]) {
        (self.start, self.end) = (start, end);
        self.unpaid.set(0);
    }

    pub(super) fn rows(&self, backward: bool, costs: &[i64], weights: &[i64]) -> &Rows {
        let reversed = backward && self.links.is_directed();
        let build = || Rows::new(if reversed { self.links.backward() } else { &self.links.forward }, costs, weights);
        self.rows[usize::from(reversed)].get_or_init(build)
    }

    pub(super) fn size(&self) -> usize {
        self.links.forward.vertex_count()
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
        fewest_edges(&self.links.forward, self.start, Some(self.end), counted).path_to(self.end)
    }

    /// The highest minimum of a path over the edges that `width` gives a number.
    pub(super) fn widest(&self, width: &dyn Fn(EdgeId) -> Option<i64>) -> Option<i64> {
        self.count(self.size() / 8);
        let counted = |edge| {
            self.count(STEPS_PER_QUEUED_LINK);
            width(edge)
        };
        Some(highest_minimum(&self.links.forward, self.start, Some(self.end), counted)[self.end as usize])
            .filter(|&width| width != i64::MIN)
    }

    /// The lowest maximum of a path over the allowed edges.
    pub(super) fn lowest_peak(&self, weights: &[i64], allow: &dyn Fn(EdgeId) -> bool) -> Option<i64> {
        self.widest(&|edge| allow(edge).then(|| -weights[edge as usize])).map(|width| -width)
    }
}

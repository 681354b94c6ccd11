//! The edges that a front may use, and the work spent searching them.

use std::cell::{Cell, OnceCell};

use super::rows::{PricedRows, Rows};
use crate::graph::{EdgeId, Path, VertexId};
use crate::solve::measure::Measure;
use crate::solve::search::{fewest_edges, highest_minimum};
use crate::solve::{Links, Usable};

/// Scanning a link takes about this many times as long in a search with a heap as in a breadth-first search.
const STEPS_PER_QUEUED_LINK: usize = 2;

/// A network is built for one set of measures. Its ends can change between searches.
pub struct Network {
    pub(super) links: Links,
    /// Forward and backward, each built when first needed.
    rows: [OnceCell<Rows>; 2],
    /// The backward links of two sums.
    pub(super) priced: Option<PricedRows>,
    pub(super) start: VertexId,
    pub(super) end: VertexId,
    pub(super) uncharged_steps: Cell<u64>,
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
        Self { links, rows: Default::default(), priced, start, end, uncharged_steps: Cell::new(0) }
    }

    /// Prepares for a new search between other ends.
    pub fn set_ends(&mut self, [start, end]: [VertexId; 2]) {
        (self.start, self.end) = (start, end);
        self.uncharged_steps.set(0);
    }

    pub(super) fn rows(&self, backward: bool, costs: &[i64], weights: &[i64]) -> &Rows {
        let reversed = backward && self.links.is_directed();
        let build = || Rows::new(if reversed { self.links.backward() } else { &self.links.forward }, costs, weights);
        self.rows[usize::from(reversed)].get_or_init(build)
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.links.forward.vertex_count()
    }

    /// Returns true if `to` is not the end, and all its links lead back to `from`.
    pub(super) fn is_dead_end(&self, from: VertexId, to: VertexId) -> bool {
        to != self.end && self.links.forward.links(to).iter().all(|next| next.to == from)
    }

    #[inline]
    pub(super) fn count_steps(&self, steps: usize) {
        self.uncharged_steps.set(self.uncharged_steps.get() + steps as u64);
    }

    pub(super) fn fewest_edges(&self, allow: &dyn Fn(EdgeId) -> bool) -> Option<Path> {
        self.count_steps(self.vertex_count() / 8);
        let counted = |edge| {
            self.count_steps(1);
            allow(edge)
        };
        fewest_edges(&self.links.forward, self.start, Some(self.end), counted).path_to(self.end)
    }

    /// Returns the highest minimum of a path. The path uses no edge for which `width` returns `None`.
    pub(super) fn widest(&self, width: &dyn Fn(EdgeId) -> Option<i64>) -> Option<i64> {
        self.count_steps(self.vertex_count() / 8);
        let counted = |edge| {
            self.count_steps(STEPS_PER_QUEUED_LINK);
            width(edge)
        };
        Some(highest_minimum(&self.links.forward, self.start, Some(self.end), counted)[self.end as usize])
            .filter(|&width| width != i64::MIN)
    }

    /// Returns the lowest maximum of a path over the allowed edges.
    pub(super) fn lowest_peak(&self, weights: &[i64], allow: &dyn Fn(EdgeId) -> bool) -> Option<i64> {
        self.widest(&|edge| allow(edge).then(|| -weights[edge as usize])).map(|width| -width)
    }
}

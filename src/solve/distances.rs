//! Finds the distances to the end by a backward search. The search goes only as far as the callers' requests need.
//!
//! It is Dijkstra's algorithm, but it takes a batch of the nearest vertices at a time. A few vertices must then be
//! scanned again. In return, each part of the scan is a simple loop, so the processor can overlap its reads from
//! memory. On road networks that is twice as fast.

use bytemuck::Zeroable;

use super::length::Length;
use super::queue::{Keyed, RadixQueue};
use crate::graph::{Adjacency, Link, VertexId};

const BATCH: usize = 256;
/// Most rows of a sparse graph have at most this many links.
const SHORT_ROW: u32 = 4;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Reached<L> {
    length: L,
    vertex: VertexId,
}

impl<L: Length> Keyed for Reached<L> {
    #[inline]
    fn key(&self) -> i64 {
        self.length.key()
    }
}

/// The state of the backward search. All requests together take O(E log V).
pub struct Distances<'a, L, Entry = Link> {
    backward: &'a Adjacency<Entry>,
    best: Vec<L>,
    queue: RadixQueue<Reached<L>>,
    /// Every length that is at most this one is final.
    radius: L,
    scanned: usize,
    batch: Vec<Reached<L>>,
    /// A work list for one batch. At first each item is a length and the position of a link that extends it. Then it
    /// becomes the extended length and the vertex that the link leads to.
    offers: Vec<(L, u32)>,
}

impl<'a, L: Length, Entry: Copy + Zeroable> Distances<'a, L, Entry> {
    /// `at_end` is the length of the path with no edges.
    pub fn new(backward: &'a Adjacency<Entry>, end: VertexId, at_end: L) -> Self {
        let mut best = vec![L::MAX; backward.vertex_count()];
        best[end as usize] = at_end;
        let queue = RadixQueue::new(Reached { length: at_end, vertex: end });
        Self { backward, best, queue, radius: at_end, scanned: 0, batch: vec![], offers: vec![] }
    }

    /// Returns the length from `vertex` to the end, if there is a path. `extend` adds a backward link to a length, and
    /// returns the new length and the vertex that the link leads to. Every call must pass the same `extend`.
    #[inline]
    pub fn get(&mut self, vertex: VertexId, extend: impl Fn(L, Entry) -> (L, VertexId)) -> Option<L> {
        while self.best[vertex as usize] > self.radius {
            self.grow(&extend);
        }
        Some(self.best[vertex as usize]).filter(|&length| length != L::MAX)
    }

    /// As [`Self::get`], but it returns `None` if the search has not reached that far yet.
    #[inline]
    pub fn known(&self, vertex: VertexId) -> Option<L> {
        Some(self.best[vertex as usize]).filter(|&length| length <= self.radius && length != L::MAX)
    }

    #[inline(never)]
    fn grow(&mut self, extend: &impl Fn(L, Entry) -> (L, VertexId)) {
        let Self { backward, best, queue, batch, offers, .. } = self;
        // On some graphs, batches scan the same vertices many times. We then change to one vertex at a time, so that no
        // vertex is scanned twice.
        queue.pop_batch(batch, if self.scanned > 2 * backward.link_count() { 1 } else { BATCH });
        self.radius = batch.iter().map(|reached| reached.length).min().unwrap_or(L::MAX);

        offers.clear();
        for &Reached { length, vertex } in batch.iter() {
            let row = backward.positions(vertex);
            let count = if length > best[vertex as usize] { 0 } else { row.len() };
            // We always write `SHORT_ROW` items and then remove the extra ones. This avoids a branch that the processor
            // cannot predict.
            let filled = offers.len() + count;
            offers.extend((0..SHORT_ROW).map(|index| (length, row.start + index)));
            if count > SHORT_ROW as usize {
                offers.extend((row.start + SHORT_ROW..row.end).map(|position| (length, position)));
            }
            offers.truncate(filled);
        }
        self.scanned += offers.len();

        let (offers, best) = (&mut offers[..], &mut best[..]);
        for offer in offers.iter_mut() {
            *offer = extend(offer.0, backward.link(offer.1));
        }
        let mut improved = 0;
        for index in 0..offers.len() {
            let (length, vertex) = offers[index];
            let known = best[vertex as usize];
            best[vertex as usize] = known.min(length);
            offers[improved] = (length, vertex);
            improved += usize::from(length < known);
        }
        offers[..improved].iter().for_each(|&(length, vertex)| queue.push(Reached { length, vertex }));
    }
}

//! The search back from the end, carried only as far as it is asked about.
//!
//! It is Dijkstra's, but takes many of the nearest vertices at a time. A few then have to be scanned again, and in
//! return each step of the scan is a plain loop whose reads from memory overlap. On roads that is twice as fast.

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

/// O(E log V) in all.
pub struct Distances<'a, L, Entry = Link> {
    backward: &'a Adjacency<Entry>,
    best: Vec<L>,
    queue: RadixQueue<Reached<L>>,
    /// No length up to this one can still improve.
    radius: L,
    scanned: usize,
    batch: Vec<Reached<L>>,
    /// A length and the position of a link to extend it by; then the extended length and where the link leads.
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

    /// The length from `vertex` to the end, if there is a way. `extend` lengthens a way by a backward link and says
    /// where that leads. It must be the same in every call.
    #[inline]
    pub fn get(&mut self, vertex: VertexId, extend: impl Fn(L, Entry) -> (L, VertexId)) -> Option<L> {
        while self.best[vertex as usize] > self.radius {
            self.grow(&extend);
        }
        Some(self.best[vertex as usize]).filter(|&length| length != L::MAX)
    }

    /// As [`Self::get`], but only if the search has got that far already.
    #[inline]
    pub fn known(&self, vertex: VertexId) -> Option<L> {
        Some(self.best[vertex as usize]).filter(|&length| length <= self.radius && length != L::MAX)
    }

    #[inline(never)]
    fn grow(&mut self, extend: &impl Fn(L, Entry) -> (L, VertexId)) {
        let Self { backward, best, queue, batch, offers, .. } = self;
        // Some graphs make batches scan the same vertices over and over. One at a time, none is scanned twice.
        queue.pop_batch(batch, if self.scanned > 2 * backward.link_count() { 1 } else { BATCH });
        self.radius = batch.iter().map(|reached| reached.length).min().unwrap_or(L::MAX);

        offers.clear();
        for &Reached { length, vertex } in batch.iter() {
            let row = backward.positions(vertex);
            let count = if length > best[vertex as usize] { 0 } else { row.len() };
            // Writing a short row's worth and taking back the excess spares a branch that cannot be predicted.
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

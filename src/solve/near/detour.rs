//! Finds the cheapest way to continue the first part of a path to the end, without visiting that part again.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::tree::Tree;
use crate::graph::{Link, VertexId};
use crate::solve::length::Length;
use crate::solve::sparse::Sparse;

pub enum Outcome<C> {
    /// The cost of the whole path, and the links of the detour. After the last link, the path follows the shortest-path
    /// tree.
    Found(C, Vec<Link>),
    /// The search stopped early. No path is cheaper than this cost.
    AtLeast(C),
    Impossible,
}

/// What a search knows about a vertex. `reached` and `blocked` hold the stamp of the search that last set them, so
/// labels need no reset between searches.
#[derive(Clone, Copy, Default)]
struct Label<C> {
    estimate: C,
    back: Link,
    reached: u32,
    blocked: u32,
}

/// An A* search that uses the tree's distances as its estimates. It reuses its memory, so the time of a search depends
/// only on what it visits.
pub struct Detours<C> {
    labels: Sparse<Label<C>>,
    heap: BinaryHeap<Reverse<(C, VertexId)>>,
    stamp: u32,
    /// The links scanned and the tree edges followed since the caller last reset this count.
    pub work: u64,
}

impl<C: Length> Detours<C> {
    pub fn new(vertex_count: usize) -> Self {
        Self { labels: Sparse::new(vertex_count), heap: BinaryHeap::new(), stamp: 0, work: 0 }
    }

    /// Searches from `spur`, and never visits a `closed` vertex. The first link must be one of `exits`, each of which
    /// has an estimate of the whole path's cost. The search stops at the first vertex whose tree path has no closed
    /// vertex, or when the estimate is above `cutoff`.
    pub fn search(
        &mut self,
        tree: &mut Tree<C>,
        spur: VertexId,
        exits: impl Iterator<Item = (C, Link)>,
        closed: impl Fn(VertexId) -> bool,
        cutoff: C,
    ) -> Outcome<C> {
        self.stamp += 1;
        self.heap.clear();
        for (estimate, link) in exits {
            self.reach(spur, link, estimate);
        }
        while let Some(Reverse((estimate, vertex))) = self.heap.pop() {
            if estimate > self.labels.get(vertex).estimate {
                continue;
            }
            if self.is_tree_path_open(tree, vertex, &closed) {
                return Outcome::Found(estimate, self.steps(spur, vertex));
            }
            if estimate > cutoff {
                return Outcome::AtLeast(estimate);
            }
            let travelled = estimate - tree.remaining(vertex).unwrap_or_default();
            let links = tree.forward.links(vertex);
            self.work += 4 + links.len() as u64;
            for &link in links.iter().filter(|link| !closed(link.to)) {
                if let Some(rest) = tree.via(link) {
                    self.reach(vertex, link, travelled + rest);
                }
            }
        }
        Outcome::Impossible
    }

    #[inline]
    fn reach(&mut self, from: VertexId, link: Link, estimate: C) {
        let label = self.labels.get_mut(link.to);
        if label.reached != self.stamp || estimate < label.estimate {
            *label = Label { estimate, back: Link { to: from, edge: link.edge }, reached: self.stamp, ..*label };
            self.heap.push(Reverse((estimate, link.to)));
        }
    }

    /// Returns true if the tree path from `vertex` to the end has no closed vertex. It marks each vertex as blocked
    /// before it knows the result. That is safe, because the search ends if the result is true.
    fn is_tree_path_open(
        &mut self,
        tree: &mut Tree<C>,
        mut vertex: VertexId,
        closed: impl Fn(VertexId) -> bool,
    ) -> bool {
        while let Some(step) = tree.next_link(vertex) {
            let blocked = std::mem::replace(&mut self.labels.get_mut(vertex).blocked, self.stamp);
            if blocked == self.stamp || closed(vertex) {
                return false;
            }
            self.work += 1;
            vertex = step.to;
        }
        true
    }

    fn steps(&self, spur: VertexId, mut vertex: VertexId) -> Vec<Link> {
        let mut steps = vec![];
        while vertex != spur {
            let back = self.labels.get(vertex).back;
            steps.push(Link { to: vertex, edge: back.edge });
            vertex = back.to;
        }
        steps.reverse();
        steps
    }
}

//! The cheapest way to finish a path's first part without touching it again.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::tree::Tree;
use crate::graph::{Link, VertexId};
use crate::solve::length::Length;
use crate::solve::sparse::Sparse;

pub enum Outcome<C> {
    /// The whole path's cost, and the steps up to a vertex from which the tree finishes it.
    Found(C, Vec<Link>),
    /// The search was put off; nothing is cheaper than this.
    AtLeast(C),
    Impossible,
}

/// What one search knows of a vertex. A field counts only while its stamp is the search's.
#[derive(Clone, Copy, Default)]
struct Label<C> {
    estimate: C,
    back: Link,
    reached: u32,
    spoiled: u32,
}

/// An A* search guided by the tree. It keeps its memory between runs, so a run costs only what it visits.
pub struct Detours<C> {
    labels: Sparse<Label<C>>,
    heap: BinaryHeap<Reverse<(C, VertexId)>>,
    stamp: u32,
    /// Links scanned and tree edges followed since this was last taken.
    pub work: u64,
}

impl<C: Length> Detours<C> {
    pub fn new(vertex_count: usize) -> Self {
        Self { labels: Sparse::new(vertex_count), heap: BinaryHeap::new(), stamp: 0, work: 0 }
    }

    /// Leaves `spur` by one of `exits`, each with its estimate of the whole path, and keeps off `closed` vertices.
    /// Stops at the first vertex whose tree path is open, or once the estimate passes `patience`.
    pub fn search(
        &mut self,
        tree: &mut Tree<C>,
        spur: VertexId,
        exits: impl Iterator<Item = (C, Link)>,
        closed: impl Fn(VertexId) -> bool,
        patience: C,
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
            if self.tree_finishes(tree, vertex, &closed) {
                return Outcome::Found(estimate, self.steps(spur, vertex));
            }
            if estimate > patience {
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

    /// Marks what it walks as spoiled in advance: if the walk succeeds the search is over, and the marks with it.
    fn tree_finishes(&mut self, tree: &mut Tree<C>, mut vertex: VertexId, closed: impl Fn(VertexId) -> bool) -> bool {
        while let Some(step) = tree.onward(vertex) {
            let spoiled = std::mem::replace(&mut self.labels.get_mut(vertex).spoiled, self.stamp);
            if spoiled == self.stamp || closed(vertex) {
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

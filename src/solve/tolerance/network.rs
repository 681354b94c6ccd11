//! The data that all questions about one column share.

use std::cell::OnceCell;
use std::ops::Deref;

use super::weighted::{LEFT_OUT, Weighted};
use super::{Event, SpanningForest};
use crate::graph::{Adjacency, Edge, EdgeId};
use crate::solve::Observer;

/// A weighted graph, with the structures that every pair of ends shares. Each is built when first needed.
pub struct Network {
    weighted: Weighted,
    two_way: bool,
    forward: OnceCell<Adjacency>,
    backward: OnceCell<Adjacency>,
    forest: OnceCell<SpanningForest>,
}

impl Deref for Network {
    type Target = Weighted;

    fn deref(&self) -> &Weighted {
        &self.weighted
    }
}

impl Network {
    /// Builds the network. `weight` returns `None` for an edge that must be left out. Loops are left out too.
    pub fn new(vertex_count: usize, edges: &[Edge], weight: impl Fn(EdgeId) -> Option<i64>) -> Self {
        let usable =
            |(id, edge): (EdgeId, &Edge)| if edge.from == edge.to { LEFT_OUT } else { weight(id).unwrap_or(LEFT_OUT) };
        let weights: Vec<_> = (0..).zip(edges).map(usable).collect();
        let two_way = edges.iter().zip(&weights).all(|(edge, &weight)| !edge.one_way || weight == LEFT_OUT);
        let (forward, backward, forest) = Default::default();
        Self { weighted: Weighted { vertex_count, edges: edges.to_vec(), weights }, two_way, forward, backward, forest }
    }

    pub fn is_two_way(&self) -> bool {
        self.two_way
    }

    pub(super) fn forward(&self) -> &Adjacency {
        self.forward.get_or_init(|| Adjacency::forward(self.vertex_count, &self.edges, |id| self.weight(id).is_some()))
    }

    pub(super) fn backward(&self) -> &Adjacency {
        if self.two_way {
            return self.forward();
        }
        let build = || Adjacency::backward(self.vertex_count, &self.edges, |id| self.weight(id).is_some());
        self.backward.get_or_init(build)
    }

    /// Returns the maximum spanning forest. If this call builds it, the steps are reported to `observer`.
    pub fn forest(&self, observer: &mut impl Observer<Event>) -> &SpanningForest {
        self.forest.get_or_init(|| SpanningForest::new(self, observer))
    }

    /// Returns, for each edge, whether it is one of `chosen`.
    pub(super) fn edge_flags(&self, chosen: &[EdgeId]) -> Vec<bool> {
        let mut flags = vec![false; self.edges.len()];
        chosen.iter().for_each(|&edge| flags[edge as usize] = true);
        flags
    }
}

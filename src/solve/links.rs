//! The usable edges, ready to be searched from either end.

use std::convert::identity;

use bytemuck::Zeroable;

use crate::graph::{Adjacency, Edge, Link};

/// A graph's edges, and which of them a question may use.
#[derive(Clone, Copy)]
pub struct Usable<'a> {
    pub vertex_count: usize,
    pub edges: &'a [Edge],
    /// For each edge, 0 if the question may use it. Any other value gives the reasons why it may not.
    pub exclusions: &'a [u8],
}

impl Usable<'_> {
    pub fn forward(self) -> Adjacency {
        Adjacency::forward(self.vertex_count, self.edges, |edge| self.exclusions[edge as usize] == 0)
    }

    /// Builds the backward links, and stores `entry(link)` for each.
    pub fn backward<Entry: Copy + Zeroable>(self, entry: impl FnMut(Link) -> Entry) -> Adjacency<Entry> {
        Adjacency::backward_as(self.vertex_count, self.edges, |edge| self.exclusions[edge as usize] == 0, entry)
    }
}

pub struct Links {
    pub forward: Adjacency,
    /// This is `None` if every edge is two-way, because the forward links then serve for both directions.
    backward: Option<Adjacency>,
}

impl Links {
    pub fn new(usable: Usable) -> Self {
        let is_directed = usable.edges.iter().any(|edge| edge.one_way);
        Self { forward: usable.forward(), backward: is_directed.then(|| usable.backward(identity)) }
    }

    /// Builds only the forward links. The caller must not use [`Self::backward`] or [`Self::is_directed`].
    pub fn forward_only(usable: Usable) -> Self {
        Self { forward: usable.forward(), backward: None }
    }

    pub fn backward(&self) -> &Adjacency {
        self.backward.as_ref().unwrap_or(&self.forward)
    }

    pub fn is_directed(&self) -> bool {
        self.backward.is_some()
    }
}

//! Every vertex's cheapest way to the end at once, as the depth-first search and its step-through need.

use super::cost::Cost;
use super::tree::Tree;
use crate::graph::{Adjacency, Link, VertexId};
use crate::solve::Links;

pub struct Network {
    pub(super) start: VertexId,
    pub(super) end: VertexId,
    pub(super) forward: Adjacency,
    /// By edge.
    pub costs: Vec<Cost>,
    /// By vertex: the cost of its cheapest way, and that way's first step.
    ways: Vec<Option<(Cost, Option<Link>)>>,
}

impl Network {
    /// O(E log V).
    pub fn new(links: Links, costs: Vec<Cost>, start: VertexId, end: VertexId) -> Self {
        let mut tree = Tree::new(&links, &costs, end);
        let vertices = 0..links.forward.vertex_count() as VertexId;
        let ways = vertices.map(|vertex| Some((tree.remaining(vertex)?, tree.onward(vertex)))).collect();
        Self { start, end, forward: links.forward, costs, ways }
    }

    /// The cost of the cheapest way from `vertex` to the end.
    pub fn remaining(&self, vertex: VertexId) -> Option<Cost> {
        self.ways[vertex as usize].map(|(cost, _)| cost)
    }

    /// The steps of the cheapest way from `vertex`.
    pub fn way(&self, vertex: VertexId) -> impl Iterator<Item = Link> {
        let step = |from: VertexId| self.ways[from as usize].and_then(|(_, step)| step);
        std::iter::successors(step(vertex), move |link| step(link.to))
    }
}

//! Holds the cheapest path from every vertex to the end. The depth-first search and its steps need all of them.

use super::cost::Cost;
use super::tree::Tree;
use crate::graph::{Adjacency, Link, VertexId};
use crate::solve::Links;

pub struct Network {
    pub(super) start: VertexId,
    pub(super) end: VertexId,
    pub(super) forward: Adjacency,
    /// The cost of each edge.
    pub costs: Vec<Cost>,
    /// For each vertex, the cost and the first link of its cheapest path to the end.
    to_end: Vec<Option<(Cost, Option<Link>)>>,
}

impl Network {
    /// Finds all the cheapest paths to `end`. O(E log V).
    pub fn new(links: Links, costs: Vec<Cost>, start: VertexId, end: VertexId) -> Self {
        let mut tree = Tree::new(&links, &costs, end);
        let vertices = 0..links.forward.vertex_count() as VertexId;
        let to_end = vertices.map(|vertex| Some((tree.remaining(vertex)?, tree.next_link(vertex)))).collect();
        Self { start, end, forward: links.forward, costs, to_end }
    }

    /// Returns the cost of the cheapest path from `vertex` to the end.
    pub fn remaining(&self, vertex: VertexId) -> Option<Cost> {
        self.to_end[vertex as usize].map(|(cost, _)| cost)
    }

    /// Returns the links of the cheapest path from `vertex` to the end.
    pub fn way(&self, vertex: VertexId) -> impl Iterator<Item = Link> {
        let step = |from: VertexId| self.to_end[from as usize].and_then(|(_, step)| step);
        std::iter::successors(step(vertex), move |link| step(link.to))
    }
}

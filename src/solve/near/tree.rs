//! The tree of cheapest paths to the end. It is built only as far as the callers' requests need.

use crate::graph::{Adjacency, Link, VertexId};
use crate::solve::Links;
use crate::solve::distances::Distances;
use crate::solve::length::Length;
use crate::solve::sparse::Sparse;

pub struct Tree<'a, C> {
    pub(super) forward: &'a Adjacency,
    /// The cost of each edge.
    pub(super) costs: &'a [C],
    pub(super) end: VertexId,
    distances: Distances<'a, C>,
    /// The first link of each vertex's cheapest path, once it has been computed.
    steps: Sparse<Option<Link>>,
}

impl<'a, C: Length> Tree<'a, C> {
    pub fn new(links: &'a Links, costs: &'a [C], end: VertexId) -> Self {
        let distances = Distances::new(links.backward(), end, C::default());
        Self { forward: &links.forward, costs, end, distances, steps: Sparse::new(links.forward.vertex_count()) }
    }

    /// Returns the cost of the cheapest path from `vertex` to the end.
    #[inline]
    pub fn remaining(&mut self, vertex: VertexId) -> Option<C> {
        let costs = self.costs;
        self.distances.get(vertex, |rest, link| (rest + costs[link.edge as usize], link.to))
    }

    /// Returns the cost of the cheapest path to the end that starts with `link`.
    #[inline]
    pub(super) fn via(&mut self, link: Link) -> Option<C> {
        Some(self.remaining(link.to)? + self.costs[link.edge as usize])
    }

    /// Returns the first link of the cheapest path from `vertex`, or `None` at the end. The vertex's distance must
    /// already be known.
    #[inline]
    pub(super) fn next_link(&mut self, vertex: VertexId) -> Option<Link> {
        self.steps.get(vertex).or_else(|| self.choose_step(vertex))
    }

    /// Chooses among the links that start a cheapest path. It prefers the lowest remaining cost, then the lowest vertex
    /// number, and then the lowest edge number.
    #[inline(never)]
    fn choose_step(&mut self, vertex: VertexId) -> Option<Link> {
        if vertex == self.end {
            return None;
        }
        let whole = self.distances.known(vertex)?;
        let ways = self.forward.links(vertex).iter().filter_map(|&link| Some((self.distances.known(link.to)?, link)));
        let cheapest = ways.filter(|&(rest, link)| rest + self.costs[link.edge as usize] == whole);
        let (_, link) = cheapest.min_by_key(|&(rest, link)| (rest, link.to))?;
        *self.steps.get_mut(vertex) = Some(link);
        Some(link)
    }
}

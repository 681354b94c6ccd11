//! The tree of cheapest ways to the end, grown as far as it is asked about.

use crate::graph::{Adjacency, Link, VertexId};
use crate::solve::Links;
use crate::solve::distances::Distances;
use crate::solve::length::Length;
use crate::solve::sparse::Sparse;

pub struct Tree<'a, C> {
    pub(super) forward: &'a Adjacency,
    /// By edge.
    pub(super) costs: &'a [C],
    pub(super) end: VertexId,
    distances: Distances<'a, C>,
    /// By vertex: its first step, once that has been worked out.
    steps: Sparse<Option<Link>>,
}

impl<'a, C: Length> Tree<'a, C> {
    pub fn new(links: &'a Links, costs: &'a [C], end: VertexId) -> Self {
        let distances = Distances::new(links.backward(), end, C::default());
        Self { forward: &links.forward, costs, end, distances, steps: Sparse::new(links.forward.vertex_count()) }
    }

    /// The cost of the cheapest way from `vertex` to the end.
    #[inline]
    pub fn remaining(&mut self, vertex: VertexId) -> Option<C> {
        let costs = self.costs;
        self.distances.get(vertex, |rest, link| (rest + costs[link.edge as usize], link.to))
    }

    /// The least that reaching the end can cost by way of `link`.
    #[inline]
    pub(super) fn via(&mut self, link: Link) -> Option<C> {
        Some(self.remaining(link.to)? + self.costs[link.edge as usize])
    }

    /// The first step from a vertex that is known to have a way, unless it is the end.
    #[inline]
    pub(super) fn onward(&mut self, vertex: VertexId) -> Option<Link> {
        self.steps.get(vertex).or_else(|| self.choose_step(vertex))
    }

    /// Of the links that begin a cheapest way, the one that leaves least to go; then the lowest vertex and edge.
    #[inline(never)]
    fn choose_step(&mut self, vertex: VertexId) -> Option<Link> {
        let whole = self.distances.known(vertex).filter(|_| vertex != self.end)?;
        let ways = self.forward.links(vertex).iter().filter_map(|&link| Some((self.distances.known(link.to)?, link)));
        let cheapest = ways.filter(|&(rest, link)| rest + self.costs[link.edge as usize] == whole);
        let (_, link) = cheapest.min_by_key(|&(rest, link)| (rest, link.to))?;
        *self.steps.get_mut(vertex) = Some(link);
        Some(link)
    }
}

//! The edges that leave each vertex, packed for searching.

use std::ops::Range;

use bytemuck::Zeroable;

use super::{Edge, EdgeId, VertexId};

/// One way of travelling along an edge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Zeroable)]
pub struct Link {
    /// The vertex it leads to.
    pub to: VertexId,
    /// The edge it follows.
    pub edge: EdgeId,
}

/// The links that leave each vertex, stored as compressed sparse rows. Each row is in edge order. Loops are left out,
/// because no path can use one.
#[derive(Clone, Debug)]
pub struct Adjacency<Entry = Link> {
    starts: Vec<u32>,
    links: Vec<Entry>,
}

impl Adjacency {
    /// Builds links in the directions that the kept edges allow. O(V + E).
    pub fn forward(vertex_count: usize, edges: &[Edge], keep: impl Fn(EdgeId) -> bool) -> Self {
        Self::build(vertex_count, edges, keep, |edge| edge, |link| link)
    }

    /// Builds links against the directions that the kept edges allow, for a search that starts at the end.
    pub fn backward(vertex_count: usize, edges: &[Edge], keep: impl Fn(EdgeId) -> bool) -> Self {
        Self::backward_as(vertex_count, edges, keep, |link| link)
    }

    /// Builds links in both directions along every kept edge, even a one-way edge.
    pub fn undirected(vertex_count: usize, edges: &[Edge], keep: impl Fn(EdgeId) -> bool) -> Self {
        Self::build(vertex_count, edges, keep, |edge| Edge { one_way: false, ..edge }, |link| link)
    }

    /// Of each set of parallel links, keeps only the first with the lowest cost. O(V + E).
    pub(crate) fn keep_cheapest<Cost: Ord>(&mut self, costs: &[Cost]) {
        let mut cheapest: Vec<Option<EdgeId>> = vec![None; self.vertex_count()];
        let mut kept = Vec::with_capacity(self.links.len());
        for from in 0..self.vertex_count() {
            let row = self.links(from as VertexId);
            let start = kept.len() as u32;
            for link in row {
                let best = &mut cheapest[link.to as usize];
                if best.is_none_or(|best| costs[link.edge as usize] < costs[best as usize]) {
                    *best = Some(link.edge);
                }
            }
            kept.extend(
                row.iter().filter(|link| cheapest[link.to as usize].take_if(|best| *best == link.edge).is_some()),
            );
            self.starts[from] = start;
        }
        self.starts[cheapest.len()] = kept.len() as u32;
        self.links = kept;
    }
}

impl<Entry: Copy + Zeroable> Adjacency<Entry> {
    /// As [`Adjacency::backward`], but it stores `entry(link)` in place of each link.
    pub(crate) fn backward_as(
        vertex_count: usize,
        edges: &[Edge],
        keep: impl Fn(EdgeId) -> bool,
        entry: impl FnMut(Link) -> Entry,
    ) -> Self {
        Self::build(vertex_count, edges, keep, Edge::reversed, entry)
    }

    fn build(
        vertex_count: usize,
        edges: &[Edge],
        keep: impl Fn(EdgeId) -> bool,
        orient: impl Fn(Edge) -> Edge,
        mut entry: impl FnMut(Link) -> Entry,
    ) -> Self {
        let kept = || (0..).zip(edges).filter(|&(id, edge)| edge.from != edge.to && keep(id));
        let mut starts = vec![0u32; vertex_count + 2];
        for edge in kept().map(|(_, &edge)| orient(edge)) {
            starts[edge.from as usize + 2] += 1;
            if !edge.one_way {
                starts[edge.to as usize + 2] += 1;
            }
        }
        for vertex in 2..starts.len() {
            starts[vertex] += starts[vertex - 1];
        }
        // While we fill the row of vertex v, `starts[v + 1]` is its next free position. When the row is full, that
        // value is the start of the next row, as it should be.
        let mut links = bytemuck::zeroed_vec(starts[vertex_count + 1] as usize);
        let mut next_place = |from: VertexId| {
            let cursor = &mut starts[from as usize + 1];
            *cursor += 1;
            *cursor as usize - 1
        };
        for (id, edge) in kept().map(|(id, &edge)| (id, orient(edge))) {
            links[next_place(edge.from)] = entry(Link { to: edge.to, edge: id });
            if !edge.one_way {
                links[next_place(edge.to)] = entry(Link { to: edge.from, edge: id });
            }
        }
        starts.pop();
        Self { starts, links }
    }

    /// Returns the number of vertices, including those with no links.
    pub fn vertex_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// Returns the number of links. A two-way edge gives two.
    pub fn link_count(&self) -> usize {
        self.links.len()
    }

    /// Returns the positions, in the list of all links, of the links that leave `from`.
    #[inline]
    pub(crate) fn positions(&self, from: VertexId) -> Range<u32> {
        self.starts[from as usize]..self.starts[from as usize + 1]
    }

    #[inline]
    pub(crate) fn link(&self, position: u32) -> Entry {
        self.links[position as usize]
    }

    /// The links that leave `from`.
    #[inline]
    pub fn links(&self, from: VertexId) -> &[Entry] {
        &self.links[self.starts[from as usize] as usize..self.starts[from as usize + 1] as usize]
    }
}

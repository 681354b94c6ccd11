//! Disjoint sets, and the spanning forest they give.

use crate::graph::{Edge, EdgeId, VertexId};

/// Union by size with path halving: near O(1) an operation.
pub struct UnionFind {
    /// A vertex's parent, or at a root the negated size of its set.
    parents: Vec<i32>,
}

impl UnionFind {
    pub fn new(size: usize) -> Self {
        Self { parents: vec![-1; size] }
    }

    #[inline]
    pub fn find(&mut self, mut vertex: VertexId) -> VertexId {
        while let Ok(parent) = u32::try_from(self.parents[vertex as usize]) {
            let Ok(grandparent) = u32::try_from(self.parents[parent as usize]) else { return parent };
            self.parents[vertex as usize] = grandparent as i32;
            vertex = grandparent;
        }
        vertex
    }

    /// Joins two sets, and returns whether they were apart.
    #[inline]
    pub fn union(&mut self, first: VertexId, second: VertexId) -> bool {
        let (first, second) = (self.find(first) as usize, self.find(second) as usize);
        if first == second {
            return false;
        }
        let (large, small) =
            if self.parents[first] <= self.parents[second] { (first, second) } else { (second, first) };
        self.parents[large] += self.parents[small];
        self.parents[small] = large as i32;
        true
    }
}

/// Kruskal's forest: the edges of `best_first` that close no cycle, whatever their direction.
pub fn spanning_forest(vertex_count: usize, edges: &[Edge], best_first: impl Iterator<Item = EdgeId>) -> Vec<EdgeId> {
    let mut sets = UnionFind::new(vertex_count);
    best_first.filter(|&id| sets.union(edges[id as usize].from, edges[id as usize].to)).collect()
}

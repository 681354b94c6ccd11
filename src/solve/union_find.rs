//! Disjoint sets, and the spanning forest they give.

use super::{Observer, Silent};
use crate::graph::{Edge, EdgeId, VertexId};

/// Disjoint sets with union by size and path halving. Each operation takes nearly O(1).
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

    /// Joins two sets, and returns true if they were different sets.
    #[inline]
    pub fn union(&mut self, first: VertexId, second: VertexId) -> bool {
        let first = self.find(first) as usize;
        let second = self.find(second) as usize;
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

/// Runs Kruskal's algorithm. Returns the edges of `best_first` that close no cycle, ignoring their directions.
pub fn spanning_forest(vertex_count: usize, edges: &[Edge], best_first: impl Iterator<Item = EdgeId>) -> Vec<EdgeId> {
    spanning_forest_observed(vertex_count, edges, best_first, &mut Silent)
}

/// The event that Kruskal's algorithm reports for each edge.
pub struct Joined {
    pub edge: EdgeId,
    pub is_taken: bool,
    /// The root of each vertex's set after this edge.
    pub leaders: Vec<VertexId>,
}

pub fn spanning_forest_observed(
    vertex_count: usize,
    edges: &[Edge],
    best_first: impl Iterator<Item = EdgeId>,
    observer: &mut impl Observer<Joined>,
) -> Vec<EdgeId> {
    let mut sets = UnionFind::new(vertex_count);
    let takes = |&edge: &EdgeId| {
        let is_taken = sets.union(edges[edge as usize].from, edges[edge as usize].to);
        observer.see(|| Joined {
            edge,
            is_taken,
            leaders: (0..vertex_count as VertexId).map(|vertex| sets.find(vertex)).collect(),
        });
        is_taken
    };
    best_first.filter(takes).collect()
}

/// Disjoint sets with union by size and no path compression, so that every union can be inspected and undone. Each
/// operation takes O(log V).
pub struct MergeTree {
    /// A vertex's parent, or at a root the negated size of its set.
    parents: Vec<i32>,
    /// For each union, the root that got a parent, and its earlier value in `parents`. The oldest union is first.
    merges: Vec<(VertexId, i32)>,
}

impl MergeTree {
    pub fn new(size: usize) -> Self {
        Self { parents: vec![-1; size], merges: vec![] }
    }

    #[inline]
    pub fn parent(&self, vertex: VertexId) -> Option<VertexId> {
        u32::try_from(self.parents[vertex as usize]).ok()
    }

    #[inline]
    pub fn find(&self, mut vertex: VertexId) -> VertexId {
        while let Some(parent) = self.parent(vertex) {
            vertex = parent;
        }
        vertex
    }

    /// Joins two sets. If they were different sets, returns the root that became a child of the other root.
    #[inline]
    pub fn union(&mut self, first: VertexId, second: VertexId) -> Option<VertexId> {
        let roots = [self.find(first), self.find(second)];
        if roots[0] == roots[1] {
            return None;
        }
        let first_is_smaller = self.parents[roots[0] as usize] > self.parents[roots[1] as usize];
        let large = roots[usize::from(first_is_smaller)];
        let small = roots[usize::from(!first_is_smaller)];
        let entry = std::mem::replace(&mut self.parents[small as usize], large as i32);
        self.parents[large as usize] += entry;
        self.merges.push((small, entry));
        Some(small)
    }

    pub fn merge_count(&self) -> usize {
        self.merges.len()
    }

    /// Undoes all but the first `count` merges.
    pub fn rewind(&mut self, count: usize) {
        for (small, entry) in self.merges.drain(count..).rev() {
            let large = std::mem::replace(&mut self.parents[small as usize], entry);
            self.parents[large as usize] -= entry;
        }
    }

    /// Returns each vertex's root as it was after the first `count` merges. O(V).
    pub fn roots_after(&self, count: usize) -> Vec<VertexId> {
        let mut roots: Vec<_> = (0..self.parents.len() as VertexId).collect();
        for &(small, _) in self.merges[..count].iter().rev() {
            roots[small as usize] = roots[self.parents[small as usize] as usize];
        }
        roots
    }
}

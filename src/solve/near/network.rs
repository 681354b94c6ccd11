//! Imprecise weights as ordered costs, and the tree of cheapest paths to the end.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::{Add, Sub};

use crate::graph::{Adjacency, Link, VertexId};
use crate::solve::search::Total;

/// An edge's or a path's place in the order. Costs add, and an edge's is always above zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cost {
    pub centre: Total,
    /// Settles equal centres: the width, negated for an optimist, and below it the count of edges.
    tie: Total,
}

impl Cost {
    const UNREACHED: Self = Self { centre: Total::MAX, tie: 0 };

    pub fn of_edge(centre: Total, signed_width: Total, vertex_count: usize) -> Self {
        // A path has fewer edges than there are vertices, so its count never carries into the width.
        Self { centre, tie: signed_width * vertex_count as Total + 1 }
    }
}

impl Add for Cost {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self { centre: self.centre + other.centre, tie: self.tie + other.tie }
    }
}

impl Sub for Cost {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self { centre: self.centre - other.centre, tie: self.tie - other.tie }
    }
}

/// The usable edges, and every vertex's cheapest way to the end.
pub struct Network {
    pub start: VertexId,
    pub end: VertexId,
    pub forward: Adjacency,
    /// By edge.
    pub costs: Vec<Cost>,
    remaining: Vec<Cost>,
    /// Each vertex's first step on its cheapest way; meaningless at the end and where there is no way.
    pub(super) onward: Vec<Link>,
}

impl Network {
    /// Dijkstra's search back from the end. O(E log V).
    pub fn new(forward: Adjacency, backward: &Adjacency, costs: Vec<Cost>, start: VertexId, end: VertexId) -> Self {
        let mut remaining = vec![Cost::UNREACHED; forward.vertex_count()];
        let mut onward = vec![Link::default(); forward.vertex_count()];
        remaining[end as usize] = Cost::default();
        let mut heap = BinaryHeap::from([Reverse((Cost::default(), end))]);
        while let Some(Reverse((cost, vertex))) = heap.pop() {
            if cost > remaining[vertex as usize] {
                continue;
            }
            for link in backward.links(vertex) {
                let through = cost + costs[link.edge as usize];
                if through < remaining[link.to as usize] {
                    remaining[link.to as usize] = through;
                    onward[link.to as usize] = Link { to: vertex, edge: link.edge };
                    heap.push(Reverse((through, link.to)));
                }
            }
        }
        Self { start, end, forward, costs, remaining, onward }
    }

    /// The cost of the cheapest way from `vertex` to the end.
    #[inline]
    pub fn remaining(&self, vertex: VertexId) -> Option<Cost> {
        Some(self.remaining[vertex as usize]).filter(|cost| cost.centre != Total::MAX)
    }

    /// The least that reaching the end can cost by way of `link`.
    #[inline]
    pub fn via(&self, link: Link) -> Option<Cost> {
        Some(self.remaining(link.to)? + self.costs[link.edge as usize])
    }

    /// The steps of the cheapest way from `vertex`, which must have one.
    pub fn way(&self, vertex: VertexId) -> impl Iterator<Item = Link> {
        let step = |from: VertexId| (from != self.end).then(|| self.onward[from as usize]);
        std::iter::successors(step(vertex), move |link| step(link.to))
    }
}

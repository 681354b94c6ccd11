//! Single-source searches: fewest edges, lowest total and highest minimum.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Observer, Silent};
use crate::graph::{Adjacency, EdgeId, Link, Path, VertexId};

/// A total of weights. Two million weights of 18 digits cannot overflow it.
pub type Total = i128;

const UNREACHED: Link = Link { to: VertexId::MAX, edge: EdgeId::MAX };

/// An event of a search.
pub enum Visit {
    /// The vertex left the queue.
    Took(VertexId),
    /// A link was tried. `is_better` is true if it improved the label of the vertex that it leads to.
    Offered { from: VertexId, link: Link, is_better: bool },
}

/// How a search reached each vertex.
pub struct SearchTree {
    root: VertexId,
    back: Vec<Link>,
}

impl SearchTree {
    fn new(adjacency: &Adjacency, root: VertexId) -> Self {
        Self { root, back: vec![UNREACHED; adjacency.vertex_count()] }
    }

    #[inline]
    pub fn reaches(&self, vertex: VertexId) -> bool {
        vertex == self.root || self.back[vertex as usize] != UNREACHED
    }

    /// Returns the link from `vertex` to its parent in the tree.
    #[inline]
    pub fn back(&self, vertex: VertexId) -> Option<Link> {
        Some(self.back[vertex as usize]).filter(|&link| link != UNREACHED)
    }

    /// Returns the path from the root to `end`.
    pub fn path_to(&self, end: VertexId) -> Option<Path> {
        if !self.reaches(end) {
            return None;
        }
        let mut path = Path { vertices: vec![end], edges: vec![] };
        for link in std::iter::successors(self.back(end), |link| self.back(link.to)) {
            path.vertices.push(link.to);
            path.edges.push(link.edge);
        }
        path.vertices.reverse();
        path.edges.reverse();
        Some(path)
    }
}

/// Searches breadth first along the allowed edges, in edge order. It stops early when it reaches `until`. O(V + E).
pub fn fewest_edges(
    adjacency: &Adjacency,
    root: VertexId,
    until: Option<VertexId>,
    allow: impl Fn(EdgeId) -> bool,
) -> SearchTree {
    fewest_edges_observed(adjacency, root, until, allow, &mut Silent)
}

#[inline]
pub fn fewest_edges_observed(
    adjacency: &Adjacency,
    root: VertexId,
    until: Option<VertexId>,
    allow: impl Fn(EdgeId) -> bool,
    observer: &mut impl Observer<Visit>,
) -> SearchTree {
    let mut tree = SearchTree::new(adjacency, root);
    let mut queue = vec![root];
    let mut head = 0;
    while !until.is_some_and(|end| tree.reaches(end))
        && let Some(&vertex) = queue.get(head)
    {
        head += 1;
        observer.see(|| Visit::Took(vertex));
        for link in adjacency.links(vertex) {
            if !tree.reaches(link.to) && allow(link.edge) {
                tree.back[link.to as usize] = Link { to: vertex, edge: link.edge };
                queue.push(link.to);
                observer.see(|| Visit::Offered { from: vertex, link: *link, is_better: true });
            }
        }
    }
    tree
}

/// Runs Dijkstra's algorithm. A tie goes to the path with fewer edges. O(E log V).
///
/// `cost` returns a link's cost, which must not be negative, or `None` if the link may not be used. The result has each
/// vertex's total, which is `Total::MAX` if the vertex was not reached. If `until` is given, only that vertex's total
/// is certain to be final.
pub fn lowest_total(
    adjacency: &Adjacency,
    root: VertexId,
    until: Option<VertexId>,
    cost: impl Fn(Link) -> Option<Total>,
) -> (SearchTree, Vec<Total>) {
    lowest_total_observed(adjacency, root, until, cost, &mut Silent)
}

#[inline]
pub fn lowest_total_observed(
    adjacency: &Adjacency,
    root: VertexId,
    until: Option<VertexId>,
    cost: impl Fn(Link) -> Option<Total>,
    observer: &mut impl Observer<Visit>,
) -> (SearchTree, Vec<Total>) {
    let mut tree = SearchTree::new(adjacency, root);
    let mut totals = vec![Total::MAX; adjacency.vertex_count()];
    let mut hops = vec![0u32; adjacency.vertex_count()];
    totals[root as usize] = 0;
    let mut heap = BinaryHeap::from([Reverse((0, 0, root))]);
    while let Some(Reverse((total, depth, vertex))) = heap.pop() {
        if (total, depth) > (totals[vertex as usize], hops[vertex as usize]) {
            continue;
        }
        observer.see(|| Visit::Took(vertex));
        if Some(vertex) == until {
            break;
        }
        for &link in adjacency.links(vertex) {
            let Some(cost) = cost(link) else { continue };
            let next = link.to as usize;
            let is_better = (total + cost, depth + 1) < (totals[next], hops[next]);
            observer.see(|| Visit::Offered { from: vertex, link, is_better });
            if is_better {
                totals[next] = total + cost;
                hops[next] = depth + 1;
                tree.back[next] = Link { to: vertex, edge: link.edge };
                heap.push(Reverse((total + cost, depth + 1, link.to)));
            }
        }
    }
    (tree, totals)
}

/// Returns the width of the widest path from `root` to each vertex. A path's width is its smallest weight. O(E log V).
///
/// `width` returns an edge's weight, or `None` if the edge may not be used. The result is `i64::MAX` at the root, and
/// `i64::MIN` at a vertex that was not reached. If `until` is given, only that vertex's width is certain to be final.
pub fn highest_minimum(
    adjacency: &Adjacency,
    root: VertexId,
    until: Option<VertexId>,
    width: impl Fn(EdgeId) -> Option<i64>,
) -> Vec<i64> {
    let mut widths = vec![i64::MIN; adjacency.vertex_count()];
    widths[root as usize] = i64::MAX;
    let mut heap = BinaryHeap::from([(i64::MAX, root)]);
    while let Some((reached, vertex)) = heap.pop() {
        if Some(vertex) == until {
            break;
        }
        if reached < widths[vertex as usize] {
            continue;
        }
        for link in adjacency.links(vertex) {
            let Some(through) = width(link.edge).map(|width| width.min(reached)) else { continue };
            if through > widths[link.to as usize] {
                widths[link.to as usize] = through;
                heap.push((through, link.to));
            }
        }
    }
    widths
}

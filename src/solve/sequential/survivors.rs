//! Holds the arcs that have survived so far, and removes more of them for each criterion.

use crate::graph::{Adjacency, Edge, EdgeId, VertexId};
use crate::solve::measure::Measure;
use crate::solve::search::{Total, highest_minimum, lowest_total};

const UNREACHED: u32 = u32::MAX;

/// One direction of an edge. A two-way edge may survive in only one of its directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arc {
    pub from: VertexId,
    pub to: VertexId,
    pub edge: EdgeId,
}

/// The arcs that lie on a surviving walk. A walk here has at most n − 1 edges, and visits the start and the end only
/// once each.
pub struct Survivors {
    pub(super) size: usize,
    pub(super) start: VertexId,
    pub(super) end: VertexId,
    /// The arcs, in edge order.
    pub(super) arcs: Vec<Arc>,
    /// The arcs that leave each vertex. The `edge` of a link is an index into `arcs`.
    pub(super) forward: Adjacency,
    /// The fewest arcs from each vertex to the end.
    pub(super) to_end: Vec<u32>,
}

impl Survivors {
    /// Starts with every walk along the allowed edges. Returns `None` if there is no walk. O(V + E).
    pub fn new(
        size: usize,
        edges: &[Edge],
        [start, end]: [VertexId; 2],
        allow: impl Fn(EdgeId) -> bool,
    ) -> Option<Self> {
        let mut arcs = Vec::new();
        for (edge, &Edge { from, to, one_way }) in (0..).zip(edges).filter(|&(edge, _)| allow(edge)) {
            let ways = [Arc { from, to, edge }, Arc { from: to, to: from, edge }];
            let usable = |arc: &&Arc| arc.from != arc.to && arc.to != start && arc.from != end;
            arcs.extend(ways[..if one_way { 1 } else { 2 }].iter().filter(usable));
        }
        Some(Self::without_useless_arcs(size, start, end, arcs)).filter(|survivors| !survivors.arcs.is_empty())
    }

    fn without_useless_arcs(size: usize, start: VertexId, end: VertexId, mut arcs: Vec<Arc>) -> Self {
        let as_edges = |arcs: &[Arc]| -> Vec<Edge> {
            arcs.iter().map(|&Arc { from, to, .. }| Edge { from, to, one_way: true }).collect()
        };
        let edges = as_edges(&arcs);
        let to_end = depths(&Adjacency::backward(size, &edges, |_| true), end);
        let mut forward = Adjacency::forward(size, &edges, |_| true);
        let from_start = depths(&forward, start);
        arcs.retain(|arc| from_start[arc.from as usize].saturating_add(to_end[arc.to as usize]) < size as u32 - 1);
        if arcs.len() < edges.len() {
            forward = Adjacency::forward(size, &as_edges(&arcs), |_| true);
        }
        Self { size, start, end, arcs, forward, to_end }
    }

    pub fn arcs(&self) -> &[Arc] {
        &self.arcs
    }

    /// The edges that survive in at least one direction, in order.
    pub fn edges(&self) -> Vec<EdgeId> {
        let mut edges: Vec<_> = self.arcs.iter().map(|arc| arc.edge).collect();
        edges.dedup();
        edges
    }

    /// Keeps the walks that are best by `measure`, and returns their score. O(E log V).
    ///
    /// # Panics
    /// Panics for a range, because no subgraph has exactly the paths with the lowest range.
    pub fn keep_best(&mut self, measure: &Measure) -> Total {
        let edge = |arc: u32| self.arcs[arc as usize].edge;
        let labels = match measure {
            Measure::Sum(costs) => {
                lowest_total(&self.forward, self.start, None, |link| Some(costs.step(edge(link.edge), link.to))).1
            }
            Measure::Peak(weights) => {
                let width = |arc| Some(-weights[edge(arc) as usize]);
                let widths = highest_minimum(&self.forward, self.start, Some(self.end), width);
                widths.into_iter().map(|width| -Total::from(width)).collect()
            }
            Measure::Range(_) => unreachable!("a range is refused as a stage"),
        };
        self.prune(measure, &labels)
    }

    /// Removes the arcs that lie on no best walk, and returns the best score. `labels` has each vertex's best score.
    /// For a sum, an arc stays if it extends a best walk to a best walk. For a peak, an arc stays if its weight is at
    /// most the end's score.
    pub(super) fn prune(&mut self, measure: &Measure, labels: &[Total]) -> Total {
        let best = labels[self.end as usize];
        let mut arcs = std::mem::take(&mut self.arcs);
        arcs.retain(|arc| match measure {
            Measure::Sum(_) => measure.extend(labels[arc.from as usize], arc.edge, arc.to) == labels[arc.to as usize],
            _ => measure.extend(best, arc.edge, arc.to) == best,
        });
        *self = Self::without_useless_arcs(self.size, self.start, self.end, arcs);
        best
    }
}

fn depths(adjacency: &Adjacency, root: VertexId) -> Vec<u32> {
    let mut depths = vec![UNREACHED; adjacency.vertex_count()];
    depths[root as usize] = 0;
    let mut queue = vec![root];
    let mut head = 0;
    while let Some(&vertex) = queue.get(head) {
        head += 1;
        for link in adjacency.links(vertex) {
            if depths[link.to as usize] == UNREACHED {
                depths[link.to as usize] = depths[vertex as usize] + 1;
                queue.push(link.to);
            }
        }
    }
    depths
}

//! Finds, for each edge of a path, the widest path that avoids that edge. This method is for graphs with one-way edges.
//!
//! We reverse the path's edges, and add the other edges of weight w or more. A path of width w that avoids a path edge
//! exists exactly when the two ends of that edge are then strongly connected. We find the highest such w for all path
//! edges together, by halving the range of weights, as in Tarjan's hierarchical clustering by strong components. A
//! *level* is the rank of a weight, from the highest down.

use std::ops::Range;

use super::Network;
use super::components::strong_components;
use crate::graph::{Adjacency, Edge, EdgeId, Path, VertexId};
use crate::solve::order::sort_by_weight;

/// A graph in which the ends of each path edge become strongly connected at one of `levels`.
struct Part {
    vertex_count: usize,
    edges: Vec<Edge>,
    kinds: Vec<EdgeKind>,
    levels: Range<u32>,
}

#[derive(Clone, Copy)]
enum EdgeKind {
    /// The reversed edge at this position of the path. It is present at every level.
    OnPath(u32),
    /// An edge that is not on the path. It is present at this level and all later ones.
    From(u32),
}

/// Returns, for each edge of `path`, the width of the widest path that avoids it. `width` is the width of `path`.
/// O(E log E).
pub fn widths_avoiding(network: &Network, path: &Path, width: i64) -> Vec<Option<i64>> {
    let (whole, level_widths) = residual(network, path, width);
    let mut widths = vec![None; path.edges.len()];
    let mut parts = vec![whole];
    while let Some(part) = parts.pop() {
        let mut positions = part.path_edges().map(|(position, _)| position).peekable();
        if part.levels.len() == 1 {
            positions.for_each(|position| widths[position] = level_widths.get(part.levels.start as usize).copied());
        } else if positions.peek().is_some() {
            parts.extend(part.halves());
        }
    }
    widths
}

/// Returns the whole graph with the path reversed, and the width of each level in descending order. The graph has one
/// extra level, for ends that never become strongly connected.
fn residual(network: &Network, path: &Path, width: i64) -> (Part, Vec<i64>) {
    let on_path = network.edge_flags(&path.edges);
    let others = network.usable().filter(|&(id, ..)| !on_path[id as usize]);
    let mut order: Vec<_> = others.map(|(id, _, weight)| (-weight.min(width), id)).collect();
    sort_by_weight(&mut order);
    let mut level_widths = vec![];
    let mut levels = vec![None; on_path.len()];
    for tied in order.chunk_by(|first, second| first.0 == second.0) {
        tied.iter().for_each(|&(_, id)| levels[id as usize] = Some(level_widths.len() as u32));
        level_widths.push(-tied[0].0);
    }
    let backwards = (0..).zip(path.vertices.windows(2));
    let backwards =
        backwards.map(|(at, ends)| (Edge { from: ends[1], to: ends[0], one_way: true }, EdgeKind::OnPath(at)));
    let others = network.edges.iter().zip(levels).filter_map(|(&edge, level)| Some((edge, EdgeKind::From(level?))));
    let (edges, kinds) = backwards.chain(others).unzip();
    (Part { vertex_count: network.vertex_count, edges, kinds, levels: 0..level_widths.len() as u32 + 1 }, level_widths)
}

impl Part {
    /// Returns the path's edges with their positions. They are always first in `edges`, because [`Self::halves`] keeps
    /// the order.
    fn path_edges(&self) -> impl Iterator<Item = (usize, Edge)> {
        self.kinds.iter().zip(&self.edges).map_while(|(kind, &edge)| match *kind {
            EdgeKind::OnPath(position) => Some((position as usize, edge)),
            EdgeKind::From(_) => None,
        })
    }

    /// Splits the part at its middle level. The first half has the edges inside the strong components at that level.
    /// The second half is the graph with each of those components contracted to one vertex.
    fn halves(&self) -> [Self; 2] {
        let middle = self.levels.start.midpoint(self.levels.end);
        let is_present = |id: EdgeId| !matches!(self.kinds[id as usize], EdgeKind::From(level) if level >= middle);
        let leaders = strong_components(&Adjacency::forward(self.vertex_count, &self.edges, is_present));
        let contract = |edge: Edge| Edge { from: leaders[edge.from as usize], to: leaders[edge.to as usize], ..edge };
        let mut has_path_edge = vec![false; self.vertex_count];
        for (_, Edge { from, to, .. }) in self.path_edges().map(|(position, edge)| (position, contract(edge))) {
            has_path_edge[from as usize] |= from == to;
        }
        let mut halves = [self.levels.start..middle, middle..self.levels.end].map(|levels| {
            (Self { vertex_count: 0, edges: vec![], kinds: vec![], levels }, vec![VertexId::MAX; self.vertex_count])
        });
        for (id, (&edge, &kind)) in (0..).zip(self.edges.iter().zip(&self.kinds)) {
            let contracted = contract(edge);
            let ((half, numbers), edge) = if contracted.from != contracted.to {
                (&mut halves[1], contracted)
            } else if is_present(id) && has_path_edge[contracted.from as usize] {
                (&mut halves[0], edge)
            } else {
                continue;
            };
            let [from, to] = [edge.from, edge.to].map(|vertex| {
                let number = &mut numbers[vertex as usize];
                if *number == VertexId::MAX {
                    *number = half.vertex_count as VertexId;
                    half.vertex_count += 1;
                }
                *number
            });
            half.edges.push(Edge { from, to, ..edge });
            half.kinds.push(kind);
        }
        halves.map(|(half, _)| half)
    }
}

//! The widest way round each edge of a path, when some edges are one-way.
//!
//! Turn the path's edges to point backwards. Then a path avoids one of them, using no edge lighter than w, exactly
//! when the edges from w up make its ends strongly connected. The highest such w is found for all of them at once by
//! halving the range of weights, as in Tarjan's hierarchical clustering by strong components.

use std::ops::Range;

use super::Network;
use super::components::strong_components;
use crate::graph::{Adjacency, Edge, EdgeId, Path, VertexId};
use crate::solve::order::sort_by_weight;

/// A graph in which the ends of each path edge become strongly connected at one of `levels`.
struct Part {
    vertex_count: usize,
    edges: Vec<Edge>,
    tags: Vec<Tag>,
    levels: Range<u32>,
}

#[derive(Clone, Copy)]
enum Tag {
    /// The path's edge at this position, reversed. It is present at every level.
    OnPath(u32),
    /// Another edge, present from this level on.
    From(u32),
}

/// For each edge of `path`, whose width is `width`, the width of the widest path that avoids it. O(E log E).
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

/// The whole graph, and the width of each level, descending. One more level stands for never.
fn residual(network: &Network, path: &Path, width: i64) -> (Part, Vec<i64>) {
    let on_path = network.flag(&path.edges);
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
    let backwards = backwards.map(|(at, ends)| (Edge { from: ends[1], to: ends[0], one_way: true }, Tag::OnPath(at)));
    let others = network.edges.iter().zip(levels).filter_map(|(&edge, level)| Some((edge, Tag::From(level?))));
    let (edges, tags) = backwards.chain(others).unzip();
    (Part { vertex_count: network.vertex_count, edges, tags, levels: 0..level_widths.len() as u32 + 1 }, level_widths)
}

impl Part {
    /// The path's edges come first, and halving keeps their order.
    fn path_edges(&self) -> impl Iterator<Item = (usize, Edge)> {
        self.tags.iter().zip(&self.edges).map_while(|(tag, &edge)| match *tag {
            Tag::OnPath(position) => Some((position as usize, edge)),
            Tag::From(_) => None,
        })
    }

    /// What lies within the components at the middle level, and what is left when they are contracted.
    fn halves(&self) -> [Self; 2] {
        let cut = self.levels.start.midpoint(self.levels.end);
        let is_present = |id: EdgeId| !matches!(self.tags[id as usize], Tag::From(level) if level >= cut);
        let leaders = strong_components(&Adjacency::forward(self.vertex_count, &self.edges, is_present));
        let contract = |edge: Edge| Edge { from: leaders[edge.from as usize], to: leaders[edge.to as usize], ..edge };
        let mut matters = vec![false; self.vertex_count];
        for (_, Edge { from, to, .. }) in self.path_edges().map(|(position, edge)| (position, contract(edge))) {
            matters[from as usize] |= from == to;
        }
        let mut halves = [self.levels.start..cut, cut..self.levels.end].map(|levels| {
            (Self { vertex_count: 0, edges: vec![], tags: vec![], levels }, vec![VertexId::MAX; self.vertex_count])
        });
        for (id, (&edge, &tag)) in (0..).zip(self.edges.iter().zip(&self.tags)) {
            let contracted = contract(edge);
            let ((half, numbers), edge) = match contracted.from == contracted.to {
                false => (&mut halves[1], contracted),
                true if is_present(id) && matters[contracted.from as usize] => (&mut halves[0], edge),
                true => continue,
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
            half.tags.push(tag);
        }
        halves.map(|(half, _)| half)
    }
}

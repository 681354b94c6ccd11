//! The cut that proves a bottleneck, by whichever of its sides makes the smaller patch.

use crate::graph::{EdgeId, Graph, VertexId};
use crate::notation::column_name::Quantity;
use crate::problems::panel::{Found, Vocabulary};
use crate::query::tolerance::{Objective, Question};
use crate::render::Cut;
use crate::render::words::amount;
use crate::solve::UnionFind;

/// Looking for the end's side among more edges would slow every move of the pointer.
const MAX_EDGES_SEARCHED: usize = 100_000;

/// Of the vertices outside the start's side, those in one piece with the end. No edge joins them to the other pieces,
/// so the edges that enter them are a part of the same cut, and one that the path must cross.
fn end_side(graph: &Graph, start_side: &[VertexId], end: VertexId) -> Vec<VertexId> {
    let mut is_outside = vec![true; graph.vertex_count()];
    let mut pieces = UnionFind::new(graph.vertex_count());
    start_side.iter().for_each(|&vertex| is_outside[vertex as usize] = false);
    for edge in graph.edges().iter().filter(|edge| is_outside[edge.from as usize] && is_outside[edge.to as usize]) {
        pieces.union(edge.from, edge.to);
    }
    let piece = pieces.find(end);
    (0..graph.vertex_count() as VertexId).filter(|&vertex| pieces.find(vertex) == piece).collect()
}

/// Its first edge is the one by which the path crosses it.
pub fn of(Found { graph, question, finding, .. }: &Found<Question>, edge_noun: &str) -> Cut {
    let ends = question.ends.filter(|_| graph.edges().len() <= MAX_EDGES_SEARCHED);
    let smaller = ends
        .map(|ends| end_side(graph, &finding.start_side, ends.to))
        .filter(|side| side.len() < finding.start_side.len());
    let mut edges = finding.cut.clone();
    let whose = if smaller.is_some() { "end" } else { "start" };
    if let Some(side) = &smaller {
        edges.retain(|&edge| {
            [graph.edge(edge).from, graph.edge(edge).to].iter().any(|end| side.binary_search(end).is_ok())
        });
    }
    let on_path = |edge: &EdgeId| finding.path.as_ref().is_some_and(|path| path.edges.contains(edge));
    let crossing =
        edges.iter().position(|&edge| Some(edge) == finding.bottleneck).or_else(|| edges.iter().position(on_path));
    crossing.into_iter().for_each(|place| edges.swap(0, place));
    let better = match (question.objective, Vocabulary::of(graph, &question.weight).quantity) {
        (Objective::Widest, Quantity::Capacity | Quantity::Other) => "carries more than",
        (Objective::Widest, _) => "is above",
        _ => "is below",
    };
    Cut {
        side: smaller.unwrap_or_else(|| finding.start_side.clone()),
        side_name: format!("The {whose}'s side of the cut"),
        edges,
        caption: format!("No {edge_noun} across this cut {better} {}", amount(graph, &question.weight, finding.value)),
    }
}

//! The cut that proves a bottleneck. The picture shades whichever side of the cut has fewer vertices.

use super::wording::is_carried;
use crate::graph::{EdgeId, Graph, VertexId};
use crate::problems::panel::Found;
use crate::query::tolerance::{Objective, Question};
use crate::render::Cut;
use crate::render::words::amount;
use crate::solve::UnionFind;
use crate::text::{EdgeNoun, t};

/// Looking for the end's side among more edges would slow every move of the pointer.
const MAX_EDGES_SEARCHED: usize = 100_000;

/// The vertices that stay connected to the end when the start's side is removed. Every edge that enters them comes
/// from the start's side, so those edges are a part of the same cut, and the path must cross one of them.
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

/// The first edge of the returned cut is the one that the path uses.
pub fn of(Found { graph, question, finding, .. }: &Found<Question>, edge_noun: EdgeNoun) -> Cut {
    let ends = question.ends.filter(|_| graph.edges().len() <= MAX_EDGES_SEARCHED);
    let smaller = ends
        .map(|ends| end_side(graph, &finding.start_side, ends.to))
        .filter(|side| side.len() < finding.start_side.len());
    let mut edges = finding.cut.clone();
    let side_name = if smaller.is_some() { t!("The end's side of the cut") } else { t!("The start's side of the cut") };
    if let Some(side) = &smaller {
        edges.retain(|&edge| {
            [graph.edge(edge).from, graph.edge(edge).to].iter().any(|end| side.binary_search(end).is_ok())
        });
    }
    let on_path = |edge: &EdgeId| finding.path.as_ref().is_some_and(|path| path.edges.contains(edge));
    let crossing =
        edges.iter().position(|&edge| Some(edge) == finding.bottleneck).or_else(|| edges.iter().position(on_path));
    if let Some(place) = crossing {
        edges.swap(0, place);
    }
    let edge = edge_noun.singular();
    let value = amount(graph, &question.weight, finding.value);
    let caption = match question.objective {
        Objective::Widest if is_carried(graph, &question.weight) => {
            t!("No {edge} across this cut carries more than {value}", edge, value)
        }
        Objective::Widest => t!("No {edge} across this cut is above {value}", edge, value),
        _ => t!("No {edge} across this cut is below {value}", edge, value),
    };
    Cut { side: smaller.unwrap_or_else(|| finding.start_side.clone()), side_name, edges, caption }
}

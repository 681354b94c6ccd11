//! Paths and long lists of names, as text for tasks and steps.

use std::collections::HashMap;

use crate::graph::{Column, Edge, EdgeId, Graph, Path, VertexId};
use crate::render::words::{amount, shown};
use crate::text::{comma_list, t};

/// A longer list would make the task hard to read.
const MAX_LISTED: usize = 60;
/// A path with more vertices than this is shortened by [`route`].
const MAX_NAMED: usize = 10;

/// Names every vertex of a path. Where there are parallel edges, the weight in `column` says which one is taken.
pub fn full_route(graph: &Graph, path: &Path, column: &str) -> String {
    let mut choices: HashMap<_, _> = path.vertices.windows(2).map(|step| ((step[0], step[1]), 0)).collect();
    for edge in graph.edges() {
        for step in [(edge.from, edge.to), (edge.to, edge.from)].into_iter().take(if edge.one_way { 1 } else { 2 }) {
            choices.entry(step).and_modify(|count| *count += 1);
        }
    }
    let weights = graph.edge_column(column).and_then(Column::numbers);
    let mut stops = vec![graph.name(path.vertices[0]).to_owned()];
    for (step, &edge) in path.vertices.windows(2).zip(&path.edges) {
        let vertex = graph.name(step[1]);
        let has_parallel = choices[&(step[0], step[1])] > 1;
        stops.push(match weights.and_then(|weights| weights.get(edge as usize)) {
            Some(weight) if has_parallel => {
                t!("{vertex} (by the edge of {weight})", vertex, weight = amount(graph, column, weight))
            }
            _ => vertex.to_owned(),
        });
    }
    stops.join(" → ")
}

/// `A, B, C`, or `A, B, C and 200 more`.
pub fn abridged_list(items: impl ExactSizeIterator<Item = String>) -> String {
    let more = items.len().saturating_sub(MAX_LISTED);
    let list = comma_list(&Vec::from_iter(items.take(MAX_LISTED)));
    if more == 0 { list } else { t!("{list} and {count} more" | "{list} and {count} more", count = more, list) }
}

/// `A–B`: an edge's name without spaces, to fit in a tile.
pub fn compact_edge_name(graph: &Graph, edge: EdgeId) -> String {
    let Edge { from, to, one_way } = graph.edge(edge);
    format!("{}{}{}", graph.name(from), if one_way { '→' } else { '–' }, graph.name(to))
}

/// `A 3, B 5`. A task lists these because the drawing does not show a vertex's numbers. A blank counts as 0.
pub fn vertex_values(graph: &Graph, column: &str) -> String {
    let Some(column) = graph.vertex_column(column) else { return String::new() };
    abridged_list((0..graph.vertex_count()).map(|row| {
        let value = column.numbers().and_then(|numbers| numbers.get(row)).unwrap_or_default();
        format!("{} {}", graph.name(row as VertexId), shown(column, value))
    }))
}

/// Each name once, in order.
pub fn distinct<'a>(names: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut kept = vec![];
    for name in names {
        if !kept.contains(name) {
            kept.push(name.clone());
        }
    }
    kept
}

/// A path's names, with the middle of a long one left out.
pub fn route(graph: &Graph, path: &Path, separator: &str) -> String {
    let name = |&vertex: &VertexId| graph.name(vertex);
    let names: Vec<&str> = match path.vertices.len() {
        ..=MAX_NAMED => path.vertices.iter().map(name).collect(),
        count => path.vertices[..2]
            .iter()
            .map(name)
            .chain(["…"])
            .chain(path.vertices[count - 4..].iter().map(name))
            .collect(),
    };
    names.join(separator)
}

//! The phrases that tasks and steps share.

use std::collections::HashMap;

use crate::graph::{Column, Graph, Path, VertexId};
use crate::query::Ends;
use crate::render::words::{amount, shown};
use crate::text::group_thousands;

/// A longer list would bury the question.
const MAX_LISTED: usize = 60;
const MAX_NAMED: usize = 10;

pub fn from_to(graph: &Graph, ends: Ends) -> String {
    format!("from {} to {}", graph.name(ends.from), graph.name(ends.to))
}

/// Every vertex of a path. Where parallel edges leave a doubt, the weight in `column` says which is taken.
pub fn spell(graph: &Graph, path: &Path, column: &str) -> String {
    let mut choices: HashMap<_, _> = path.vertices.windows(2).map(|step| ((step[0], step[1]), 0)).collect();
    for edge in graph.edges() {
        for step in [(edge.from, edge.to), (edge.to, edge.from)].into_iter().take(if edge.one_way { 1 } else { 2 }) {
            choices.entry(step).and_modify(|count| *count += 1);
        }
    }
    let weights = graph.edge_column(column).and_then(Column::numbers);
    let mut text = graph.name(path.vertices[0]).to_owned();
    for (step, &edge) in path.vertices.windows(2).zip(&path.edges) {
        text += &format!(" → {}", graph.name(step[1]));
        if let Some(weight) = weights.and_then(|weights| weights.get(edge as usize))
            && choices.get(&(step[0], step[1])) > Some(&1)
        {
            text += &format!(" (by the edge of {})", amount(graph, column, weight));
        }
    }
    text
}

/// `A, B, C`, or `A, B, C and 200 more`.
pub fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    let more = items.len().saturating_sub(MAX_LISTED);
    let shown = items.take(MAX_LISTED).collect::<Vec<_>>().join(", ");
    if more == 0 { shown } else { format!("{shown} and {} more", group_thousands(more)) }
}

/// `A 3, B 5`, since a drawing labels no vertex with its numbers. A blank counts as 0.
pub fn vertex_values(graph: &Graph, column: &str) -> String {
    let Some(column) = graph.vertex_column(column) else { return String::new() };
    listed((0..graph.vertex_count()).map(|row| {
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
pub fn route(graph: &Graph, path: &Path, joint: &str) -> String {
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
    names.join(joint)
}

//! Checks that a student's attempt is a valid path.

use std::collections::HashSet;

use crate::graph::{EdgeId, Graph, Path};
use crate::query::{Ends, Scope};
use crate::text::t;

/// Checks that the edges join the vertices in order, in either direction, and that no vertex repeats.
pub fn check_shape(graph: &Graph, path: &Path) -> Result<(), String> {
    if path.vertices.is_empty() {
        return Err(t!("Choose a path first: click its vertices in order."));
    }
    let known = path.vertices.iter().all(|&vertex| (vertex as usize) < graph.vertex_count())
        && path.edges.iter().all(|&edge| (edge as usize) < graph.edges().len());
    if !known || path.vertices.len() != path.edges.len() + 1 {
        return Err(t!("That path does not fit this graph. Clear it and start again."));
    }
    let mut seen = HashSet::from([path.vertices[0]]);
    for (step, &id) in path.vertices.windows(2).zip(&path.edges) {
        let edge = graph.edge(id);
        let [here, next] = [step[0], step[1]].map(|vertex| graph.name(vertex));
        if step != [edge.from, edge.to] && step != [edge.to, edge.from] {
            return Err(t!("{edge} does not join {here} to {next}.", edge = graph.edge_name(id), here, next));
        }
        if !seen.insert(step[1]) {
            return Err(t!("Yours visits {vertex} twice, and a path repeats no vertex.", vertex = next));
        }
    }
    Ok(())
}

/// Checks a path between two ends, along the edges and in the directions that the question allows.
pub fn check_journey(graph: &Graph, scope: &Scope, ends: Ends, path: &Path) -> Result<(), String> {
    check_shape(graph, path)?;
    let first = path.vertices[0];
    let last = path.vertices[path.edges.len()];
    let [start, end] = [ends.from, ends.to].map(|vertex| graph.name(vertex));
    if first != ends.from {
        let first = graph.name(first);
        return Err(t!("Yours starts at {first}; the path must run from {start} to {end}.", first, start, end));
    }
    let backwards = |edge: EdgeId, tail| graph.edge(edge).one_way && graph.edge(edge).from != tail;
    for (&edge, &tail) in path.edges.iter().zip(&path.vertices) {
        if backwards(edge, tail) {
            return Err(t!("{edge} is one-way, and yours takes it backwards.", edge = graph.edge_name(edge)));
        }
        if !scope.allows(edge) {
            return Err(t!(
                "Yours takes {edge}, which has a blank weight or is avoided.",
                edge = graph.edge_name(edge)
            ));
        }
    }
    if last != ends.to {
        return Err(t!("Yours stops at {last}; it must end at {end}.", last = graph.name(last), end));
    }
    Ok(())
}

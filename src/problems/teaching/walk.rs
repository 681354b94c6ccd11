//! Whether what a student clicked out is a path at all.

use std::collections::HashSet;

use super::phrases::from_to;
use crate::graph::{EdgeId, Graph, Path};
use crate::query::{Ends, Scope};

/// Checks that the edges join the vertices in order, in either direction, and that no vertex repeats.
pub fn check_shape(graph: &Graph, path: &Path) -> Result<(), String> {
    if path.vertices.is_empty() {
        return Err("Choose a path first: click its vertices in order.".to_owned());
    }
    let known = path.vertices.iter().all(|&vertex| (vertex as usize) < graph.vertex_count())
        && path.edges.iter().all(|&edge| (edge as usize) < graph.edges().len());
    if !known || path.vertices.len() != path.edges.len() + 1 {
        return Err("That path does not fit this graph. Clear it and start again.".to_owned());
    }
    let mut seen = HashSet::from([path.vertices[0]]);
    for (step, &id) in path.vertices.windows(2).zip(&path.edges) {
        let edge = graph.edge(id);
        let [here, next] = [step[0], step[1]].map(|vertex| graph.name(vertex));
        if step != [edge.from, edge.to] && step != [edge.to, edge.from] {
            return Err(format!("{} does not join {here} to {next}.", graph.edge_name(id)));
        }
        if !seen.insert(step[1]) {
            return Err(format!("Yours visits {next} twice, and a path repeats no vertex."));
        }
    }
    Ok(())
}

/// Checks a path between two ends, along the edges and in the directions that the question allows.
pub fn check_journey(graph: &Graph, scope: &Scope, ends: Ends, path: &Path) -> Result<(), String> {
    check_shape(graph, path)?;
    let first = path.vertices[0];
    let last = path.vertices[path.edges.len()];
    if first != ends.from {
        return Err(format!("Yours starts at {}; the path must run {}.", graph.name(first), from_to(graph, ends)));
    }
    let backwards = |edge: EdgeId, tail| graph.edge(edge).one_way && graph.edge(edge).from != tail;
    for (&edge, &tail) in path.edges.iter().zip(&path.vertices) {
        if backwards(edge, tail) {
            return Err(format!("{} is one-way, and yours takes it backwards.", graph.edge_name(edge)));
        }
        if !scope.allows(edge) {
            return Err(format!("Yours takes {}, which has a blank weight or is avoided.", graph.edge_name(edge)));
        }
    }
    if last != ends.to {
        return Err(format!("Yours stops at {}; it must end at {}.", graph.name(last), graph.name(ends.to)));
    }
    Ok(())
}

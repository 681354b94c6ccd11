//! Where a path starts and ends.

use serde::{Deserialize, Serialize};

use super::QueryError;
use crate::graph::{Edge, Graph, Path, VertexId};

/// The start and the end of a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ends {
    /// The start.
    pub from: VertexId,
    /// The end.
    pub to: VertexId,
}

impl Ends {
    pub(crate) fn check(self, graph: &Graph) -> Result<Self, QueryError> {
        let last = self.from.max(self.to);
        if last as usize >= graph.vertex_count() {
            return Err(QueryError::UnknownVertex { name: format!("number {last}"), near: None });
        }
        if self.from == self.to {
            return Err(QueryError::SameEnds(graph.name(self.from).to_owned()));
        }
        Ok(self)
    }
}

/// Other starts and ends that a path may use in place of the question's own, such as a city's other airports. A path
/// runs from any start to any end, and does not pass through any of the others.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct OtherEnds {
    /// The other starts.
    pub from: Vec<VertexId>,
    /// The other ends.
    pub to: Vec<VertexId>,
}

impl OtherEnds {
    pub(crate) fn is_empty(&self) -> bool {
        self.from.is_empty() && self.to.is_empty()
    }

    /// Returns the graph's edges, with every start replaced by `ends.from` and every end replaced by `ends.to`. The
    /// solvers then need only one pair of ends.
    pub(crate) fn merge(&self, graph: &Graph, ends: Ends) -> Result<Vec<Edge>, QueryError> {
        let mut merged: Vec<VertexId> = (0..graph.vertex_count() as VertexId).collect();
        for &from in &self.from {
            merged[Ends { from, ..ends }.check(graph)?.from as usize] = ends.from;
        }
        for &to in &self.to {
            if merged[Ends { to, ..ends }.check(graph)?.to as usize] == ends.from {
                return Err(QueryError::SameEnds(graph.name(to).to_owned()));
            }
            merged[to as usize] = ends.to;
        }
        let merge = |edge: &Edge| Edge { from: merged[edge.from as usize], to: merged[edge.to as usize], ..*edge };
        Ok(graph.edges().iter().map(merge).collect())
    }

    /// Takes a path that was found on the merged edges, and restores its real start and end.
    pub(crate) fn unmerge(&self, graph: &Graph, path: Path) -> Path {
        if self.is_empty() {
            return path;
        }
        let Edge { from, to, .. } = graph.edge(path.edges[0]);
        let start = if from == path.vertices[0] || self.from.contains(&from) { from } else { to };
        Path::along(graph.edges(), start, path.edges)
    }
}

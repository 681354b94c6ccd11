//! Parts of the graph that a question keeps away from.

use serde::{Deserialize, Serialize};

use crate::graph::{EdgeId, VertexId};

/// Vertices and edges that no path may use.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Avoid {
    /// Vertices not to pass through. The start and the end are always allowed.
    pub vertices: Vec<VertexId>,
    /// Edges not to take.
    pub edges: Vec<EdgeId>,
    /// Pairs of an edge column and a cell's text, such as an airline: edges with that cell are not taken.
    pub values: Vec<(String, String)>,
}

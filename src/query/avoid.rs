//! The parts of the graph that a question avoids.

use serde::{Deserialize, Serialize};

use crate::graph::{EdgeId, VertexId};

/// Vertices and edges that no path may use.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Avoid {
    /// A path may not pass through these vertices. The start and the end are always allowed.
    pub vertices: Vec<VertexId>,
    /// A path may not use these edges.
    pub edges: Vec<EdgeId>,
    /// Each pair is an edge column and a text, such as an airline's name. A path may not use an edge that has that text
    /// in that column.
    pub values: Vec<(String, String)>,
}

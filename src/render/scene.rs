//! What an answer, a step or an exercise asks a picture of the graph to show.

use serde::{Deserialize, Serialize};

use super::highlights::{Highlights, Role};
use crate::graph::{EdgeId, VertexId};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub highlights: Highlights,
    /// The edge columns whose values label the edges.
    pub columns: Vec<String>,
    pub legend: Vec<(Role, String)>,
    /// The start and the end, drawn filled.
    pub ends: Vec<VertexId>,
    pub cut: Option<Cut>,
    /// The vertex column that sizes the vertices.
    pub sized_by: Option<String>,
    /// A label shown in place of an edge's own, while another weight is tried.
    pub trial: Option<(EdgeId, String)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cut {
    /// Each edge across it, with its end on the start's side. The caption goes near the first.
    pub edges: Vec<(EdgeId, VertexId)>,
    pub caption: String,
}

impl Scene {
    /// The same labels, ends and sizes, with nothing of the answer.
    pub fn bare(&self) -> Self {
        Self {
            columns: self.columns.clone(),
            ends: self.ends.clone(),
            sized_by: self.sized_by.clone(),
            ..Self::default()
        }
    }

    pub fn key(&mut self, role: Role, meaning: impl Into<String>) {
        self.legend.push((role, meaning.into()));
    }
}

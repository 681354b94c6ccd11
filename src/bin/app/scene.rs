//! What a panel or a step asks the canvas to show.

use pathlens::graph::{EdgeId, VertexId};
use pathlens::layout::{Highlights, Role};

#[derive(Clone, Default, PartialEq)]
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

#[derive(Clone, PartialEq)]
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

/// The style sheet's name for a role.
pub fn role_class(role: Role) -> &'static str {
    match role {
        Role::Dimmed => "dimmed",
        Role::Plain => "plain",
        Role::Candidate => "candidate",
        Role::Tree => "tree",
        Role::Used(level) => {
            ["used u1", "used u2", "used u3", "used u4", "used u5"][usize::from(level.clamp(1, 5) - 1)]
        }
        Role::Alternative => "alternative",
        Role::Path => "path",
        Role::Lightest => "lightest",
        Role::Critical => "critical",
        Role::Active => "active",
    }
}

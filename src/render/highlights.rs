//! What an answer or a step asks a drawing to stress. Drawings know these roles and no algorithm.

use serde::{Deserialize, Serialize};

use crate::graph::{EdgeId, Graph, Path, VertexId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Item {
    Vertex(VertexId),
    Edge(EdgeId),
}

impl Item {
    pub fn edge(self) -> Option<EdgeId> {
        if let Self::Edge(edge) = self { Some(edge) } else { None }
    }

    pub fn vertex(self) -> Option<VertexId> {
        if let Self::Vertex(vertex) = self { Some(vertex) } else { None }
    }

    pub fn is_in(self, graph: &Graph) -> bool {
        match self {
            Self::Vertex(vertex) => (vertex as usize) < graph.vertex_count(),
            Self::Edge(edge) => (edge as usize) < graph.edges().len(),
        }
    }
}

/// How a vertex or edge is drawn. Later roles are drawn over earlier ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Role {
    /// Ruled out: faint.
    Dimmed,
    #[default]
    Plain,
    /// Still in play, reached or waiting: dark.
    Candidate,
    /// Part of a spanning or search tree: green.
    Tree,
    /// Used by a share of the listed paths, from 1 to 5: blue, thicker as it grows.
    Used(u8),
    /// On another good path: dashed blue.
    Alternative,
    /// On the chosen path: thick blue.
    Path,
    /// On the chosen path and its lightest edge: thick teal.
    Lightest,
    /// On the chosen path and its bottleneck or heaviest edge: thick orange.
    Critical,
    /// Being looked at right now, or taking over: dashed purple.
    Active,
}

impl Role {
    pub fn is_on_path(self) -> bool {
        matches!(self, Self::Path | Self::Lightest | Self::Critical)
    }

    /// The style sheet's name for it.
    pub fn class(self) -> &'static str {
        match self {
            Self::Dimmed => "dimmed",
            Self::Plain => "plain",
            Self::Candidate => "candidate",
            Self::Tree => "tree",
            Self::Used(level) => {
                ["used u1", "used u2", "used u3", "used u4", "used u5"][usize::from(level.clamp(1, 5) - 1)]
            }
            Self::Alternative => "alternative",
            Self::Path => "path",
            Self::Lightest => "lightest",
            Self::Critical => "critical",
            Self::Active => "active",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Highlights {
    /// The role of every edge not marked.
    pub other_edges: Role,
    /// Where an item is marked twice, the later mark wins.
    pub marks: Vec<(Item, Role)>,
    /// A few characters shown beside an item's label, such as `down to 40`. Earlier notes get room first.
    pub notes: Vec<(Item, String)>,
}

impl Highlights {
    pub fn edges(&mut self, edges: impl IntoIterator<Item = EdgeId>, role: Role) {
        self.marks.extend(edges.into_iter().map(|edge| (Item::Edge(edge), role)));
    }

    pub fn vertices(&mut self, vertices: impl IntoIterator<Item = VertexId>, role: Role) {
        self.marks.extend(vertices.into_iter().map(|vertex| (Item::Vertex(vertex), role)));
    }

    pub fn path(&mut self, path: &Path, role: Role) {
        self.edges(path.edges.iter().copied(), role);
        self.vertices(path.vertices.iter().copied(), role);
    }

    /// The role of each vertex and of each edge. Marks on items that no longer exist are ignored.
    pub fn roles(&self, vertex_count: usize, edge_count: usize) -> (Vec<Role>, Vec<Role>) {
        let mut vertices = vec![Role::Plain; vertex_count];
        let mut edges = vec![self.other_edges; edge_count];
        for &(item, role) in &self.marks {
            let slot = match item {
                Item::Vertex(vertex) => vertices.get_mut(vertex as usize),
                Item::Edge(edge) => edges.get_mut(edge as usize),
            };
            if let Some(slot) = slot {
                *slot = role;
            }
        }
        (vertices, edges)
    }
}

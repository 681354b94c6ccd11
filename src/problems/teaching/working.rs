//! The arithmetic behind an answer, right or wrong: written out, and drawn on the graph.

use serde::{Deserialize, Serialize};

use crate::graph::{EdgeId, Path};
use crate::render::{Item, Role, Scene};

/// Nobody checks a longer sum by hand.
pub const MAX_TERMS: usize = 16;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Working {
    pub lines: Vec<String>,
    pub scene: Scene,
}

/// `3 + 4 + 5`, with the middle of a long list left out.
pub fn terms(mut terms: Vec<String>, separator: &str) -> String {
    if terms.len() > MAX_TERMS {
        terms.splice(MAX_TERMS - 2..terms.len() - 1, ["…".to_owned()]);
    }
    terms.join(separator)
}

/// The first edge of the path, the first two edges, and so on. A path that is too long to annotate gives nothing.
pub fn prefixes(path: &Path) -> impl Iterator<Item = Path> {
    let count = if path.edges.len() > MAX_TERMS { 0 } else { path.edges.len() };
    (1..=count).map(|end| Path { vertices: path.vertices[..=end].to_vec(), edges: path.edges[..end].to_vec() })
}

impl Scene {
    /// Draws a path over what is already there, and adds it to the legend.
    pub fn with_path(mut self, path: &Path, role: Role, meaning: &str) -> Self {
        self.highlights.path(path, role);
        self.key(role, meaning);
        self
    }

    pub fn with_edges(mut self, edges: impl IntoIterator<Item = EdgeId>, role: Role, meaning: &str) -> Self {
        self.highlights.edges(edges, role);
        self.key(role, meaning);
        self
    }

    /// Writes beside an item, after anything that is there already.
    pub fn annotate(&mut self, item: Item, note: String) {
        match self.highlights.notes.iter_mut().find(|(noted, _)| *noted == item) {
            Some((_, earlier)) => *earlier += &format!("; {note}"),
            None => self.highlights.notes.push((item, note)),
        }
    }

    /// These marks, with the labels, ends and sizes of `question`.
    pub fn over(&self, question: &Self) -> Self {
        let Self { columns, is_imprecise, ends, sized_by, .. } = question.bare();
        Self { columns, is_imprecise, ends, sized_by, ..self.clone() }
    }
}

//! A sentence whose vertices, edges, sets and numbers are data, so that words and picture share their colours.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::phrases::route;
use crate::graph::{EdgeId, Graph, Path, VertexId};
use crate::render::{Item, Role, words};
use crate::text::{Argument, Rich, Value};

/// A larger set is given by its size.
const MAX_NAMED: usize = 5;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sentence(pub Vec<Phrase>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Phrase {
    pub text: String,
    pub tone: Tone,
    /// What it stands for on the graph.
    pub items: Vec<Item>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Tone {
    Words,
    /// How many there are of something, which a picture shows without writing it.
    Count,
    /// A number that is written on its item, or with no item in the diagram.
    Number,
    /// Its items are drawn in this role.
    Marked(Role),
    /// Its vertices are shaded as one region.
    Shaded,
}

/// As `format!` with bare `{}`s, for parts that are sentences or text.
macro_rules! say {
    ($template:literal $(, $part:expr)* $(,)?) => {
        $crate::problems::teaching::sentence::Sentence::fill($template, vec![$($part.into()),*])
    };
}
pub(crate) use say;

impl Sentence {
    pub(crate) fn fill(template: &str, parts: Vec<Self>) -> Self {
        debug_assert_eq!(template.matches("{}").count(), parts.len(), "{template}");
        let mut phrases = vec![];
        let mut parts = parts.into_iter();
        for words in template.split("{}") {
            phrases.extend(Self::from(words).0.into_iter().chain(parts.next().unwrap_or_default().0));
        }
        Self(phrases)
    }

    fn of(text: impl Into<String>, tone: Tone, items: Vec<Item>) -> Self {
        let text = text.into();
        Self(if text.is_empty() { vec![] } else { vec![Phrase { text, tone, items }] })
    }
}

impl Rich for Sentence {
    type Item = Self;

    fn push_words(&mut self, words: &str) {
        self.push_item(words.into());
    }

    fn push_item(&mut self, item: Self) {
        self.0.extend(item.0);
    }
}

impl Argument<Self> for Sentence {
    fn value(&self) -> Value<'_, Self> {
        Value::Item(self.clone())
    }
}

impl From<&str> for Sentence {
    fn from(words: &str) -> Self {
        Self::of(words, Tone::Words, vec![])
    }
}

impl From<String> for Sentence {
    fn from(words: String) -> Self {
        Self::of(words, Tone::Words, vec![])
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|phrase| out.write_str(&phrase.text))
    }
}

pub(crate) fn counted(text: impl Into<String>) -> Sentence {
    Sentence::of(text, Tone::Count, vec![])
}

/// A number of the diagram.
pub(crate) fn number(text: impl Into<String>) -> Sentence {
    Sentence::of(text, Tone::Number, vec![])
}

/// An edge's weight, or the number in an item's note.
pub(crate) fn number_at(text: impl Into<String>, item: Item) -> Sentence {
    Sentence::of(text, Tone::Number, vec![item])
}

pub(crate) fn edges(text: impl Into<String>, edges: impl IntoIterator<Item = EdgeId>, role: Role) -> Sentence {
    Sentence::of(text, Tone::Marked(role), edges.into_iter().map(Item::Edge).collect())
}

pub(crate) fn edge(graph: &Graph, edge: EdgeId, role: Role) -> Sentence {
    edges(graph.edge_name(edge), [edge], role)
}

pub(crate) fn vertex(graph: &Graph, vertex: VertexId, role: Role) -> Sentence {
    vertices(graph, &[vertex], Tone::Marked(role))
}

/// The start or the end, which are always blue.
pub(crate) fn end(graph: &Graph, end: VertexId) -> Sentence {
    vertex(graph, end, Role::Path)
}

pub(crate) fn vertices(graph: &Graph, set: &[VertexId], tone: Tone) -> Sentence {
    let text = match set.len() {
        ..=MAX_NAMED => words::listed(&Vec::from_iter(set.iter().map(|&vertex| graph.name(vertex).to_owned()))),
        size => words::count(size, "vertex"),
    };
    Sentence::of(text, tone, set.iter().copied().map(Item::Vertex).collect())
}

pub(crate) fn path(graph: &Graph, path: &Path, joint: &str, role: Role) -> Sentence {
    let items = path.edges.iter().copied().map(Item::Edge).chain(path.vertices.iter().copied().map(Item::Vertex));
    Sentence::of(route(graph, path, joint), Tone::Marked(role), items.collect())
}

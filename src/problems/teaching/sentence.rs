//! A sentence whose vertices, edges, sets and numbers are data, so that words and picture share their colours.
//!
//! [`rich!`](crate::text::rich!) builds one from a message. The functions here make the message's arguments.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::phrases::route;
use crate::graph::{EdgeId, Graph, Path, VertexId};
use crate::render::{Item, Role};
use crate::text::{Argument, Rich, Value, and_list, group_thousands, t, vertex_count};

/// A set with more vertices than this is described by its size, without their names.
const MAX_NAMED: usize = 5;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sentence(pub Vec<Phrase>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Phrase {
    pub text: String,
    pub tone: Tone,
    /// The vertices and edges that the text refers to.
    pub items: Vec<Item>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Tone {
    Words,
    /// A count of things that are in the picture. The count itself is not written there.
    Count,
    /// A number that is written on its item. If it has no item, it is written in the diagram.
    Number,
    /// Its items are drawn in this role.
    Marked(Role),
    /// Its vertices are shaded as one region.
    Shaded,
}

impl Sentence {
    fn of(text: impl Into<String>, tone: Tone, items: Vec<Item>) -> Self {
        let text = text.into();
        Self(if text.is_empty() { vec![] } else { vec![Phrase { text, tone, items }] })
    }
}

impl Rich for Sentence {
    type Item = Self;

    fn push_words(&mut self, words: &str) {
        self.push_item(Self::of(words, Tone::Words, vec![]));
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

impl fmt::Display for Sentence {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|phrase| out.write_str(&phrase.text))
    }
}

/// Whole sentences, one after another. Empty ones are left out.
pub(crate) fn sentences(parts: &[Sentence]) -> Sentence {
    join(parts, &t!(context = "between sentences", " "))
}

/// The terms of a sum, with a plus sign between them. Empty ones are left out.
pub(crate) fn sum(terms: &[Sentence]) -> Sentence {
    join(terms, " + ")
}

fn join(parts: &[Sentence], separator: &str) -> Sentence {
    let mut whole = Sentence::default();
    for part in parts.iter().filter(|part| !part.0.is_empty()) {
        if !whole.0.is_empty() {
            whole.push_words(separator);
        }
        whole.push_item(part.clone());
    }
    whole
}

/// A count that is already text, such as `3 edges`.
pub(crate) fn counted(text: impl Into<String>) -> Sentence {
    Sentence::of(text, Tone::Count, vec![])
}

/// A bare count. A plural message shows this in place of `{count}`, which would be plain words.
pub(crate) fn how_many(count: usize) -> Sentence {
    counted(group_thousands(count))
}

/// A number that is written in the diagram.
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
        ..=MAX_NAMED => and_list(&Vec::from_iter(set.iter().map(|&vertex| graph.name(vertex).to_owned()))),
        size => vertex_count(size),
    };
    Sentence::of(text, tone, set.iter().copied().map(Item::Vertex).collect())
}

pub(crate) fn path(graph: &Graph, path: &Path, separator: &str, role: Role) -> Sentence {
    let items = path.edges.iter().copied().map(Item::Edge).chain(path.vertices.iter().copied().map(Item::Vertex));
    Sentence::of(route(graph, path, separator), Tone::Marked(role), items.collect())
}

//! Which vertex a DOT name stands for. Graphviz tells names apart by their spelling, escapes and all.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use crate::formats::read::draft::{Draft, Item};
use crate::formats::read::report::{Line, Result};
use crate::formats::read::xml::decode_references;
use crate::graph::{LABEL, VertexId};

/// The text that Graphviz draws for a string, on one line.
pub fn shown(written: &str) -> Cow<'_, str> {
    unescaped(written, true)
}

fn unescaped(written: &str, joins_lines: bool) -> Cow<'_, str> {
    if !written.contains('\\') {
        return decode_references(written);
    }
    let mut text = String::new();
    let mut letters = written.chars().peekable();
    while let Some(letter) = letters.next() {
        match letters.next_if(|_| letter == '\\') {
            None | Some('\\') => text.push(letter),
            Some('n' | 'l' | 'r') if joins_lines => text.push(' '),
            Some(other) => text.extend(['\\', other]),
        }
    }
    decode_references(&text).into_owned().into()
}

/// The vertices whose id is not their name as it is written.
#[derive(Default)]
pub struct Names {
    by_spelling: HashMap<String, VertexId>,
    respelt: HashSet<VertexId>,
}

impl Names {
    /// Returns the vertex with this name, and adds it if it is new. Its label is the text that Graphviz draws. Its id
    /// has `\\` and entities decoded, unless another vertex already has that id.
    pub fn vertex(&mut self, written: &str, draft: &mut Draft, line: Line) -> Result<VertexId> {
        if let Some(&vertex) = self.by_spelling.get(written) {
            return Ok(vertex);
        }
        let mut id = unescaped(written, false);
        let label = shown(written);
        let known = draft.ids.find(&id);
        if let Some(vertex) = known.filter(|vertex| id == written && !self.respelt.contains(vertex)) {
            return Ok(vertex);
        }
        let mut number = draft.ids.len();
        while draft.ids.contains(id.as_ref()) {
            number += 1;
            id = if draft.ids.contains(written) { format!("{written} {number}").into() } else { written.into() };
        }
        let vertex = draft.vertex(&id, line)?;
        if id != written {
            self.by_spelling.insert(written.to_owned(), vertex);
            self.respelt.insert(vertex);
        }
        if id != label {
            draft.set(Item::Vertex(vertex), LABEL, &label, line)?;
        }
        Ok(vertex)
    }
}

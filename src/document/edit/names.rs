//! Finds vertices by name, and makes names that no vertex has.

use std::collections::HashMap;

use super::EditError;
use crate::graph::{Graph, VertexId};
use crate::solve::heap_sorted;

/// Finds vertices by id, or else by label. Each unknown name gets the number of a new vertex.
pub struct VertexLookup<'a> {
    /// `None` marks a label that several vertices share.
    known: HashMap<&'a str, Option<VertexId>>,
    first_new: usize,
    pub new_ids: Vec<&'a str>,
}

impl<'a> VertexLookup<'a> {
    pub fn of(graph: &'a Graph) -> Self {
        let mut known = HashMap::with_capacity(graph.vertex_count());
        for (label, vertex) in labels(graph).zip(0..) {
            known.entry(label).and_modify(|shared| *shared = None).or_insert(Some(vertex));
        }
        known.extend(graph.ids.iter().zip((0..).map(Some)));
        Self { known, first_new: graph.vertex_count(), new_ids: vec![] }
    }

    pub fn has(&self, name: &str) -> bool {
        self.known.contains_key(name)
    }

    pub fn find_or_add(&mut self, name: &'a str) -> Result<VertexId, EditError> {
        if name.is_empty() {
            return Err(EditError::BlankName);
        }
        let add = || {
            self.new_ids.push(name);
            Some((self.first_new + self.new_ids.len() - 1) as VertexId)
        };
        self.known.entry(name).or_insert_with(add).ok_or_else(|| EditError::SharedLabel(name.to_owned()))
    }
}

fn labels(graph: &Graph) -> impl Iterator<Item = &str> {
    let labels = graph.vertex_column(crate::graph::LABEL).and_then(|column| column.texts());
    labels.into_iter().flat_map(|labels| labels.iter())
}

/// Returns the names A, B, …, Z, AA, AB, … in order, without those that a vertex already has.
pub fn free_letters(graph: &Graph) -> impl Iterator<Item = String> + use<> {
    let taken = heap_sorted(graph.ids.iter().chain(labels(graph)).filter_map(letter_number).collect());
    (1..).filter(move |number| taken.binary_search(number).is_err()).map(|mut number: u32| {
        let mut name = String::new();
        while number > 0 {
            name.insert(0, char::from(b'A' + ((number - 1) % 26) as u8));
            number = (number - 1) / 26;
        }
        name
    })
}

/// Returns the position of a name in the sequence A, B, …, Z, AA, …. A is 1 and AA is 27.
pub fn letter_number(name: &str) -> Option<u32> {
    let is_letters = (1..=6).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_uppercase());
    is_letters.then(|| name.bytes().fold(0, |number, byte| number * 26 + u32::from(byte - b'A') + 1))
}

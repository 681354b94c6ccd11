//! The ids of the vertices read so far. Finding an id is most of the time that a large edge list takes, and nearly
//! all of that is waiting for memory, so an id is found without following a pointer to its text where that can be done.

use std::collections::HashMap;

use crate::graph::limits::MAX_VERTICES;
use crate::graph::{Texts, VertexId};

const UNKNOWN: VertexId = VertexId::MAX;

/// Where an id is looked for.
enum Key<'a> {
    /// A whole number as it is usually written, small enough to be a place in a list.
    Number(usize),
    /// Its bytes, and then its length.
    Short([u8; 16]),
    Long(&'a str),
}

impl<'a> Key<'a> {
    fn of(id: &'a str) -> Self {
        let add_digit = |number: usize, byte: u8| byte.is_ascii_digit().then(|| number * 10 + usize::from(byte - b'0'));
        let is_usual = (1..8).contains(&id.len()) && (id.len() == 1 || !id.starts_with('0'));
        match is_usual.then(|| id.bytes().try_fold(0, add_digit)).flatten() {
            Some(number) if number <= 2 * MAX_VERTICES => Self::Number(number),
            _ if id.len() < 16 => {
                let mut bytes = [id.len() as u8; 16];
                bytes[..id.len()].copy_from_slice(id.as_bytes());
                Self::Short(bytes)
            }
            _ => Self::Long(id),
        }
    }
}

#[derive(Default)]
pub struct Ids {
    texts: Texts,
    numbers: Vec<VertexId>,
    short: HashMap<[u8; 16], VertexId>,
    long: HashMap<Box<str>, VertexId>,
}

impl Ids {
    pub fn find(&self, id: &str) -> Option<VertexId> {
        match Key::of(id) {
            Key::Number(number) => self.numbers.get(number).copied().filter(|&vertex| vertex != UNKNOWN),
            Key::Short(bytes) => self.short.get(&bytes).copied(),
            Key::Long(id) => self.long.get(id).copied(),
        }
    }

    pub fn contains(&self, id: &str) -> bool {
        self.find(id).is_some()
    }

    /// Adds an id that is not there yet.
    pub fn add(&mut self, id: &str) -> VertexId {
        let vertex = self.texts.len() as VertexId;
        self.texts.push(id);
        match Key::of(id) {
            Key::Number(number) => {
                self.numbers.resize(self.numbers.len().max(number + 1), UNKNOWN);
                self.numbers[number] = vertex;
            }
            Key::Short(bytes) => drop(self.short.insert(bytes, vertex)),
            Key::Long(id) => drop(self.long.insert(id.into(), vertex)),
        }
        vertex
    }

    pub fn len(&self) -> usize {
        self.texts.len()
    }

    pub fn is_empty(&self) -> bool {
        self.texts.is_empty()
    }

    pub fn get(&self, vertex: VertexId) -> &str {
        self.texts.get(vertex as usize)
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.texts.iter()
    }

    pub fn into_texts(self) -> Texts {
        self.texts
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ids_that_differ_in_any_way_are_two() {
        let spellings = ["7", "07", "0", "00", "", "2000001", "a", "a\u{1}", "fifteen letters", "fifteen letters!"];
        let mut ids = Ids::default();
        for (vertex, id) in (0..).zip(spellings) {
            assert_eq!((ids.find(id), ids.add(id), ids.find(id)), (None, vertex, Some(vertex)), "{id}");
        }
        assert!(ids.iter().eq(spellings));
    }
}

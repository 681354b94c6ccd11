//! The ids of the vertices read so far. A large edge list spends most of its time finding ids, and most of that waiting
//! for memory. So the tables are small, and many ids can be looked up together.

use std::hash::BuildHasher;

use foldhash::quality::RandomState;
use hashbrown::HashTable;

use crate::graph::limits::MAX_VERTICES;
use crate::graph::{Texts, VertexId};

const UNKNOWN: VertexId = VertexId::MAX;

/// Where an id is looked for.
#[derive(Clone, Copy)]
enum Key {
    /// A whole number with no leading zero, small enough to be an index into a list.
    Number(u32),
    Hash(u32),
}

#[derive(Default)]
pub struct Ids {
    texts: Texts,
    numbered: Vec<VertexId>,
    /// The hash is kept, so that the table can grow and rule out an id without reading any text.
    hashed: HashTable<(u32, VertexId)>,
    hasher: RandomState,
}

impl Ids {
    pub fn find(&self, id: &str) -> Option<VertexId> {
        self.find_by_key(self.key(id), |vertex| self.get(vertex) == id)
    }

    /// Like [`Self::find`] for each id, but it may miss an id that shares its hash with another. It does each step for
    /// all ids before the next step, so that the processor loads their memory in parallel.
    pub fn find_most(&self, ids: &[impl AsRef<str>]) -> Vec<Option<VertexId>> {
        let keys: Vec<_> = ids.iter().map(|id| self.key(id.as_ref())).collect();
        let mut found: Vec<_> = keys.iter().map(|&key| self.find_by_key(key, |_| true)).collect();
        let unsure = (0..ids.len()).filter(|&at| matches!(keys[at], Key::Hash(_)));
        let texts: Vec<_> = unsure.filter_map(|at| Some((at, self.get(found[at]?)))).collect();
        texts.into_iter().filter(|&(at, text)| text != ids[at].as_ref()).for_each(|(at, _)| found[at] = None);
        found
    }

    pub fn contains(&self, id: &str) -> bool {
        self.find(id).is_some()
    }

    /// Adds an id that is not there yet.
    pub fn add(&mut self, id: &str) -> VertexId {
        debug_assert!(!self.contains(id));
        let vertex = self.texts.len() as VertexId;
        self.texts.push(id);
        match self.key(id) {
            Key::Number(number) => {
                self.numbered.resize(self.numbered.len().max(number as usize + 1), UNKNOWN);
                self.numbered[number as usize] = vertex;
            }
            Key::Hash(hash) => {
                self.hashed.insert_unique(widened(hash), (hash, vertex), |old| widened(old.0));
            }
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

    fn key(&self, id: &str) -> Key {
        let add_digit = |number: u32, byte: u8| byte.is_ascii_digit().then(|| number * 10 + u32::from(byte - b'0'));
        let is_usual = (1..8).contains(&id.len()) && (id.len() == 1 || !id.starts_with('0'));
        match is_usual.then(|| id.bytes().try_fold(0, add_digit)).flatten() {
            Some(number) if number as usize <= 2 * MAX_VERTICES => Key::Number(number),
            _ => Key::Hash(self.hasher.hash_one(id) as u32),
        }
    }

    /// The vertex with this key. Several may share a hash, and `is_meant` picks among them.
    fn find_by_key(&self, key: Key, is_match: impl Fn(VertexId) -> bool) -> Option<VertexId> {
        match key {
            Key::Number(number) => self.numbered.get(number as usize).copied().filter(|&vertex| vertex != UNKNOWN),
            Key::Hash(hash) => {
                let entry = self.hashed.find(widened(hash), |&(own, vertex)| own == hash && is_match(vertex));
                entry.map(|&(_, vertex)| vertex)
            }
        }
    }
}

/// The table uses both the highest and the lowest bits of a hash.
fn widened(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    #[test]
    fn ids_that_differ_in_any_way_are_two() {
        let spellings = ["7", "07", "0", "00", "", "2000001", "a", "a\u{1}", "fifteen letters", "fifteen letters!"];
        let mut ids = Ids::default();
        for (vertex, id) in (0..).zip(spellings) {
            assert_eq!((ids.find(id), ids.add(id), ids.find(id)), (None, vertex, Some(vertex)), "{id}");
        }
        assert!(ids.iter().eq(spellings));
        assert_eq!(ids.find_most(&["0", "8", "07", "b"]), [Some(2), None, Some(1), None]);
    }

    #[test]
    fn ids_that_share_a_hash_are_two() {
        let mut ids = Ids::default();
        let mut seen = HashMap::new();
        let clash = |id: String| Some([seen.insert(ids.hasher.hash_one(&id) as u32, id.clone())?, id]);
        let colliding = (0u32..).map(|number| format!("v{number}")).find_map(clash).unwrap();
        ids.add(&colliding[0]);
        assert_eq!((ids.find(&colliding[1]), ids.find_most(&colliding)), (None, vec![Some(0), None]));
        ids.add(&colliding[1]);
        assert_eq!(colliding.map(|id| ids.find(&id)), [Some(0), Some(1)]);
    }
}

//! Graphs in the browser's storage, as the page and `web/storage.js` speak of them.

use serde::{Deserialize, Serialize};

use super::Packed;

const LAST_MOMENT_PREFIX: &str = "pathlens.pending.";

/// Text by key, at once, as in a browser's `localStorage`. A failed `set` leaves the old value.
pub trait Store {
    fn get(&self, key: &str) -> Result<Option<String>, StoreError>;
    fn set(&self, key: &str, value: &str) -> Result<(), StoreError>;
    fn remove(&self, key: &str);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StoreError {
    #[error("This browser's storage is full.")]
    Full,
    #[error("This browser blocks storage, or it has failed.")]
    Blocked,
}

/// What is known of a record without opening it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Entry {
    pub id: String,
    /// Names the open document, of some tab, that wrote it.
    pub writer: String,
    /// Goes up with each of that writer's saves.
    pub serial: u64,
    /// The [`stamp`](Self::stamp) of the record that the writer opened, which it alone may replace.
    pub base: String,
    pub title: String,
    /// Milliseconds since 1970.
    pub saved_at: u64,
    pub vertices: u64,
    pub edges: u64,
    /// For an example of which only the question is changed: its id, a space, and its own settings as JSON.
    pub example: String,
    /// Its bytes are then the record as it is stored.
    pub damaged: bool,
}

impl Entry {
    pub fn stamp(&self) -> String {
        format!("{} {}", self.writer, self.serial)
    }

    /// Finds the writer's own record, even if that has become a copy, and otherwise the one with this id.
    pub fn key(&self) -> String {
        format!("{} {}", self.id, self.writer)
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("an entry is plain data")
    }

    /// Saves at once, for a tab that cannot wait. The next tab to look moves it into the database.
    pub fn save_at_once(&self, store: &dyn Store, packed: &Packed) -> Result<(), StoreError> {
        store.set(&[LAST_MOMENT_PREFIX, &self.writer].concat(), &[self.to_json(), packed.to_text()].join("\n"))
    }
}

/// They are carried out in the order in which they are made.
#[derive(Clone, Debug, PartialEq)]
pub enum StoreRequest {
    /// Gives every entry, newest first.
    List,
    /// Gives the record with this [key](Entry::key) or id, if there is one. Empty text asks for the latest.
    Load(String),
    /// Gives the entry as it was stored, which has another id if it became a copy.
    Save(Entry, Packed),
    /// Stores nothing, but keeps it where a fault of the program cannot reach it.
    Hold(Entry, Packed),
    /// Deletes the record with this id, and lists the rest.
    Forget(String),
}

#[derive(Debug, Default)]
pub struct Stored {
    pub entries: Vec<Entry>,
    pub packed: Packed,
}

impl Stored {
    /// From a list of entries as JSON.
    pub fn read(entries: &str, packed: Packed) -> Result<Self, StoreError> {
        Ok(Self { entries: serde_json::from_str(entries).map_err(|_| StoreError::Blocked)?, packed })
    }
}

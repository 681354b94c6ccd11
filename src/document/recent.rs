//! The types that the page and `web/storage.js` use for graphs in the browser's storage.

use serde::{Deserialize, Serialize};

use super::Packed;

const PENDING_KEY_PREFIX: &str = "pathlens.pending.";

/// A synchronous store of text by key, like a browser's `localStorage`. A failed `set` leaves the old value.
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

/// The facts about a stored record that can be read without unpacking its graph.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Entry {
    pub id: String,
    /// Identifies the writer, which is the open document in some tab that saved this record.
    pub writer: String,
    /// This number increases each time that the writer saves.
    pub serial: u64,
    /// The [`stamp`](Self::stamp) of the record that the writer opened. The writer may replace only that version.
    pub base: String,
    pub title: String,
    /// The time of the save, in milliseconds since 1970.
    pub saved_at: u64,
    pub vertices: u64,
    pub edges: u64,
    /// If the document is an example and only its question has changed, this holds the example's id, a space, and the
    /// example's own settings as JSON.
    pub example: String,
    /// True if the record cannot be read. Its packed bytes are then the raw stored record.
    pub damaged: bool,
}

impl Entry {
    pub fn stamp(&self) -> String {
        format!("{} {}", self.writer, self.serial)
    }

    /// Returns a key for [`StoreRequest::Load`]. The key finds the writer's own record, even if that was stored as a
    /// copy with another id. If there is no such record, it finds the record with this id.
    pub fn key(&self) -> String {
        format!("{} {}", self.id, self.writer)
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("an entry is plain data")
    }

    /// Saves synchronously, for a tab that is closing. The next tab that reads the storage moves the record into the
    /// database.
    pub fn save_at_once(&self, store: &dyn Store, packed: &Packed) -> Result<(), StoreError> {
        store.set(&[PENDING_KEY_PREFIX, &self.writer].concat(), &[self.to_json(), packed.to_text()].join("\n"))
    }
}

/// A request to the browser's storage. Requests are carried out in the order in which they are made.
#[derive(Clone, Debug, PartialEq)]
pub enum StoreRequest {
    /// Gives every entry, newest first.
    List,
    /// Gives the record with this [key](Entry::key) or id, if there is one. An empty string asks for the latest record.
    Load(String),
    /// Stores a record, and gives its entry. The entry has a new id if the record was stored as a copy.
    Save(Entry, Packed),
    /// Keeps a record in JavaScript's memory without storing it, so that the work survives if the program panics.
    Hold(Entry, Packed),
    /// Deletes the record with this id, and gives the remaining entries.
    Forget(String),
}

#[derive(Debug, Default)]
pub struct Stored {
    pub entries: Vec<Entry>,
    pub packed: Packed,
}

impl Stored {
    /// Reads `entries`, which is a JSON list.
    pub fn read(entries: &str, packed: Packed) -> Result<Self, StoreError> {
        Ok(Self { entries: serde_json::from_str(entries).map_err(|_| StoreError::Blocked)?, packed })
    }
}

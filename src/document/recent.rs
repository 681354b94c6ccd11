//! Recent graphs in browser storage. Each is one record, so a write either happens whole or not at all.

use miniz_oxide::mz_adler32_oxide;
use serde::{Deserialize, Serialize};

use super::Document;

const KEY_PREFIX: &str = "pathlens.graph.";

/// Text by key, as in a browser's `localStorage`. A failed `set` leaves the old value.
pub trait Store {
    fn keys(&self) -> Result<Vec<String>, StoreError>;
    fn get(&self, key: &str) -> Result<Option<String>, StoreError>;
    fn set(&self, key: &str, value: &str) -> Result<(), StoreError>;
    fn remove(&self, key: &str);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum StoreError {
    #[error("This browser's storage is full, so your latest changes are not saved. Download the graph to keep them.")]
    Full,
    #[error("This browser blocks storage, so your work is not saved here. Download the graph to keep it.")]
    Blocked,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum RecentError {
    #[error("That graph is no longer saved in this browser.")]
    Missing,
    #[error("That saved graph is damaged. It has been kept, and you can download it.")]
    Damaged,
    #[error(transparent)]
    Store(#[from] StoreError),
}

/// One line of the list of recent graphs.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub id: String,
    pub title: String,
    /// Milliseconds since 1970.
    pub saved_at: f64,
    pub vertices: usize,
    pub edges: usize,
    pub damaged: bool,
}

/// A record as this tab last saw it. The tab may write over the record until another tab does.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Revision {
    pub id: String,
    pub number: u64,
}

struct Record<'a> {
    entry: Entry,
    revision: u64,
    packed: &'a str,
}

impl<'a> Record<'a> {
    fn parse(id: &str, text: &'a str) -> Option<Self> {
        let (header, packed) = text.split_once('\n')?;
        let mut fields = header.splitn(6, '\t');
        let mut number = || fields.next()?.parse::<u64>().ok();
        let (revision, saved_at, vertices, edges) =
            (number()?, number()? as f64, number()? as usize, number()? as usize);
        let damaged = number()? != checksum(packed);
        let entry = Entry { id: id.to_owned(), title: fields.next()?.to_owned(), saved_at, vertices, edges, damaged };
        Some(Self { entry, revision, packed })
    }

    fn sound(id: &str, text: &'a str) -> Option<Self> {
        Self::parse(id, text).filter(|record| !record.entry.damaged)
    }
}

fn checksum(packed: &str) -> u64 {
    mz_adler32_oxide(1, packed.as_bytes()).into()
}

fn key(id: &str) -> String {
    format!("{KEY_PREFIX}{id}")
}

/// Every record, newest first. Nothing is decompressed.
pub fn list(store: &dyn Store) -> Result<Vec<Entry>, StoreError> {
    let mut entries: Vec<Entry> = vec![];
    for key in store.keys()? {
        let Some(id) = key.strip_prefix(KEY_PREFIX) else { continue };
        let Some(text) = store.get(&key)? else { continue };
        let unreadable =
            || Entry { id: id.to_owned(), title: "Damaged graph".into(), damaged: true, ..Entry::default() };
        let entry = Record::parse(id, &text).map_or_else(unreadable, |record| record.entry);
        entries.insert(entries.partition_point(|newer| newer.saved_at >= entry.saved_at), entry);
    }
    Ok(entries)
}

/// A record's payload, for [`from_link`](super::from_link). Use the revision only if the payload opens.
pub fn load(store: &dyn Store, id: &str) -> Result<(Revision, String), RecentError> {
    let text = store.get(&key(id))?.ok_or(RecentError::Missing)?;
    let record = Record::sound(id, &text).ok_or(RecentError::Damaged)?;
    Ok((Revision { id: id.to_owned(), number: record.revision }, record.packed.to_owned()))
}

/// A record just as it is stored.
pub fn raw(store: &dyn Store, id: &str) -> Option<String> {
    store.get(&key(id)).ok().flatten()
}

/// Saves `packed`, the [`pack`](super::pack) of `document`, over the record of `last`. With none, or when that
/// record has changed or been damaged since, it makes a new record under `fresh_id`.
pub fn save(
    store: &dyn Store,
    last: Option<&Revision>,
    fresh_id: &str,
    now: f64,
    document: &Document,
    packed: &str,
) -> Result<Revision, StoreError> {
    let mut ours = None;
    if let Some(Revision { id, number }) = last {
        let next = Revision { id: id.clone(), number: number.wrapping_add(1) };
        ours = match store.get(&key(id))?.as_deref().map(|text| Record::sound(id, text)) {
            // Writing the same again would only make another tab fork.
            Some(Some(record)) if record.packed == packed => return Ok(Revision { number: record.revision, ..next }),
            Some(Some(record)) if record.revision == *number => Some(next),
            _ => None,
        };
    }
    let saved = match ours {
        Some(saved) => saved,
        None => Revision { id: unused_id(store, fresh_id)?, number: 1 },
    };
    let (vertices, edges) = (document.graph.vertex_count(), document.graph.edges().len());
    let (revision, title) = (saved.number, document.about.title.replace('\n', " "));
    let record = format!("{revision}\t{}\t{vertices}\t{edges}\t{}\t{title}\n{packed}", now as u64, checksum(packed));
    store.set(&key(&saved.id), &record)?;
    Ok(saved)
}

fn unused_id(store: &dyn Store, wanted: &str) -> Result<String, StoreError> {
    let mut id = wanted.to_owned();
    while store.get(&key(&id))?.is_some() {
        id.push('x');
    }
    Ok(id)
}

pub fn forget(store: &dyn Store, id: &str) {
    store.remove(&key(id));
}

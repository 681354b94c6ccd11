//! Each document opened in this tab: where it came from, and whether it is saved. Undo can return to any of them.

use std::sync::Arc;

use crate::document::{Document, Entry, Settings, to_question_link};
use crate::problems::presenter;
use crate::text::{Message, t};

/// A document with more vertices and edges than this is packed, unpacked and written by a worker.
pub const MAX_SYNC_ROWS: usize = 4_000;

/// Returns a graph's title, or a word that stands in for an empty one.
pub fn shown_title(title: &str) -> String {
    if title.is_empty() { t!("Untitled") } else { title.to_owned() }
}

#[derive(Default)]
pub struct OpenDocument {
    /// The fragment that opens the document as it first was.
    pub address: Option<String>,
    /// The id of the example that it is, and that example with its own question.
    pub example: Option<(String, Document)>,
    /// The version of the document that the address or the storage would load.
    pub kept: Option<Document>,
    /// A document gets a record at its first change, so that the address can name it before anything is written.
    pub record: Option<Record>,
    /// The document as it was when another took its place, until that is saved.
    pub left: Option<Document>,
    pub is_unsaved: bool,
    /// Why the last try to save it failed.
    pub save_error: Option<String>,
}

pub struct Record {
    /// Its serial is that of the last save begun.
    pub entry: Entry,
    /// The serial of the last save that is known to be in storage.
    pub stored: Option<u64>,
    pub is_saving: bool,
}

impl OpenDocument {
    /// The fragment that gives `now` again, if it is as it was opened.
    pub fn unchanged_address(&self, now: &Document) -> Option<String> {
        let address = self.address.as_ref().filter(|_| self.record.as_ref().is_none_or(Record::is_unused))?;
        let kept = self.kept.as_ref().filter(|kept| same_work(kept, now))?;
        self.example_address(now).or_else(|| Some(with_panel(address, kept, now)))
    }

    /// The example that `now` is, if nothing but its question has changed.
    pub fn unchanged_example(&self, now: &Document) -> Option<&(String, Document)> {
        self.example.as_ref().filter(|(_, shipped)| same_drawing(shipped, now))
    }

    /// The fragment that asks the question of `now`, if that is an unchanged example.
    pub fn example_address(&self, now: &Document) -> Option<String> {
        let (id, shipped) = self.unchanged_example(now)?;
        // An example that was loaded from storage may hold a question that the shipped example no longer asks.
        match self.address.as_ref().filter(|_| same_work(shipped, now)) {
            Some(address) => Some(with_panel(address, shipped, now)),
            None => Some(format!("example={id}&{}", to_question_link(&now.settings, shipped)?)),
        }
    }

    /// Whether closing the tab now would lose nothing of `now`.
    pub fn is_safe(&self, now: &Document) -> bool {
        let record = self.record.as_ref();
        // A save that is under way will replace the stored version.
        if record.is_some_and(|record| record.is_saving && record.stored != Some(record.entry.serial)) {
            return false;
        }
        let Some(kept) = &self.kept else { return now.rows() == 0 };
        let same_look = (kept.view, kept.settings.panel) == (now.view, now.settings.panel);
        let keeps_look = self.is_stored() && now.rows() <= MAX_SYNC_ROWS;
        same_work(kept, now) && (same_look || !keeps_look)
    }

    pub fn is_stored(&self) -> bool {
        self.record.as_ref().is_some_and(|record| record.stored.is_some())
    }
}

impl Record {
    fn is_unused(&self) -> bool {
        self.stored.is_none() && !self.is_saving
    }
}

fn with_panel(address: &str, opened: &Document, now: &Document) -> String {
    match now.settings.panel {
        panel if panel == opened.settings.panel => address.to_owned(),
        panel => format!("{address}&panel={}", presenter(panel).slug),
    }
}

fn same_drawing(kept: &Document, now: &Document) -> bool {
    (Arc::ptr_eq(&kept.graph, &now.graph) || kept.graph == now.graph)
        && (Arc::ptr_eq(&kept.placement, &now.placement) || kept.placement == now.placement)
        && kept.about == now.about
}

/// Changing the problem's tab or the view does not count as work.
fn same_work(kept: &Document, now: &Document) -> bool {
    kept.settings == Settings { panel: kept.settings.panel, ..now.settings.clone() } && same_drawing(kept, now)
}

/// The state of saving for the whole tab.
#[derive(Default)]
pub struct Saving {
    /// The document's revision when it was last compared with what is kept.
    pub compared: u32,
    /// The revision at which a last-moment save was last tried. One closing brings several events.
    pub unload_revision: u32,
    /// Whether the user has dismissed the message that work is not saved.
    pub is_warning_dismissed: bool,
    pub update: Update,
}

/// The state of an update to a new version of Pathlens.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Update {
    #[default]
    None,
    Offered,
    /// The page reloads as soon as everything is saved.
    Accepted,
}

/// A document that is loading, and will replace the one on the page.
pub struct Opening {
    pub serial: u32,
    /// What is being loaded, such as "the example".
    pub what: Message,
    /// The dialog that asked for it. Closing that dialog cancels the loading.
    pub dialog: Option<u32>,
    pub is_slow: bool,
}

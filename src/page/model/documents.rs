//! Each document opened in this tab: where it came from, and where it is saved. Undo can return to any of them.

use std::sync::Arc;

use crate::document::{Document, Revision, Settings};
use crate::problems::presenter;

/// A document with more vertices and edges than this is packed, unpacked and written by the toolbox.
pub const MAX_SYNC_ROWS: usize = 4_000;

#[derive(Clone, Default)]
pub struct OpenDocument {
    /// The fragment that opens the document as it first was.
    pub address: Option<String>,
    /// The document as it can be had again, from the address or from storage.
    pub kept: Option<Document>,
    pub revision: Option<Revision>,
}

impl OpenDocument {
    /// The fragment that gives `now` again, if it is as it was opened.
    pub fn unchanged_address(&self, now: &Document) -> Option<String> {
        let address = self.address.as_ref().filter(|_| self.revision.is_none())?;
        let kept = self.kept.as_ref().filter(|kept| same_work(kept, now))?;
        Some(match now.settings.panel {
            panel if panel == kept.settings.panel => address.clone(),
            panel => format!("{address}&panel={}", presenter(panel).slug),
        })
    }

    /// Whether closing the tab now would lose nothing of `now`.
    pub fn is_safe(&self, now: &Document) -> bool {
        match (&self.kept, &self.revision) {
            (None, None) => now.rows() == 0,
            (None, Some(_)) => false,
            (Some(kept), None) => same_work(kept, now),
            (Some(kept), Some(_)) => {
                let same_look = (kept.view, kept.settings.panel) == (now.view, now.settings.panel);
                same_work(kept, now) && (same_look || now.rows() > MAX_SYNC_ROWS)
            }
        }
    }
}

/// Another tab or view is looking, not working.
fn same_work(kept: &Document, now: &Document) -> bool {
    (Arc::ptr_eq(&kept.graph, &now.graph) || kept.graph == now.graph)
        && (Arc::ptr_eq(&kept.placement, &now.placement) || kept.placement == now.placement)
        && kept.about == now.about
        && kept.settings == Settings { panel: kept.settings.panel, ..now.settings.clone() }
}

/// A document that is on its way, and will take the place of the one on the page.
pub struct Opening {
    pub serial: u32,
    /// As in "Loading the example".
    pub what: &'static str,
    /// The dialog that asked for it. Closing that calls it off.
    pub dialog: Option<u32>,
    pub is_slow: bool,
}

//! Each document opened in this tab: where it came from, and where it is saved. Undo can return to any of them.

use std::cell::RefCell;
use std::sync::Arc;

use leptos::prelude::*;
use pathlens::document::{Document, Revision, Settings};
use wasm_bindgen::JsValue;

use super::autosave;
use crate::state::app;
use crate::words::PANELS;

#[derive(Clone, Default)]
pub struct Sitting {
    /// The fragment that opens the document as it first was.
    pub address: Option<String>,
    /// The document as it can be had again, from the address or the shelf.
    pub kept: Option<Document>,
    pub ticket: Option<Revision>,
}

/// Whether opening a document adds an entry for Back to return to.
#[derive(Clone, Copy, PartialEq)]
pub enum Visit {
    New,
    Same,
}

thread_local! {
    /// Indexed by lineage. The first stands for the empty page before anything is opened.
    static SITTINGS: RefCell<Vec<Sitting>> = RefCell::new(vec![Sitting::default()]);
}

pub fn with<T>(lineage: u32, read: impl FnOnce(&mut Sitting) -> T) -> T {
    SITTINGS.with_borrow_mut(|sittings| read(&mut sittings[lineage as usize]))
}

/// Opens a document that exists nowhere else yet, so that it is saved at once.
pub fn open_new(document: Document) {
    open(document, None, None, Visit::New);
}

/// As [`open_new`], for a bare graph: it has no question of its own, so the panel stays as it is.
pub fn open_graph(mut document: Document) {
    document.settings.panel = app().settings.read_untracked().panel;
    open_new(document);
}

pub fn open(mut document: Document, address: Option<String>, ticket: Option<Revision>, visit: Visit) {
    autosave::flush();
    if let (Visit::New, Ok(history)) = (visit, window().history()) {
        _ = history.push_state(&JsValue::NULL, "");
    }
    document.id = SITTINGS.with_borrow(Vec::len) as u32;
    let (lineage, is_kept) = (document.id, address.is_some() || ticket.is_some());
    SITTINGS.with_borrow_mut(|sittings| {
        // What is on the shelf need not be held twice; undo brings its document back, and that is saved again.
        sittings.iter_mut().filter(|earlier| earlier.ticket.is_some()).for_each(|earlier| earlier.kept = None);
        sittings.push(Sitting { address, kept: None, ticket });
    });
    app().replace_document(document);
    with(lineage, |sitting| sitting.kept = is_kept.then(|| app().document()));
    app().dialog.set(None);
    show_address();
}

/// Whether two documents are the same work. Another tab or view is looking, not working.
pub fn same_work(kept: &Document, now: &Document) -> bool {
    (Arc::ptr_eq(&kept.graph, &now.graph) || kept.graph == now.graph)
        && (Arc::ptr_eq(&kept.placement, &now.placement) || kept.placement == now.placement)
        && kept.about == now.about
        && kept.settings == Settings { panel: kept.settings.panel, ..now.settings.clone() }
}

/// The fragment that gives the current document again, if it is as it was opened.
pub fn unchanged_address() -> Option<String> {
    let document = app().document();
    let Sitting { address, kept, ticket } = with(document.id, |sitting| sitting.clone());
    let kept = kept.filter(|kept| ticket.is_none() && same_work(kept, &document))?;
    let panel = PANELS.iter().find(|panel| panel.0 == document.settings.panel && panel.0 != kept.settings.panel);
    Some(address? + &panel.map(|panel| format!("&panel={}", panel.1)).unwrap_or_default())
}

/// Makes this history entry lead back to the current document. A saved one is named in the entry's state and not in
/// the address, which would mean nothing to anyone it was sent to.
pub fn show_address() {
    let (Ok(history), false) = (window().history(), app().embedded.get_untracked()) else { return };
    let saved = with(app().lineage.get_untracked(), |sitting| sitting.ticket.clone())
        .map_or(JsValue::NULL, |ticket| ticket.id.into());
    let url =
        super::address::page_url() + &unchanged_address().map(|address| format!("#{address}")).unwrap_or_default();
    if history.state().ok().as_ref() != Some(&saved) || window().location().href().ok().as_ref() != Some(&url) {
        _ = history.replace_state_with_url(&saved, "", Some(&url));
    }
}

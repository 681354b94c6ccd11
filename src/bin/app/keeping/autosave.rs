//! Saving work in the browser as it changes.

use std::cell::Cell;

use leptos::prelude::*;
use pathlens::document::{Document, pack, recent};

use super::sittings::{self, same_work};
use super::storage::BrowserStore;
use crate::browser::{Delay, listen};
use crate::state::app;
use crate::workers::errand::Errand;
use crate::workers::send;

/// A document with more vertices and edges than this is packed and unpacked by the toolbox.
pub const NIMBLE_ROWS: usize = 4_000;
/// No browser's storage would hold a document with more.
const MAX_ROWS: usize = 250_000;
const TOO_LARGE: &str = "This graph is too large to keep in the browser. Download it to keep your changes.";

thread_local! {
    /// The lineage whose trouble the user has already been shown.
    static WARNED: Cell<Option<u32>> = const { Cell::new(None) };
}

pub fn rows(document: &Document) -> usize {
    document.graph.vertex_count() + document.graph.edges().len()
}

pub fn start() {
    let pause = Delay::new();
    Effect::new(move || {
        app().changed.track();
        pause.run(if rows(&app().document()) <= NIMBLE_ROWS { 200 } else { 2_000 }, || {
            sittings::show_address();
            save(false);
        });
    });
    listen("pagehide", |_: web_sys::Event| flush());
    listen("visibilitychange", |_: web_sys::Event| flush());
    listen("beforeunload", |event: web_sys::Event| {
        flush();
        if unsaved().is_some() {
            event.prevent_default();
        }
    });
}

/// Saves now, on this thread, because the page or the document is about to go.
pub fn flush() {
    save(true);
}

fn unsaved() -> Option<Document> {
    let document = app().document();
    let is_saved = sittings::with(document.id, |sitting| match (&sitting.kept, &sitting.ticket) {
        (None, None) => rows(&document) == 0,
        (None, Some(_)) => false,
        (Some(kept), None) => same_work(kept, &document),
        (Some(kept), Some(_)) => {
            let same_look = (kept.view, kept.settings.panel) == (document.view, document.settings.panel);
            same_work(kept, &document) && (same_look || rows(&document) > NIMBLE_ROWS)
        }
    });
    (!is_saved && !app().embedded.get_untracked()).then_some(document)
}

fn save(at_once: bool) {
    let Some(document) = unsaved() else { return };
    match rows(&document) {
        rows if rows > MAX_ROWS => report(&document, TOO_LARGE.to_owned()),
        rows if rows <= NIMBLE_ROWS || at_once => store(&document, &pack(&document)),
        _ => {
            let before = sittings::with(document.id, |sitting| sitting.ticket.clone());
            send(Errand::Pack(Box::new(document.clone())), move |packed: String| {
                // A save that overtook this one must not be written over.
                if sittings::with(document.id, |sitting| sitting.ticket == before) {
                    store(&document, &packed);
                } else {
                    app().changed.notify();
                }
            });
        }
    }
}

fn store(document: &Document, packed: &str) {
    let (now, ticket) = (js_sys::Date::now(), sittings::with(document.id, |sitting| sitting.ticket.clone()));
    let fresh_id = format!("{:x}{:x}", now as u64, (js_sys::Math::random() * 1e9) as u32);
    match recent::save(&BrowserStore, ticket.as_ref(), &fresh_id, now, document, packed) {
        Ok(saved) => {
            if ticket.is_some_and(|ticket| ticket.id != saved.id) {
                app().tell("Another tab changed this graph, so this tab's version is saved as a copy.");
            }
            sittings::with(document.id, |sitting| {
                (sitting.ticket, sitting.kept) = (Some(saved), Some(document.clone()))
            });
            sittings::show_address();
            if WARNED.take() == Some(document.id) {
                app().offered.set(None);
            }
        }
        Err(error) => report(document, error.to_string()),
    }
}

fn report(document: &Document, message: String) {
    if WARNED.replace(Some(document.id)) != Some(document.id) {
        let lineage = document.id;
        let kept = document.clone();
        app().offer(message, "Download", move || {
            super::files::download_document(
                Some(app().document()).filter(|now| now.id == lineage).unwrap_or(kept.clone()),
            )
        });
    }
}

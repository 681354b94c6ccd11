//! Saving work in the browser as it changes, and keeping the address true to it.

use super::store::store;
use crate::controls::button;
use crate::document::{Document, LinkError, pack, recent, to_link};
use crate::page::downloads::download_document;
use crate::page::effect::Effect;
use crate::page::model::documents::MAX_SYNC_ROWS;
use crate::page::model::queue::Purpose;
use crate::page::state::Page;
use crate::page::{editing, jobs};
use crate::protocol::jobs::Pack;

/// No browser's storage would hold a document with more vertices and edges.
const MAX_STORED_ROWS: usize = 250_000;
const TOO_LARGE: &str = "This graph is too large to keep in the browser. Download it to keep your changes.";

pub fn is_unsaved(page: &Page) -> bool {
    !page.shell.is_embedded && !page.open_document().is_safe(page.document())
}

pub fn on_pause(page: &mut Page) {
    show_address(page);
    save(page, false);
}

/// Saves now, on this thread, because the page or the document is about to go.
pub fn flush(page: &mut Page) {
    save(page, true);
}

fn save(page: &mut Page, at_once: bool) {
    if !is_unsaved(page) {
        return;
    }
    let document = page.document().clone();
    match document.rows() {
        rows if rows > MAX_STORED_ROWS => report(page, document, TOO_LARGE.to_owned()),
        rows if rows <= MAX_SYNC_ROWS || at_once => write(page, &pack(&document), document),
        _ => {
            let before = page.open_document().revision.clone();
            jobs::run(page, Purpose::Always, &Pack(document.clone()), move |page, packed| {
                // A save that overtook this one must not be written over.
                if page.work.documents[document.id as usize].revision == before {
                    write(page, &packed, document);
                } else {
                    editing::note_change(page);
                }
            });
        }
    }
}

fn write(page: &mut Page, packed: &str, document: Document) {
    let (id, now) = (document.id, page.host.now());
    let last = page.work.documents[id as usize].revision.clone();
    let fresh_id = format!("{:x}{:x}", now as u64, (page.host.random() * 1e9) as u32);
    let saved = match recent::save(store(page), last.as_ref(), &fresh_id, now, &document, packed) {
        Ok(saved) => saved,
        Err(error) => return report(page, document, error.to_string()),
    };
    if last.is_some_and(|last| last.id != saved.id) {
        page.tell("Another tab changed this graph, so this tab's version is saved as a copy.");
    }
    let open = &mut page.work.documents[id as usize];
    (open.revision, open.kept) = (Some(saved), Some(document));
    show_address(page);
    if page.work.warned_of.take() == Some(id) {
        page.shell.offer = None;
    }
}

fn report(page: &mut Page, document: Document, message: String) {
    if page.work.warned_of.replace(document.id) != Some(document.id) {
        let download = move |page: &mut Page| {
            let latest = if page.document().id == document.id { page.document() } else { &document };
            download_document(page, latest.clone());
        };
        page.shell.offer = Some((message, button("primary", "Download", download)));
    }
}

/// Makes this history entry lead back to the current document. A saved one is named in the entry's state and not in
/// the address, which would mean nothing to anyone it was sent to.
pub fn show_address(page: &mut Page) {
    // The entry may be the very one that names a document on its way.
    let is_arriving = page.pending.opening.as_ref().is_some_and(|opening| opening.dialog.is_none());
    if page.shell.is_embedded || is_arriving {
        return;
    }
    let (open, mut url) = (page.open_document(), page.work.location.page_url().to_owned());
    url.extend(open.unchanged_address(page.document()).map(|address| format!("#{address}")));
    page.effect(Effect::ShowAddress { url, saved: open.revision.as_ref().map(|revision| revision.id.clone()) });
}

/// The link to what is on the page, down to the step.
pub fn share_link(page: &Page) -> Result<String, LinkError> {
    let address = match page.open_document().unchanged_address(page.document()) {
        Some(address) => address,
        None => format!("graph={}", to_link(page.document())?),
    };
    let step = page.learning.player.as_ref().map(|player| format!("&step={}", player.wanted + 1)).unwrap_or_default();
    let hidden = if page.quiz().is_some() && !address.starts_with("exercise") { "&try" } else { "" };
    Ok(format!("{}#{address}{step}{hidden}", page.work.location.page_url()))
}

//! Putting another document on the page. One at most is on its way, and it is called off by whatever the user does
//! instead: opening another, closing the dialog that asked for it, or changing the graph that is there.

use super::autosave;
use crate::document::{Document, Revision};
use crate::page::effect::{Effect, Timer, Upload};
use crate::page::model::documents::{OpenDocument, Opening};
use crate::page::model::queue::Purpose;
use crate::page::state::{Page, Then};
use crate::page::{editing, jobs};
use crate::protocol::jobs::Job;

/// A quicker opening shows no sign, which would only flash.
const SIGN_MILLISECONDS: u32 = 150;

/// Whether opening a document adds an entry for Back to return to.
#[derive(Clone, Copy, PartialEq)]
pub enum Visit {
    New,
    Same,
}

/// Where a document can be had again.
pub enum Origin {
    /// Nowhere yet, so it is saved at once.
    New,
    Address(String),
    Storage(Revision),
}

/// Starts to wait for `what`. Its reply takes the purpose returned, and calls [`arrived`].
pub fn begin(page: &mut Page, what: &'static str) -> Purpose {
    let (serial, dialog) = (page.next_serial(), page.dialog_serial());
    page.pending.opening = Some(Opening { serial, what, dialog, is_slow: false });
    page.effect(Effect::SetTimer(Timer::Loading, SIGN_MILLISECONDS));
    Purpose::Opening(serial)
}

pub fn arrived(page: &mut Page) {
    page.pending.opening = None;
}

/// Has the toolbox run a job that leads to a document.
pub fn run<J: Job>(
    page: &mut Page,
    what: &'static str,
    job: &J,
    files: Vec<Upload>,
    then: Then<Result<J::Reply, String>>,
) {
    let purpose = begin(page, what);
    jobs::try_run(page, purpose, job, files, on_arrival(then));
}

fn on_arrival<Reply: 'static>(then: Then<Reply>) -> Then<Reply> {
    Box::new(move |page, reply| {
        arrived(page);
        then(page, reply);
    })
}

/// Opens a bare graph. It has no question of its own, so the panel stays as it is.
pub fn open_graph(page: &mut Page, mut document: Document) {
    document.settings.panel = page.document().settings.panel;
    open(page, document, Origin::New, Visit::New);
}

pub fn open(page: &mut Page, mut document: Document, origin: Origin, visit: Visit) {
    arrived(page);
    autosave::flush(page);
    if visit == Visit::New {
        page.effect(Effect::PushHistory);
    }
    let (is_kept, documents) = (!matches!(origin, Origin::New), &mut page.work.documents);
    // What is in storage need not be held twice; undo brings its document back, and that is saved again.
    for earlier in documents.iter_mut().filter(|earlier| earlier.revision.is_some()) {
        earlier.kept = None;
    }
    let id = documents.len();
    documents.push(match origin {
        Origin::New => OpenDocument::default(),
        Origin::Address(address) => OpenDocument { address: Some(address), ..OpenDocument::default() },
        Origin::Storage(revision) => OpenDocument { revision: Some(revision), ..OpenDocument::default() },
    });
    document.id = id as u32;
    editing::replace_document(page, document);
    page.work.documents[id].kept = is_kept.then(|| page.document().clone());
    page.close_dialog();
    autosave::show_address(page);
}

//! Putting another document on the page. At most one is loading at a time. The loading is cancelled if the user opens
//! another document, closes the dialog that asked for it, or changes the graph that is on the page.

use super::addresses::show_address;
use super::autosave;
use crate::document::{Document, Entry, Panel};
use crate::page::effect::{Effect, Timer, Upload};
use crate::page::model::documents::{OpenDocument, Opening, Record};
use crate::page::model::queue::Purpose;
use crate::page::state::{Page, Then};
use crate::page::{editing, jobs};
use crate::protocol::jobs::Job;
use crate::text::{Message, sentences, t};

/// A quicker opening shows no progress bar, because the bar would only flash.
const PROGRESS_DELAY_MILLISECONDS: u32 = 150;

/// Whether opening a document adds an entry for Back to return to.
#[derive(Clone, Copy, PartialEq)]
pub enum Visit {
    New,
    Same,
}

/// Where a document can be loaded from again.
pub enum Origin {
    /// It cannot be loaded again yet, so it is saved at once.
    New,
    Address(String),
    /// An example's id, and the example as it is shipped. The document may ask another question.
    Example(String, Box<Document>),
    Storage(Entry),
}

/// Starts to wait for `what`. The request must use the returned purpose, and its handler must call [`arrived`].
pub fn begin(page: &mut Page, what: Message) -> Purpose {
    let (serial, dialog) = (page.next_serial(), page.dialog_serial());
    page.pending.opening = Some(Opening { serial, what, dialog, is_slow: false });
    page.effect(Effect::SetTimer(Timer::Loading, PROGRESS_DELAY_MILLISECONDS));
    Purpose::Opening(serial)
}

pub fn arrived(page: &mut Page) {
    page.pending.opening = None;
}

/// Has the toolbox run a job that leads to a document.
pub fn run<J: Job>(page: &mut Page, what: Message, job: &J, files: Vec<Upload>, then: Then<Result<J::Reply, String>>) {
    let purpose = begin(page, what);
    jobs::try_run(page, purpose, job, files, on_arrival(then));
}

fn on_arrival<Reply: 'static>(then: Then<Reply>) -> Then<Reply> {
    Box::new(move |page, reply| {
        arrived(page);
        then(page, reply);
    })
}

/// Opens a bare graph. The panel stays as it is, unless the graph calls for one of its own, as flights do.
pub fn open_graph(page: &mut Page, mut document: Document) {
    if document.settings.panel == Panel::default() {
        document.settings.panel = page.document().settings.panel;
    }
    open(page, document, Origin::New, Visit::New);
}

/// Opens each in turn, which saves it, and leaves the last on the page.
pub fn open_all(page: &mut Page, outcomes: Vec<Result<Document, String>>) {
    let mut opened = 0;
    let mut refusals = vec![];
    for outcome in outcomes {
        match outcome {
            Ok(document) => {
                open(page, document, Origin::New, if opened == 0 { Visit::New } else { Visit::Same });
                opened += 1;
            }
            Err(refusal) => refusals.push(refusal),
        }
    }
    match &refusals[..] {
        [] if opened == 1 => {}
        [] => page.tell(t!(
            "Opened {count} graph. It is under Examples, among your recent graphs."
                | "Opened {count} graphs. They are under Examples, among your recent graphs.",
            count = opened
        )),
        [first, ..] => {
            let tally = t!(
                "Opened {opened} of {count} graph." | "Opened {opened} of {count} graphs.",
                count = opened + refusals.len(),
                opened
            );
            page.warn(sentences(&[&tally, first]));
        }
    }
}

pub fn open(page: &mut Page, mut document: Document, origin: Origin, visit: Visit) {
    leave(page, visit);
    let id = page.work.documents.len();
    let is_kept = !matches!(origin, Origin::New);
    let mut open = OpenDocument::default();
    match origin {
        Origin::New => {}
        Origin::Address(address) => open.address = Some(address),
        Origin::Example(id, shipped) => {
            (open.address, open.example) = (Some(format!("example={id}")), Some((id, *shipped)))
        }
        Origin::Storage(entry) => {
            open.example = entry.example.split_once(' ').and_then(|(id, settings)| {
                Some((id.to_owned(), Document { settings: serde_json::from_str(settings).ok()?, ..document.clone() }))
            });
            let entry =
                Entry { base: entry.stamp(), id: entry.id, writer: autosave::new_writer(page), ..Entry::default() };
            open.record = Some(Record { stored: Some(entry.serial), entry, is_saving: false });
        }
    }
    page.work.documents.push(open);
    document.id = id as u32;
    editing::replace_document(page, document);
    page.work.documents[id].kept = is_kept.then(|| page.document().clone());
    page.close_dialog();
}

/// Brings back a document that was left before it was saved, unless it is on the page.
pub fn return_to(page: &mut Page, id: u32, visit: Visit) {
    if let Some(document) = page.work.documents[id as usize].left.clone() {
        leave(page, visit);
        editing::replace_document(page, document);
    }
    page.close_dialog();
    show_address(page);
}

fn leave(page: &mut Page, visit: Visit) {
    arrived(page);
    autosave::save_all(page);
    if visit == Visit::New {
        page.effect(Effect::PushHistory);
    }
}

//! Saving work in the browser as it changes, and knowing at every moment which documents are not saved.

use super::addresses::show_address;
use super::store::store;
use crate::document::{Document, Entry, Packed, StoreRequest};
use crate::page::effect::Program;
use crate::page::model::documents::{MAX_SYNC_ROWS, Record};
use crate::page::model::queue::Purpose;
use crate::page::state::Page;
use crate::page::{editing, jobs};
use crate::protocol::jobs::Pack;
use crate::text::t;

/// What is saved at once goes to `localStorage`, which would hold no document with more vertices and edges.
const MAX_UNLOAD_ROWS: usize = 250_000;

/// The documents that closing the tab would lose, each as it last was.
pub fn unsaved(page: &Page) -> impl Iterator<Item = &Document> {
    let documents = page.work.documents.iter().filter_map(|open| open.left.as_ref());
    Some(page.document()).filter(|_| page.open_document().is_unsaved).into_iter().chain(documents)
}

/// Returns the unsaved documents whose last save failed, each with the cause.
pub fn failed_saves(page: &Page) -> impl Iterator<Item = (&Document, &str)> {
    unsaved(page)
        .filter_map(|document| Some((document, page.work.documents[document.id as usize].save_error.as_deref()?)))
}

/// Finds out again which documents are unsaved, if the document has changed.
pub fn follow(page: &mut Page) {
    let revision = page.work.revisions.document;
    if std::mem::replace(&mut page.work.saving.compared, revision) != revision {
        compare(page);
    }
}

/// Names one open document among those of all tabs.
pub fn new_writer(page: &Page) -> String {
    format!("{:x}{:x}", page.host.now() as u64, (page.host.random() * 1e9) as u32)
}

fn compare(page: &mut Page) {
    let now = page.document().clone();
    for id in 0..page.work.documents.len() {
        let open = &mut page.work.documents[id];
        let is_shown = id == now.id as usize;
        // An embedded page cannot save a document that is no longer shown.
        let latest = if is_shown { Some(&now) } else { open.left.as_ref().filter(|_| !page.shell.is_embedded) };
        open.is_unsaved = latest.is_some_and(|latest| !open.is_safe(latest));
        if !open.is_unsaved {
            (open.left, open.save_error) = (None, None);
            if open.kept.is_some() && !page.work.editor.can_restore(id as u32) {
                (open.kept, open.example) = (None, None);
            }
        } else if open.record.is_none() {
            let writer = new_writer(page);
            let entry = Entry { id: writer.clone(), writer, ..Entry::default() };
            page.work.documents[id].record = Some(Record { entry, stored: None, is_saving: false });
        }
    }
    show_address(page);
}

/// Starts to save each unsaved document that is not being saved already.
pub fn save_all(page: &mut Page) {
    follow(page);
    for document in unsaved(page).cloned().collect::<Vec<_>>() {
        if record(page, &document).is_some_and(|record| !record.is_saving) {
            save(page, document);
        }
    }
}

/// The tab may be about to close, and will wait for nothing. Returns whether closing it would still lose work.
pub fn save_before_leaving(page: &mut Page) -> bool {
    if page.shell.is_embedded {
        return false;
    }
    follow(page);
    let revision = page.work.revisions.document;
    if std::mem::replace(&mut page.work.saving.unload_revision, revision) != revision {
        for document in unsaved(page).filter(|document| document.rows() <= MAX_UNLOAD_ROWS).cloned().collect::<Vec<_>>()
        {
            if let (Ok(packed), Some(entry)) = (Packed::of(&document), begin(page, &document)) {
                save_at_once(page, &entry, &packed, &document);
                write(page, entry, packed, document);
            }
        }
    }
    save_all(page);
    unsaved(page).next().is_some()
}

fn record<'a>(page: &'a mut Page, document: &Document) -> Option<&'a mut Record> {
    page.work.documents[document.id as usize].record.as_mut()
}

/// Starts a save, and returns its entry.
fn begin(page: &mut Page, document: &Document) -> Option<Entry> {
    let open = &mut page.work.documents[document.id as usize];
    let example = open.unchanged_example(document).map(|(id, shipped)| format!("{id} {}", shipped.settings.to_json()));
    let record = open.record.as_mut()?;
    (record.entry.serial, record.is_saving) = (record.entry.serial + 1, !page.shell.is_embedded);
    Some(Entry {
        title: document.about.title.clone(),
        saved_at: page.host.now() as u64,
        vertices: document.graph.vertex_count() as u64,
        edges: document.graph.edges().len() as u64,
        example: example.unwrap_or_default(),
        ..record.entry.clone()
    })
}

fn save(page: &mut Page, document: Document) {
    let Some(entry) = begin(page, &document) else { return };
    let job = Pack(document.clone());
    let is_small = document.rows() <= MAX_SYNC_ROWS;
    let pack = |Pack(document): &Pack| Packed::of(document).map_err(|error| error.to_string());
    let then = move |page: &mut Page, packed| match packed {
        Ok(packed) => write(page, entry, packed, document),
        Err(cause) => finish(page, &entry, &document, Some(cause)),
    };
    if is_small {
        then(page, pack(&job));
    } else {
        jobs::run_with_fallback(page, Program::Packer, Purpose::Always, job, pack, Box::new(then));
    }
}

fn write(page: &mut Page, entry: Entry, packed: Packed, document: Document) {
    if page.shell.is_embedded {
        return jobs::store(page, Purpose::Always, StoreRequest::Hold(entry, packed), |_, _| {});
    }
    let spare = (document.rows() <= MAX_UNLOAD_ROWS).then(|| packed.clone());
    jobs::store(page, Purpose::Always, StoreRequest::Save(entry.clone(), packed), move |page, reply| {
        match &reply {
            Ok(stored) => {
                if let (Some(record), Some(Entry { id, .. })) = (record(page, &document), stored.entries.first())
                    && std::mem::replace(&mut record.entry.id, id.clone()) != *id
                {
                    page.tell(t!("Another tab changed this graph, so this tab's version is saved as a copy."));
                }
                mark_stored(page, &entry, &document);
            }
            // The database can be full or blocked while `localStorage` still works, so we try that too.
            Err(_) => spare.iter().for_each(|packed| save_at_once(page, &entry, packed, &document)),
        }
        finish(page, &entry, &document, reply.err().map(|error| error.to_string()));
    });
}

fn is_newer_save(page: &mut Page, entry: &Entry, document: &Document) -> bool {
    record(page, document)
        .is_some_and(|record| record.entry.writer == entry.writer && record.stored < Some(entry.serial))
}

fn save_at_once(page: &mut Page, entry: &Entry, packed: &Packed, document: &Document) {
    if is_newer_save(page, entry, document) && entry.save_at_once(store(page), packed).is_ok() {
        mark_stored(page, entry, document);
        compare(page);
    }
}

fn mark_stored(page: &mut Page, entry: &Entry, document: &Document) {
    if is_newer_save(page, entry, document)
        && let Some(record) = record(page, document)
    {
        record.stored = Some(entry.serial);
        page.work.documents[document.id as usize].kept = Some(document.clone());
    }
}

fn finish(page: &mut Page, entry: &Entry, document: &Document, failure: Option<String>) {
    // If a later save has begun, its result counts and this one is ignored.
    let Some(record) = record(page, document).filter(|record| record.entry.stamp() == entry.stamp()) else {
        return compare(page);
    };
    record.is_saving = false;
    let save_error = failure.filter(|_| record.stored != Some(entry.serial));
    let open = &mut page.work.documents[document.id as usize];
    let has_failed = save_error.is_some();
    let had_failed = open.save_error.is_some();
    open.save_error = save_error;
    page.work.saving.is_warning_dismissed &= had_failed || !has_failed;
    compare(page);
    if !has_failed && page.work.documents[document.id as usize].is_unsaved {
        editing::save_soon(page);
    }
}

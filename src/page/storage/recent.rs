//! Opening and deleting what is saved in this browser.

use super::addresses::show_address;
use super::opening::{self, Origin, Visit};
use super::{autosave, examples};
use crate::controls::primary_button;
use crate::document::{Document, Entry, Packed, StoreRequest, Stored};
use crate::graph::limits::MAX_SAVED_BYTES;
use crate::page::effect::{Effect, Program};
use crate::page::jobs;
use crate::page::model::queue::Purpose;
use crate::page::state::Page;
use crate::protocol::jobs::Unpack;
use crate::text::{message, t};

/// A longer record is unpacked by the toolbox.
const MAX_SYNC_BYTES: usize = 45_000;

/// Opens the record with this key, or says why not. With no key, it opens the latest, or else the first example.
pub fn open(page: &mut Page, key: String, visit: Visit) {
    autosave::save_all(page);
    // What this tab has not saved yet is newer than anything in storage.
    let is_named = |document: &&Document| {
        let record = page.work.documents[document.id as usize].record.as_ref();
        record.is_some_and(|record| key.split(' ').any(|part| part == record.entry.id || part == record.entry.writer))
    };
    let unsaved = autosave::unsaved(page).find(is_named).map(|document| document.id);
    if let Some(id) = unsaved {
        return opening::return_to(page, id, visit);
    }
    let wants_latest = key.is_empty();
    let purpose = opening::begin(page, if wants_latest { message!("the graph") } else { message!("the saved graph") });
    jobs::store(page, purpose, StoreRequest::Load(key), move |page, reply| {
        opening::arrived(page);
        match reply.map(|Stored { mut entries, packed }| (entries.pop(), packed)) {
            Ok((Some(entry), packed)) => unpack(page, entry, packed, visit),
            _ if wants_latest => examples::open(page, examples::FIRST, visit, Box::new(|_, ()| {})),
            Ok(_) => examples::refuse(page, t!("That graph is not saved in this browser.")),
            Err(error) => examples::refuse(page, t!("That graph did not open. {error}", error)),
        }
    });
}

fn unpack(page: &mut Page, entry: Entry, packed: Packed, visit: Visit) {
    let key = entry.key();
    let is_small = packed.0.len() <= MAX_SYNC_BYTES;
    let open = |Unpack(packed): &Unpack| packed.open().map_err(|error| error.to_string());
    let finish = move |page: &mut Page, opened| {
        opening::arrived(page);
        match opened {
            Ok(document) => opening::open(page, document, Origin::Storage(entry), visit),
            Err(cause) => {
                examples::fall_back(page);
                let download =
                    primary_button("download-record", t!("Download"), move |page| download_record(page, key.clone()));
                page.shell.offer =
                    Some((t!("A saved graph did not open, and has been kept. {cause}", cause), download));
            }
        }
    };
    if is_small {
        finish(page, open(&Unpack(packed)));
    } else {
        let purpose = opening::begin(page, message!("the saved graph"));
        jobs::run_with_fallback(page, Program::Toolbox, purpose, Unpack(packed), open, Box::new(finish));
    }
}

/// For a record that does not open: its file if that can be had, and otherwise its bytes as they are.
pub fn download_record(page: &mut Page, key: String) {
    jobs::store(page, Purpose::Always, StoreRequest::Load(key), |page, reply| match reply {
        Ok(Stored { packed, .. }) => {
            let bytes = packed.expand(MAX_SAVED_BYTES).map_or(packed.0, String::into_bytes);
            page.effect(Effect::DownloadBytes { name: "pathlens-record.txt", media_type: "text/plain", bytes });
        }
        Err(error) => page.warn(error.to_string()),
    });
}

/// The record with this id is gone. The graph on the page is saved anew once it changes, and any other once it is back.
pub fn on_forgotten(page: &mut Page, id: &str) {
    let shown = page.document().id as usize;
    for (index, open) in page.work.documents.iter_mut().enumerate().filter(|(_, open)| !open.is_unsaved) {
        if open.record.take_if(|record| record.entry.id == id).is_some() {
            open.address = None;
            if index != shown {
                open.kept = None;
            }
        }
    }
    show_address(page);
    // There may be room now.
    autosave::save_all(page);
}

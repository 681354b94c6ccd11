//! Opening what is saved in this browser.

use super::opening::{self, Origin, Visit};
use super::store::store;
use super::{autosave, examples};
use crate::controls::button;
use crate::document::{Document, RecentError, from_link, recent};
use crate::page::effect::Effect;
use crate::page::state::Page;
use crate::protocol::jobs::Unpack;

/// A longer payload is unpacked by the toolbox.
const MAX_SYNC_BYTES: usize = 60_000;

/// Opens a record, or says why not. A record that will not load stays in storage.
pub fn open(page: &mut Page, id: String, visit: Visit) {
    autosave::flush(page);
    let (revision, packed) = match recent::load(store(page), &id) {
        Ok(record) => record,
        Err(RecentError::Damaged) => return fail(page, id, RecentError::Damaged.to_string()),
        Err(error) => return examples::refuse(page, error.to_string()),
    };
    let finish = move |page: &mut Page, opened: Result<Document, String>| match opened {
        Ok(document) => opening::open(page, document, Origin::Storage(revision), visit),
        Err(cause) => fail(page, id, format!("A saved graph did not open, and has been kept. {cause}")),
    };
    if packed.len() <= MAX_SYNC_BYTES {
        finish(page, from_link(&packed).map_err(|error| error.to_string()));
    } else {
        opening::run(page, "the saved graph", &Unpack(packed), vec![], Box::new(finish));
    }
}

fn fail(page: &mut Page, id: String, message: String) {
    examples::fall_back(page);
    page.shell.offer = Some((message, button("primary", "Download", move |page| download_record(page, &id))));
}

pub fn download_record(page: &mut Page, id: &str) {
    if let Some(text) = recent::raw(store(page), id) {
        page.effect(Effect::Download { name: "pathlens-record.txt".into(), media_type: "text/plain", text });
    }
}

pub fn latest(page: &Page) -> Option<String> {
    recent::list(store(page)).ok()?.into_iter().next().map(|entry| entry.id)
}

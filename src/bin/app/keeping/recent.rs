//! Opening what is saved in this browser.

use pathlens::document::{Document, RecentError, from_link, recent};

use super::sittings::{self, Visit};
use super::storage::BrowserStore;
use crate::browser::{blob, download};
use crate::state::app;
use crate::workers::errand::Errand;
use crate::workers::{Halt, dispatch};

/// A longer payload is unpacked by the toolbox.
const NIMBLE_BYTES: usize = 60_000;

/// Opens a record, or says why not and calls `otherwise`. A record that will not load stays on the shelf.
pub fn open(id: String, visit: Visit, otherwise: fn()) {
    super::autosave::flush();
    let (ticket, packed) = match recent::load(&BrowserStore, &id) {
        Ok(record) => record,
        Err(RecentError::Damaged) => return fail(id, RecentError::Damaged.to_string(), otherwise),
        Err(error) => {
            otherwise();
            return app().warn(error.to_string());
        }
    };
    let finish = move |opened: Result<Document, String>| match opened {
        Ok(document) => sittings::open(document, None, Some(ticket), visit),
        Err(cause) => fail(id, format!("A saved graph did not open, and has been kept. {cause}"), otherwise),
    };
    if packed.len() <= NIMBLE_BYTES {
        finish(from_link(&packed).map_err(|error| error.to_string()));
    } else {
        dispatch(Errand::Unpack(packed), vec![], |reply| {
            finish(reply.unwrap_or_else(|halt: Halt| Err(halt.to_string())))
        });
    }
}

fn fail(id: String, message: String, otherwise: fn()) {
    otherwise();
    app().offer(message, "Download", move || download_record(&id));
}

pub fn download_record(id: &str) {
    recent::raw(&BrowserStore, id)
        .into_iter()
        .for_each(|record| download("pathlens record", "txt", &blob(&record, "text/plain")));
}

pub fn latest() -> Option<String> {
    recent::list(&BrowserStore).ok()?.into_iter().next().map(|entry| entry.id)
}

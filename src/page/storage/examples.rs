//! The examples that are shipped with the site.

use serde::Deserialize;

use super::opening::{self, Origin, Visit};
use crate::document::{Document, Editor, LinkedQuestion, Panel, from_question_link};
use crate::page::jobs;
use crate::page::model::queue::Purpose;
use crate::page::state::{Page, Then};
use crate::text::{message, t};

pub const FIRST: &str = "fourteen-cities";

#[derive(Deserialize)]
pub struct Example {
    pub id: String,
    pub title: String,
    pub notice: String,
    pub panel: Panel,
}

pub fn fetch_index(page: &mut Page, purpose: Purpose, then: Then<Option<Vec<Example>>>) {
    jobs::fetch(page, purpose, "examples/index.json", |page, json| {
        then(page, json.and_then(|json| serde_json::from_str(&json).ok()))
    });
}

/// Opens an example that is known to exist, and then calls `then`.
pub fn open(page: &mut Page, id: &str, visit: Visit, then: Then<()>) {
    open_asking(page, id.to_owned(), String::new(), visit, then);
}

/// As [`open`], with the question that a link's `fragment` asks, if it asks one.
pub fn open_asking(page: &mut Page, id: String, fragment: String, visit: Visit, then: Then<()>) {
    let purpose = opening::begin(page, message!("the example"));
    jobs::fetch(page, purpose, &format!("examples/{id}.pathlens.json"), move |page, json| {
        opening::arrived(page);
        let Some(document) = json.and_then(|json| Document::from_json(&json).ok()) else {
            return page.warn(t!("That example could not be loaded. Check your connection, and try again."));
        };
        let shipped = Editor::new(document).document().clone();
        let LinkedQuestion { settings, caveat } = from_question_link(&fragment, &shipped)
            .unwrap_or_else(|| LinkedQuestion { settings: shipped.settings.clone(), caveat: None });
        opening::open(page, Document { settings, ..shipped.clone() }, Origin::Example(id, Box::new(shipped)), visit);
        then(page, ());
        if let Some(caveat) = caveat {
            page.warn(caveat);
        }
    });
}

/// An empty page gets the first example; what is on any other stays.
pub fn fall_back(page: &mut Page) {
    if page.document().id == 0 && page.document().rows() == 0 {
        open(page, FIRST, Visit::Same, Box::new(|_, ()| {}));
    }
}

/// Says why something did not open.
pub fn refuse(page: &mut Page, message: String) {
    fall_back(page);
    page.warn(message);
}

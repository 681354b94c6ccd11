//! Downloading files.

use super::effect::{Effect, Program};
use super::jobs;
use super::model::documents::MAX_SYNC_ROWS;
use super::model::queue::Purpose;
use super::state::Page;
use crate::controls::Rows;
use crate::document::Document;
use crate::protocol::jobs::{Save, WriteTable};

/// A name that every system takes, made from a title.
pub fn file_name(title: &str, extension: &str) -> String {
    format!("{}.{extension}", file_stem(title))
}

pub fn file_stem(title: &str) -> String {
    let lowered = title.to_ascii_lowercase();
    let words = lowered.split(|letter: char| letter.is_ascii() && !letter.is_ascii_alphanumeric());
    let stem = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
    if stem.is_empty() { "graph".to_owned() } else { stem }
}

pub fn download_document(page: &mut Page, document: Document) {
    let name = file_name(&document.about.title, "pathlens.json");
    let deliver =
        move |page: &mut Page, text| page.effect(Effect::Download { name, media_type: "application/json", text });
    let deliver = jobs::or_warn(Box::new(deliver));
    let write = |Save(document): &Save| document.to_file().map_err(|error| error.to_string());
    if document.rows() <= MAX_SYNC_ROWS {
        deliver(page, write(&Save(document)));
    } else {
        jobs::run_with_fallback(page, Program::Toolbox, Purpose::Always, Save(document), write, deliver);
    }
}

pub fn download_current_document(page: &mut Page) {
    download_document(page, page.document().clone());
}

pub fn download_rows(page: &mut Page, title: &str, rows: &Rows) {
    let name = file_name(title, "csv");
    jobs::run(page, Purpose::Always, &WriteTable(rows.exact()), move |page, text| {
        page.effect(Effect::Download { name, media_type: "text/csv", text })
    });
}

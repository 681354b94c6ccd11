//! What Pathlens is and three ways in, until a first visitor has taken one or waved them away.

use crate::controls::{button, group, paragraph, sign_button};
use crate::page::dialogs::{examples::draw_new, learn};
use crate::page::state::{Control, Page};
use crate::page::storage::examples::{self, FIRST};
use crate::page::storage::opening::Visit;
use crate::page::storage::store::store;

const KEY: &str = "pathlens.welcomed";
const SENTENCE: &str =
    "Pathlens answers the path questions that go beyond “shortest”, on any weighted graph you draw or open.";

fn dismiss(page: &mut Page) {
    page.shell.is_welcomed = true;
    _ = store(page).set(KEY, "yes");
}

fn is_due(page: &Page) -> bool {
    let is_first_sight = page.document().id == 1
        && page.open_document().address.as_ref().and_then(|address| address.strip_prefix("example=")) == Some(FIRST);
    let is_free =
        !page.shell.is_embedded && !page.shell.is_presenting && page.player().is_none() && page.quiz().is_none();
    is_first_sight && is_free && !page.shell.is_welcomed && !matches!(store(page).get(KEY), Ok(Some(_)))
}

pub fn banner(page: &Page) -> Vec<Control> {
    if !is_due(page) {
        return vec![];
    }
    let way = |label, take: fn(&mut Page)| {
        button("", label, move |page: &mut Page| {
            dismiss(page);
            take(page);
        })
    };
    let ways = vec![
        way("Learn it", learn::open),
        way("Draw a graph", draw_new),
        way("Explore flights", |page| examples::open(page, "world-routes", Visit::New, Box::new(|_, ()| {}))),
    ];
    vec![paragraph("", SENTENCE), group("ways", ways), sign_button("×", "Dismiss the welcome", dismiss)]
}

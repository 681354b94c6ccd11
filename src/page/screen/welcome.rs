//! The welcome: what Pathlens is, and three ways to start. It shows until the visitor chooses one or closes it.

use crate::controls::{button, group, paragraph, sign_button};
use crate::page::dialogs::{examples::draw_new, learn};
use crate::page::state::{Control, Page};
use crate::page::storage::examples::{self, FIRST};
use crate::page::storage::opening::Visit;
use crate::page::storage::store::store;
use crate::text::{Message, message, t};

const KEY: &str = "pathlens.welcomed";
const SENTENCE: Message =
    message!("Pathlens answers the path questions that go beyond “shortest”, on any weighted graph you draw or open.");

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
    let way = |id: &'static str, label, take: fn(&mut Page)| {
        button(id, label, move |page: &mut Page| {
            dismiss(page);
            take(page);
        })
    };
    let ways = vec![
        way("welcome-learn", t!("Learn it"), learn::open),
        way("welcome-draw", t!("Draw a graph"), draw_new),
        way("welcome-flights", t!("Explore flights"), |page| {
            examples::open(page, "world-routes", Visit::New, Box::new(|_, ()| {}))
        }),
    ];
    vec![
        paragraph("", SENTENCE.text()),
        group("ways", ways),
        sign_button("dismiss-welcome", '×', t!("Dismiss the welcome"), dismiss),
    ]
}

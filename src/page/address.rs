//! Opening what an address names, on arrival and on Back and Forward.

use super::editing;
use super::learn::{lesson, player, quiz};
use super::model::location::Location;
use super::state::{Page, Then};
use super::storage::examples::{self, Example, refuse};
use super::storage::opening::{self, Origin, Visit};
use super::storage::{recent, store};
use crate::document::from_link;
use crate::problems::basics::Basic;
use crate::problems::teaching::exercise::ExerciseSpec;
use crate::text::{message, t};

pub fn follow(page: &mut Page, location: Location) {
    if page.work.location.url.is_empty() {
        page.shell.is_embedded = location.get("embed").is_some();
        page.pending.solver.start(&mut page.effects);
        store::restore_theme(page);
    }
    page.shell.is_presenting |= location.get("present").is_some();
    (page.work.location, page.pending.opening) = (location.clone(), None);
    page.close_dialog();
    let finish = apply_parameters(location.clone());
    if let Some(key) = location.saved.clone() {
        recent::open(page, key, Visit::Same);
    } else if let Some(id) = location.get("example") {
        open_example(page, id.to_owned(), location.fragment().to_owned(), finish);
    } else if let Some(payload) = location.get("graph") {
        match from_link(payload) {
            Ok(document) => {
                opening::open(page, document, Origin::Address(format!("graph={payload}")), Visit::Same);
                finish(page, ());
            }
            Err(error) => refuse(page, error.to_string()),
        }
    } else if location.get("lesson").or(location.get("exercise")).is_some() {
        open_teaching(page, &location, finish);
    } else if let Some(basic) = basic(&location) {
        player::open_basic(page, basic, Visit::Same, finish);
    } else if page.shell.is_embedded {
        examples::open(page, examples::FIRST, Visit::Same, Box::new(|_, ()| {}));
    } else {
        recent::open(page, String::new(), Visit::Same);
    }
}

fn basic(location: &Location) -> Option<Basic> {
    Basic::ALL.into_iter().find(|basic| location.get("basic") == Some(basic.slug()))
}

/// Applies the parameters that any document can take, once it is open.
fn apply_parameters(location: Location) -> Then<()> {
    Box::new(move |page, ()| {
        if let Some(panel) = location.panel("panel") {
            editing::change_settings(page, None, |settings| settings.panel = panel);
        }
        if let Some(basic) = basic(&location) {
            player::start_basic(page, basic);
        }
        if let Some(step) = location.number("step") {
            player::open_at(page, step.saturating_sub(1) as usize);
        }
        if location.get("try").is_some() {
            quiz::try_first(page);
        }
    })
}

fn open_example(page: &mut Page, id: String, fragment: String, finish: Then<()>) {
    if id == examples::FIRST {
        return examples::open_asking(page, id, fragment, Visit::Same, finish);
    }
    let check = move |page: &mut Page, index: Option<Vec<Example>>| {
        opening::arrived(page);
        // With no index to go by, the id must at least be unable to name some other file.
        let is_plain = id.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-');
        if index.map_or(is_plain, |index| index.iter().any(|example| example.id == id)) {
            examples::open_asking(page, id, fragment, Visit::Same, finish)
        } else {
            refuse(page, t!("There is no example “{id}”.", id))
        }
    };
    let purpose = opening::begin(page, message!("the example"));
    examples::fetch_index(page, purpose, Box::new(check));
}

fn open_teaching(page: &mut Page, location: &Location, finish: Then<()>) {
    let number = |key: &str, default: u32| location.get(key).map_or(Some(default), |_| location.number(key));
    match (location.panel("lesson"), location.panel("exercise"), number("seed", 1), number("size", quiz::DEFAULT_SIZE))
    {
        (Some(problem), ..) => lesson::open(page, problem, location.number("page").unwrap_or(1), Visit::Same, finish),
        (_, Some(problem), Some(seed), Some(size)) => {
            quiz::open_exercise(page, ExerciseSpec { problem, seed, size }, Visit::Same)
        }
        _ => refuse(page, t!("This link names no lesson or exercise that exists. It may have been cut short.")),
    }
}

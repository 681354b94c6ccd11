//! The URL fragment: reading it on arrival and on Back and Forward, and writing it for sharing.

use leptos::prelude::*;
use pathlens::document::{Document, LinkError, Panel, from_link, to_link};

use super::recent;
use super::sittings::{self, Visit};
use crate::browser::{fetch_asset, listen};
use crate::learn;
use crate::state::app;
use crate::words::PANELS;

const FIRST_EXAMPLE: &str = "fourteen-cities";

/// Pairs such as `example=pipeline&step=3`.
#[derive(Clone, Default)]
pub struct Fragment(String);

impl Fragment {
    pub fn get(&self, key: &str) -> Option<&str> {
        self.0
            .split('&')
            .map(|pair| pair.split_once('=').unwrap_or((pair, "")))
            .find(|pair| pair.0 == key)
            .map(|pair| pair.1)
    }

    pub fn number(&self, key: &str) -> Option<u32> {
        self.get(key)?.parse().ok()
    }

    pub fn panel(&self, key: &str) -> Option<Panel> {
        PANELS.iter().find(|panel| Some(panel.1) == self.get(key)).map(|panel| panel.0)
    }

    /// Applies the parameters that any document can take, once it is open.
    pub fn finish(&self) {
        if let Some(panel) = self.panel("panel") {
            app().ask(|settings| settings.panel = panel);
        }
        if let Some(step) = self.number("step") {
            app().step.set(Some(step.saturating_sub(1) as usize));
        }
        if self.get("try").is_some() {
            learn::try_first();
        }
    }
}

pub fn page_url() -> String {
    let url = window().location().href().unwrap_or_default();
    url.split('#').next().unwrap_or_default().to_owned()
}

fn current() -> Fragment {
    Fragment(window().location().hash().unwrap_or_default().trim_start_matches('#').to_owned())
}

pub fn start() {
    app().embedded.set(current().get("embed").is_some());
    listen("popstate", |_: web_sys::Event| follow());
    follow();
}

fn follow() {
    let fragment = current();
    let saved = window().history().and_then(|history| history.state()).ok().and_then(|state| state.as_string());
    if fragment.get("present").is_some() {
        app().presenting.set(true);
    }
    if let Some(id) = saved {
        recent::open(id, Visit::Same, fall_back);
    } else if let Some(id) = fragment.get("example") {
        open_example(id, Visit::Same, fragment.clone());
    } else if let Some(payload) = fragment.get("graph") {
        match from_link(payload) {
            Ok(document) => {
                sittings::open(document, Some(format!("graph={payload}")), None, Visit::Same);
                fragment.finish();
            }
            Err(error) => refuse(error.to_string()),
        }
    } else if fragment.get("lesson").or(fragment.get("exercise")).is_some() {
        learn::follow(fragment);
    } else {
        resume();
    }
}

/// Opens the latest work, or on a first visit the first example.
fn resume() {
    match recent::latest() {
        Some(id) => recent::open(id, Visit::Same, fall_back),
        None => open_example(FIRST_EXAMPLE, Visit::Same, Fragment::default()),
    }
}

fn fall_back() {
    if app().lineage.get_untracked() == 0 {
        open_example(FIRST_EXAMPLE, Visit::Same, Fragment::default());
    }
}

/// Says why an address did not open. What is on the page stays; an empty page gets the first example.
pub fn refuse(message: String) {
    fall_back();
    app().warn(message);
}

thread_local! {
    static LATEST_FETCH: std::cell::Cell<u32> = const { std::cell::Cell::new(0) };
}

pub fn open_example(id: &str, visit: Visit, fragment: Fragment) {
    let (id, turn) = (id.to_owned(), LATEST_FETCH.get() + 1);
    LATEST_FETCH.set(turn);
    leptos::task::spawn_local(async move {
        let index = fetch_asset("examples/index.json");
        let is_known =
            id == FIRST_EXAMPLE || index.await.is_none_or(|index| index.contains(&format!("\"id\": \"{id}\"")));
        let is_plain = id.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-');
        if !is_known || !is_plain {
            return refuse(format!("There is no example “{id}”."));
        }
        let opened =
            fetch_asset(&format!("examples/{id}.pathlens.json")).await.and_then(|json| Document::from_json(&json).ok());
        match opened {
            _ if LATEST_FETCH.get() != turn => {}
            Some(document) => {
                sittings::open(document, Some(format!("example={id}")), None, visit);
                fragment.finish();
            }
            None => app().warn("That example could not be loaded. Check your connection, and try again."),
        }
    });
}

/// The link to what is on the page, down to the step.
pub fn share_link() -> Result<String, LinkError> {
    let address = sittings::unchanged_address()
        .map_or_else(|| to_link(&app().document()).map(|payload| format!("graph={payload}")), Ok)?;
    let step = app().step.get_untracked().map(|step| format!("&step={}", step + 1)).unwrap_or_default();
    let hidden = if untrack(learn::is_trying) && !address.starts_with("exercise") { "&try" } else { "" };
    Ok(format!("{}#{address}{step}{hidden}", page_url()))
}

//! Where to get a graph: new, recent, or an example.

use leptos::prelude::*;
use pathlens::document::{Document, Entry, Panel, recent};
use serde::Deserialize;

use super::{Dialog, heading};
use crate::browser::{fetch_asset, focus_soon};
use crate::controls::{Reader, block, button, dynamic, section, sign_button, text};
use crate::keeping::address::{Fragment, open_example};
use crate::keeping::sittings::{self, Visit};
use crate::keeping::storage::BrowserStore;
use crate::keeping::{autosave, recent};
use crate::state::{Tool, app};
use crate::words::{PANELS, count};

#[derive(Clone, Deserialize)]
struct Example {
    id: String,
    title: String,
    notice: String,
    panel: Panel,
}

pub fn card(title: String, tag: String, about: String, on_click: impl Reader<()>) -> AnyView {
    let on_click: crate::controls::Getter<()> = std::sync::Arc::new(on_click);
    view! { <button type="button" class="card" on:click=move |_| on_click()>{vec![text("lead", title), text("kind", tag), text("hint", about)]}</button> }.into_any()
}

fn draw_new() {
    sittings::open_graph(Document::default());
    app().tool.set(Tool::Draw);
    focus_soon("#canvas");
}

fn recent_row(entry: Entry, removed: Trigger) -> AnyView {
    let title = if entry.title.is_empty() { "Untitled".to_owned() } else { entry.title };
    let when = js_sys::Date::new(&entry.saved_at.into()).to_locale_string("en-GB", &wasm_bindgen::JsValue::UNDEFINED);
    let (id, is_sure) = (StoredValue::new(entry.id), RwSignal::new(false));
    let opener = match entry.damaged {
        true => card(title.clone(), "Damaged".into(), "Download the record as it is stored.".into(), move || {
            recent::download_record(&id.read_value())
        }),
        false => {
            let size = format!("{}, {}", count(entry.vertices, "vertex"), count(entry.edges, "edge"));
            card(title.clone(), String::from(when), size, move || recent::open(id.get_value(), Visit::New, || ()))
        }
    };
    let forget = move || {
        recent::forget(&BrowserStore, &id.read_value());
        removed.notify();
    };
    let remover = dynamic(move || match is_sure.get() {
        true => vec![button("", "Delete for good", forget)],
        false => vec![sign_button("×", format!("Delete {title}"), move || is_sure.set(true))],
    });
    block("recent", vec![opener, remover])
}

pub fn content() -> Vec<AnyView> {
    autosave::flush();
    let (examples, removed) = (RwSignal::new(Vec::<Example>::new()), Trigger::new());
    leptos::task::spawn_local(async move {
        match fetch_asset("examples/index.json").await.and_then(|json| serde_json::from_str(&json).ok()) {
            Some(index) => _ = examples.try_set(index),
            None => app().warn("The examples could not be loaded. Check your connection, and try again."),
        }
    });
    let example = |Example { id, title, notice, panel }| {
        let problem = PANELS.iter().find(|known| known.0 == panel).map_or("", |known| known.2);
        card(title, problem.to_owned(), notice, move || {
            app().tool.set(Tool::Select);
            open_example(&id, Visit::New, Fragment::default());
        })
    };
    let saved = Memo::new(move |_| {
        removed.track();
        recent::list(&BrowserStore).unwrap_or_default()
    });
    let recents = dynamic(move || saved.get().into_iter().map(|entry| recent_row(entry, removed)).collect());
    vec![
        block(
            "line",
            vec![
                button("primary", "Draw a new graph", draw_new),
                button("", "Random graph…", || app().dialog.set(Some(Dialog::Generate))),
                button("", "Paste edges…", || app().dialog.set(Some(Dialog::Paste { appends: false }))),
            ],
        ),
        heading("Examples"),
        block("cards", vec![dynamic(move || examples.get().into_iter().map(example).collect())]),
        section(
            || "Recent graphs, saved in this browser".into(),
            move || !saved.read().is_empty(),
            vec![block("cards", vec![recents])],
        ),
    ]
}

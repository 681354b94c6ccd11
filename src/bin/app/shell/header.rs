//! The header: the five problems, and the doors to everything else.

use leptos::prelude::*;
use pathlens::document::{Panel, Store};

use crate::browser::root;
use crate::controls::{block, button, toggle};
use crate::dialogs::{Dialog, import};
use crate::keeping::files::pick_files;
use crate::keeping::storage::BrowserStore;
use crate::state::app;
use crate::words::PANELS;

const THEME_KEY: &str = "pathlens.theme";

pub fn show_panel(panel: Panel) {
    app().apply_in("tabs", app().asking(|settings| settings.panel = panel));
}

pub fn view() -> AnyView {
    let tab = |(panel, _, title): (Panel, &str, &str)| {
        toggle(title, move || app().settings.read().panel == panel, move || show_panel(panel))
    };
    let door =
        |class, label: &str, dialog: Dialog| button(class, label, move || app().dialog.set(Some(dialog.clone())));
    let doors = vec![
        door("", "Examples", Dialog::Examples),
        button("", "Open…", || pick_files(import::begin)),
        door("", "Export", Dialog::Export),
        door("", "Learn", Dialog::Learn),
        door("primary", "Share", Dialog::Share),
    ];
    view! {
        <header>
            <h1>"Pathlens"</h1>
            <nav aria-label="Problems">{Vec::from(PANELS.map(tab))}</nav>
            {block("doors", doors)}
        </header>
    }
    .into_any()
}

pub fn restore_theme() {
    if let Ok(Some(theme)) = BrowserStore.get(THEME_KEY) {
        _ = root().set_attribute("data-theme", &theme);
    }
}

fn system_is_dark() -> bool {
    window().match_media("(prefers-color-scheme: dark)").ok().flatten().is_some_and(|query| query.matches())
}

pub fn is_dark() -> bool {
    root().get_attribute("data-theme").map_or_else(system_is_dark, |theme| theme == "dark")
}

/// Choosing the system's own theme goes back to following the system.
pub fn switch_theme() {
    let theme = if is_dark() { "light" } else { "dark" };
    if is_dark() == system_is_dark() {
        _ = root().set_attribute("data-theme", theme);
        _ = BrowserStore.set(THEME_KEY, theme);
    } else {
        _ = root().remove_attribute("data-theme");
        BrowserStore.remove(THEME_KEY);
    }
}

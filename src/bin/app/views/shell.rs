//! The frame of the page.

use leptos::prelude::*;
use pathlens::page::screen::{Root, Screen};

use super::canvas::Canvas;
use super::data_table::DataTable;
use super::dialog::Dialog;
use super::keyed::{optional, text};
use super::menu::PopUpMenu;
use super::sheet::Sheet;
use super::side::Side;
use super::widgets::widgets;
use crate::browser::root;

#[component]
pub fn Shell(screen: ReadSignal<Screen>) -> impl IntoView {
    Effect::new(move |last: Option<Root>| {
        let now = screen.read().root.clone();
        if last.as_ref() != Some(&now) {
            show_root(&now);
        }
        now
    });
    let table = optional(
        move || screen.read().table.clone(),
        |table| table.key,
        |table| view! { <DataTable table /> }.into_any(),
    );
    let menu = optional(move || screen.read().menu.clone(), |_| 0, |menu| view! { <PopUpMenu menu /> }.into_any());
    let sheet = move || Some(screen.read().sheet.clone()).filter(|parts| !parts.is_empty());
    let sheet = optional(sheet, |_| 0, |parts| view! { <Sheet parts /> }.into_any());
    let canvas = view! { <Canvas canvas=Signal::derive(move || screen.read().canvas.clone()) /> }.into_any();
    let side = view! { <Side side=Signal::derive(move || screen.read().side.clone()) /> }.into_any();
    let dialog = view! { <Dialog dialog=Signal::derive(move || screen.read().dialog.clone()) /> }.into_any();
    view! {
        <header>
            <h1>"Pathlens"</h1>
            <nav aria-label="Problems">{widgets(move || screen.read().tabs.clone())}</nav>
            <div class="nav-buttons">{widgets(move || screen.read().nav_buttons.clone())}</div>
        </header>
        <section class="welcome" aria-label="Welcome" hidden=move || screen.read().welcome.is_empty()>
            {widgets(move || screen.read().welcome.clone())}
        </section>
        <main>
            <div class="stage">
                <div class="scene">{canvas}<div class="over">{widgets(move || screen.read().over.clone())}</div></div>
                {widgets(move || vec![screen.read().legend_line.clone()])}
                {table}
            </div>
            {side}
        </main>
        <section class="messages" aria-label="Messages">
            <div role="alert">{widgets(move || screen.read().messages.alerts.clone())}</div>
            <div role="status">{widgets(move || screen.read().messages.statuses.clone())}</div>
            <p class="unseen" aria-live="polite">{text(move || screen.read().messages.announcement.clone())}</p>
        </section>
        <input id="file" type="file" multiple hidden />
        <div class="drop-overlay">"Drop to open. Your files never leave this browser."</div>
        {vec![dialog, menu, sheet]}
    }
}

fn show_root(Root { title, is_presenting, is_embedded, stepping, theme }: &Root) {
    let root = root();
    document().set_title(title);
    _ = root.toggle_attribute_with_force("data-presenting", *is_presenting);
    _ = root.toggle_attribute_with_force("data-embedded", *is_embedded);
    for (name, value) in [("data-stepping", stepping), ("data-theme", theme)] {
        _ = match value {
            Some(value) => root.set_attribute(name, value),
            None => root.remove_attribute(name),
        };
    }
}

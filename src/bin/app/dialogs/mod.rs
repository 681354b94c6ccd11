//! The dialogs, and the one modal frame that shows them.

mod about;
mod column;
mod examples;
mod export;
mod generate;
pub mod import;
mod keys;
mod paste;
mod picture;
mod share;

use leptos::prelude::*;
use pathlens::document::Table;

use crate::controls::{block, keyed, live_text, sign_button};
use crate::learn;
use crate::shell::messages::progress;
use crate::state::app;
pub use examples::card;
pub use export::download_rows;
pub use generate::Whole;

#[derive(Clone, PartialEq)]
pub enum Dialog {
    About,
    /// A column to change, or none for a new one.
    Column(Table, Option<String>),
    Examples,
    Experiments,
    Export,
    Generate,
    Import,
    Keys,
    Learn,
    /// Whether the lines are added to this graph, or open as a new one.
    Paste {
        appends: bool,
    },
    Share,
}

pub fn close() {
    app().dialog.set(None);
}

fn content(dialog: Dialog) -> (&'static str, Vec<AnyView>) {
    match dialog {
        Dialog::About => ("About this graph", about::content()),
        Dialog::Column(table, name) => {
            (if name.is_some() { "Change column" } else { "New column" }, column::content(table, name))
        }
        Dialog::Examples => ("Examples and your graphs", examples::content()),
        Dialog::Experiments => ("Experiments", learn::experiments()),
        Dialog::Export => ("Export", export::content()),
        Dialog::Generate => ("Random graph", generate::content()),
        Dialog::Import => ("Preview", import::content()),
        Dialog::Keys => ("Keys", keys::content()),
        Dialog::Learn => ("Learn", learn::contents()),
        Dialog::Paste { appends } => ("Paste edges", paste::content(appends)),
        Dialog::Share => ("Share", share::content()),
    }
}

/// A label and its control, side by side.
pub fn field(label: &str, control: AnyView) -> AnyView {
    block("field", vec![crate::controls::text("", label), control])
}

pub fn heading(title: &'static str) -> AnyView {
    view! { <h3>{title}</h3> }.into_any()
}

pub fn view() -> AnyView {
    let frame = NodeRef::<leptos::html::Dialog>::new();
    let shown = Memo::new(|_| app().dialog.get());
    let turn = Memo::new(move |last: Option<&u32>| {
        shown.track();
        last.map_or(0, |last| last + 1)
    });
    let inside = keyed(
        move || shown.read().is_some().then(|| turn.get()),
        move || {
            let Some((title, parts)) = shown.get().map(content) else { return ().into_any() };
            app().notice.set(None);
            crate::browser::after(0, move || {
                frame
                    .get_untracked()
                    .filter(|frame| !frame.open() && shown.read_untracked().is_some())
                    .into_iter()
                    .for_each(|frame| _ = frame.show_modal());
                // Typing comes first where there is a field, and otherwise the main button.
                let first =
                    ["dialog :is(input[type=text], textarea):not(.cards ~ * *)", "dialog .primary", "dialog .card"]
                        .into_iter()
                        .find_map(crate::browser::find);
                first.into_iter().for_each(|first| _ = first.focus());
            });
            // The page's own messages lie under a modal dialog, so it repeats them.
            let notice = live_text("problem", || app().notice.get().map(|notice| notice.text).unwrap_or_default());
            view! {
                <div class="heading"><h2 id="dialog-title">{title}</h2>{sign_button("×", "Close", close)}</div>
                <div class="content">{parts}<div role="alert">{notice}</div>{progress(app().toolbox)}</div>
            }
            .into_any()
        },
    );
    Effect::new(move || frame.get().filter(|_| shown.read().is_none()).into_iter().for_each(|frame| frame.close()));
    let outside = |event: web_sys::PointerEvent| {
        if event.target() == event.current_target() {
            close();
        }
    };
    view! { <dialog node_ref=frame aria-labelledby="dialog-title" on:cancel=|_: web_sys::Event| close() on:pointerdown=outside>{inside}</dialog> }.into_any()
}

//! Edges typed or pasted as text.

use leptos::prelude::*;
use pathlens::document::Edit;

use super::{close, import};
use crate::canvas::canvas;
use crate::controls::{block, button, text};
use crate::keeping::files::text_file;
use crate::state::app;

pub fn content(appends: bool) -> Vec<AnyView> {
    let lines = RwSignal::new(String::new());
    let take = move || {
        if !appends {
            import::begin(text_file(&lines.read_untracked()));
        } else if app().apply(Edit::AppendLines(lines.get_untracked())) {
            close();
            canvas().viewport.fit();
        }
    };
    let hint = if appends {
        "One edge a line, such as A B 7, or A -> B 7 for one way; or rows from a spreadsheet."
    } else {
        "Lines such as A B 7, cells from a spreadsheet, a matrix, or the text of any graph file."
    };
    vec![
        text("hint", hint),
        view! { <textarea aria-label="Edges" rows="9" spellcheck="false" on:input=move |event| lines.set(event_target_value(&event))></textarea> }.into_any(),
        block("actions", vec![button("primary", if appends { "Add edges" } else { "Preview" }, take)]),
    ]
}

//! The sheet of exercises, which shows only in print.

use gloo::file::{Blob, ObjectUrl};
use leptos::prelude::*;
use pathlens::page::screen::{SheetEntry, SheetPart};

use super::keyed::patched;

#[component]
pub fn Sheet(parts: ReadSignal<Vec<SheetPart>>) -> impl IntoView {
    let part = |SheetPart { title, has_blanks, entries }| {
        let entries: Vec<_> = entries.into_iter().map(entry).collect();
        view! {
            <div class=if has_blanks { "part blanks" } else { "part" }>
                <h2>{title}</h2>
                <p class="name" hidden=!has_blanks>"Name"</p>
                {entries}
            </div>
        }
        .into_any()
    };
    view! { <div class="paper">{patched(move || parts.get().into_iter().map(part).collect())}</div> }
}

fn entry(SheetEntry { text, svg, lines, caption }: SheetEntry) -> AnyView {
    let url = ObjectUrl::from(Blob::new_with_options(svg.as_str(), Some("image/svg+xml")));
    let source = url.to_string();
    // The address lasts as long as the view.
    StoredValue::new_local(url);
    let lines: Vec<_> = lines.into_iter().map(|line| view! { <p>{line}</p> }.into_any()).collect();
    view! {
        <div class="entry">
            <span class="prose">{text}</span>
            <img src=source alt="The graph of this exercise" />
            {lines}
            <span class="hint">{caption}</span>
        </div>
    }
    .into_any()
}

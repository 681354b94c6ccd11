//! A printable sheet of exercises, with its answer key on pages of its own.

use leptos::prelude::*;
use pathlens::teach::exercise::Brief;
use web_sys::Url;

use crate::browser::{after, blob, listen};
use crate::controls::{block, dynamic, text};
use crate::words::PANELS;
use crate::workers::errand::{Errand, Printed};
use crate::workers::{or_warn, send};

const EXERCISES: u32 = 4;

thread_local! {
    static SHEET: ArcRwSignal<Vec<(Brief, Printed)>> = ArcRwSignal::default();
}

/// Prints exercises from `first`'s seed on.
pub fn print(first: Brief) {
    let briefs: Vec<_> =
        (0..EXERCISES).map(|offset| Brief { seed: first.seed.wrapping_add(offset), ..first }).collect();
    let lay_out = {
        let briefs = briefs.clone();
        move |printed: Vec<Printed>| {
            SHEET.with(|sheet| sheet.set(briefs.into_iter().zip(printed).collect()));
            crate::dialogs::close();
            // The pictures need a moment to decode.
            after(300, || _ = window().print());
        }
    };
    send(Errand::Print(briefs), or_warn(lay_out));
}

fn part(title: &str, sheet: &[(Brief, Printed)], side: fn(&Printed) -> &[String; 2]) -> AnyView {
    let entry = |(index, (brief, printed)): (usize, &(Brief, Printed))| {
        let [words, svg] = side(printed);
        let url = Url::create_object_url_with_blob(&blob(svg, "image/svg+xml")).unwrap_or_default();
        let picture = view! { <img src=url.clone() alt="The graph of this exercise" /> }.into_any();
        on_cleanup(move || _ = Url::revoke_object_url(&url));
        block(
            "entry",
            vec![
                text("prose", format!("{}. {words}", index + 1)),
                picture,
                text("hint", format!("Seed {}, {} vertices. Illustrative figures.", brief.seed, brief.size)),
            ],
        )
    };
    let heading = view! { <h2>{format!("{}: {title}", PANELS[sheet[0].0.problem as usize].2)}</h2> }.into_any();
    block("part", [heading].into_iter().chain(sheet.iter().enumerate().map(entry)).collect())
}

pub fn view() -> AnyView {
    listen("afterprint", |_: web_sys::Event| SHEET.with(|sheet| sheet.set(vec![])));
    dynamic(|| match SHEET.with(ArcRwSignal::get) {
        sheet if sheet.is_empty() => vec![],
        sheet => vec![block(
            "paper",
            vec![
                part("exercises", &sheet, |printed| &printed.question),
                part("answer key", &sheet, |printed| &printed.answer),
            ],
        )],
    })
}

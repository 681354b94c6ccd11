//! A graph's name, size and credit.

use leptos::prelude::*;
use pathlens::document::Edit;

use super::field;
use crate::controls::{live_text, text_field};
use crate::state::app;
use crate::words::{count, edge_noun};

pub fn content() -> Vec<AnyView> {
    let size = || {
        app().graph.with(|graph| {
            format!("{}, {}.", count(graph.vertex_count(), "vertex"), count(graph.edges().len(), &edge_noun()))
        })
    };
    vec![
        field(
            "Title",
            text_field("Title", || app().about.read().title.clone(), |title| _ = app().apply(Edit::Retitle(title))),
        ),
        live_text("", size),
        live_text("", || app().about.read().notice.clone()),
        live_text("hint", || app().about.read().credit.clone()),
    ]
}

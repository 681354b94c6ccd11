//! What makes canvas, chart and table highlight together.

use leptos::prelude::*;
use pathlens::graph::EdgeId;
use pathlens::layout::Item;

use super::Handler;
use crate::state::app;

/// The rows of a table and the points of a chart have keys; a link says which is pointed at and which is chosen.
#[derive(Clone, Copy)]
pub struct Link {
    pub lit: Signal<Option<u32>>,
    pub chosen: Signal<Option<u32>>,
    hover: Callback<Option<u32>>,
    pick: Callback<u32>,
}

fn selected_edge() -> Option<EdgeId> {
    app().selection.read().last()?.edge()
}

impl Link {
    /// Keys are edges.
    pub fn edges() -> Self {
        Self {
            lit: Signal::derive(|| app().hover.get()?.edge()),
            chosen: Signal::derive(selected_edge),
            hover: Callback::new(|edge: Option<EdgeId>| app().point_at(edge.map(Item::Edge))),
            pick: Callback::new(|edge| app().selection.set(vec![Item::Edge(edge)])),
        }
    }

    /// Keys are the caller's own.
    pub fn choice(chosen: Signal<Option<u32>>, pick: impl Handler<u32>) -> Self {
        let lit = RwSignal::new(None);
        let hover = move |key| {
            if lit.get_untracked() != key {
                lit.set(key);
            }
        };
        Self { lit: lit.into(), chosen, hover: Callback::new(hover), pick: Callback::new(pick) }
    }

    /// The same link, also following the canvas: `key_of` says which key an edge pointed at or clicked belongs to.
    pub fn with_canvas(self, key_of: Callback<EdgeId, Option<u32>>) -> Self {
        Effect::new(move || {
            selected_edge().and_then(|edge| untrack(|| key_of.run(edge))).into_iter().for_each(|key| self.pick(key))
        });
        let lit = Memo::new(move |_| self.lit.get().or_else(|| key_of.run(app().hover.get()?.edge()?)));
        Self { lit: lit.into(), ..self }
    }

    /// The same link for a chart whose presses mean something else.
    pub fn without_picking(self) -> Self {
        Self { pick: Callback::new(|_| ()), ..self }
    }

    /// Both may be called by a row or chart as it leaves the page.
    pub fn hover(self, key: Option<u32>) {
        self.hover.try_run(key);
    }

    pub fn pick(self, key: u32) {
        self.pick.try_run(key);
    }

    pub fn class(self, key: u32) -> &'static str {
        match (self.chosen.get() == Some(key), self.lit.get() == Some(key)) {
            (true, _) => "chosen",
            (false, true) => "lit",
            (false, false) => "",
        }
    }
}

//! The canvas and what floats over it.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::document::Edit;
use pathlens::layout::Placement;
use pathlens::layout::arrange::Arrangement;

use super::header::{is_dark, switch_theme};
use crate::browser::{after, focus};
use crate::canvas::{self, canvas};
use crate::controls::{Menu, block, button, dynamic, live_text, segmented, shown_if, sign_button, text, toggle};
use crate::dialogs::Dialog;
use crate::scene::role_class;
use crate::state::{Tool, app};
use crate::workers::errand::Errand;
use crate::workers::{or_warn, send};
use crate::{data_table, learn};

pub fn set_tool(tool: Tool) {
    app().tool.set(tool);
    canvas().picks_end.set(false);
    focus("#canvas");
}

fn arrange(arrangement: Arrangement) {
    let graph = app().graph.get_untracked();
    let place = {
        let graph = graph.clone();
        move |placement: Placement| {
            if Arc::ptr_eq(&graph, &app().graph.get_untracked()) {
                app().apply(Edit::Place(placement));
            }
        }
    };
    send(Errand::Arrange(graph, arrangement), or_warn(place));
}

fn open_more() {
    let mut menu = Menu::under(".toolbar .more");
    let layouts = [
        (Arrangement::Force, "Force"),
        (Arrangement::Circle, "Circle"),
        (Arrangement::Tree, "Tree"),
        (Arrangement::Grid, "Grid"),
        (Arrangement::Map, "Map"),
    ];
    let has_coordinates = app().graph.read_untracked().vertex_column("lat").is_some();
    for (arrangement, name) in layouts.into_iter().filter(|layout| layout.0 != Arrangement::Map || has_coordinates) {
        menu.add(format!("{name} layout"), move || arrange(arrangement));
    }
    menu.add(if app().presenting.get_untracked() { "Stop presenting" } else { "Present" }, || {
        *app().presenting.write() ^= true
    });
    menu.add(if is_dark() { "Light theme" } else { "Dark theme" }, switch_theme);
    menu.add("Keys", || app().dialog.set(Some(Dialog::Keys)));
    menu.open();
}

fn toolbar() -> AnyView {
    let history = |label: &'static str, index: usize, act: fn()| {
        view! { <button type="button" class="quiet" disabled=move || !app().history()[index] on:click=move |_| act()>{label}</button> }.into_any()
    };
    block(
        "toolbar float",
        vec![
            segmented(&[(Tool::Select, "Select"), (Tool::Draw, "Draw")], || app().tool.get(), set_tool),
            toggle("Table", || app().table_open.get(), || *app().table_open.write() ^= true),
            history("Undo", 0, || app().undo()),
            history("Redo", 1, || app().redo()),
            button("quiet", "Fit", || canvas().viewport.fit()),
            button("quiet more", "More", open_more),
        ],
    )
}

fn title() -> AnyView {
    dynamic(|| {
        let about = app().about.read();
        let name = if about.title.is_empty() { "Untitled" } else { &about.title };
        let label = format!("{name}{}", if about.illustrative { " · illustrative" } else { "" });
        vec![button("title float", label, || app().dialog.set(Some(Dialog::About)))]
    })
}

fn hint() -> String {
    let (is_empty, is_drawing) = (app().graph.read().vertex_count() == 0, app().tool.get() == Tool::Draw);
    match () {
        () if is_drawing && !is_empty => "Click to add a vertex. Drag from one to add an edge, then type its weight.",
        () if canvas().picks_end.get() => "Start chosen. Now click the end.",
        () if canvas().is_reduced.get() => "The drawing is reduced at this zoom. Answers use the whole graph.",
        () => "",
    }
    .to_owned()
}

/// What to notice in an example, until the user moves on from its opening question.
fn notice() -> String {
    app().changed.track();
    let is_as_opened = crate::keeping::sittings::unchanged_address()
        .is_some_and(|address| address.starts_with("example") && !address.contains('&'));
    let is_free = app().lens.read().is_none() && !app().presenting.get();
    if is_as_opened && is_free { app().about.read().notice.clone() } else { String::new() }
}

fn welcome() -> AnyView {
    let start = || {
        if app().tool.get() == Tool::Draw {
            "Click anywhere to add a vertex, or press N."
        } else {
            "Choose Draw, then click to add a vertex."
        }
    };
    block(
        "welcome",
        vec![
            live_text("lead", move || start().to_owned()),
            text(
                "",
                "Drag from a vertex to add an edge, and type its weight. Or drop a file here, paste lines such as “A B 7”, or look in Examples.",
            ),
        ],
    )
}

fn legend() -> AnyView {
    let keys = Memo::new(|_| {
        let scene = app().shown_scene();
        let roles = scene
            .legend
            .iter()
            .map(|(role, meaning)| (format!("edges {}", role_class(*role)), "M2 5H24", meaning.clone()));
        roles
            .chain(scene.cut.iter().map(|_| ("cut ticks".to_owned(), "M13 0V10", "Cut".to_owned())))
            .collect::<Vec<_>>()
    });
    let key = |(class, shape, meaning): (String, &'static str, String)| {
        view! { <li><svg aria-hidden="true" viewBox="0 0 26 10"><path class=class d=shape></path></svg>{meaning}</li> }
            .into_any()
    };
    view! { <ul class="legend float" aria-label="Legend" hidden=move || keys.read().is_empty()>{dynamic(move || keys.get().into_iter().map(key).collect())}</ul> }.into_any()
}

pub fn view() -> AnyView {
    let drawing = canvas::view();
    let direction = || {
        block(
            "float",
            vec![segmented(
                &[(false, "Two-way"), (true, "One-way")],
                || app().draws_one_way.get(),
                |one_way| app().draws_one_way.set(one_way),
            )],
        )
    };
    let zoom = vec![
        sign_button("+", "Zoom in", || canvas().viewport.zoom_middle(1.5)),
        sign_button("−", "Zoom out", || canvas().viewport.zoom_middle(1.0 / 1.5)),
    ];
    let can_watch = || app().is_answered.get() && app().step.read().is_none() && !learn::is_trying();
    let watch = || {
        app().step.set(Some(0));
        after(0, || focus(".player"));
    };
    let over = vec![
        block("top", vec![toolbar(), live_text("notice", notice), title()]),
        block("under-top", vec![shown_if(|| app().tool.get() == Tool::Draw, direction), live_text("tip float", hint)]),
        shown_if(|| app().lineage.get() > 0 && app().graph.read().vertex_count() == 0, welcome),
        block("zoom float", zoom),
        block(
            "bottom",
            vec![legend(), shown_if(can_watch, move || button("watch float", "Watch it step by step", watch))],
        ),
    ];
    block(
        "stage",
        vec![block("scene", vec![drawing, block("over", over)]), shown_if(|| app().table_open.get(), data_table::view)],
    )
}

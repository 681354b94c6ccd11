//! The list of keys.

use leptos::prelude::*;

use super::heading;

const CANVAS: [(&str, &str); 17] = [
    ("Arrows", "Go to the next vertex that way"),
    ("E", "Go through the vertex's edges"),
    ("N", "Add a vertex"),
    ("C", "Connect: then arrows and Enter, or N for a new vertex"),
    ("Enter", "Rename, or edit the weight; Tab goes to the next column"),
    ("S, T", "Start here, end here"),
    ("O, R", "One-way or two-way, reverse"),
    ("Space", "Add to the selection; also Shift with a click or a drag"),
    ("Shift + arrows", "Move the selection, or else pan"),
    ("Delete", "Delete"),
    ("Ctrl + A, C, X, V", "Select all, copy, cut, paste"),
    ("Ctrl + Z, Y", "Undo, redo"),
    ("M", "Menu; also a right click or a long press"),
    ("V, D", "Select, draw; in Draw, Alt and a drag moves a vertex"),
    ("+, −, F", "Zoom in, zoom out, fit"),
    ("P", "Present"),
    ("?", "This list"),
];
const STEPS: [(&str, &str); 5] = [
    ("Space", "Play or pause"),
    ("←, →", "Back, next"),
    ("↓", "Next phase"),
    ("Home, End", "First step, last step"),
    ("Esc", "Close"),
];

fn list(keys: &[(&'static str, &'static str)]) -> AnyView {
    let rows: Vec<_> =
        keys.iter().map(|&(key, meaning)| view! { <div><dt>{key}</dt><dd>{meaning}</dd></div> }.into_any()).collect();
    view! { <dl class="data keys" tabindex="0">{rows}</dl> }.into_any()
}

pub fn content() -> Vec<AnyView> {
    vec![heading("On the canvas"), list(&CANVAS), heading("Step by step"), list(&STEPS)]
}

//! The list of keys.

use crate::controls::{Kind, heading};
use crate::page::state::{Control, Dialog, Page};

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

pub struct KeyList;

fn list(keys: &[(&str, &str)]) -> Control {
    let entries = keys.iter().map(|&(key, meaning)| (key.to_owned(), meaning.to_owned())).collect();
    Control::showing(Kind::Definitions { style: "data keys", entries })
}

impl Dialog for KeyList {
    fn title(&self) -> &'static str {
        "Keys"
    }

    fn content(&self, _: &Page) -> Vec<Control> {
        vec![heading("On the canvas"), list(&CANVAS), heading("Step by step"), list(&STEPS)]
    }
}

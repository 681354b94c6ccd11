//! The list of keys.

use crate::controls::{Kind, heading};
use crate::page::state::{Control, Dialog, Page};
use crate::text::{Message, message, t};

const CANVAS: [(Message, Message); 17] = [
    (message!(context = "keyboard", "Arrows"), message!("Go to the next vertex that way")),
    (message!(context = "keyboard", "E"), message!("Go through the vertex's edges")),
    (message!(context = "keyboard", "N"), message!("Add a vertex")),
    (message!(context = "keyboard", "C"), message!("Connect: then arrows and Enter, or N for a new vertex")),
    (message!(context = "keyboard", "Enter"), message!("Rename, or edit the weight; Tab goes to the next column")),
    (message!(context = "keyboard", "S, T"), message!("Start here, end here")),
    (message!(context = "keyboard", "O, R"), message!("One-way or two-way, reverse")),
    (message!(context = "keyboard", "Space"), message!("Add to the selection; also Shift with a click or a drag")),
    (message!(context = "keyboard", "Shift + arrows"), message!("Move the selection, or else pan")),
    (message!(context = "keyboard", "Delete"), message!("Delete")),
    (message!(context = "keyboard", "Ctrl + A, C, X, V"), message!("Select all, copy, cut, paste")),
    (message!(context = "keyboard", "Ctrl + Z, Y"), message!("Undo, redo")),
    (message!(context = "keyboard", "M"), message!("Menu; also a right click or a long press")),
    (message!(context = "keyboard", "V, D"), message!("Select, draw; in Draw, Alt and a drag moves a vertex")),
    (message!(context = "keyboard", "+, −, F"), message!("Zoom in, zoom out, fit")),
    (message!(context = "keyboard", "P"), message!("Present")),
    (message!(context = "keyboard", "?"), message!("This list")),
];
const STEPS: [(Message, Message); 5] = [
    (message!(context = "keyboard", "Space"), message!("Play or pause")),
    (message!(context = "keyboard", "←, →"), message!("Back, next")),
    (message!(context = "keyboard", "↓"), message!("Next phase")),
    (message!(context = "keyboard", "Home, End"), message!("First step, last step")),
    (message!(context = "keyboard", "Esc"), message!("Close")),
];

pub struct KeyList;

fn list(keys: &[(Message, Message)]) -> Control {
    let entries = keys.iter().map(|&(key, meaning)| (key.text(), meaning.text())).collect();
    Control::showing(Kind::Definitions { style: "data keys", entries })
}

impl Dialog for KeyList {
    fn title(&self) -> String {
        t!("Keys")
    }

    fn content(&self, _: &Page) -> Vec<Control> {
        vec![heading(t!("On the canvas")), list(&CANVAS), heading(t!("Step by step")), list(&STEPS)]
    }
}

//! Opens and closes the one modal frame.

use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

use crate::browser::{after_render, find};

/// Typing comes first where there is a field, and otherwise the main button.
const FIRST_FOCUS: [&str; 3] =
    ["dialog :is(input[type=text], textarea):not(.cards ~ * *)", "dialog .primary", "dialog .card"];

fn frame() -> Option<HtmlDialogElement> {
    find("dialog").map(JsCast::unchecked_into)
}

pub fn open() {
    after_render(|| {
        // The page may have closed the dialog meanwhile, which empties the frame.
        let Some(frame) = frame().filter(|frame| frame.has_child_nodes()) else { return };
        if !frame.open() {
            _ = frame.show_modal();
        }
        if let Some(first) = FIRST_FOCUS.into_iter().find_map(find) {
            _ = first.focus();
        }
    });
}

pub fn close() {
    if let Some(frame) = frame() {
        frame.close();
    }
}

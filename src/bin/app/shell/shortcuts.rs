//! Keys that work anywhere outside a field.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::stage::set_tool;
use crate::browser::{comes_from, listen};
use crate::canvas::{actions, canvas};
use crate::dialogs::Dialog;
use crate::state::{Tool, app};

pub fn start() {
    listen("keydown", |event: KeyboardEvent| {
        let is_typing = comes_from(&event, "input:not([type=range], [type=checkbox]), textarea, dialog");
        if !is_typing && !event.alt_key() && act(&event) {
            event.prevent_default();
        }
    });
}

fn act(event: &KeyboardEvent) -> bool {
    // Single letters act only on the canvas, where dictation and screen readers will not trip them.
    let (command, on_canvas) = (event.ctrl_key() || event.meta_key(), comes_from(event, "#canvas"));
    match (command, event.key().to_ascii_lowercase().as_str()) {
        (true, "z") if event.shift_key() => app().redo(),
        (true, "z") => app().undo(),
        (true, "y") => app().redo(),
        (true, "a") if on_canvas => actions::select_all(),
        (false, "?") => app().dialog.set(Some(Dialog::Keys)),
        (false, "v") if on_canvas => set_tool(Tool::Select),
        (false, "d") if on_canvas => set_tool(Tool::Draw),
        (false, "f") if on_canvas => canvas().viewport.fit(),
        (false, "p") if on_canvas => *app().presenting.write() ^= true,
        (false, "escape") if app().step.read_untracked().is_some() => app().step.set(None),
        (false, "escape") if app().presenting.get_untracked() => app().presenting.set(false),
        _ => return false,
    }
    true
}

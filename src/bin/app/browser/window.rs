//! Events of the whole window, as messages.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use leptos::prelude::{document, event_target, window};
use pathlens::page::{KeyTarget, Location, Message};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, Event, HtmlInputElement, KeyboardEvent};

use super::dom::{comes_from, key, listen, root};
use super::effects::Adapters;
use crate::sender::Sender;

pub fn navigated() -> Message {
    let saved = window().history().and_then(|history| history.state()).ok().and_then(|state| state.as_string());
    Message::Navigated(Location { url: window().location().href().unwrap_or_default(), saved })
}

/// For as long as the page lives.
pub fn listen_to_window(sender: Sender, adapters: Rc<Adapters>) {
    let simple: [(_, fn() -> Message); 3] = [
        ("popstate", navigated),
        ("afterprint", || Message::Printed),
        // `offline.js` sends this when there is a newer build.
        ("pathlens-update", || Message::UpdateReady),
    ];
    let mut listeners =
        Vec::from(simple.map(|(name, message)| listen(name, move |event| _ = sender.send_for(event, message()))));
    listeners.extend(["pagehide", "visibilitychange", "beforeunload"].map(|name| {
        listen(name, move |event| {
            commit_typing();
            sender.send_for(event, Message::Leaving);
        })
    }));
    listeners.push(listen("keydown", move |event: &KeyboardEvent| {
        sender.send_for(event, Message::Key(key(event), key_target(event)));
    }));
    listeners.extend(clipboard(sender, adapters.clone()));
    listeners.extend(files(sender, adapters));
    listeners.into_iter().for_each(EventListener::forget);
}

/// A field hands over its text when it loses the focus. It gets that back, since the user may yet stay.
fn commit_typing() {
    if let Some(field) = document().active_element().and_then(|focus| focus.dyn_into::<HtmlInputElement>().ok()) {
        _ = field.blur();
        _ = field.focus();
    }
}

fn key_target(event: &Event) -> KeyTarget {
    let targets = [
        ("input:not([type=range], [type=checkbox]), textarea, dialog", KeyTarget::Typing),
        ("input, select", KeyTarget::Field),
        ("button, summary", KeyTarget::Button),
        ("#canvas", KeyTarget::Canvas),
    ];
    targets.into_iter().find(|(selector, _)| comes_from(event, selector)).map_or(KeyTarget::Other, |(_, target)| target)
}

/// Copy, cut and paste act on the graph unless a field, a dialog or selected text has a better claim.
fn clipboard(sender: Sender, adapters: Rc<Adapters>) -> [EventListener; 3] {
    let is_free = |event: &Event| !comes_from(event, "input, textarea, dialog");
    let copy = |name, cuts| {
        listen(name, move |event: &Event| {
            if is_free(event) && document().active_element().is_some_and(|focus| focus.id() == "canvas") {
                sender.send_for(event, Message::Copy { cuts });
            }
        })
    };
    let paste = listen("paste", move |event: &ClipboardEvent| {
        if let Some(data) = event.clipboard_data().filter(|_| is_free(event)) {
            let text = data.get_data("text/plain").unwrap_or_default();
            sender.send_for(event, Message::Paste { text, files: adapters.files.keep(data.files()) });
        }
    });
    [copy("copy", false), copy("cut", true), paste]
}

/// Files that are dropped, or chosen with the page's one file input.
fn files(sender: Sender, adapters: Rc<Adapters>) -> [EventListener; 5] {
    let has_files =
        |event: &DragEvent| event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0));
    let show_overlay = |is_shown| _ = root().toggle_attribute_with_force("data-dropping", is_shown);
    let keeper = adapters.clone();
    let chosen = move |event: &Event| {
        if comes_from(event, "#file") {
            let input: HtmlInputElement = event_target(event);
            sender.send(Message::Files(keeper.files.keep(input.files())));
            input.set_value("");
        }
    };
    let on_input = |name| {
        let handler: Box<dyn FnMut(&Event)> = Box::new(chosen.clone());
        EventListener::new_with_options(&document(), name, EventListenerOptions::default(), handler)
    };
    [
        on_input("change"),
        on_input("cancel"),
        listen("dragover", move |event: &DragEvent| {
            if has_files(event) {
                event.prevent_default();
                show_overlay(true);
            }
        }),
        listen("dragleave", move |_: &Event| show_overlay(false)),
        listen("drop", move |event: &DragEvent| {
            if has_files(event) {
                event.prevent_default();
                show_overlay(false);
                sender.send(Message::Files(adapters.files.keep(event.data_transfer().and_then(|data| data.files()))));
            }
        }),
    ]
}

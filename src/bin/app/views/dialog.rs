//! The one modal frame.

use leptos::prelude::*;
use pathlens::page::Message;
use pathlens::page::screen::DialogScreen;
use web_sys::{Event, PointerEvent};

use super::keyed::optional;
use super::widgets::widgets;
use crate::browser::{after_render, find};
use crate::sender::Sender;

/// Typing comes first where there is a field, and otherwise the main button.
const FIRST_FOCUS: [&str; 3] =
    ["dialog :is(input[type=text], textarea):not(.cards ~ * *)", "dialog .primary", "dialog .card"];

#[component]
pub fn Dialog(dialog: Signal<Option<DialogScreen>>) -> impl IntoView {
    let sender = Sender::from_context();
    let frame = NodeRef::<leptos::html::Dialog>::new();
    Effect::new(move |last_serial: Option<Option<u32>>| {
        let frame = frame.get()?;
        let serial = dialog.get().map(|dialog| dialog.serial);
        match serial {
            _ if serial == last_serial.flatten() => {}
            None => frame.close(),
            Some(_) => after_render(move || {
                if !frame.open() && dialog.get_untracked().is_some() {
                    _ = frame.show_modal();
                }
                if let Some(first) = FIRST_FOCUS.into_iter().find_map(find) {
                    _ = first.focus();
                }
            }),
        }
        serial
    });
    let outside = move |event: PointerEvent| {
        if event.target() == event.current_target() {
            sender.send(Message::CloseDialog);
        }
    };
    let content =
        optional(move || dialog.get(), |dialog| dialog.serial, |dialog| view! { <Content dialog /> }.into_any());
    view! {
        <dialog node_ref=frame aria-labelledby="dialog-title" on:cancel=move |_: Event| sender.send(Message::CloseDialog) on:pointerdown=outside>
            {content}
        </dialog>
    }
}

#[component]
fn Content(dialog: ReadSignal<DialogScreen>) -> impl IntoView {
    let sender = Sender::from_context();
    view! {
        <div class="heading">
            <h2 id="dialog-title">{dialog.read_untracked().title.clone()}</h2>
            <button type="button" class="quiet sign" title="Close" aria-label="Close" on:click=move |_| sender.send(Message::CloseDialog)>"×"</button>
        </div>
        <div class="content">
            {widgets(move || dialog.read().content.clone())}
            <div role="alert">{widgets(move || dialog.read().alerts.clone())}</div>
            <div role="status">{widgets(move || dialog.read().statuses.clone())}</div>
        </div>
    }
}

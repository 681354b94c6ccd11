//! A step-through. Its parts lie in the grid of the whole page, round the canvas.

use leptos::prelude::*;
use pathlens::controls::Input;
use pathlens::page::Message;
use pathlens::page::screen::PlayerScreen;

use super::keyed::patched;
use super::widgets::widgets;
use crate::sender::Sender;

#[component]
pub fn Player(player: ReadSignal<PlayerScreen>) -> impl IntoView {
    let sender = Sender::from_context();
    let point_at = move |place: Option<u32>| {
        if let Some(handler) = player.try_with_untracked(|player| player.on_phrase.handler().cloned()).flatten() {
            sender.send(Message::Control(handler, Input::Hover(place)));
        }
    };
    let phrase = move |((text, class), place): ((String, String), u32)| {
        view! { <span class=class on:pointerenter=move |_| point_at(Some(place)) on:pointerleave=move |_| point_at(None)>{text}</span> }
            .into_any()
    };
    let sentence = patched(move || player.read().phrases.iter().cloned().zip(0..).map(phrase).collect());
    view! {
        <div class="step-heading">{widgets(move || player.read().heading.clone())}</div>
        <div id="figure">{widgets(move || player.read().figure.clone())}</div>
        {widgets(move || player.read().code.clone())}
        <div class="narration">
            <div class="done" style:width=move || format!("{}%", player.read().progress)></div>
            <p id="step" aria-live="polite" aria-atomic="true">{sentence}</p>
            {widgets(move || player.read().turn.clone())}
        </div>
        <div class="player" role="group" aria-label="Step-through" tabindex="-1">{widgets(move || player.read().controls.clone())}</div>
    }
}

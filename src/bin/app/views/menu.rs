//! The one pop-up menu.

use leptos::prelude::*;
use pathlens::controls::Input;
use pathlens::layout::Point;
use pathlens::page::screen::{Menu, MenuPlace};
use pathlens::page::{Control, Message};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement, KeyboardEvent};

use super::keyed::patched;
use crate::browser::{after_render, comes_from, find, focus, listen, pixels, root};
use crate::sender::Sender;

#[component]
pub fn PopUpMenu(menu: ReadSignal<Menu>) -> impl IntoView {
    let sender = Sender::from_context();
    let opener = StoredValue::new_local(document().active_element().map(JsCast::unchecked_into::<HtmlElement>));
    StoredValue::new_local(listen("pointerdown", move |event: &Event| {
        if !comes_from(event, ".menu") {
            sender.send(Message::CloseMenu);
        }
    }));
    let close = move || {
        sender.send(Message::CloseMenu);
        if let Some(opener) = opener.get_value() {
            _ = opener.focus();
        }
    };
    let entries = patched(move || {
        let Menu { place, entries } = menu.get();
        after_render(move || _ = position(place));
        let entry = |entry: Control| {
            let label = entry.kind().name().to_owned();
            let run = move |_| {
                close();
                if let Some(handler) = entry.handler() {
                    sender.send(Message::Control(handler.clone(), Input::Press));
                }
            };
            view! { <button type="button" role="menuitem" on:click=run>{label}</button> }.into_any()
        };
        entries.into_iter().map(entry).collect()
    });
    let pressed = move |event: KeyboardEvent| {
        event.stop_propagation();
        let entry: HtmlElement = event_target(&event);
        let next = match event.key().as_str() {
            "ArrowDown" => entry.next_element_sibling().or(find(".menu button").map(Into::into)),
            "ArrowUp" => entry.previous_element_sibling().or(find(".menu button:last-of-type").map(Into::into)),
            "Escape" | "Tab" => None,
            _ => return,
        };
        event.prevent_default();
        match next {
            Some(next) => _ = next.unchecked_into::<HtmlElement>().focus(),
            None => close(),
        }
    };
    view! { <div class="menu" role="menu" aria-label="Actions" on:keydown=pressed on:contextmenu=|event| event.prevent_default()>{entries}</div> }
}

/// As near to `place` as the window has room for.
fn position(place: MenuPlace) -> Option<()> {
    let wish = match place {
        MenuPlace::OnCanvas(at) => {
            let canvas = find(".surface")?.get_bounding_client_rect();
            at + Point::new(canvas.left(), canvas.top())
        }
        MenuPlace::Under(selector) => {
            let opener = find(selector)?.get_bounding_client_rect();
            Point::new(opener.left(), opener.bottom() + 6.0)
        }
    };
    let menu = find(".menu")?;
    let page = root();
    let room = |page: i32, own: i32, wish: f64| pixels(wish.min(f64::from(page - own - 8)).max(8.0));
    let style = HtmlElement::style(&menu);
    _ = style.set_property("left", &room(page.client_width(), menu.offset_width(), wish.x));
    _ = style.set_property("top", &room(page.client_height(), menu.offset_height(), wish.y));
    focus(".menu button");
    Some(())
}

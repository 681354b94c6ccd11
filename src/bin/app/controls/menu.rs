//! The one pop-up menu.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::layout::Point;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

use super::{Getter, Reader, dynamic};
use crate::browser::{after, comes_from, find, focus, listen, pixels};
use crate::state::app;

#[derive(Clone)]
pub struct Menu {
    /// In the window.
    at: Point,
    entries: Vec<(String, Getter<()>)>,
}

thread_local! {
    static OPENER: std::cell::RefCell<Option<HtmlElement>> = const { std::cell::RefCell::new(None) };
}

impl Menu {
    pub fn new(at: Point) -> Self {
        Self { at, entries: vec![] }
    }

    /// A menu that hangs under the element that `selector` finds.
    pub fn under(selector: &str) -> Self {
        let opener = find(selector).map(|opener| opener.get_bounding_client_rect());
        Self::new(opener.map_or(Point::default(), |opener| Point::new(opener.left(), opener.bottom() + 6.0)))
    }

    pub fn add(&mut self, label: impl Into<String>, action: impl Reader<()>) {
        self.entries.push((label.into(), Arc::new(action)));
    }

    pub fn open(self) {
        let at = self.at;
        OPENER.set(document().active_element().map(JsCast::unchecked_into));
        app().menu.set(Some(self));
        after(0, move || {
            let (Some(menu), page) = (find(".menu"), crate::browser::root()) else { return };
            let room = |page: i32, own: i32, wish: f64| pixels(wish.min(f64::from(page - own - 8)).max(8.0));
            let style = HtmlElement::style(&menu);
            _ = style.set_property("left", &room(page.client_width(), menu.offset_width(), at.x));
            _ = style.set_property("top", &room(page.client_height(), menu.offset_height(), at.y));
            focus(".menu button");
        });
    }
}

fn close() {
    app().menu.set(None);
    OPENER.take().into_iter().for_each(|opener| _ = opener.focus());
}

fn press(event: &KeyboardEvent) {
    let entry: HtmlElement = event_target(event);
    let next = match event.key().as_str() {
        "ArrowDown" => entry.next_element_sibling().or(find(".menu button").map(Into::into)),
        "ArrowUp" => entry.previous_element_sibling().or(find(".menu button:last-of-type").map(Into::into)),
        "Escape" | "Tab" => {
            close();
            None
        }
        _ => return event.stop_propagation(),
    };
    event.prevent_default();
    event.stop_propagation();
    next.into_iter().for_each(|next| _ = next.unchecked_into::<HtmlElement>().focus());
}

pub fn view() -> AnyView {
    listen("pointerdown", |event: web_sys::Event| {
        if app().menu.read_untracked().is_some() && !comes_from(&event, ".menu") {
            app().menu.set(None);
        }
    });
    dynamic(|| {
        let entry = |(label, action): (String, Getter<()>)| {
            let run = move |_| {
                close();
                action();
            };
            view! { <button type="button" role="menuitem" on:click=run>{label}</button> }.into_any()
        };
        let menu = |menu: Menu| {
            let entries: Vec<_> = menu.entries.into_iter().map(entry).collect();
            view! {
                <div class="menu" role="menu" aria-label="Actions" on:keydown=|event| press(&event) on:contextmenu=|event| event.prevent_default()>
                    {entries}
                </div>
            }
            .into_any()
        };
        app().menu.get().map(menu).into_iter().collect()
    })
}

//! Places the one pop-up menu, and closes it.

use std::cell::RefCell;

use gloo::events::EventListener;
use leptos::prelude::document;
use pathlens::layout::Point;
use pathlens::page::Message;
use pathlens::page::elements::pixels;
use pathlens::page::screen::{Menu, MenuPlace};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement};

use crate::browser::{after_render, comes_from, find, focus, listen, root};
use crate::sender::Sender;

struct OpenMenu {
    /// What had the focus before the menu opened.
    opener: Option<Element>,
    _closes_on_press_outside: EventListener,
}

thread_local! {
    static OPEN: RefCell<Option<OpenMenu>> = const { RefCell::new(None) };
}

/// Call this whenever the screen's menu has changed.
pub fn follow(menu: Option<&Menu>, sender: Sender) {
    let open = OPEN.take();
    let Some(&Menu { place, .. }) = menu else { return };
    let pressed = move |event: &Event| {
        if !comes_from(event, ".menu") {
            sender.send(Message::CloseMenu);
        }
    };
    OPEN.set(Some(open.unwrap_or_else(|| OpenMenu {
        opener: document().active_element(),
        _closes_on_press_outside: listen("pointerdown", pressed),
    })));
    after_render(move || _ = position(place));
}

/// Closes the menu, and returns the focus to where it was before.
pub fn close(sender: Sender) {
    sender.send(Message::CloseMenu);
    if let Some(opener) = OPEN.with_borrow(|open| open.as_ref()?.opener.clone()) {
        _ = opener.unchecked_into::<HtmlElement>().focus();
    }
}

/// Moves the menu as near to `place` as the window has room for, and focuses its first entry.
fn position(place: MenuPlace) -> Option<()> {
    let wanted = match place {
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
    let room = |page: i32, own: i32, wanted: f64| pixels(wanted.min(f64::from(page - own - 8)).max(8.0));
    let style = menu.style();
    _ = style.set_property("left", &room(page.client_width(), menu.offset_width(), wanted.x));
    _ = style.set_property("top", &room(page.client_height(), menu.offset_height(), wanted.y));
    focus(".menu button");
    Some(())
}

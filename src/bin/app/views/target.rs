//! The browser's side of an element's listeners.

use leptos::prelude::document;
use pathlens::layout::Point;
use pathlens::page::elements::Target;
use pathlens::page::{Key, Message};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Event, HtmlElement, HtmlInputElement, MouseEvent, PointerEvent};

use super::menu;
use crate::browser::{focus, key, pointer_in};
use crate::sender::Sender;

/// How far below the top of its list the active option is kept, in pixels.
const OPTION_MARGIN: i32 = 100;

pub struct BrowserTarget<'a> {
    pub node: &'a HtmlElement,
    /// `None` while the element is being updated.
    pub event: Option<&'a Event>,
    pub sender: Sender,
}

impl BrowserTarget<'_> {
    fn event<Kind: JsCast>(&self) -> &Kind {
        self.event.expect("only a listener asks about its event").unchecked_ref()
    }

    /// A `select` and a `textarea` have a `value` too, which is read and set in the same way.
    fn field(&self) -> &HtmlInputElement {
        self.node.unchecked_ref()
    }
}

impl Target for BrowserTarget<'_> {
    fn send(&self, message: Message) -> bool {
        self.sender.send_for(self.event(), message)
    }

    fn redraw(&self) {
        self.sender.redraw();
    }

    fn prevent_default(&self) {
        self.event::<Event>().prevent_default();
    }

    fn stop_propagation(&self) {
        self.event::<Event>().stop_propagation();
    }

    fn is_from_child(&self) -> bool {
        self.event::<Event>().target() != self.event::<Event>().current_target()
    }

    fn key(&self) -> Key {
        key(self.event())
    }

    fn pasted_text(&self) -> String {
        let data = self.event::<ClipboardEvent>().clipboard_data();
        data.and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default()
    }

    fn pointer(&self, width: f64) -> Point {
        let (_, at) = pointer_in(self.event());
        at * (width / f64::from(self.node.client_width()))
    }

    fn is_pointer_down(&self) -> bool {
        self.event::<MouseEvent>().buttons() != 0
    }

    fn capture_pointer(&self) {
        _ = self.node.set_pointer_capture(self.event::<PointerEvent>().pointer_id());
    }

    fn matches(&self, selector: &str) -> bool {
        self.node.matches(selector).unwrap_or(false)
    }

    fn scroll_top(&self) -> f64 {
        self.node.scroll_top().into()
    }

    fn value(&self) -> String {
        self.field().value()
    }

    fn set_value(&self, value: &str) {
        self.field().set_value(value);
    }

    fn set_checked(&self, is_checked: bool) {
        self.field().set_checked(is_checked);
    }

    fn set_invalid(&self, reason: &str) {
        self.field().set_custom_validity(reason);
    }

    fn select_text(&self) {
        self.field().select();
    }

    fn focus(&self, selector: &str) {
        focus(selector);
    }

    fn scroll_to_option(&self, id: &str) {
        if let Some(option) = document().get_element_by_id(id)
            && let Some(list) = option.parent_element()
        {
            list.set_scroll_top(option.unchecked_ref::<HtmlElement>().offset_top() - OPTION_MARGIN);
        }
    }

    fn close_menu(&self) {
        menu::close(self.sender);
    }
}

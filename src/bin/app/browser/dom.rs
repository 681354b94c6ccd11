//! Small wrappers over browser calls.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use leptos::prelude::{document, window};
use pathlens::layout::Point;
use pathlens::page::{Key, Modifiers};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent, MouseEvent};

pub fn root() -> Element {
    document().document_element().expect("a page has a root")
}

/// The address of a file shipped with this build. `boot.js` records the folder, which differs for each build.
pub fn asset_url(path: &str) -> String {
    root().get_attribute("data-assets").unwrap_or_default() + path
}

/// Sends an event that `boot.js` listens for.
pub fn tell_boot(name: &str) {
    if let Ok(event) = Event::new(name) {
        _ = window().dispatch_event(&event);
    }
}

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok().flatten().map(JsCast::unchecked_into)
}

pub fn focus(selector: &str) {
    if let Some(element) = find(selector) {
        _ = element.focus();
    }
}

/// Runs `task` once the views have caught up.
pub fn after_render(task: impl FnOnce() + 'static) {
    Timeout::new(0, Box::new(task) as Box<dyn FnOnce()>).forget();
}

/// Listens on the window until the result is dropped.
pub fn listen<E: JsCast>(name: &'static str, handler: impl Fn(&E) + 'static) -> EventListener {
    let handler: Box<dyn FnMut(&Event)> = Box::new(move |event| handler(event.unchecked_ref()));
    EventListener::new_with_options(&window(), name, EventListenerOptions::enable_prevent_default(), handler)
}

/// Whether the event's target is, or lies inside, something that matches `selector`.
pub fn comes_from(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| target.closest(selector).ok().flatten().is_some())
}

/// The element that listens, and where the pointer is from its top left corner.
pub fn pointer_in(event: &MouseEvent) -> (Element, Point) {
    let element: Element = event.current_target().expect("an event being handled").unchecked_into();
    let bounds = element.get_bounding_client_rect();
    (element, Point::new(f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top()))
}

pub fn modifiers(event: &MouseEvent) -> Modifiers {
    Modifiers { shift: event.shift_key(), command: event.ctrl_key() || event.meta_key(), alt: event.alt_key() }
}

pub fn key(event: &KeyboardEvent) -> Key {
    let modifiers =
        Modifiers { shift: event.shift_key(), command: event.ctrl_key() || event.meta_key(), alt: event.alt_key() };
    Key { name: event.key(), modifiers }
}

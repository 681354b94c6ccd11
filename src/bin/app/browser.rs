//! Small wrappers over browser calls.

use std::time::Duration;

use js_sys::{Array, Uint8Array};
use leptos::prelude::*;
use pathlens::layout::Point;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, Element, Event, HtmlAnchorElement, HtmlElement, MouseEvent, Response, Url};

/// The address of a file shipped with this build. `boot.js` records the folder, which differs for each build.
pub fn asset_url(path: &str) -> String {
    root().get_attribute("data-assets").unwrap_or_default() + path
}

pub fn root() -> Element {
    document().document_element().expect("a page has a root")
}

pub async fn fetch_asset(path: &str) -> Option<String> {
    let response: Response = JsFuture::from(window().fetch_with_str(&asset_url(path))).await.ok()?.unchecked_into();
    JsFuture::from(response.ok().then(|| response.text())?.ok()?).await.ok()?.as_string()
}

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok().flatten().map(JsCast::unchecked_into)
}

pub fn focus(selector: &str) {
    if let Some(element) = find(selector) {
        _ = element.focus();
    }
}

/// Focuses an element that the current change is about to put on the page.
pub fn focus_soon(selector: impl Into<String>) {
    let selector = selector.into();
    after(0, move || focus(&selector));
}

/// Whether the event's target is, or lies inside, something that matches `selector`.
pub fn comes_from(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| target.closest(selector).ok().flatten().is_some())
}

/// Where the pointer is, from the top left corner of `element`.
pub fn pointer_in(element: &Element, event: &MouseEvent) -> Point {
    let bounds = element.get_bounding_client_rect();
    Point::new(f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top())
}

pub fn pixels(length: f64) -> String {
    format!("{}px", length.round() as i32)
}

pub fn after(milliseconds: u64, task: impl FnOnce() + 'static) {
    set_timeout(Box::new(task) as Box<dyn FnOnce()>, Duration::from_millis(milliseconds));
}

/// A delayed task that a later one replaces.
#[derive(Clone, Copy)]
pub struct Delay(StoredValue<u32>);

impl Delay {
    pub fn new() -> Self {
        Self(StoredValue::new(0))
    }

    pub fn cancel(self) {
        self.0.try_update_value(|turn| *turn += 1);
    }

    pub fn run(self, milliseconds: u64, task: impl FnOnce() + 'static) {
        self.cancel();
        let turn = self.0.try_get_value();
        after(milliseconds, move || {
            if turn.is_some() && self.0.try_get_value() == turn {
                task();
            }
        });
    }
}

/// Listens on the window for as long as the page lives.
pub fn listen<E: JsCast>(name: &str, handler: impl Fn(E) + 'static) {
    let handler = Closure::<dyn Fn(Event)>::new(move |event: Event| handler(event.unchecked_into()));
    _ = window().add_event_listener_with_callback(name, handler.into_js_value().unchecked_ref());
}

pub fn blob(text: &str, media_type: &str) -> Blob {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let parts = Array::of1(&Uint8Array::from(text.as_bytes()));
    Blob::new_with_u8_array_sequence_and_options(&parts, &options).expect("bytes make a blob")
}

/// Saves `contents` under a file name made from `title`.
pub fn download(title: &str, extension: &str, contents: &Blob) {
    let lowered = title.to_ascii_lowercase();
    let words: Vec<&str> =
        lowered.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let stem = if words.is_empty() { "graph".to_owned() } else { words.join("-") };
    let url = Url::create_object_url_with_blob(contents).expect("a blob has an address");
    let link: HtmlAnchorElement = document().create_element("a").expect("a valid tag").unchecked_into();
    link.set_href(&url);
    link.set_download(&format!("{stem}.{extension}"));
    link.click();
    after(60_000, move || _ = Url::revoke_object_url(&url));
}

//! `localStorage`, the clock and the system's theme. `gloo`'s storage throws where storage is blocked, so it is not used.

use leptos::prelude::window;
use pathlens::document::{Store, StoreError};
use pathlens::page::Host;
use wasm_bindgen::JsValue;
use web_sys::Storage;

pub struct BrowserHost;

impl Host for BrowserHost {
    fn store(&self) -> &dyn Store {
        self
    }

    fn now(&self) -> f64 {
        js_sys::Date::now()
    }

    fn local_time(&self, milliseconds: f64) -> String {
        js_sys::Date::new(&milliseconds.into()).to_locale_string("en-GB", &JsValue::UNDEFINED).into()
    }

    fn random(&self) -> f64 {
        js_sys::Math::random()
    }

    fn prefers_dark(&self) -> bool {
        matches("(prefers-color-scheme: dark)")
    }

    fn is_touch(&self) -> bool {
        matches("(pointer: coarse)")
    }
}

fn matches(media: &str) -> bool {
    window().match_media(media).ok().flatten().is_some_and(|query| query.matches())
}

fn storage() -> Result<Storage, StoreError> {
    window().local_storage().ok().flatten().ok_or(StoreError::Blocked)
}

impl Store for BrowserHost {
    fn get(&self, key: &str) -> Result<Option<String>, StoreError> {
        storage()?.get_item(key).map_err(|_| StoreError::Blocked)
    }

    fn set(&self, key: &str, value: &str) -> Result<(), StoreError> {
        storage()?.set_item(key, value).map_err(|_| StoreError::Full)
    }

    fn remove(&self, key: &str) {
        _ = storage().map(|storage| storage.remove_item(key));
    }
}

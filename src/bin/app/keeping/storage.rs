//! The browser's `localStorage`, which may be blocked or full.

use leptos::prelude::*;
use pathlens::document::{Store, StoreError};
use web_sys::Storage;

use crate::state::app;

pub struct BrowserStore;

/// An embedded page is a guest on someone else's: it neither reads nor writes the user's shelf.
fn storage() -> Result<Storage, StoreError> {
    window().local_storage().ok().flatten().filter(|_| !app().embedded.get_untracked()).ok_or(StoreError::Blocked)
}

impl Store for BrowserStore {
    fn keys(&self) -> Result<Vec<String>, StoreError> {
        let storage = storage()?;
        Ok((0..storage.length().unwrap_or_default()).filter_map(|index| storage.key(index).ok().flatten()).collect())
    }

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

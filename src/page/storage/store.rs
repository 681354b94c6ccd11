//! The browser's `localStorage` as the page may use it, and the theme that is kept there.

use crate::document::{Store, StoreError};
use crate::page::state::Page;

const THEME_KEY: &str = "pathlens.theme";

struct Closed;

impl Store for Closed {
    fn get(&self, _: &str) -> Result<Option<String>, StoreError> {
        Err(StoreError::Blocked)
    }

    fn set(&self, _: &str, _: &str) -> Result<(), StoreError> {
        Err(StoreError::Blocked)
    }

    fn remove(&self, _: &str) {}
}

/// An embedded page is part of someone else's site, so it neither reads nor writes the user's graphs.
pub fn store(page: &Page) -> &dyn Store {
    if page.shell.is_embedded { &Closed } else { page.host.store() }
}

pub fn restore_theme(page: &mut Page) {
    if let Ok(Some(theme)) = store(page).get(THEME_KEY) {
        page.shell.is_dark = Some(theme == "dark");
    }
}

pub fn is_dark(page: &Page) -> bool {
    page.shell.is_dark.unwrap_or_else(|| page.host.prefers_dark())
}

/// Choosing the system's own theme goes back to following the system.
pub fn switch_theme(page: &mut Page) {
    page.shell.is_dark = Some(!is_dark(page)).filter(|&is_dark| is_dark != page.host.prefers_dark());
    match page.shell.is_dark {
        Some(is_dark) => _ = store(page).set(THEME_KEY, if is_dark { "dark" } else { "light" }),
        None => store(page).remove(THEME_KEY),
    }
}

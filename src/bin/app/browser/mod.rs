//! The adapters: the browser's side of the page's effects and messages.

mod dom;
mod effects;
mod files;
mod host;
mod picture;
mod storage;
mod window;
mod workers;

pub use dom::{after_render, comes_from, find, focus, key, listen, modifiers, pointer_in, root};
pub use effects::Adapters;
pub use host::BrowserHost;
pub use window::{listen_to_window, navigated};

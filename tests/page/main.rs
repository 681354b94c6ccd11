//! The page, driven by messages, with no browser.

mod browser;
mod canvas;
#[path = "../common/mod.rs"]
mod common;
mod importing;
mod opening;
mod panels;
mod random;
mod saving;
mod user;
mod workers;

//! Shows the screen. The canvas is a Leptos component, and all the rest is patched to match the library's elements.

mod canvas;
mod dialog;
mod layer;
mod menu;
mod patch;
mod shell;
mod target;

pub use shell::Shell;

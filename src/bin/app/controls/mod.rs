//! The controls that panels and dialogs share. Each returns an erased view, which keeps builds quick and small.

mod fields;
mod layout;
mod link;
mod menu;
mod table;
mod vertex_picker;

pub use fields::{
    Choices, Range, button, checkbox, choose, named_button, number_field, segmented, select, sign_button, slider,
    text_field, toggle,
};
pub use layout::{block, disclosure, dynamic, keyed, live_text, section, shown_if, text};
pub use link::Link;
pub use menu::{Menu, view as menu_view};
pub use table::{Cell, Rows, result_table, tables_on_show};
pub use vertex_picker::vertex_picker;

pub type Action<T> = std::sync::Arc<dyn Fn(T) + Send + Sync>;

/// A closure that reads signals, and may be kept in a view.
pub trait Reader<T>: Fn() -> T + Send + Sync + 'static {}
impl<T, F: Fn() -> T + Send + Sync + 'static> Reader<T> for F {}

/// A closure that hears a value, and may be kept in a view.
pub trait Handler<T>: Fn(T) + Send + Sync + 'static {}
impl<T, F: Fn(T) + Send + Sync + 'static> Handler<T> for F {}

pub type Getter<T> = std::sync::Arc<dyn Fn() -> T + Send + Sync>;

//! Leptos components. Each is given its own part of the screen, and sends messages.

mod canvas;
mod chart;
mod data_table;
mod dialog;
mod fields;
mod keyed;
mod layer;
mod menu;
mod player;
mod result_table;
mod sheet;
mod shell;
mod side;
mod vertex_picker;
mod widgets;

pub use shell::Shell;

//! A graph with its positions, questions and view: edits, undo, the saved form and share links.

mod inquiry;
mod model;

pub use inquiry::{Deviant, Inquiry, Median, Near, Panel, Tolerances, TradeOffMode, TradeOffs};
pub use model::{About, Document, View};

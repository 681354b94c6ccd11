//! A graph with its positions, questions and view: edits, undo, the saved form and share links.

mod inquiry;
mod limits;
mod link;
mod model;
mod references;
mod saved;
mod suggest;

pub use inquiry::{Deviant, Inquiry, Median, Near, Panel, Tolerances, TradeOffMode, TradeOffs};
pub use link::{LinkError, MAX_LINK_LENGTH, from_link, pack, to_link};
pub use model::{About, Document, View};
pub use saved::{OpenError, is_saved_document};

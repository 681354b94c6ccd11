//! A graph with its positions, questions and view: edits, undo, the saved form and share links.

mod cells;
mod edit;
mod history;
mod inquiry;
mod link;
mod model;
mod references;
mod rows;
mod saved;
pub mod shelf;
mod suggest;
mod table;

pub use cells::cell_text;
pub use edit::{Edit, EditError, Fill};
pub use history::Editor;
pub use inquiry::{Deviant, Inquiry, Median, Near, Panel, Tolerances, TradeOffMode, TradeOffs};
pub use link::{LinkError, MAX_LINK_LENGTH, from_link, pack, to_link};
pub use model::{About, Document, View};
pub use saved::{OpenError, is_saved_document};
pub use shelf::{Entry, ShelfError, Store, StoreError, Ticket};
pub use table::{Table, shown_columns};

//! A graph with its positions, questions and view: edits, undo, the saved form and share links.

mod edit;
mod history;
mod link;
mod model;
pub mod recent;
mod references;
mod rows;
mod saved;
mod settings;
mod suggest;

pub use edit::{Edit, EditError, Fill};
pub use history::Editor;
pub use link::{LinkError, MAX_LINK_LENGTH, from_link, pack, to_link};
pub use model::{About, Document, View};
pub use recent::{Entry, RecentError, Revision, Store, StoreError};
pub use saved::{OpenError, is_saved_document};
pub use settings::{Deviant, Median, Near, Panel, Settings, Tolerances, TradeOffMode, TradeOffs};

pub use crate::notation::table::{Table, cell_text, shown_columns};

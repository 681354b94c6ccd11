//! A graph with its positions, questions and view: edits, undo, the saved form and share links.

mod edit;
mod first_question;
mod history;
mod link;
mod model;
pub mod places;
mod question_link;
mod questions;
mod recent;
mod references;
mod rows;
mod saved;
mod settings;
mod suggest;

pub use edit::{Edit, EditError, Fill, NOT_PLACED, add_distance, could_have_distance};
pub use history::Editor;
pub use link::{LinkError, MAX_LINK_LENGTH, Packed, from_link, to_link};
pub use model::{About, Document, View};
pub use question_link::{LinkedQuestion, from_question_link, to_question_link};
pub use recent::{Entry, Store, StoreError, StoreRequest, Stored};
pub use saved::{OpenError, SaveError, is_saved_document};
pub use settings::{Deviant, Median, Near, Panel, Settings, Tolerances, TradeOffMode, TradeOffs};

pub use crate::notation::table::{Table, cell_text, shown_columns};
pub use suggest::likely_criteria;

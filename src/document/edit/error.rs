//! Why an edit was refused.

use serde::{Deserialize, Serialize};

/// An edit that fails with this error leaves the document unchanged.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum EditError {
    #[error("In column “{column}” of {place}, “{text}” {fault}.")]
    Cell { place: String, column: String, text: String, fault: String },
    #[error("There is no {0}.")]
    Missing(String),
    #[error("A name cannot be blank.")]
    BlankName,
    #[error("Another vertex is already called “{0}”.")]
    VertexTaken(String),
    #[error("Several vertices are labelled “{0}”. Use the id of one of them.")]
    SharedLabel(String),
    #[error("There is already a column named “{0}”.")]
    ColumnTaken(String),
    #[error("A range keeps one of its ends in a column named “{0}”. Rename the column that has that name now.")]
    CompanionTaken(String),
    #[error("Column “{0}” holds text, so it cannot be filled with numbers.")]
    TextColumn(String),
    #[error("Only edges have a drawn length.")]
    NoLength,
    #[error("Great-circle distances need edges, coordinates, and no column named “distance” yet.")]
    NoDistance,
    #[error("The pasted cells need {needed} {what}, but from here the table has {available}.")]
    NoRoom { what: String, needed: usize, available: usize },
    #[error("That position is too far out to draw.")]
    OutOfReach,
    #[error("The graph changed while it was being laid out. Choose the layout again.")]
    StaleLayout,
    #[error("A graph holds at most 1,000,000 vertices and 2,000,000 edges.")]
    TooLarge,
}

//! Why a question is refused.

use serde::{Deserialize, Serialize};

use crate::graph::Decimal;

/// A question that cannot be answered as asked. Its message names the cause and the place.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum QueryError {
    /// No vertex has this id or label.
    #[error("There is no vertex “{name}”.{}", did_you_mean(near))]
    UnknownVertex {
        /// What was asked for.
        name: String,
        /// The id or label that was probably meant.
        near: Option<String>,
    },
    /// Several vertices have this label.
    #[error("Several vertices are labelled “{label}”. Use one of their ids: {}.", ids.join(", "))]
    SharedLabel {
        /// What was asked for.
        label: String,
        /// The ids of the first few vertices that have it.
        ids: Vec<String>,
    },
    /// No column has this name.
    #[error("There is no {table} column “{name}”.{} {}", did_you_mean(near), list_numeric_columns(table, numeric))]
    UnknownColumn {
        /// `edge` or `vertex`.
        table: String,
        /// What was asked for.
        name: String,
        /// The column that was probably meant.
        near: Option<String>,
        /// The table's numeric columns.
        numeric: Vec<String>,
    },
    /// A column that must hold numbers holds text.
    #[error("Column “{column}” is text, not numbers: {place} has “{value}”.")]
    TextColumn {
        /// The column's name.
        column: String,
        /// The first edge or vertex whose cell is not a number.
        place: String,
        /// That cell.
        value: String,
    },
    /// The start is also the end. The text is the name of that vertex.
    #[error("The start and the end are both {0}. Choose two different vertices.")]
    SameEnds(String),
    /// A column to be added up holds a negative number.
    #[error("{place} has {column} {value}, and a total cannot use a negative number.")]
    Negative {
        /// The first edge or vertex that has one.
        place: String,
        /// The column's name.
        column: String,
        /// The number.
        value: Decimal,
    },
    /// The low, peak and high of an imprecise weight are not in ascending order.
    #[error("{place} is out of order: {lower} is above {upper}.")]
    OutOfOrder {
        /// The edge.
        place: String,
        /// The column and value that should be the lower.
        lower: String,
        /// The column and value that should be the higher.
        upper: String,
    },
    /// A median path needs a tree, but the graph has a cycle. The text describes one cycle.
    #[error("This graph is not a tree: {0}.")]
    Cycle(String),
    /// A median path needs a tree, but the graph is not connected. The text names a vertex outside the main component.
    #[error("This graph is not a tree: {0}.")]
    StrayComponent(String),
    /// The method cannot work with one of the settings. The text says which one, and why.
    #[error("{0}")]
    Unsuitable(String),
}

fn did_you_mean(near: &Option<String>) -> String {
    near.as_ref().map(|near| format!(" Did you mean “{near}”?")).unwrap_or_default()
}

fn list_numeric_columns(table: &str, numeric: &[String]) -> String {
    match numeric {
        [] => format!("No {table} column holds numbers."),
        _ => format!("Columns with numbers: {}.", numeric.join(", ")),
    }
}

//! Why a question is refused.

use serde::{Deserialize, Serialize};

use crate::graph::Decimal;

/// A question that cannot be answered as asked. Its message names the cause and the place.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message documents it")]
pub enum QueryError {
    #[error("There is no vertex “{name}”.{}", did_you_mean(near))]
    UnknownVertex { name: String, near: Option<String> },
    #[error("Several vertices are labelled “{label}”. Use one of their ids: {}.", ids.join(", "))]
    SharedLabel { label: String, ids: Vec<String> },
    #[error("There is no {table} column “{name}”.{} {}", did_you_mean(near), offer(table, numeric))]
    UnknownColumn { table: String, name: String, near: Option<String>, numeric: Vec<String> },
    #[error("Column “{column}” is text, not numbers: {place} has “{value}”.")]
    TextColumn { column: String, place: String, value: String },
    #[error("The start and the end are both {0}. Choose two different vertices.")]
    SameEnds(String),
    #[error("{place} has {column} {value}, and a total cannot use a negative number.")]
    Negative { place: String, column: String, value: Decimal },
    #[error("{place} is out of order: {lower} is above {upper}.")]
    OutOfOrder { place: String, lower: String, upper: String },
    #[error("This graph is not a tree: {0}.")]
    Cycle(String),
    #[error("This graph is not a tree: {0}.")]
    StrayComponent(String),
    /// A setting that the method cannot work with; the text says which and why.
    #[error("{0}")]
    Unsuitable(String),
}

fn did_you_mean(near: &Option<String>) -> String {
    near.as_ref().map(|near| format!(" Did you mean “{near}”?")).unwrap_or_default()
}

fn offer(table: &str, numeric: &[String]) -> String {
    match numeric {
        [] => format!("No {table} column holds numbers."),
        _ => format!("Columns with numbers: {}.", numeric.join(", ")),
    }
}

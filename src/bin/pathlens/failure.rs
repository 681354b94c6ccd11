//! Why a command stops, and which flags would help.

use std::io;

use pathlens::formats::{Choice, ReadError};
use pathlens::query::QueryError;

pub type Outcome<T = ()> = Result<T, Failure>;

pub enum Failure {
    /// The input or the flags are wrong.
    Refused { cause: String, hints: Vec<String> },
    /// The answer could not be written to standard output.
    Output(io::Error),
}

impl Failure {
    pub fn refused(cause: impl ToString) -> Self {
        Self::Refused { cause: cause.to_string(), hints: vec![] }
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// Describes another way to read a file, with the flag that selects it.
pub fn hint(choice: &Choice) -> String {
    let counts = choice.counts.map(|counts| format!("; vertices: {}, edges: {}", counts.vertices, counts.edges));
    format!("{}  ({}{})", choice.flag, choice.label, counts.unwrap_or_default())
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        let ends = "--from-column COLUMN --to-column COLUMN  (the ends, by name or by position from 1)";
        let hints = error.choices().iter().map(hint).chain(error.needs_ends().then(|| ends.to_owned())).collect();
        Self::Refused { cause: error.to_string(), hints }
    }
}

impl From<QueryError> for Failure {
    fn from(error: QueryError) -> Self {
        let hint = match &error {
            QueryError::Cycle(_) | QueryError::StrayComponent(_) => {
                Some("--spanning-tree  (use its minimum spanning tree)")
            }
            QueryError::UnknownColumn { table, numeric, .. } if numeric.is_empty() => Some(match table.as_str() {
                "edge" => "--unit-weights  (add the column “weight”, with 1 on every edge)",
                _ => "--vertices FILE  (add a table of vertex columns)",
            }),
            _ => None,
        };
        Self::Refused { cause: error.to_string(), hints: hint.into_iter().map(String::from).collect() }
    }
}

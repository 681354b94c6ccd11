//! One case of an experiment: its seeds, and the cells of its row.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Datum {
    /// Exact, so a count of walks may have over a hundred digits.
    pub text: String,
    /// The value to plot. For a name, it is the number of the row or of the family of graphs.
    pub value: Option<f64>,
}

impl Datum {
    pub(super) fn number(number: impl ToString) -> Self {
        let text = number.to_string();
        Self { value: text.parse().ok(), text }
    }

    pub(super) fn named(name: String, number: usize) -> Self {
        Self { text: name, value: Some(number as f64) }
    }
}

/// The seeds to try for one case, in order, until a graph has a path between its ends.
pub fn seeds(seed: u32, case: usize) -> impl Iterator<Item = u64> {
    (0..256).map(move |attempt| attempt << 48 | (case as u64) << 32 | u64::from(seed))
}

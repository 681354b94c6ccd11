//! What is asked, and what is found.

use serde::{Deserialize, Serialize};

use crate::graph::{Decimal, Path};
use crate::query::Ends;

/// The edge columns that give each weight.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Weights {
    /// One number.
    Plain(String),
    /// An interval, centred on its midpoint.
    Interval {
        /// The column of low ends.
        low: String,
        /// The column of high ends.
        high: String,
    },
    /// A triangular fuzzy number, centred on its peak.
    Triangular {
        /// The column of low ends.
        low: String,
        /// The column of most likely values.
        peak: String,
        /// The column of high ends.
        high: String,
    },
}

/// Which of two lengths with equal centres comes first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Attitude {
    /// The narrower.
    #[default]
    Pessimist,
    /// The wider.
    Optimist,
}

/// Which simple paths are within a margin of the best, or among the best few?
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The start and the end.
    pub ends: Ends,
    /// The columns.
    pub weights: Weights,
    /// ε: keep paths whose centre is at most (1 + ε) times the best.
    pub within: Option<Decimal>,
    /// k: keep at most this many.
    pub top: Option<usize>,
    /// The order on equal centres.
    pub attitude: Attitude,
    /// Stop after this many for now; [`Finding::more`] says whether the list goes on.
    pub page: Option<usize>,
    /// Lists each sequence of vertices once, by its best edges, where parallel edges would give many copies of it.
    #[serde(default)]
    pub distinct_routes: bool,
}

impl Question {
    /// The question for a pessimist, with neither margin nor count.
    pub fn new(ends: Ends, weights: Weights) -> Self {
        let (within, top, attitude, page, distinct_routes) = Default::default();
        Self { ends, weights, within, top, attitude, page, distinct_routes }
    }
}

/// The paths in order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// Best first.
    pub paths: Vec<Ranked>,
    /// (1 + ε) times the best centre, when there is a margin.
    pub bound: Option<Decimal>,
    /// Whether a longer page would list more.
    pub more: bool,
    /// False when the budget ran out. The paths listed are still the first, in order.
    pub complete: bool,
}

/// A path and its length.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Ranked {
    /// The total of the low ends.
    pub low: Decimal,
    /// The total of the midpoints or peaks.
    pub centre: Decimal,
    /// The total of the high ends.
    pub high: Decimal,
    /// The path.
    pub path: Path,
}

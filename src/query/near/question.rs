//! The question about near-shortest paths, and its finding.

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
    /// The narrower length comes first.
    #[default]
    Pessimist,
    /// The wider length comes first.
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
    /// The margin ε. Only paths whose centre is at most (1 + ε) times the best centre are listed.
    pub within: Option<Decimal>,
    /// The largest number of paths to list.
    pub top: Option<usize>,
    /// The order of paths that have equal centres.
    pub attitude: Attitude,
    /// Returns only this many of the paths. [`Finding::more`] says whether the list has more.
    pub page: Option<usize>,
    /// If true, each sequence of vertices is listed only once, with its best edges. Otherwise parallel edges can give
    /// many paths through the same vertices.
    #[serde(default)]
    pub distinct_routes: bool,
}

impl Question {
    /// Makes a question for a pessimist, with no margin and no limit on the number of paths.
    pub fn new(ends: Ends, weights: Weights) -> Self {
        let (within, top, attitude, page, distinct_routes) = Default::default();
        Self { ends, weights, within, top, attitude, page, distinct_routes }
    }
}

/// The paths in order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// The paths, with the best first.
    pub paths: Vec<Ranked>,
    /// (1 + ε) times the best centre, when there is a margin.
    pub bound: Option<Decimal>,
    /// Whether a longer page would list more.
    pub more: bool,
    /// False if the budget ran out. The listed paths are still the best ones, in order.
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

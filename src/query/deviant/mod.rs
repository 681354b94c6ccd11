//! The path whose heaviest and lightest edges are closest.

mod compare;
mod run;

#[doc(hidden)]
pub use compare::{probe, shortest, table};
pub(crate) use run::observe;
pub use run::{answer, answer_within};

use serde::{Deserialize, Serialize};

use super::Ends;
use crate::graph::{Decimal, Path, VertexId};

/// How the table of windows is searched. A window is a range of weights, and it is feasible if its edges join the start
/// to the end. Every method gives the same answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Method {
    /// Uses divide and conquer. This is the fastest method.
    #[default]
    Auto,
    /// Tests every window of whole numbers. It works only for small whole weights.
    Integers,
    /// Tests every window whose two ends are weights of the graph.
    Ranks,
    /// For each upper end, finds the lower end by binary search.
    Binary,
    /// Tests the middle cell of a sub-table, discards one quarter of it, and queues the other three.
    Quadrants,
    /// Moves the lower and the upper end along the border of the feasible region.
    Staircase,
}

/// Which path has the lowest maximum minus minimum?
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The start and the end.
    pub ends: Ends,
    /// The edge column.
    pub weight: String,
    /// How to search.
    pub method: Method,
}

impl Question {
    /// Makes a question that uses [`Method::Auto`].
    pub fn new(ends: Ends, weight: impl Into<String>) -> Self {
        Self { ends, weight: weight.into(), method: Method::Auto }
    }
}

/// The least deviant path and its window.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// `high` minus `low`.
    pub deviation: Decimal,
    /// The path's lightest weight.
    pub low: Decimal,
    /// The path's heaviest weight.
    pub high: Decimal,
    /// The path.
    pub path: Path,
    /// How many windows the method tested; `None` for [`Method::Auto`].
    pub tests: Option<u64>,
    /// False if the method ran out of budget. Then `tests` counts only the tests that it made, and [`Method::Auto`]
    /// found the path.
    pub complete: bool,
    /// True if [`Method::Auto`] also ran out of budget, which can happen only with one-way edges. The path is then the
    /// least deviant one found so far, and `complete` is false.
    #[serde(default)]
    pub approximate: bool,
}

/// The path that the least deviant one is compared with.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Shortest {
    pub path: Path,
    /// True if the column has a negative weight. The path is then the one with the fewest edges.
    pub by_edge_count: bool,
}

/// The table of windows: a cell for each pair of distinct weights.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Table {
    /// The distinct weights, ascending. Cells are pairs of indices into it.
    pub weights: Vec<Decimal>,
    /// The feasible windows `(low, high)` that contain no smaller feasible window, in ascending order. Any window that
    /// contains one of these is feasible.
    pub corners: Vec<(u32, u32)>,
    /// One run for each method except `Auto`, in the order of the enum.
    pub runs: Vec<Run>,
    /// False when the budget ran out before all corners were found.
    pub complete: bool,
}

/// One method's real run over the table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Run {
    pub method: Method,
    pub tests: u64,
    /// False if the budget ran out before the method finished.
    pub complete: bool,
    /// The reason, if the method cannot be used with these weights.
    pub refusal: Option<String>,
    /// The distinct cells that it tested, as `(low, high, feasible)`. If there are more than 4,000, this is an evenly
    /// spaced sample.
    pub cells: Vec<(u32, u32, bool)>,
}

/// The result of a search that uses only the edges in one window.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Probe {
    pub path: Option<Path>,
    /// Every vertex that the start reaches.
    pub reached: Vec<VertexId>,
}

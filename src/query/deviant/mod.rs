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

/// How the table of windows is searched. Every method gives the same answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Method {
    /// The fast one.
    #[default]
    Auto,
    /// Every window of whole numbers; for small whole weights only.
    Integers,
    /// Every window of distinct weights.
    Ranks,
    /// For each upper end, a binary search for the lower.
    Binary,
    /// Test the middle of a sub-table, drop a quarter, queue three.
    Quadrants,
    /// Two pointers along the edge of the feasible region.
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
    /// The question, by [`Method::Auto`].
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
    /// False when the method ran out of budget: `tests` then falls short, and [`Method::Auto`] found the path.
    pub complete: bool,
    /// True when [`Method::Auto`] ran out of budget itself, which takes one-way edges. The path is then the least
    /// deviant found so far, and `complete` is false.
    #[serde(default)]
    pub approximate: bool,
}

/// The path that the least deviant one is compared with.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Shortest {
    pub path: Path,
    /// True when a negative weight rules out totals, so that this is the path of fewest edges.
    pub by_edge_count: bool,
}

/// The table of windows: a cell for each pair of distinct weights.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Table {
    /// The distinct weights, ascending. Cells are pairs of indices into it.
    pub weights: Vec<Decimal>,
    /// The feasible windows `(low, high)` that hold no other, ascending. A window is feasible when it holds one.
    pub corners: Vec<(u32, u32)>,
    /// One for each method but `Auto`, in the enum's order.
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
    /// False when the budget cut it short.
    pub complete: bool,
    /// Why it does not apply to these weights.
    pub refusal: Option<String>,
    /// The distinct cells it tested as `(low, high, feasible)`, evenly thinned to at most 4,000.
    pub cells: Vec<(u32, u32, bool)>,
}

/// What the edges within one window join.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Probe {
    pub path: Option<Path>,
    /// Every vertex that the start reaches.
    pub reached: Vec<VertexId>,
}

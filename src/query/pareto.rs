//! Every trade-off between two criteria that no other path beats.

use serde::{Deserialize, Serialize};

use super::{Avoid, Criterion, Ends};
use crate::graph::{Decimal, Path};

/// Which pairs of values are not dominated?
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The start and the end.
    pub ends: Ends,
    /// Any two criteria.
    pub criteria: [Criterion; 2],
    /// What to keep away from.
    pub avoid: Avoid,
}

impl Question {
    /// The question, avoiding nothing.
    pub fn new(ends: Ends, criteria: [Criterion; 2]) -> Self {
        Self { ends, criteria, avoid: Avoid::default() }
    }
}

/// The Pareto front.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// Each non-dominated pair once, best first criterion first.
    pub front: Vec<Point>,
    /// False when the budget ran out. The points listed are still on the front.
    pub complete: bool,
}

/// One non-dominated pair of values, with a path that has them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Point {
    /// In the order of the criteria.
    pub values: [Decimal; 2],
    /// The path.
    pub path: Path,
}

//! The path in a tree that is closest to the demand at its vertices.

mod entries;
mod setup;
mod shape;

use serde::{Deserialize, Serialize};

use crate::graph::{Decimal, EdgeId, Path};
pub use entries::{answer, curve, front, front_within, ways};
pub(crate) use setup::Setup;

/// Which paths have the lowest total of demand times distance?
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The edge column of lengths.
    pub length: String,
    /// The vertex column of demands.
    pub demand: String,
    /// The longest path allowed.
    pub max_length: Option<Decimal>,
    /// How many paths to list.
    pub top: usize,
    /// Whether to use the minimum spanning tree of a graph that is not a tree.
    pub spanning_tree: bool,
}

impl Question {
    /// The question for the one best path, of any length.
    pub fn new(length: impl Into<String>, demand: impl Into<String>) -> Self {
        let (max_length, spanning_tree) = Default::default();
        Self { length: length.into(), demand: demand.into(), max_length, top: 1, spanning_tree }
    }
}

/// The best paths in order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// Cheapest first.
    pub paths: Vec<Ranked>,
    /// The edges of the tree that was used.
    pub tree: Vec<EdgeId>,
    /// The length of the tree's longest path.
    pub diameter: Decimal,
    /// False when the budget ran out. The paths listed are still the first, in order.
    pub complete: bool,
}

/// A path, its cost and its length.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Ranked {
    /// The total of demand times distance to the path.
    pub cost: Decimal,
    /// The path's own length.
    pub length: Decimal,
    /// The path; it may be one vertex.
    pub path: Path,
}

/// The Pareto front of two demand columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Front {
    /// Each non-dominated pair of costs once, lowest first cost first.
    pub points: Vec<Point>,
    /// False when the budget ran out.
    pub complete: bool,
}

/// One non-dominated pair of costs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Point {
    /// The cost by each demand column.
    pub values: [Decimal; 2],
    /// The path's own length.
    pub length: Decimal,
    /// Whether some weighted sum of the two costs would find it.
    pub supported: bool,
    /// The path.
    pub path: Path,
}

/// The best cost as the length limit grows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Curve {
    /// `[limit, cost]`, ascending from limit 0.
    pub steps: Vec<[Decimal; 2]>,
    /// True when it holds every step; otherwise it holds exact samples.
    pub complete: bool,
}

//! The path in a tree that is closest to the demand at its vertices.

mod answers;
mod find_tree;
mod setup;

use serde::{Deserialize, Serialize};

use crate::graph::{Decimal, EdgeId, Path};
pub use answers::{answer, curve, front, front_within, steps_to_path};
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
    /// Makes a question that asks for the single best path, of any length.
    pub fn new(length: impl Into<String>, demand: impl Into<String>) -> Self {
        let (max_length, spanning_tree) = Default::default();
        Self { length: length.into(), demand: demand.into(), max_length, top: 1, spanning_tree }
    }
}

/// The best paths in order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// The paths, with the lowest cost first.
    pub paths: Vec<Ranked>,
    /// The edges of the tree that was used.
    pub tree: Vec<EdgeId>,
    /// The length of the tree's longest path.
    pub diameter: Decimal,
    /// False if the budget ran out. The listed paths are still the best ones, in order.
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
    /// The path, which may be a single vertex.
    pub path: Path,
}

/// The Pareto front of two demand columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Front {
    /// One point for each non-dominated pair of costs, in ascending order of the first cost.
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
    /// True if the point minimises some weighted sum of the two costs.
    pub supported: bool,
    /// The path.
    pub path: Path,
}

/// The best cost as the length limit grows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Curve {
    /// Pairs of a length limit and the best cost within it, in ascending order from limit 0.
    pub steps: Vec<[Decimal; 2]>,
    /// True if `steps` has every step of the curve. Otherwise it has samples, and each sample is exact.
    pub complete: bool,
}

//! How far each weight may move before the best path changes.

mod cache;
mod setup;
mod upgrade;
mod what_if;

#[doc(hidden)]
pub use cache::Cache;
pub use cache::{answer, answer_within, batch, batch_within};
pub(crate) use setup::Setup;
#[doc(hidden)]
pub use upgrade::{Upgrade, upgrades};

use serde::{Deserialize, Serialize};

use super::{Answer, Ends};
use crate::graph::{Decimal, EdgeId, Path, VertexId};

/// What has to stay optimal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Objective {
    /// The path with the highest minimum.
    #[default]
    Widest,
    /// The path with the lowest maximum.
    Minimax,
    /// The path with the lowest total.
    Shortest,
    /// The maximum spanning forest, with directions ignored.
    Tree,
}

/// How far may each edge fall or rise?
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The start and the end. Only [`Objective::Tree`] does without.
    pub ends: Option<Ends>,
    /// The edge column.
    pub weight: String,
    /// What has to stay optimal.
    pub objective: Objective,
}

impl Question {
    /// The question, about the widest path.
    pub fn new(ends: Option<Ends>, weight: impl Into<String>) -> Self {
        Self { ends, weight: weight.into(), objective: Objective::Widest }
    }
}

/// The optimum and the limits within which it holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// The path's value, or the forest's total weight.
    pub value: Decimal,
    /// The optimal path. For the forest, its path between the ends, when they are given and joined.
    pub path: Option<Path>,
    /// Each edge that has a limit, tightest first. Every other edge may move freely.
    pub limits: Vec<Limit>,
    /// The edge that sets the value of a widest or minimax path.
    pub bottleneck: Option<EdgeId>,
    /// With a bottleneck, the start's side of a cut that no better edge leaves.
    pub start_side: Vec<VertexId>,
    /// The edges that leave that side, the bottleneck among them.
    pub cut: Vec<EdgeId>,
    /// False when the budget ran out, which takes a shortest path and one-way edges. Some path edges may then rise
    /// further than their `up` says.
    pub complete: bool,
}

/// One edge's tolerances.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Limit {
    /// The edge.
    pub edge: EdgeId,
    /// The most it may fall; `None` is unlimited.
    pub down: Option<Decimal>,
    /// The most it may rise; `None` is unlimited.
    pub up: Option<Decimal>,
}

/// The answers for many pairs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Batch {
    /// One for each pair, in order. `start_side` and `cut` are left empty, since each can be as large as the graph.
    pub pairs: Vec<Answer<Finding>>,
    /// Each edge's limits when every pair's path must hold, tightest first, with how many pairs limit it.
    pub tightest: Vec<(Limit, usize)>,
}

/// The spanning forest behind the method: the maximum one, the minimum one for minimax, and for shortest the tree of
/// shortest paths from the start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Forest {
    pub edges: Vec<EdgeId>,
    /// For every edge of the graph: L(e) for a forest edge and U(e) for another. Empty for shortest.
    pub replacements: Vec<Option<EdgeId>>,
}

/// What happens when one edge takes another weight.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct WhatIf {
    /// Whether the optimum of the unchanged graph is still optimal.
    pub holds: bool,
    /// The best value after the change.
    pub value: Decimal,
    /// When it no longer holds, the edges of the path or forest that takes over.
    pub successor: Vec<EdgeId>,
    /// The same as a path, unless the objective is the forest.
    pub path: Option<Path>,
}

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
    /// The start and the end. Only [`Objective::Tree`] does not need them.
    pub ends: Option<Ends>,
    /// The edge column.
    pub weight: String,
    /// What has to stay optimal.
    pub objective: Objective,
}

impl Question {
    /// Makes a question about the widest path.
    pub fn new(ends: Option<Ends>, weight: impl Into<String>) -> Self {
        Self { ends, weight: weight.into(), objective: Objective::Widest }
    }
}

/// The optimal path or forest, and the limits within which it stays optimal.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// The path's value, or the forest's total weight.
    pub value: Decimal,
    /// The optimal path. For [`Objective::Tree`], it is the forest's path between the ends, if the question has ends
    /// and the forest joins them.
    pub path: Option<Path>,
    /// The edges that have a limit, with the smallest tolerance first. The weight of any other edge may change by any
    /// amount.
    pub limits: Vec<Limit>,
    /// The edge that sets the value of a widest or minimax path.
    pub bottleneck: Option<EdgeId>,
    /// If there is a bottleneck, these are the vertices on the start's side of a cut. No edge that leaves this side is
    /// better than the bottleneck.
    pub start_side: Vec<VertexId>,
    /// The edges that leave the start's side. The bottleneck is one of them.
    pub cut: Vec<EdgeId>,
    /// False if the budget ran out, which can happen only for a shortest path with one-way edges. Some edges of the
    /// path may then rise further than their `up` says.
    pub complete: bool,
}

/// One edge's tolerances.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Limit {
    /// The edge.
    pub edge: EdgeId,
    /// How far the weight may fall. `None` means that there is no limit.
    pub down: Option<Decimal>,
    /// How far the weight may rise. `None` means that there is no limit.
    pub up: Option<Decimal>,
}

/// The answers for many pairs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Batch {
    /// One answer for each pair, in order. `start_side` and `cut` are empty, because each can be as large as the graph.
    pub pairs: Vec<Answer<Finding>>,
    /// For each edge, the limits within which the paths of all pairs stay optimal, and the number of pairs that limit
    /// the edge. The smallest tolerance comes first.
    pub tightest: Vec<(Limit, usize)>,
}

/// The spanning forest that the method uses. It is the maximum spanning forest for widest and tree, and the minimum one
/// for minimax. For shortest, it is the tree of shortest paths from the start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Forest {
    pub edges: Vec<EdgeId>,
    /// The replacement of each edge of the graph. For a forest edge it is L(e), the best other edge across its cut. For
    /// any other edge it is U(e), the worst forest edge on its cycle. The list is empty for shortest.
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
    /// If the old optimum is no longer optimal, these are the edges of the new optimal path or forest.
    pub successor: Vec<EdgeId>,
    /// The edges of `successor` as a path. It is `None` for [`Objective::Tree`].
    pub path: Option<Path>,
}

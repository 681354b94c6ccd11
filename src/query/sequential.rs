//! The best paths by one criterion, among them the best by the next, and so on.

use serde::{Deserialize, Serialize};

use super::{Avoid, Criterion, Ends};
use crate::graph::{Decimal, EdgeId, Path, VertexId};

/// Which paths survive these criteria, in this order?
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The start and the end.
    pub ends: Ends,
    /// One or more criteria, of any aim but range.
    pub criteria: Vec<Criterion>,
    /// What to keep away from.
    pub avoid: Avoid,
    /// How many of the tied optimal paths to list.
    pub ties: usize,
}

impl Question {
    /// The question, avoiding nothing and listing no ties.
    pub fn new(ends: Ends, criteria: Vec<Criterion>) -> Self {
        Self { ends, criteria, avoid: Avoid::default(), ties: 0 }
    }
}

/// The stages and the path they leave.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// The walks of the layered graph before any stage, in decimal digits; `None` past the size limit.
    pub walks: Option<String>,
    /// One for each criterion.
    pub stages: Vec<Stage>,
    /// The optimal path with the fewest edges.
    pub path: Path,
    /// The optimal paths, fewest edges first, starting with `path`.
    pub ties: Vec<Path>,
    /// Whether more optimal paths exist than were asked for.
    pub more_ties: bool,
}

/// What one criterion leaves.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Stage {
    /// The best value among the paths that reached this stage.
    pub value: Decimal,
    /// The walks that survive, in decimal digits; `None` past the size limit.
    pub walks: Option<String>,
    /// The edges that lie on a surviving walk.
    pub edges: Vec<EdgeId>,
}

/// The thesis's layered graph, for drawing. Layer 0 holds the start, the last layer the end, and each layer between
/// holds a copy of every vertex of `inner`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Layers {
    pub inner: Vec<VertexId>,
    /// Every arc that lies on a walk from the start to the end.
    pub arcs: Vec<LayerArc>,
}

/// An arc from `from` in `layer` to `to` in the next layer, or in the last when `to` is the end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct LayerArc {
    pub layer: u32,
    pub from: VertexId,
    pub to: VertexId,
    pub edge: EdgeId,
    /// How many stages it survives.
    pub survives: u32,
}

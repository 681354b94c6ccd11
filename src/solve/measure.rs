//! Criteria on integers. A path's value is called its *score*, and a lower score is always better.

use std::borrow::Cow;

use super::search::Total;
use crate::graph::{EdgeId, Path, VertexId};

/// One number for each edge.
pub type Weights<'a> = Cow<'a, [i64]>;

#[derive(Clone, PartialEq)]
pub enum Measure<'a> {
    /// The lowest total. With every cost 1 it is the fewest edges.
    Sum(Costs<'a>),
    /// The lowest maximum. On negated weights it is the highest minimum.
    Peak(Weights<'a>),
    /// The lowest maximum minus minimum.
    Range(Weights<'a>),
}

impl Measure<'_> {
    pub fn into_owned(self) -> Measure<'static> {
        let own = |weights: Weights| Cow::Owned(weights.into_owned());
        match self {
            Self::Sum(Costs { edges, stops }) => Measure::Sum(Costs { edges: own(edges), stops }),
            Self::Peak(weights) => Measure::Peak(own(weights)),
            Self::Range(weights) => Measure::Range(own(weights)),
        }
    }

    /// Returns the score of a walk after adding one edge, and the stop at one end of that edge.
    ///
    /// # Panics
    /// Panics for a range, because extending a range needs both its minimum and its maximum.
    #[inline]
    pub fn extend(&self, score: Total, edge: EdgeId, stop: VertexId) -> Total {
        match self {
            Self::Sum(costs) => score.saturating_add(costs.step(edge, stop)),
            Self::Peak(weights) => score.max(weights[edge as usize].into()),
            Self::Range(_) => unreachable!("a range is refused wherever scores are extended"),
        }
    }

    pub fn score(&self, path: &Path) -> Total {
        match self {
            Self::Sum(costs) => {
                path.edges.iter().zip(&path.vertices).map(|(&edge, &at)| costs.step::<Total>(edge, at)).sum()
            }
            Self::Peak(weights) => span(weights, path)[1].into(),
            Self::Range(weights) => {
                let [low, high] = span(weights, path);
                (high - low).into()
            }
        }
    }
}

/// The costs that a sum adds up. No usable edge or stop has a negative cost.
#[derive(Clone, PartialEq)]
pub struct Costs<'a> {
    pub edges: Weights<'a>,
    /// The cost of stopping at each vertex. It is 0 at the start and at the end. The list is empty if stops cost
    /// nothing.
    pub stops: Vec<i64>,
}

impl Costs<'_> {
    #[inline]
    pub fn stop(&self, vertex: VertexId) -> i64 {
        self.stops.get(vertex as usize).copied().unwrap_or(0)
    }

    /// Returns the cost of an edge plus the stop at one of its ends. The caller may always pass the edge's first vertex
    /// or always its last: a path's total is the same.
    #[inline]
    pub fn step<Sum: From<i64>>(&self, edge: EdgeId, stop: VertexId) -> Sum {
        (self.edges[edge as usize] + self.stop(stop)).into()
    }
}

/// Returns the lowest and the highest weight on a path.
pub fn span(weights: &[i64], path: &Path) -> [i64; 2] {
    let along = path.edges.iter().map(|&edge| weights[edge as usize]);
    along.fold([i64::MAX, i64::MIN], |[low, high], weight| [low.min(weight), high.max(weight)])
}

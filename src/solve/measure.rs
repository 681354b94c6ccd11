//! Criteria on integers, turned so that a lower score is always better.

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

    /// The score of a walk after one more edge and the stop at one of its ends.
    ///
    /// # Panics
    /// On a range, which one number cannot carry along.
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

/// What a sum adds up. No cost in use is negative.
#[derive(Clone, PartialEq)]
pub struct Costs<'a> {
    pub edges: Weights<'a>,
    /// The cost of stopping at each vertex, 0 at both ends; empty when stops are free.
    pub stops: Vec<i64>,
}

impl Costs<'_> {
    #[inline]
    pub fn stop(&self, vertex: VertexId) -> i64 {
        self.stops.get(vertex as usize).copied().unwrap_or(0)
    }

    /// An edge and the stop at one of its ends. A path may pay at every tail or at every head: the total is the same.
    #[inline]
    pub fn step<Sum: From<i64>>(&self, edge: EdgeId, stop: VertexId) -> Sum {
        (self.edges[edge as usize] + self.stop(stop)).into()
    }
}

/// The lowest and highest weight on a path.
pub fn span(weights: &[i64], path: &Path) -> [i64; 2] {
    let along = path.edges.iter().map(|&edge| weights[edge as usize]);
    along.fold([i64::MAX, i64::MIN], |[low, high], weight| [low.min(weight), high.max(weight)])
}

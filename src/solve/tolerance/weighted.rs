//! A graph's edges with one column's weights.

use crate::graph::{Edge, EdgeId};

pub(super) const LEFT_OUT: i64 = i64::MIN;

pub struct Weighted {
    pub(super) vertex_count: usize,
    pub(super) edges: Vec<Edge>,
    /// The weight of each edge. An edge that is left out has `LEFT_OUT`, which is below every real weight.
    pub(super) weights: Vec<i64>,
}

impl Weighted {
    #[inline]
    pub fn weight(&self, edge: EdgeId) -> Option<i64> {
        Some(self.weights[edge as usize]).filter(|&weight| weight != LEFT_OUT)
    }

    /// The edges that are not left out, in order, with their weights.
    pub(super) fn usable(&self) -> impl Iterator<Item = (EdgeId, Edge, i64)> {
        let all = (0..).zip(&self.edges).zip(&self.weights);
        all.map(|((id, &edge), &weight)| (id, edge, weight)).filter(|&(.., weight)| weight != LEFT_OUT)
    }
}

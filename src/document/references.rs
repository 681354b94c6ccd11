//! The vertices, edges and columns that an inquiry points at.

use super::Inquiry;
use crate::graph::Graph;

impl Inquiry {
    /// A vertex or edge that the graph does not have, in words.
    pub(super) fn stray_reference(&self, graph: &Graph) -> Option<String> {
        let avoid = &self.trade_offs.avoid;
        let pairs = self.tolerances.more_pairs.iter().flat_map(|ends| [&ends.from, &ends.to]);
        let mut vertices = self.from.iter().chain(&self.to).chain(&avoid.vertices).chain(pairs);
        let vertex = vertices.find(|&&vertex| vertex as usize >= graph.vertex_count());
        let edge = avoid.edges.iter().find(|&&edge| edge as usize >= graph.edges().len());
        vertex.map(|vertex| format!("vertex {vertex}")).or(edge.map(|edge| format!("edge {edge}")))
    }
}

//! Telling parallel edges apart in tables.

use crate::graph::{Adjacency, EdgeId, Graph, VertexId};
use crate::solve::sort_by_key;

/// A text column whose name holds one of these says best which edge is meant, the earlier the better.
const NAMING_WORDS: [&str; 7] = ["airline", "carrier", "operator", "flight", "line", "name", "label"];

/// Names the edge that a path took wherever its vertices alone do not say. It belongs to one graph.
pub struct ParallelEdges {
    links: Adjacency,
    /// The text columns by position, best for naming first, and whether each is named as such.
    columns: Vec<(usize, bool)>,
}

impl ParallelEdges {
    /// O(V + E).
    pub fn new(graph: &Graph) -> Self {
        let rank = |name: &str| {
            let name = name.to_ascii_lowercase();
            NAMING_WORDS.iter().position(|word| name.contains(word)).unwrap_or(NAMING_WORDS.len())
        };
        let texts = graph.edge_columns().iter().enumerate().filter(|(_, column)| column.texts().is_some());
        let mut columns: Vec<_> = texts.map(|(index, column)| (index, rank(column.name()))).collect();
        sort_by_key(&mut columns, |(_, rank)| rank);
        let columns = columns.into_iter().map(|(index, rank)| (index, rank < NAMING_WORDS.len())).collect();
        Self { links: Adjacency::forward(graph.vertex_count(), graph.edges(), |_| true), columns }
    }

    /// Whether any two edges lead from the same vertex to the same other vertex. O(V + E).
    pub fn exist(&self, graph: &Graph) -> bool {
        let mut last_from = vec![VertexId::MAX; graph.vertex_count()];
        (0..graph.vertex_count() as VertexId).any(|from| {
            self.links.links(from).iter().any(|link| std::mem::replace(&mut last_from[link.to as usize], from) == from)
        })
    }

    /// What to call `edge`, taken from `from`, when another edge leads the same way: `Qantas`, or `Qantas, QF2` when
    /// the airline flies twice, or `edge 12` when no text differs. O(degree).
    pub fn name(&self, graph: &Graph, from: VertexId, edge: EdgeId) -> Option<String> {
        let to = graph.edge(edge).other(from);
        let twins = self.links.links(from).iter().filter(|link| link.to == to && link.edge != edge);
        let mut twins: Vec<_> = twins.map(|link| link.edge).collect();
        let mut parts = vec![];
        for &(index, is_naming) in &self.columns {
            let cells = graph.edge_columns()[index].texts()?;
            let cell = cells.get(edge as usize);
            let before = twins.len();
            if before > 0 && !cell.is_empty() {
                twins.retain(|&twin| cells.get(twin as usize) == cell);
                if twins.len() < before || (is_naming && parts.is_empty()) {
                    parts.push(cell.to_owned());
                }
            }
        }
        if !twins.is_empty() {
            parts.push(format!("edge {edge}"));
        }
        (!parts.is_empty()).then(|| parts.join(", "))
    }
}

//! Gives different names to parallel edges, for use in tables.

use crate::graph::{Adjacency, EdgeId, Graph, VertexId};
use crate::solve::sort_by_key;

/// We prefer to name an edge by a text column whose name contains one of these words. Earlier words are better.
const NAMING_WORDS: [&str; 7] = ["airline", "carrier", "operator", "flight", "line", "name", "label"];

/// Names the edge that a path takes, where several edges join the same two vertices. Use one value for only one graph.
pub struct ParallelEdges {
    links: Adjacency,
    /// The indices of the text columns, with the best for naming first. The flag is true if the column's name contains
    /// one of the naming words.
    columns: Vec<(usize, bool)>,
}

impl ParallelEdges {
    /// Indexes the graph's edges. O(V + E).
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

    /// Returns true if the graph has two edges that lead from the same vertex to the same other vertex. O(V + E).
    pub fn exist(&self, graph: &Graph) -> bool {
        let mut last_from = vec![VertexId::MAX; graph.vertex_count()];
        (0..graph.vertex_count() as VertexId).any(|from| {
            self.links.links(from).iter().any(|link| std::mem::replace(&mut last_from[link.to as usize], from) == from)
        })
    }

    /// Returns a name for `edge`, if another edge also leads from `from` to the same vertex. O(degree).
    ///
    /// The name is `Qantas` if that is enough, `Qantas, QF2` if the airline has two such flights, and `edge 12` if no
    /// text column tells the edges apart.
    pub fn name(&self, graph: &Graph, from: VertexId, edge: EdgeId) -> Option<String> {
        let to = graph.edge(edge).other(from);
        let others = self.links.links(from).iter().filter(|link| link.to == to && link.edge != edge);
        let mut others: Vec<_> = others.map(|link| link.edge).collect();
        let mut parts = vec![];
        for &(index, is_naming) in &self.columns {
            let cells = graph.edge_columns()[index].texts()?;
            let cell = cells.get(edge as usize);
            let before = others.len();
            if before > 0 && !cell.is_empty() {
                others.retain(|&other_edge| cells.get(other_edge as usize) == cell);
                if others.len() < before || (is_naming && parts.is_empty()) {
                    parts.push(cell.to_owned());
                }
            }
        }
        if !others.is_empty() {
            parts.push(format!("edge {edge}"));
        }
        (!parts.is_empty()).then(|| parts.join(", "))
    }
}

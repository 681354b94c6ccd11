//! The graph itself.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::{Column, Numbers, Texts};

/// A vertex's position in its graph, from 0.
pub type VertexId = u32;
/// An edge's position in its graph, from 0, in file order.
pub type EdgeId = u32;

/// The vertex column that holds display names.
#[doc(hidden)]
pub const LABEL: &str = "label";

/// A connection between two vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Edge {
    /// Where it starts.
    pub from: VertexId,
    /// Where it ends.
    pub to: VertexId,
    /// Whether it may only be travelled from `from` to `to`.
    pub one_way: bool,
}

impl Edge {
    /// The same edge pointing the other way.
    #[must_use]
    pub fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, ..self }
    }

    /// Returns the end that is not `end`.
    pub fn other(self, end: VertexId) -> VertexId {
        if end == self.from { self.to } else { self.from }
    }
}

/// A path, which repeats no vertex. It lists its edges too, to show which of several parallel edges it takes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Path {
    /// The vertices in travel order.
    pub vertices: Vec<VertexId>,
    /// The edges in travel order. There is one edge fewer than there are vertices.
    pub edges: Vec<EdgeId>,
}

impl Path {
    /// Returns the path that starts at `start` and follows `edges`.
    pub fn along(graph_edges: &[Edge], start: VertexId, edges: Vec<EdgeId>) -> Self {
        let mut vertices = vec![start];
        for &edge in &edges {
            vertices.push(graph_edges[edge as usize].other(vertices[vertices.len() - 1]));
        }
        Self { vertices, edges }
    }
}

/// Why [`Graph::new`] refused its arguments.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GraphError {
    /// Two vertices share an id.
    #[error("two vertices have the id “{0}”")]
    RepeatedVertex(String),
    /// An edge ends at a vertex that is not there.
    #[error("edge {0} ends at a vertex that does not exist")]
    DanglingEdge(usize),
    /// Two columns of one table share a name.
    #[error("two columns are named “{0}”")]
    RepeatedColumn(String),
    /// A column is longer or shorter than its table.
    #[error("column “{0}” does not have one value for each row")]
    ColumnLength(String),
}

/// Named vertices and numbered edges, each with any number of columns.
///
/// ```
/// use pathlens::graph::{Column, Edge, Graph};
///
/// let edges = vec![Edge { from: 0, to: 1, one_way: false }];
/// let graph = Graph::new(["A", "B"].into_iter().collect(), edges, vec![], vec![Column::of_integers("km", &[7])])?;
/// assert_eq!(graph.edge_name(0), "A – B");
/// # Ok::<(), pathlens::graph::GraphError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Graph {
    pub(crate) ids: Texts,
    #[serde(with = "super::bulk::edges")]
    pub(crate) edges: Vec<Edge>,
    pub(crate) vertex_columns: Vec<Column>,
    pub(crate) edge_columns: Vec<Column>,
}

impl Graph {
    /// Checks that the ids, edges and columns agree with each other, and builds the graph.
    pub fn new(
        ids: Texts,
        edges: Vec<Edge>,
        vertex_columns: Vec<Column>,
        edge_columns: Vec<Column>,
    ) -> Result<Self, GraphError> {
        if let Some(id) = first_repeat(ids.iter()) {
            return Err(GraphError::RepeatedVertex(id));
        }
        Self::of_distinct_ids(ids, edges, vertex_columns, edge_columns)
    }

    /// As [`Self::new`], for a caller that already knows that the ids are distinct.
    pub(crate) fn of_distinct_ids(
        ids: Texts,
        edges: Vec<Edge>,
        vertex_columns: Vec<Column>,
        edge_columns: Vec<Column>,
    ) -> Result<Self, GraphError> {
        if let Some(edge) = edges.iter().position(|edge| edge.from.max(edge.to) as usize >= ids.len()) {
            return Err(GraphError::DanglingEdge(edge));
        }
        for (columns, rows) in [(&vertex_columns, ids.len()), (&edge_columns, edges.len())] {
            if let Some(name) = first_repeat(columns.iter().map(Column::name)) {
                return Err(GraphError::RepeatedColumn(name));
            }
            if let Some(column) = columns.iter().find(|column| column.len() != rows) {
                return Err(GraphError::ColumnLength(column.name.clone()));
            }
        }
        Ok(Self { ids, edges, vertex_columns, edge_columns })
    }

    /// How many vertices there are.
    pub fn vertex_count(&self) -> usize {
        self.ids.len()
    }

    /// All edges, in order.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// One edge.
    pub fn edge(&self, edge: EdgeId) -> Edge {
        self.edges[edge as usize]
    }

    /// Whether any edge is one-way.
    pub fn is_directed(&self) -> bool {
        self.edges.iter().any(|edge| edge.one_way)
    }

    /// Returns true if the graph has many edges for each vertex, as a network of flights has and a network of streets
    /// does not.
    pub(crate) fn is_dense(&self) -> bool {
        self.edges.len() > 5 * self.vertex_count()
    }

    /// How many edges meet each vertex.
    pub(crate) fn degrees(&self) -> Vec<u32> {
        let mut degrees = vec![0; self.vertex_count()];
        for edge in &self.edges {
            degrees[edge.from as usize] += 1;
            degrees[edge.to as usize] += 1;
        }
        degrees
    }

    /// A vertex's unique id.
    pub fn id(&self, vertex: VertexId) -> &str {
        self.ids.get(vertex as usize)
    }

    /// Returns a vertex's display name: its cell in the text column `label`, or else its id.
    pub fn name(&self, vertex: VertexId) -> &str {
        let labels = self.vertex_column(LABEL).and_then(Column::texts);
        labels.map(|labels| labels.get(vertex as usize)).filter(|label| !label.is_empty()).unwrap_or(self.id(vertex))
    }

    /// Returns an edge's display name: `A → B` if it is one-way, and `A – B` if it is two-way.
    pub fn edge_name(&self, edge: EdgeId) -> String {
        let Edge { from, to, one_way } = self.edge(edge);
        format!("{} {} {}", self.name(from), if one_way { '→' } else { '–' }, self.name(to))
    }

    /// The columns of the vertex table.
    pub fn vertex_columns(&self) -> &[Column] {
        &self.vertex_columns
    }

    /// The columns of the edge table.
    pub fn edge_columns(&self) -> &[Column] {
        &self.edge_columns
    }

    /// The vertex column called exactly `name`.
    pub fn vertex_column(&self, name: &str) -> Option<&Column> {
        self.vertex_columns.iter().find(|column| column.name == name)
    }

    /// The edge column called exactly `name`.
    pub fn edge_column(&self, name: &str) -> Option<&Column> {
        self.edge_columns.iter().find(|column| column.name == name)
    }

    /// The numeric edge columns, with their numbers.
    pub fn weights(&self) -> impl Iterator<Item = (&Column, &Numbers)> {
        self.edge_columns.iter().filter_map(|column| Some((column, column.numbers()?)))
    }
}

fn first_repeat<'a>(mut names: impl Iterator<Item = &'a str>) -> Option<String> {
    let mut seen = HashSet::with_capacity(names.size_hint().0);
    names.find(|name| !seen.insert(*name)).map(str::to_owned)
}

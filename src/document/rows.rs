//! Builds columns and graphs from a selection of rows.

use std::sync::Arc;

use super::Document;
use crate::graph::{Column, Edge, Graph, Numbers, Texts, Values};
use crate::layout::Placement;
use crate::render::Item;

/// In a list of source rows, this marks a new row, which has no source and starts blank.
pub(super) const NO_ROW: u32 = u32::MAX;

pub(super) fn texts_at<'a>(texts: &'a Texts, sources: &[u32]) -> Vec<&'a str> {
    sources.iter().map(|&row| if row == NO_ROW { "" } else { texts.get(row as usize) }).collect()
}

pub(super) fn units_at(numbers: &Numbers, sources: &[u32]) -> Vec<Option<i64>> {
    sources.iter().map(|&row| if row == NO_ROW { None } else { numbers.units(row as usize) }).collect()
}

pub(super) fn columns_at(columns: &[Column], sources: &[u32]) -> Vec<Column> {
    let values = |column: &Column| match &column.values {
        Values::Numbers(numbers) => Values::Numbers(Numbers::from_units(numbers.scale(), units_at(numbers, sources))),
        Values::Texts(texts) => Values::Texts(Texts::from_iter(texts_at(texts, sources))),
    };
    let rebuilt = |old: &Column| Column { name: old.name.clone(), unit: old.unit.clone(), values: values(old) };
    columns.iter().map(rebuilt).collect()
}

/// Returns the new number of each of the `count` old rows, or [`NO_ROW`] for a row that was removed.
pub(super) fn destinations(sources: &[u32], count: usize) -> Vec<u32> {
    let mut destinations = vec![NO_ROW; count];
    for (new, &old) in (0..).zip(sources).filter(|&(_, &old)| old != NO_ROW) {
        destinations[old as usize] = new;
    }
    destinations
}

pub(super) fn renumbered(edge: Edge, destinations: &[u32]) -> Edge {
    Edge { from: destinations[edge.from as usize], to: destinations[edge.to as usize], ..edge }
}

/// A flag for each vertex and each edge.
pub(super) struct Marks {
    pub vertices: Vec<bool>,
    pub edges: Vec<bool>,
}

impl Marks {
    /// Marks the `items`. An item that the graph does not have is ignored.
    pub fn of(graph: &Graph, items: &[Item]) -> Self {
        let mut vertices = vec![false; graph.vertex_count()];
        let mut edges = vec![false; graph.edges().len()];
        for &item in items {
            let mark = match item {
                Item::Vertex(vertex) => vertices.get_mut(vertex as usize),
                Item::Edge(edge) => edges.get_mut(edge as usize),
            };
            if let Some(mark) = mark {
                *mark = true;
            }
        }
        Self { vertices, edges }
    }
}

pub(super) fn rows_where(marks: &[bool], wanted: bool) -> Vec<u32> {
    (0..).zip(marks).filter(|&(_, &mark)| mark == wanted).map(|(row, _)| row).collect()
}

impl Document {
    /// Returns the document that copying `items` gives. It has the selected vertices with the edges between them, and
    /// the selected edges with their ends.
    pub fn fragment(&self, items: &[Item]) -> Self {
        let Marks { mut vertices, mut edges } = Marks::of(&self.graph, items);
        for (marked, edge) in edges.iter_mut().zip(self.graph.edges()) {
            *marked |= vertices[edge.from as usize] && vertices[edge.to as usize];
        }
        let edges = rows_where(&edges, true);
        for edge in edges.iter().map(|&edge| self.graph.edge(edge)) {
            vertices[edge.from as usize] = true;
            vertices[edge.to as usize] = true;
        }
        let mut fragment = Self { about: self.about.clone(), ..Self::default() };
        (fragment.graph, fragment.placement) = self.part(&rows_where(&vertices, true), &edges);
        fragment.settings.choose_missing_columns(&fragment.graph);
        fragment
    }

    /// Returns the graph and the placement of only these vertices and edges. Both lists must be in ascending order, and
    /// the ends of each edge must be among the vertices.
    pub(super) fn part(&self, vertices: &[u32], edges: &[u32]) -> (Arc<Graph>, Arc<Placement>) {
        let destinations = destinations(vertices, self.graph.vertex_count());
        let graph = Graph {
            ids: Texts::from_iter(texts_at(&self.graph.ids, vertices)),
            edges: edges.iter().map(|&edge| renumbered(self.graph.edge(edge), &destinations)).collect(),
            vertex_columns: columns_at(self.graph.vertex_columns(), vertices),
            edge_columns: columns_at(self.graph.edge_columns(), edges),
        };
        let points = vertices.iter().filter_map(|&vertex| self.placement.points.get(vertex as usize)).copied();
        (Arc::new(graph), Arc::new(Placement { points: points.collect(), on_map: self.placement.on_map }))
    }
}

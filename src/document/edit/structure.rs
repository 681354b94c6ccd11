//! Edits to the vertices and edges themselves.

use super::names::{VertexLookup, free_letters};
use super::writing::set_texts;
use super::{Draft, EditError};
use crate::document::Table;
use crate::document::rows::{Marks, NO_ROW, columns_at, rows_where};
use crate::graph::limits::{MAX_EDGES, MAX_VERTICES};
use crate::graph::{Column, Edge, EdgeId, LABEL, VertexId};
use crate::layout::Point;
use crate::layout::arrange::{is_in_range, rounded};
use crate::notation::column_name::unique;
use crate::render::Item;
use crate::text::t;

impl Draft {
    pub(super) fn add_vertex(&mut self, at: Point) -> Result<(), EditError> {
        let name = free_letters(self.graph()).next().unwrap_or_default();
        self.append(&[&name], &[])?;
        self.append_point(at)
    }

    pub(super) fn add_edge(&mut self, edge: Edge) -> Result<(), EditError> {
        self.check_row(Table::Vertices, edge.from.max(edge.to))?;
        self.append(&[], &[edge])?;
        if self.graph().weights().next().is_none() {
            let name = unique("weight", |name| self.graph().edge_column(name).is_some());
            self.add_column(Table::Edges, &name, "", true)?;
        }
        Ok(())
    }

    /// Adds vertices and edges with blank cells. A vertex that still has no position when the edit ends is put near its
    /// neighbours.
    pub(super) fn append(&mut self, ids: &[&str], edges: &[Edge]) -> Result<(), EditError> {
        let graph = self.graph_mut();
        if graph.ids.len() + ids.len() > MAX_VERTICES || graph.edges.len() + edges.len() > MAX_EDGES {
            return Err(EditError::TooLarge);
        }
        for (table, added) in [(Table::Vertices, ids.len()), (Table::Edges, edges.len())] {
            if added > 0 {
                let mut sources: Vec<u32> = (0..table.row_count(graph) as u32).collect();
                sources.resize(sources.len() + added, NO_ROW);
                *table.columns_mut(graph) = columns_at(table.columns(graph), &sources);
            }
        }
        ids.iter().for_each(|id| graph.ids.push(id));
        graph.edges.extend(edges);
        Ok(())
    }

    pub(super) fn append_point(&mut self, point: Point) -> Result<(), EditError> {
        let point = self.checked_position(point)?;
        self.points_mut().push(point);
        Ok(())
    }

    fn checked_position(&self, point: Point) -> Result<Point, EditError> {
        is_in_range(point).then(|| rounded(point, self.document.placement.on_map)).ok_or(EditError::OutOfReach)
    }

    pub(super) fn move_vertices(&mut self, moves: &[(VertexId, Point)]) -> Result<(), EditError> {
        for &(vertex, point) in moves {
            self.check_row(Table::Vertices, vertex)?;
            if self.document.placement.points[vertex as usize] != point {
                self.points_mut()[vertex as usize] = self.checked_position(point)?;
            }
        }
        Ok(())
    }

    pub(super) fn remove(&mut self, items: &[Item]) -> Result<(), EditError> {
        items.iter().try_for_each(|&item| match item {
            Item::Vertex(vertex) => self.check_row(Table::Vertices, vertex),
            Item::Edge(edge) => self.check_row(Table::Edges, edge),
        })?;
        let Marks { vertices, mut edges } = Marks::of(self.graph(), items);
        for (removed, edge) in edges.iter_mut().zip(self.graph().edges()) {
            *removed |= vertices[edge.from as usize] || vertices[edge.to as usize];
        }
        let vertices = rows_where(&vertices, false);
        let edges = rows_where(&edges, false);
        (self.document.graph, self.document.placement) = self.document.part(&vertices, &edges);
        self.document.settings.renumber_rows(&vertices, &edges);
        Ok(())
    }

    pub(super) fn rename(&mut self, vertex: VertexId, name: &str) -> Result<(), EditError> {
        self.check_row(Table::Vertices, vertex)?;
        let graph = self.graph();
        let name = name.trim();
        if name.is_empty() {
            return Err(EditError::BlankName);
        }
        let labels = graph.vertex_column(LABEL).and_then(Column::texts);
        if labels.is_some_and(|labels| !labels.get(vertex as usize).is_empty()) {
            return self.write_typed(Table::Vertices, LABEL, &[(vertex, name)]);
        }
        if graph.id(vertex) != name && graph.ids.iter().any(|id| id == name) {
            return Err(EditError::VertexTaken(name.to_owned()));
        }
        set_texts(&mut self.graph_mut().ids, &[(vertex, name)]);
        Ok(())
    }

    pub(super) fn set_end(&mut self, edge: EdgeId, is_start: bool, name: &str) -> Result<(), EditError> {
        self.check_row(Table::Edges, edge)?;
        let graph = self.document.graph.clone();
        let name = name.trim();
        let Edge { from, to, .. } = graph.edge(edge);
        // The name has not changed. We must not look it up, because another vertex may have the same name.
        if graph.name(if is_start { from } else { to }) == name {
            return Ok(());
        }
        let mut lookup = VertexLookup::of(&graph);
        let end = lookup.find_or_add(name)?;
        self.notes.extend(lookup.new_ids.iter().map(|id| t!("“{id}” was added as a new vertex.", id)));
        self.append(&lookup.new_ids, &[])?;
        if !lookup.new_ids.is_empty() {
            self.mark_unplaced(end)?;
        }
        self.change_edges(&[edge], &|edge| if is_start { Edge { from: end, ..edge } } else { Edge { to: end, ..edge } })
    }

    /// Applies `change` to each of the edges. An edge that is listed twice changes only once.
    pub(super) fn change_edges(&mut self, edges: &[EdgeId], change: &dyn Fn(Edge) -> Edge) -> Result<(), EditError> {
        edges.iter().try_for_each(|&edge| self.check_row(Table::Edges, edge))?;
        let changed: Vec<_> = edges.iter().map(|&edge| (edge, change(self.graph().edge(edge)))).collect();
        changed.into_iter().for_each(|(id, edge)| self.graph_mut().edges[id as usize] = edge);
        Ok(())
    }
}

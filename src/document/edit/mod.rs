//! Every change a user can make, as a value.

mod appending;
mod columns;
mod coordinates;
mod distance;
mod error;
mod names;
mod paste;
mod structure;
mod writing;

use std::sync::Arc;

pub use coordinates::NOT_PLACED;
pub use distance::{add_distance, could_have_distance};
pub use error::EditError;

use super::{Document, Settings, Table};
use crate::graph::{Column, Edge, EdgeId, Graph, VertexId};
use crate::layout::arrange::{complete, is_in_range};
use crate::layout::{Placement, Point};
use crate::render::Item;

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// Appends a vertex with the first free name of A, B, …, Z, AA, AB, ….
    AddVertex {
        at: Point,
    },
    /// Appends an edge with blank cells, and a column `weight` if no edge column is numeric.
    AddEdge {
        from: VertexId,
        to: VertexId,
        one_way: bool,
    },
    /// Removes vertices and edges. Removing a vertex also removes its edges. The remaining rows keep their order.
    Remove(Vec<Item>),
    Move(Vec<(VertexId, Point)>),
    /// Sets the vertex's label if it has one, and otherwise its id.
    Rename {
        vertex: VertexId,
        name: String,
    },
    SetCell {
        table: Table,
        row: u32,
        column: String,
        text: String,
    },
    /// Moves one end of an edge to the vertex with this id or label, which is added if there is none.
    SetEnd {
        edge: EdgeId,
        is_start: bool,
        name: String,
    },
    Reverse(Vec<EdgeId>),
    SetOneWay {
        edges: Vec<EdgeId>,
        one_way: bool,
    },
    AddColumn {
        table: Table,
        name: String,
        unit: String,
        numeric: bool,
    },
    ChangeColumn {
        table: Table,
        column: String,
        name: String,
        unit: String,
    },
    RemoveColumn {
        table: Table,
        column: String,
    },
    /// Sets every cell of a numeric column, which is added if there is none of this name.
    FillColumn {
        table: Table,
        name: String,
        fill: Fill,
    },
    /// Pastes tab-separated cells. `rows` and `columns` list the targets, starting at the first cell. They may be
    /// longer than the text needs.
    PasteCells {
        table: Table,
        rows: Vec<u32>,
        columns: Vec<String>,
        text: String,
    },
    /// Adds the edges of a graph that was read from text, joining vertices of the same name.
    Append {
        graph: Box<Graph>,
        /// If there is no header and the columns have only default names, the cells fill the shown columns in order.
        has_header: bool,
    },
    /// Replaces all the vertex columns. If `placement` is given, it replaces the positions too.
    SetVertexColumns {
        columns: Vec<Column>,
        placement: Option<Placement>,
        adds_distance: bool,
    },
    /// Appends the column `distance`: each edge's length along the great circle.
    AddDistance,
    /// Appends a copy of another document's vertices and edges, renaming vertices whose ids are taken.
    Paste {
        fragment: Box<Document>,
        offset: Point,
    },
    /// Replaces the positions of all vertices, and fits the view to the new drawing.
    Place(Placement),
    /// Replaces the settings.
    Ask(Box<Settings>),
    Retitle(String),
    Replace(Box<Document>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    Ones,
    /// Uses each edge's straight length in the drawing. On a map it uses the great-circle length in km.
    DrawnLength,
}

/// A copy of the document that an edit works on. An error drops the copy, so an edit applies completely or not at all.
pub(super) struct Draft {
    pub document: Document,
    pub notes: Vec<String>,
}

impl Draft {
    /// Applies an edit to a copy of `before`. The copy shares the graph and the placement with `before` unless they
    /// changed.
    pub fn of(before: &Document, edit: Edit) -> Result<Self, EditError> {
        let mut draft = Self { document: before.clone(), notes: vec![] };
        draft.apply(&before.graph, edit)?;
        let after = &mut draft.document;
        after.fill_in_missing();
        if same(&after.graph, &before.graph) {
            after.graph = before.graph.clone();
        }
        if same(&after.placement, &before.placement) {
            after.placement = before.placement.clone();
        }
        Ok(draft)
    }

    fn apply(&mut self, before: &Graph, edit: Edit) -> Result<(), EditError> {
        match edit {
            Edit::AddVertex { at } => self.add_vertex(at)?,
            Edit::AddEdge { from, to, one_way } => self.add_edge(Edge { from, to, one_way })?,
            Edit::Remove(items) => self.remove(&items)?,
            Edit::Move(moves) => self.move_vertices(&moves)?,
            Edit::Rename { vertex, name } => self.rename(vertex, &name)?,
            Edit::SetCell { table, row, column, text } => {
                self.write_typed(table, &column, &[(row, &text)])?;
                self.follow_coordinates(before, table, &[row])?;
            }
            Edit::SetEnd { edge, is_start, name } => self.set_end(edge, is_start, &name)?,
            Edit::Reverse(edges) => self.change_edges(&edges, &Edge::reversed)?,
            Edit::SetOneWay { edges, one_way } => self.change_edges(&edges, &|edge| Edge { one_way, ..edge })?,
            Edit::AddColumn { table, name, unit, numeric } => {
                self.add_column(table, name.trim(), unit.trim(), numeric)?;
                self.note_if_hidden(table, name.trim());
            }
            Edit::ChangeColumn { table, column, name, unit } => {
                self.change_column(table, &column, name.trim(), unit.trim())?;
                self.note_if_hidden(table, name.trim());
            }
            Edit::RemoveColumn { table, column } => self.remove_column(table, &column)?,
            Edit::FillColumn { table, name, fill } => self.fill_column(table, name.trim(), fill)?,
            Edit::PasteCells { table, rows, columns, text } => {
                self.paste_cells(table, &rows, &columns, &text)?;
                self.follow_coordinates(before, table, &rows)?;
            }
            Edit::Append { graph, has_header } => self.append_graph(&graph, has_header)?,
            Edit::SetVertexColumns { columns, placement, adds_distance } => {
                self.set_vertex_columns(columns)?;
                if let Some(placement) = placement {
                    self.place(placement)?;
                }
                if adds_distance {
                    self.add_distance()?;
                }
            }
            Edit::AddDistance => self.add_distance()?,
            Edit::Paste { fragment, offset } => self.paste(&fragment, offset)?,
            Edit::Place(placement) => self.place(placement)?,
            Edit::Ask(settings) => self.document.settings = *settings,
            Edit::Retitle(title) => self.document.about.title = title,
            Edit::Replace(document) => self.document = *document,
        }
        match self.document.settings.dangling_reference(self.graph()) {
            Some(item) => Err(EditError::Missing(item)),
            None => Ok(()),
        }
    }

    fn place(&mut self, placement: Placement) -> Result<(), EditError> {
        if placement.points.len() != self.graph().vertex_count() {
            return Err(EditError::StaleLayout);
        }
        if !placement.points.iter().all(|&point| is_in_range(point)) {
            return Err(EditError::OutOfReach);
        }
        if placement != *self.document.placement {
            self.document.placement = Arc::new(placement);
            self.document.view = Default::default();
        }
        Ok(())
    }

    fn graph(&self) -> &Graph {
        &self.document.graph
    }

    fn graph_mut(&mut self) -> &mut Graph {
        Arc::make_mut(&mut self.document.graph)
    }

    fn points_mut(&mut self) -> &mut Vec<Point> {
        &mut Arc::make_mut(&mut self.document.placement).points
    }

    fn check_row(&self, table: Table, row: u32) -> Result<(), EditError> {
        let noun = if table == Table::Vertices { "vertex" } else { "edge" };
        let exists = (row as usize) < table.row_count(self.graph());
        if exists { Ok(()) } else { Err(EditError::Missing(format!("{noun} {row}"))) }
    }
}

impl Document {
    /// Gives a position to each vertex that has none, and chooses columns for each panel that lacks them.
    pub(super) fn fill_in_missing(&mut self) {
        let Placement { points, on_map } = &*self.placement;
        if points.len() != self.graph.vertex_count() {
            let points = (0..self.graph.vertex_count()).map(|vertex| points.get(vertex).copied()).collect();
            self.placement = Arc::new(complete(&self.graph, points, *on_map));
        }
        self.settings.choose_missing_columns(&self.graph);
    }
}

/// Compares two shared values. It does not read their contents if they are the same allocation.
pub(super) fn same<T: PartialEq>(first: &Arc<T>, second: &Arc<T>) -> bool {
    Arc::ptr_eq(first, second) || first == second
}

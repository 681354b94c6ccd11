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
use crate::layout::arrange::{complete, within_reach};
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
    /// A vertex takes its edges with it. The rest keep their order.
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
    /// Tab-separated cells. `rows` and `columns` run from the first target on, and may be more than are needed.
    PasteCells {
        table: Table,
        rows: Vec<u32>,
        columns: Vec<String>,
        text: String,
    },
    /// Adds the edges of a graph that was read from text, joining vertices of the same name.
    Append {
        graph: Box<Graph>,
        /// With none, and no other names for its columns, its cells fill the shown columns in order.
        has_header: bool,
    },
    /// Replaces all the vertex columns, and perhaps the drawing with the one that they give.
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
    /// Also fits the view to the new drawing.
    Place(Placement),
    Ask(Box<Settings>),
    Retitle(String),
    Replace(Box<Document>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    Ones,
    /// Each edge's straight length in the drawing, or on a map its great-circle length in km.
    DrawnLength,
}

/// A document part-way through an edit. It is dropped on an error, which is what makes edits atomic.
pub(super) struct Draft {
    pub document: Document,
    pub notes: Vec<String>,
}

impl Draft {
    /// The result of an edit. It shares the graph and the placement with `before` unless they changed.
    pub fn of(before: &Document, edit: Edit) -> Result<Self, EditError> {
        let mut draft = Self { document: before.clone(), notes: vec![] };
        draft.apply(&before.graph, edit)?;
        let after = &mut draft.document;
        after.make_whole();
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
                self.type_in(table, &column, &[(row, &text)])?;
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
                placement.map_or(Ok(()), |placement| self.place(placement))?;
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
        self.document.settings.stray_reference(self.graph()).map_or(Ok(()), |stray| Err(EditError::Missing(stray)))
    }

    fn place(&mut self, placement: Placement) -> Result<(), EditError> {
        if placement.points.len() != self.graph().vertex_count() {
            return Err(EditError::StaleLayout);
        }
        if !placement.points.iter().all(|&point| within_reach(point)) {
            return Err(EditError::OutOfReach);
        }
        if placement != *self.document.placement {
            (self.document.placement, self.document.view) = (Arc::new(placement), Default::default());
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
    /// Gives each vertex a position and each panel its columns.
    pub(super) fn make_whole(&mut self) {
        let Placement { points, on_map } = &*self.placement;
        if points.len() != self.graph.vertex_count() {
            let points = (0..self.graph.vertex_count()).map(|vertex| points.get(vertex).copied()).collect();
            self.placement = Arc::new(complete(&self.graph, points, *on_map));
        }
        self.settings.refill(&self.graph);
    }
}

/// Equality that does not look inside what is shared.
pub(super) fn same<T: PartialEq>(first: &Arc<T>, second: &Arc<T>) -> bool {
    Arc::ptr_eq(first, second) || first == second
}

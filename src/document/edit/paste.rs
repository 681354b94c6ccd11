//! Pasting spreadsheet cells, and parts of graphs.

use std::collections::HashSet;
use std::sync::Arc;

use super::names::{VertexLookup, free_letters, letter_number};
use super::{Draft, EditError};
use crate::document::{Document, Table, cell_text, shown_columns};
use crate::graph::{Column, Edge, Graph};
use crate::layout::Point;
use crate::notation::column_name::unique;
use crate::notation::edge_line::split;
use crate::notation::unit;
use crate::text::t;

impl Draft {
    pub(super) fn paste_cells(
        &mut self,
        table: Table,
        rows: &[u32],
        columns: &[String],
        text: &str,
    ) -> Result<(), EditError> {
        let pasted = split(text, '\t');
        let width = pasted.iter().map(Vec::len).max().unwrap_or(0);
        for (what, needed, available) in [("rows", pasted.len(), rows.len()), ("columns", width, columns.len())] {
            if needed > available {
                return Err(EditError::NoRoom { what: what.to_owned(), needed, available });
            }
        }
        for (index, name) in columns[..width].iter().enumerate() {
            let cells = rows.iter().zip(&pasted).filter_map(|(&row, cells)| Some((row, cells.get(index)?.as_str())));
            self.write_typed(table, name, &cells.collect::<Vec<_>>())?;
        }
        Ok(())
    }

    pub(super) fn paste(&mut self, fragment: &Document, offset: Point) -> Result<(), EditError> {
        let before = self.document.graph.clone();
        let source = &*fragment.graph;
        if source.vertex_count() == 0 {
            return Ok(());
        }
        let first = before.vertex_count() as u32;
        let shifted = |&edge: &Edge| Edge { from: edge.from + first, to: edge.to + first, ..edge };
        let ids = free_ids(&before, source);
        let edges = source.edges().iter().map(shifted).collect::<Vec<_>>();
        self.append(&ids.iter().map(String::as_str).collect::<Vec<_>>(), &edges)?;
        if first == 0 {
            Arc::make_mut(&mut self.document.placement).on_map = fragment.placement.on_map;
        }
        fragment.placement.points.iter().try_for_each(|&point| self.append_point(point + offset))?;
        for table in [Table::Vertices, Table::Edges] {
            let rows: Vec<_> = (0..table.row_count(source) as u32).zip(table.row_count(&before) as u32..).collect();
            for column in shown_columns(source, table) {
                self.copy_column(table, (source, column), (column.name(), column.unit()), &rows)?;
            }
        }
        Ok(())
    }

    /// Copies cells to the column `name`, and adds that column if it is new. The cells are measured in `unit`. Each
    /// item of `rows` is a row of `source` and the row that it is copied to.
    pub(super) fn copy_column(
        &mut self,
        table: Table,
        (source, column): (&Graph, &Column),
        (name, unit): (&str, &str),
        rows: &[(u32, u32)],
    ) -> Result<(), EditError> {
        let existing_unit = table.column(self.graph(), name).map(|existing| existing.unit().to_owned());
        let units_differ = existing_unit.as_ref().is_some_and(|own| own != unit) && !unit.is_empty();
        // We write the unit after each number. The number is then converted or refused, like a number that the user
        // types.
        let writes_unit = units_differ && unit::is_known(unit) && table.companions(source, column.name()).is_none();
        if existing_unit.is_none() {
            self.add_column(table, name, unit, column.numbers().is_some())?;
        } else if units_differ && !writes_unit {
            self.notes.push(t!("The {unit} pasted into “{column}” were not converted.", unit, column = name));
        }
        let text = |&(row, _): &(u32, u32)| match cell_text(source, table, row, column.name()) {
            number if writes_unit && !number.is_empty() => format!("{number} {unit}"),
            text => text,
        };
        let texts: Vec<_> = rows.iter().map(text).collect();
        let cells = rows.iter().zip(&texts).map(|(&(_, row), text)| (row, text.as_str()));
        self.write_typed(table, name, &cells.collect::<Vec<_>>())
    }
}

/// Returns an unused id for each copied vertex. A vertex keeps its id if that is unused. Otherwise `A` becomes the next
/// unused letter, and `Paris` becomes `Paris 2`.
fn free_ids(graph: &Graph, copied: &Graph) -> Vec<String> {
    let lookup = VertexLookup::of(graph);
    let mut letters = free_letters(graph);
    let mut claimed: HashSet<String> = copied.ids.iter().map(str::to_owned).collect();
    let free_id = |id: &str| {
        if !lookup.has(id) {
            return id.to_owned();
        }
        let id = if id.len() <= 2 && letter_number(id).is_some() {
            letters.find(|name| !claimed.contains(name)).unwrap_or_default()
        } else {
            unique(id, |name| lookup.has(name) || claimed.contains(name))
        };
        claimed.insert(id.clone());
        id
    };
    copied.ids.iter().map(free_id).collect()
}

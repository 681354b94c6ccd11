//! Pasting spreadsheet cells, and parts of graphs.

use std::collections::HashSet;
use std::sync::Arc;

use super::names::{Directory, free_letters, letter_number, numbered};
use super::{Draft, EditError};
use crate::document::{Document, Table, cell_text, shown_columns};
use crate::graph::{Edge, Graph};
use crate::layout::Point;
use crate::notation::edge_line::split;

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
            self.type_in(table, name, &cells.collect::<Vec<_>>(), None)?;
        }
        Ok(())
    }

    pub(super) fn paste(&mut self, fragment: &Document, offset: Point) -> Result<(), EditError> {
        let (before, source) = (self.document.graph.clone(), &*fragment.graph);
        if source.vertex_count() == 0 {
            return Ok(());
        }
        let first = before.vertex_count() as u32;
        let shifted = |&edge: &Edge| Edge { from: edge.from + first, to: edge.to + first, ..edge };
        let (ids, edges) = (free_ids(&before, source), source.edges().iter().map(shifted).collect::<Vec<_>>());
        self.append(&ids.iter().map(String::as_str).collect::<Vec<_>>(), &edges)?;
        if first == 0 {
            Arc::make_mut(&mut self.document.placement).on_map = fragment.placement.on_map;
        }
        fragment.placement.points.iter().try_for_each(|&point| self.append_point(point + offset))?;
        for table in [Table::Vertices, Table::Edges] {
            for column in shown_columns(source, table) {
                let name = column.name();
                match table.column(self.graph(), name).map(|existing| existing.unit().to_owned()) {
                    Some(unit) => self.note_other_unit(name, &unit, column.unit()),
                    None => self.add_column(table, name, column.unit(), column.numbers().is_some())?,
                }
                let texts: Vec<_> = (0..column.len() as u32).map(|row| cell_text(source, table, row, name)).collect();
                let cells = (table.row_count(&before) as u32..).zip(texts.iter().map(String::as_str));
                self.type_in(table, name, &cells.collect::<Vec<_>>(), None)?;
            }
        }
        Ok(())
    }

    pub(super) fn note_other_unit(&mut self, column: &str, unit: &str, pasted_unit: &str) {
        if !unit.is_empty() && !pasted_unit.is_empty() && unit != pasted_unit {
            self.notes.push(format!("“{column}” is in {unit} here. The pasted {pasted_unit} were not converted."));
        }
    }
}

/// Ids for the copies: their own where free, then the next letter for a letter, and `Paris 2` for `Paris`.
fn free_ids(graph: &Graph, copied: &Graph) -> Vec<String> {
    let (directory, mut letters) = (Directory::of(graph), free_letters(graph));
    let mut claimed: HashSet<String> = copied.ids.iter().map(str::to_owned).collect();
    let free_id = |id: &str| {
        if !directory.has(id) {
            return id.to_owned();
        }
        let id = match letter_number(id).filter(|_| id.len() <= 2) {
            Some(_) => letters.find(|name| !claimed.contains(name)).unwrap_or_default(),
            None => numbered(id, &|name| directory.has(name) || claimed.contains(name)),
        };
        claimed.insert(id.clone());
        id
    };
    copied.ids.iter().map(free_id).collect()
}

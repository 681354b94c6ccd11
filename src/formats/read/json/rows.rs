//! Turns a list of JSON records into a table. Its ends are then chosen as for any other table.

use std::borrow::Cow;

use indexmap::IndexSet;

use super::record::Record;
use super::value::Value;
use crate::formats::read::fields::Notation;
use crate::formats::read::limits::{CELLS, COLUMNS};
use crate::formats::read::report::{Line, LineFinder, Result};
use crate::formats::read::table::grid::Table;
use crate::formats::read::table::header;

/// Each cell of a row, with its column.
type Cells<'a> = Vec<(usize, Cow<'a, str>)>;

/// Rows of named cells. The names become the header, in the order in which they first occur.
#[derive(Default)]
pub struct Rows<'a> {
    names: IndexSet<String>,
    rows: Vec<(Line, Cells<'a>)>,
    cells: usize,
}

impl<'a> Rows<'a> {
    pub fn add(&mut self, record: &Record<'a>) -> Result<()> {
        self.rows.push((record.line, vec![]));
        record.each_cell(|name, cell| self.set(self.rows.len() - 1, name, cell))
    }

    pub fn set(&mut self, row: usize, name: &str, cell: Cow<'a, str>) -> Result<()> {
        let column = self.names.get_index_of(name).unwrap_or_else(|| self.names.insert_full(name.to_owned()).0);
        let (line, cells) = &mut self.rows[row];
        cells.push((column, cell));
        self.cells += 1;
        COLUMNS.check(self.names.len(), *line).and(CELLS.check(self.cells, *line))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    pub fn finish(self, format: &str) -> Result<Table> {
        let mut table = Table::new(format, Notation::Specified);
        table.fixed_header = Some(true);
        table.push_row(&self.names, self.rows.first().map_or(1, |row| row.0))?;
        for (line, mut cells) in self.rows {
            cells.sort_by_key(|cell| cell.0);
            cells.dedup_by_key(|cell| cell.0);
            let mut next = 0;
            for (column, cell) in cells {
                table.push_blanks(column - next);
                table.push(&cell, line)?;
                next = column + 1;
            }
            table.end_row(line)?;
        }
        Ok(table)
    }
}

/// A list of objects, or of lists, unless it is neither or has no cells.
pub fn table<'a>(text: &'a str, name: &str, list: Value<'a>, format: &str) -> Result<Option<Table>> {
    let items = list.members()?;
    let mut lines = LineFinder::new(text);
    let mut table = Table::new(format, Notation::Specified);
    if items.iter().all(|(_, item)| item.is_object()) {
        let mut rows = Rows::default();
        for &(_, item) in &items {
            rows.add(&Record::of(item, &["id"], lines.at(item.offset_in(text)))?)?;
        }
        table = rows.finish(&format!("{format} records"))?;
    } else if items.iter().all(|(_, item)| item.is_list()) {
        for &(_, item) in &items {
            table.push_row(item.members()?.iter().map(|(_, cell)| cell.text()), lines.at(item.offset_in(text)))?;
        }
        let is_matrix = table.rows_from(0).enumerate().all(|(at, row)| row.len() == table.len() && row.get(at) == "0");
        table.fixed_header = (!is_matrix).then(|| header::names_its_ends(&table));
        table.is_bracketed = is_matrix;
    }
    name.clone_into(&mut table.name);
    Ok((!table.is_empty()).then_some(table))
}

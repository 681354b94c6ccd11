//! Cells as the file wrote them, gathered by column until it is known which columns hold numbers.

use std::collections::HashSet;

use indexmap::IndexMap;

use super::limits::{COLUMNS, STORED_BYTES};
use super::report::{Line, Result};
use crate::graph::Texts;
use crate::notation::column_name;

/// A default value repeats its column's name for every row. So longer names count towards the limit on stored bytes.
const LONG_NAME: usize = 100;

/// How a file's numbers are likely to be written.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Notation {
    /// A program wrote them, so a point is always a decimal point.
    #[default]
    Specified,
    /// In a table where `1.234` is most likely a fraction.
    Typed,
    /// In a table with semicolons, where `1.234` may well be a thousand and more.
    Continental,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Unknown,
    Number,
    Text,
}

/// One column. Only the cells that were given take space, and a later cell replaces an earlier one of its row.
#[derive(Default)]
pub struct Field {
    pub kind: Kind,
    pub notation: Notation,
    /// The file it came from, when that is not the graph's own.
    pub file: Option<String>,
    /// The rows that a workbook stores as numbers. Their point is a decimal point, whatever mark the other rows use.
    pub stored_numbers: HashSet<u32>,
    places: Vec<(u32, Line)>,
    cells: Texts,
}

impl Field {
    /// Each row's cell and its line.
    pub fn by_row(&self, rows: usize) -> impl Iterator<Item = (&str, Line)> + Clone {
        let mut entries = vec![u32::MAX; rows];
        for (entry, &(row, _)) in (0..).zip(&self.places) {
            entries[row as usize] = entry;
        }
        entries.into_iter().map(|entry| match self.places.get(entry as usize) {
            Some(&(_, line)) => (self.cells.get(entry as usize), line),
            None => ("", 0),
        })
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter()
    }

    /// Copies the column, and replaces each cell for which `number` returns a value. Those values use a decimal point.
    pub fn rewritten(&self, mut number: impl FnMut(&str, Line) -> Option<String>) -> Self {
        let file = self.file.clone();
        let places = self.places.clone();
        let stored_numbers = self.stored_numbers.clone();
        let mut copy = Self { file, places, stored_numbers, cells: Texts::default(), ..*self };
        for (&(row, line), cell) in self.places.iter().zip(self.cells()) {
            let number = number(cell, line);
            copy.cells.push(number.as_deref().unwrap_or(cell));
            if number.is_some_and(|number| number.contains('.')) {
                copy.stored_numbers.insert(row);
            }
        }
        copy
    }
}

/// The columns of the vertices, or of the edges.
#[derive(Default)]
pub struct Fields {
    pub columns: IndexMap<String, Field>,
    stored_bytes: usize,
}

impl Fields {
    /// The position of the column called `name`, which is added if it is new.
    pub fn column(&mut self, name: &str, line: Line) -> Result<usize> {
        let name = name.trim();
        self.stored_bytes += name.len().saturating_sub(LONG_NAME);
        if let Some(column) = self.columns.get_index_of(name) {
            return Ok(column);
        }
        COLUMNS.check(self.columns.len() + 1, line)?;
        Ok(self.columns.insert_full(name.to_owned(), Field::default()).0)
    }

    /// Adds a column, numbering its name if that is taken.
    pub fn new_column(&mut self, name: &str, notation: Notation, line: Line) -> Result<usize> {
        let column = self.column(&column_name::unique(name.trim(), |name| self.columns.contains_key(name)), line)?;
        self.columns[column].notation = notation;
        Ok(column)
    }

    pub fn put(&mut self, column: usize, row: u32, cell: &str, line: Line) -> Result<()> {
        self.stored_bytes += cell.len() + size_of::<(u32, Line, u32)>();
        STORED_BYTES.check(self.stored_bytes, line)?;
        let field = &mut self.columns[column];
        field.places.push((row, line));
        field.cells.push(cell);
        Ok(())
    }

    pub fn set(&mut self, name: &str, row: u32, cell: &str, line: Line) -> Result<()> {
        let column = self.column(name, line)?;
        self.put(column, row, cell, line)
    }

    /// Gives `cell` to each of the first `rows` rows that has nothing in `column`.
    pub fn fill(&mut self, column: usize, rows: usize, cell: &str, line: Line) -> Result<()> {
        let mut is_given = vec![false; rows];
        for &(row, _) in &self.columns[column].places {
            is_given[row as usize] = true;
        }
        (0..rows).filter(|&row| !is_given[row]).try_for_each(|row| self.put(column, row as u32, cell, line))
    }

    /// Renames a column, unless there is none called `old` or there is already one called `new`.
    pub fn rename(&mut self, old: &str, new: &str) {
        if let Some(column) = self.columns.get_index_of(old) {
            self.columns.replace_index(column, new.to_owned()).ok();
        }
    }

    /// Drops the columns that were declared and never used.
    pub fn drop_unused(&mut self) {
        self.columns.retain(|_, field| field.cells().any(|cell| !cell.is_empty()));
    }

    /// Drops the columns `r`, `g` and `b` if they could be Gephi's colours, and says whether it did.
    pub fn drop_colours(&mut self) -> bool {
        const PARTS: [&str; 3] = ["r", "g", "b"];
        let is_colour = |field: &Field| field.cells().all(|cell| cell.parse::<u8>().is_ok());
        let has_colours = PARTS.iter().all(|&name| self.columns.get(name).is_some_and(is_colour));
        self.columns.retain(|name, _| !(has_colours && PARTS.contains(&name.as_str())));
        has_colours
    }

    /// Moves each row to the place that `new_rows` gives it, or drops it.
    pub fn renumber(&mut self, new_rows: &[Option<u32>]) {
        for field in self.columns.values_mut() {
            let places = std::mem::take(&mut field.places);
            let cells = std::mem::take(&mut field.cells);
            for ((row, line), cell) in places.into_iter().zip(cells.iter()) {
                if let Some(row) = new_rows[row as usize] {
                    field.places.push((row, line));
                    field.cells.push(cell);
                }
            }
            field.stored_numbers = field.stored_numbers.iter().filter_map(|&row| new_rows[row as usize]).collect();
        }
    }
}

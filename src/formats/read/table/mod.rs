//! Rows of cells, from text or a workbook, and the graphs they can hold.

pub mod delimited;
pub mod edge_list;
mod header;
pub mod matlab;
pub mod matrix;
pub mod openflights;
mod parts;
mod splitter;
mod stack;
pub mod vertex_table;
pub mod xlsx;

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::fields::Notation;
use super::limits::{CELLS, EDGES, STORED_BYTES};
use super::report::{Line, Result};
use crate::formats::Preview;
use crate::graph::Texts;

/// Enough rows to tell how a table is laid out.
const SAMPLE_ROWS: usize = 200;

/// Trimmed cells. Blank rows, and blanks at the end of a row, are not stored.
#[derive(Default)]
pub struct Table {
    /// What to call the column of a matrix that is one of several.
    pub name: String,
    pub notation: Notation,
    /// The format and the sheets.
    pub preview: Preview,
    /// Whether spaces separate the cells, so that a title looks like a row.
    is_spaced: bool,
    /// The widest row as it was written, blanks included.
    written_width: usize,
    cells: Texts,
    spans: Vec<Span>,
    row_start: usize,
    waiting_blanks: usize,
    stored_bytes: usize,
}

#[derive(Clone, Copy)]
struct Span {
    start: u32,
    len: u32,
    line: Line,
}

#[derive(Clone, Copy)]
struct Row<'a> {
    cells: &'a Texts,
    span: Span,
}

impl Table {
    fn new(format: &str, notation: Notation) -> Self {
        Self { notation, preview: Preview { format: format.to_owned(), ..Preview::default() }, ..Self::default() }
    }

    fn push(&mut self, cell: &str, line: Line) -> Result<()> {
        let cell = cell.trim_matches(|letter: char| letter.is_whitespace() || letter == '\u{200B}');
        if cell.is_empty() {
            self.waiting_blanks += 1;
            return Ok(());
        }
        self.stored_bytes += cell.len();
        STORED_BYTES.check(self.stored_bytes, line)?;
        CELLS.check(self.cells.len() + self.waiting_blanks + 1, line)?;
        (0..std::mem::take(&mut self.waiting_blanks)).for_each(|_| self.cells.push(""));
        self.cells.push(unguarded(&normalised(cell)));
        Ok(())
    }

    fn end_row(&mut self, line: Line) -> Result<()> {
        let len = self.cells.len() - self.row_start;
        self.written_width = self.written_width.max(len + std::mem::take(&mut self.waiting_blanks));
        if len > 0 {
            // The allowance is for headers and notes; the exact limit is met when the edges are made.
            EDGES.check(self.spans.len().saturating_sub(SAMPLE_ROWS), line)?;
            self.spans.push(Span { start: self.row_start as u32, len: len as u32, line });
            self.row_start = self.cells.len();
        }
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.spans.is_empty()
    }

    fn len(&self) -> usize {
        self.spans.len()
    }

    fn row(&self, row: usize) -> Row<'_> {
        Row { cells: &self.cells, span: self.spans[row] }
    }

    fn rows_from(&self, first: usize) -> impl DoubleEndedIterator<Item = Row<'_>> + Clone {
        (first..self.len()).map(|row| self.row(row))
    }

    fn width(&self) -> usize {
        self.rows_from(0).map(Row::len).max().unwrap_or(0)
    }

    /// The commonest length of a row, and the greater one in a tie.
    fn usual_width(&self) -> usize {
        let mut widths: Vec<_> =
            self.rows_from(self.len().min(SAMPLE_ROWS) / 3).take(SAMPLE_ROWS).map(Row::len).collect();
        widths.sort_unstable();
        widths.chunk_by(usize::eq).max_by_key(|same| same.len()).map_or(0, |same| same[0])
    }
}

impl<'a> Row<'a> {
    fn len(self) -> usize {
        self.span.len as usize
    }

    fn line(self) -> Line {
        self.span.line
    }

    fn get(self, column: usize) -> &'a str {
        if column < self.len() { self.cells.get(self.span.start as usize + column) } else { "" }
    }

    fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.len()).map(move |column| self.get(column))
    }

    /// Its first cells: enough to recognise a header by.
    fn start(self) -> Vec<&'a str> {
        self.cells().take(100).collect()
    }

    fn filled(self) -> usize {
        self.cells().filter(|cell| !cell.is_empty()).count()
    }
}

/// One spelling for what looks the same: an accent typed apart from its letter, or a number in full-width digits.
fn normalised(cell: &str) -> Cow<'_, str> {
    if cell.is_ascii() {
        cell.into()
    } else if cell.chars().all(|letter| matches!(letter, '＋'..='９')) {
        cell.nfkc().collect()
    } else {
        cell.nfc().collect()
    }
}

/// Takes off the apostrophe that keeps a spreadsheet from running text as a formula.
fn unguarded(cell: &str) -> &str {
    let is_guarded = |rest: &&str| rest.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r']);
    cell.strip_prefix('\'').filter(is_guarded).unwrap_or(cell)
}

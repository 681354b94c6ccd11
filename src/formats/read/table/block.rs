//! Finds the regular block of edges in a table: the rows that have the usual form, and their header.

use std::collections::HashSet;
use std::ops::Range;

use super::grid::{Row, SAMPLE_ROWS, Table};
use super::header::{self, TITLE_ROWS};
use super::profile::{PROFILE_ROWS, is_value};
use crate::notation::column_name::is_weight;
use crate::notation::number::{is_digits, is_word};
use crate::notation::words::{is_among, is_named};

/// A title such as `Table 3, Roads, 2024` has the form of an edge. A header may be below this many of them.
const MAX_TITLES_LIKE_EDGES: usize = 5;
const NOTE_LABELS: &str = "note notes remark remarks comment legend";
/// These start lines such as `start A`. They are also names of vertices, so they count only in a row with no weight.
const TERMINAL_LABELS: &str = "start source sources origin root end target targets goal sink sinks destination";
/// A cell with this many words is a sentence, and not a name.
const SENTENCE_WORDS: usize = 4;

/// What the rows of a block have in common.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Form {
    /// Whether there is a value after the first two cells.
    has_weight: bool,
    width: usize,
}

impl Form {
    fn of(row: Row) -> Self {
        let is_value_or_marker = |cell: &str| !cell.is_empty() && (!is_word(cell) || is_value(cell));
        Self { has_weight: row.cells().skip(2).any(is_value_or_marker), width: row.len() }
    }
}

pub struct Block<'a> {
    table: &'a Table,
    form: Form,
    /// Whether the first two cells of the last rows are words.
    has_named_ends: bool,
    /// From the first regular row to the last.
    regular: Range<usize>,
}

fn starts_with_names(row: Row) -> bool {
    !is_value(row.get(0)) && !is_value(row.get(1))
}

/// Whether the row is like `Note, …`, `Start: A` or `n = 5`.
fn is_labelled(row: Row) -> bool {
    row.get(0).ends_with(':') || is_among(row.get(1), "= :") || is_named(row.get(0), NOTE_LABELS)
}

impl<'a> Block<'a> {
    /// Looks at the rows from `first_row` on. Odd lines are usually at the top, so the later rows show the usual form.
    pub fn find(table: &'a Table, first_row: usize) -> Option<Self> {
        let rows = table.rows_from(first_row).filter(|row| row.len() > 1);
        let count = rows.clone().count();
        let sample: Vec<_> = rows.skip(count / 3).step_by(1 + count / SAMPLE_ROWS).collect();
        let mut forms: Vec<_> = sample.iter().map(|&row| Form::of(row)).collect();
        forms.sort_unstable();
        let form = forms.chunk_by(Form::eq).max_by_key(|same| same.len())?[0];
        let usual_rows: Vec<_> = sample.into_iter().filter(|&row| Form::of(row) == form).collect();
        let has_named_ends = usual_rows[usual_rows.len() / 2..].iter().all(|&row| starts_with_names(row));
        let mut block = Self { table, form, has_named_ends, regular: 0..0 };
        let mut regular = (first_row..table.len()).filter(|&row| block.is_regular(table.row(row)));
        let first = regular.next()?;
        block.regular = first..regular.next_back().unwrap_or(first) + 1;
        Some(block)
    }

    fn is_regular(&self, row: Row) -> bool {
        row.len() == self.form.width
            && row.filled() > 1
            && (!self.form.has_weight || Form::of(row).has_weight)
            && (!self.has_named_ends || starts_with_names(row))
            && !is_labelled(row)
    }

    /// The first two cells of the regular rows from `first_row` on. In a long table, only those near its top and bottom.
    fn ends_from(&self, first_row: usize) -> HashSet<&'a str> {
        let mut rows = (first_row..self.regular.end).map(|row| self.table.row(row));
        let mut sample: Vec<_> = rows.by_ref().take(PROFILE_ROWS).collect();
        sample.extend(rows.rev().take(PROFILE_ROWS));
        let regular = sample.into_iter().filter(|&row| self.is_regular(row));
        regular.flat_map(|row| [row.get(0), row.get(1)]).filter(|end| !end.is_empty()).collect()
    }

    /// The row of the header, or else of the first edge. No row above `first_row` is considered.
    pub fn start(&self, first_row: usize) -> usize {
        self.header_row(first_row).unwrap_or_else(|| self.first_edge(first_row))
    }

    fn header_row(&self, first_row: usize) -> Option<usize> {
        let top = first_row.max(self.regular.start.saturating_sub(TITLE_ROWS));
        let below_titles = if self.form.has_weight { MAX_TITLES_LIKE_EDGES } else { 0 };
        let bottom = (self.regular.start + below_titles + 1).min(self.regular.end - 1);
        let candidates = (top..bottom.max(self.regular.start)).filter(|&row| self.could_be_header(row));
        candidates.max_by_key(|&row| header::usual_names(self.table.row(row)))
    }

    fn could_be_header(&self, index: usize) -> bool {
        let row = self.table.row(index);
        let is_wide_enough = row.len() == self.form.width || (row.len() > self.form.width && !self.table.is_spaced);
        let has_headings = !row.cells().any(is_value) || header::numbers_columns(row);
        if !is_wide_enough || !has_headings || row.filled() < 2 || self.is_regular(row) {
            return false;
        }
        // `u,v,w` is a header even if some vertices have these names.
        if index + 1 == self.regular.start && row.len() == self.form.width && row.cells().skip(2).any(is_weight) {
            return true;
        }
        if index > self.regular.start && header::usual_names(row) == 0 && self.table.len() > PROFILE_ROWS {
            return false;
        }
        // Neither the header nor a title above it names a vertex of the edges below.
        let ends = self.ends_from(index + 1);
        !(self.regular.start.min(index)..=index).any(|row| names_an_end(self.table.row(row), &ends))
    }

    fn first_edge(&self, first_row: usize) -> usize {
        if self.regular.start == first_row {
            return first_row;
        }
        let ends = self.ends_from(self.regular.start);
        // There may be a row for each vertex, such as `A 0 5` with its coordinates.
        let first_cells: HashSet<_> = (first_row..self.regular.start).map(|row| self.table.row(row).get(0)).collect();
        if ends.len() > 2 && first_cells.is_superset(&ends) {
            return self.regular.start;
        }
        let above = (first_row..self.regular.start).rev();
        let start = above.take_while(|&row| self.could_be_edge(self.table.row(row), &ends)).last();
        let start = start.unwrap_or(self.regular.start);
        if start == first_row {
            return start;
        }
        // Below another odd line, a row with no weight is odd too.
        (start..self.regular.start).find(|&row| Form::of(self.table.row(row)).has_weight).unwrap_or(self.regular.start)
    }

    /// Whether an irregular row above the block could still be an edge, such as one with a blank weight.
    fn could_be_edge(&self, row: Row, ends: &HashSet<&str>) -> bool {
        if row.filled() < 2 || is_labelled(row) {
            return false;
        }
        if Form::of(row) == self.form {
            return true;
        }
        if Form::of(row).has_weight {
            return !self.table.is_spaced || names_an_end(row, ends);
        }
        let has_too_many_words = self.form.has_weight && row.filled() > self.form.width;
        let lists_vertices = has_too_many_words || row.cells().skip(2).any(|cell| ends.contains(cell));
        let names_a_terminal = self.form.has_weight && is_among(row.get(0), TERMINAL_LABELS);
        // `1 Harbour` above numbered edges gives a vertex its name.
        let is_like_an_end = |cell: &str| ends.iter().any(|end| is_digits(end) == is_digits(cell));
        names_an_end(row, ends) && !lists_vertices && !names_a_terminal && row.cells().take(2).all(is_like_an_end)
    }

    /// The row after the last edge. Any rows from there on are notes.
    pub fn end(&self) -> usize {
        let len = self.table.len();
        if self.regular.end == len {
            return len;
        }
        let ends = self.ends_from(self.regular.start);
        let could_be_note = |row: Row| {
            let is_remark = is_labelled(row) && !ends.contains(row.get(0));
            is_remark || !(Form::of(row).has_weight || names_an_end(row, &ends))
        };
        let below = (self.regular.end..len).rev().take_while(|&row| could_be_note(self.table.row(row)));
        below.filter(|&row| self.starts_notes(row)).last().unwrap_or(len)
    }

    fn starts_notes(&self, index: usize) -> bool {
        let row = self.table.row(index);
        let follows_blank_line = row.line() > self.table.row(index - 1).line() + 1;
        let is_sentence = row.cells().any(|cell| cell.split(' ').count() >= SENTENCE_WORDS || cell.contains(": "))
            || (self.table.is_spaced && row.len() > self.form.width);
        row.filled() > 1 && (follows_blank_line || is_labelled(row) || is_sentence)
    }

    /// The rows among `rows` that are above or below the regular ones, and end before their weight.
    pub fn short_rows(&self, rows: Range<usize>) -> impl Iterator<Item = (usize, Row<'a>)> {
        let outside = (rows.start..self.regular.start).chain(self.regular.end..rows.end);
        let is_short = |row: Row| row.filled() > 1 && row.written_len() < self.form.width && !Form::of(row).has_weight;
        outside.map(|row| (row, self.table.row(row))).filter(move |&(_, row)| self.form.has_weight && is_short(row))
    }

    pub fn first_regular_row(&self) -> usize {
        self.regular.start
    }
}

fn names_an_end(row: Row, ends: &HashSet<&str>) -> bool {
    ends.contains(row.get(0)) || ends.contains(row.get(1))
}

//! Where a matrix's labels and numbers lie in a table, and what its cells mean.

use std::collections::HashSet;
use std::ops::Range;

use super::grid::{Row, SAMPLE_ROWS, Table};
use super::profile::is_value;
use crate::graph::Decimal;
use crate::notation::number::{self, DecimalMark, Written, without_zero_fraction};

pub const MAX_LABEL_COLUMNS: usize = 3;

/// How likely a shape is, compared with reading the table as a list of edges.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likelihood {
    /// The shape is used only if the user chooses it.
    Remote,
    /// The table is read as a list of edges, and the shape is offered as an alternative.
    Weak,
    /// The user must choose.
    Even,
    /// The shape is used, and the list of edges is offered as an alternative.
    Likely,
    Sure,
}

/// What names the vertex of a row.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum RowLabels {
    /// The rows have no labels. The first row is the vertex of the first column, and so on.
    #[default]
    None,
    Column(usize),
    Diagonal,
}

#[derive(Clone, Default)]
pub struct MatrixLayout {
    pub rows: Range<usize>,
    /// The cells of a row that hold numbers. Any before them are labels.
    pub columns: Range<usize>,
    pub row_labels: RowLabels,
    /// The cells of the first row that name the columns. With none, the columns are in the order of the rows.
    pub top_labels: Option<Range<usize>>,
    /// Whether each row starts at the diagonal or just past it, so that its last cell is in the last column.
    pub is_flush_right: bool,
    /// How many vertices come before the first row's, in a lower triangle with no diagonal.
    pub rows_missing: usize,
    /// A warning about what was assumed.
    pub assumption: Option<String>,
}

/// Removes a label's case, spaces and punctuation, because R turns `St. Louis` into `St..Louis` and `7` into `X7`.
pub fn normalised_label(label: &str) -> String {
    let label = without_zero_fraction(label);
    let label =
        label.strip_prefix('X').filter(|rest| rest.starts_with(|first: char| first.is_ascii_digit())).unwrap_or(label);
    let letters: String =
        label.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    if letters.is_empty() || number::is_number(label) { label.to_owned() } else { letters }
}

pub fn value(cell: &str) -> Option<Decimal> {
    Written::of(cell)?.value(DecimalMark::Point, &mut String::new())
}

pub fn is_no_edge(cell: &str) -> bool {
    if let Some(number) = number::plain(cell) {
        return number == Decimal::ZERO;
    }
    let is_zero = || value(cell) == Some(Decimal::ZERO) || cell.bytes().all(|byte| matches!(byte, b'0' | b':'));
    number::is_blank(cell) || number::is_infinite(cell) || is_cross(cell) || is_zero()
}

/// Whether the cell is a mark that people put where there is no edge. As a label, `X` may also be a vertex.
pub fn is_cross(cell: &str) -> bool {
    matches!(cell, "x" | "X" | "×" | "✗" | "*" | "/")
}

/// If a matrix has two rows of labels on top, such as names and codes, returns the one that is not needed.
pub fn extra_label_row(table: &Table) -> Option<usize> {
    let size = table.len().checked_sub(2).filter(|&size| size > 2)?;
    let left = table.row(0).len().checked_sub(size).filter(|left| (1..=MAX_LABEL_COLUMNS).contains(left))?;
    let has_labels = |row: Row| row.len() == left + size && row.cells().skip(left).all(is_label);
    let has_numbers =
        |row: Row| row.len() <= left + size && row.cells().skip(left).all(|cell| !is_label(cell) || is_cross(cell));
    let is_data = |row: Row| row.cells().skip(left).all(is_cross);
    if !table.rows_from(0).take(2).all(|row| has_labels(row) && !is_data(row)) || !table.rows_from(2).all(has_numbers) {
        return None;
    }
    let row_labels: HashSet<_> = table.rows_from(2).flat_map(|row| row.cells().take(left)).collect();
    let matches = |row: usize| table.row(row).cells().skip(left).filter(|cell| row_labels.contains(cell)).count();
    match (matches(0), matches(1)) {
        (0, 0) => None,
        (first, second) => Some(usize::from(first >= second)),
    }
}

pub fn is_label(cell: &str) -> bool {
    number::is_word(cell) && !is_value(cell)
}

impl MatrixLayout {
    pub fn cell<'a>(&self, table: &'a Table, row: usize, column: usize) -> &'a str {
        table.row(self.rows.start + row).get(self.columns.start + column)
    }

    pub fn has_no_loops(&self, table: &Table) -> bool {
        (0..self.rows.len()).all(|row| is_no_edge(self.cell(table, row, row)))
    }

    /// The cells below the diagonal of the first rows, each with its mirror image.
    fn pairs<'a>(&self, table: &'a Table) -> impl Iterator<Item = [&'a str; 2]> {
        let below = (0..self.rows.len().min(SAMPLE_ROWS)).flat_map(|row| (0..row).map(move |column| (row, column)));
        below.map(|(row, column)| [self.cell(table, row, column), self.cell(table, column, row)])
    }

    pub fn is_symmetric(&self, table: &Table) -> bool {
        self.pairs(table).all(|[below, above]| below == above)
    }

    /// Whether the diagonal is empty and every edge has one back, whatever their weights.
    pub fn has_edges_both_ways(&self, table: &Table) -> bool {
        let mut pairs = self.pairs(table);
        self.rows.len() > 2
            && self.has_no_loops(table)
            && pairs.all(|[below, above]| is_no_edge(below) == is_no_edge(above))
    }

    /// Whether it looks like distances: nothing on the diagonal, and the two halves alike or one of them blank.
    pub fn is_of_distances(&self, table: &Table) -> bool {
        let is_blank = |half: usize| self.pairs(table).all(|pair| pair[half].is_empty());
        self.rows.len() > 2 && self.has_no_loops(table) && (self.is_symmetric(table) || is_blank(0) || is_blank(1))
    }

    /// The share of labels among the first cells that should be numbers.
    pub fn share_of_words(&self, table: &Table) -> f64 {
        let rows = table.rows_from(self.rows.start).take(self.rows.len());
        let off_diagonal = rows.enumerate().flat_map(|(index, row)| {
            row.cells()
                .skip(self.columns.start)
                .enumerate()
                .filter(move |&(at, _)| at != index || self.top_labels.is_none())
        });
        let cells: Vec<_> = off_diagonal.map(|(_, cell)| cell).take(1000).collect();
        cells.iter().filter(|cell| is_label(cell) && !is_cross(cell)).count() as f64 / cells.len().max(1) as f64
    }
}

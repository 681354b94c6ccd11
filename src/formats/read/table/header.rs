//! Where a table starts, and whether its first row names its columns.

use super::{Row, SAMPLE_ROWS, Table};
use crate::formats::read::report::{Report, quoted};
use crate::notation::column_name;
use crate::notation::end_names;
use crate::notation::number::{is_number, is_word};

/// How far down a header is looked for.
const TITLE_ROWS: usize = 30;

impl Table {
    /// Drops titles, ruled lines and empty columns on the left.
    pub fn tidy(&mut self, report: &mut Report) {
        let is_rule = |cell: &str| cell.len() > 2 && cell.bytes().all(|byte| b"-=:+|".contains(&byte));
        let cells = &self.cells;
        self.spans.retain(|&span| !Row { cells, span }.cells().all(|cell| cell.is_empty() || is_rule(cell)));
        self.drop_margin();
        let usual_width = self.usual_width();
        let top = 0..self.len().saturating_sub(1).min(TITLE_ROWS);
        let titles = top.clone().find(|&row| self.is_plain_header(row, usual_width));
        let titles = titles.unwrap_or_else(|| top.take_while(|&row| self.is_title(row, usual_width)).count());
        for row in self.rows_from(0).take(titles) {
            report.warn(
                "title",
                row.line(),
                format_args!("skipped as a title: {}", quoted(row.start().join(" ").trim())),
            );
        }
        self.spans.drain(..titles);
        self.drop_margin();
    }

    fn drop_margin(&mut self) {
        let margin =
            self.rows_from(0).map(|row| row.cells().take_while(|cell| cell.is_empty()).count()).min().unwrap_or(0);
        let may_be_matrix =
            self.written_width == self.len() && !self.rows_from(0).take(1).any(|row| row.cells().any(is_word));
        if margin > 0 && !may_be_matrix {
            self.written_width -= margin;
            for span in &mut self.spans {
                span.start += margin as u32;
                span.len -= margin as u32;
            }
        }
    }

    fn is_plain_header(&self, index: usize, usual_width: usize) -> bool {
        let row = self.row(index);
        let Some((from, to)) = end_names::plain_ends(&row.start()) else { return false };
        if self.is_spaced
            && (from, to) != (0, 1)
            && row.len() != usual_width
            && index + 1 < self.len()
            && row.len() != self.row(index + 1).len()
        {
            return false;
        }
        // A flow network has vertices called `source` and `sink`.
        let has_numbers = row.cells().any(is_number);
        let follows_titles = self.rows_from(0).take(index).all(|earlier| earlier.filled() < row.filled());
        (!has_numbers && follows_titles) || ((!has_numbers || follows_titles) && !self.ends_recur(index, (from, to)))
    }

    fn is_title(&self, index: usize, usual_width: usize) -> bool {
        let (row, rows_below) = (self.row(index), self.len() - index - 1);
        if !row.cells().any(is_word) {
            // The counts that open a list in a programming contest.
            let counts_rows = row.get(row.len() - 1).parse() == Ok(rows_below);
            return row.len() <= 2 && row.len() < usual_width && counts_rows;
        }
        let labels_matrix = row.len() == rows_below && row.len() + 1 == usual_width;
        let is_misfit = row.len() < usual_width || (self.is_spaced && row.len() > usual_width);
        let is_above_header = || !self.row(index + 1).cells().any(is_number) || self.is_spaced;
        (row.filled() == 1 && usual_width > 1)
            || (is_misfit && !labels_matrix && is_above_header() && !self.ends_recur(index, (0, 1)))
    }

    /// Whether either end of this row is an end of another, as a vertex would be and a column's name would not.
    fn ends_recur(&self, index: usize, (from, to): (usize, usize)) -> bool {
        let ends = [from, to].map(|column| self.row(index).get(column));
        let earlier_data = self.rows_from(0).take(index).filter(|row| row.cells().any(is_number));
        let rows = earlier_data.chain(self.rows_from(index + 1));
        let others = rows.map(|row| [row.get(from), row.get(to)]).filter(|other| *other != ends);
        others.flatten().any(|end| !end.is_empty() && ends.contains(&end))
    }

    /// Whether the first row is a header that plainly names both ends.
    pub fn names_its_ends(&self) -> bool {
        !self.is_empty() && self.is_plain_header(0, self.usual_width())
    }

    /// Whether the first row names the columns, or `None` when nothing shows it either way.
    pub(super) fn has_header(&self) -> Option<bool> {
        if self.names_its_ends() {
            return Some(true);
        }
        let first = self.row(0);
        if self.len() == 1 || first.cells().any(is_number) {
            return Some(false);
        }
        let heads_numbers = |column| is_word(first.get(column)) && self.holds_numbers(column, 1);
        if (0..first.len().min(100)).any(heads_numbers) {
            // Otherwise it may be an edge whose weight is mistyped.
            let has_usual_names = end_names::possible_ends(&first.start()).is_some()
                || first.cells().take(100).any(column_name::is_weight);
            return (has_usual_names || !self.ends_recur(0, (0, 1))).then_some(true);
        }
        if self.ends_recur(0, (0, 1)) {
            return Some(false);
        }
        if self.len() > 3 && end_names::possible_ends(&first.start()).is_some() {
            return Some(true);
        }
        let is_code = |cell: &str| cell.len() <= 2 || cell.contains(|letter: char| letter.is_ascii_digit());
        (is_code(first.get(0)) && is_code(first.get(1))).then_some(false)
    }

    /// Whether a column's first cells are mostly numbers.
    pub(super) fn holds_numbers(&self, column: usize, first_row: usize) -> bool {
        let cells = self.rows_from(first_row).take(SAMPLE_ROWS).map(|row| row.get(column));
        cells.clone().filter(|cell| is_number(cell)).count() > cells.filter(|cell| is_word(cell)).count()
    }
}

//! Rows of cells, from text, a workbook or a list of records.

use std::borrow::Cow;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::formats::Preview;
use crate::formats::read::fields::{Fields, Notation};
use crate::formats::read::limits::{CELLS, EDGES, STORED_BYTES};
use crate::formats::read::report::{Line, Result, quoted};
use crate::graph::Texts;

/// Enough rows to tell how a table is laid out.
pub const SAMPLE_ROWS: usize = 200;

/// Trimmed cells. Blank rows, and blanks at the end of a row, are not stored.
#[derive(Default)]
pub struct Table {
    /// The name of the sheet or the variable. When several matrices are read, it names this one's column.
    pub name: String,
    pub notation: Notation,
    /// The format and the sheets.
    pub preview: Preview,
    /// Whether spaces separate the cells, so that a title looks like a row.
    pub is_spaced: bool,
    /// Whether it is a sheet of a workbook, where no cell can have been cut in two.
    pub is_sheet: bool,
    /// The widest row as it was written, blanks included.
    pub written_width: usize,
    /// Whether the first row names the columns, when the format settles that.
    pub fixed_header: Option<bool>,
    /// Whether the format makes every edge one-way.
    pub is_one_way: bool,
    /// Whether its last columns hold the coordinates of the ends of GeoJSON lines.
    pub has_geometry: bool,
    /// Whether it stood in brackets, as a matrix usually does.
    pub is_bracketed: bool,
    /// Whether its headings end in their units, as in `fare ($)`.
    pub has_units_in_headings: bool,
    /// The number of vertices that a count line gave.
    pub vertex_count: Option<u32>,
    /// The vertices that were listed above the edges, each with its line.
    pub listed_vertices: Vec<(String, Line)>,
    /// The rows that were set aside as titles.
    titles: Vec<Span>,
    /// The cells, in order, that the file stores as numbers with a fraction. Their point is surely a decimal point.
    stored_numbers: Vec<u32>,
    cells: Texts,
    spans: Vec<Span>,
    row_start: usize,
    waiting_blanks: usize,
    pub stored_bytes: usize,
}

#[derive(Clone, Copy)]
struct Span {
    start: u32,
    len: u32,
    /// How many blank cells were written after the last filled one.
    trailing_blanks: u32,
    line: Line,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    table: &'a Table,
    span: Span,
}

impl Table {
    pub fn new(format: &str, notation: Notation) -> Self {
        Self { notation, preview: Preview { format: format.to_owned(), ..Preview::default() }, ..Self::default() }
    }

    pub fn push(&mut self, cell: &str, line: Line) -> Result<()> {
        let is_plain = cell.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\'');
        let is_padding = |letter: char| letter.is_whitespace() || letter == '\u{200B}';
        let cell = if is_plain { cell } else { cell.trim_matches(is_padding) };
        if cell.is_empty() {
            self.waiting_blanks += 1;
            return Ok(());
        }
        self.stored_bytes += cell.len();
        STORED_BYTES.check(self.stored_bytes, line)?;
        CELLS.check(self.cells.len() + self.waiting_blanks + 1, line)?;
        (0..std::mem::take(&mut self.waiting_blanks)).for_each(|_| self.cells.push(""));
        if is_plain {
            self.cells.push(cell)
        } else {
            self.cells.push(without_formula_guard(&normalised(cell)))
        }
        Ok(())
    }

    /// Adds a number that the file stores as one, and not as text.
    pub fn push_number(&mut self, number: &str, line: Line) -> Result<()> {
        self.push(number, line)?;
        if number.contains('.') {
            self.stored_numbers.push(self.cells.len() as u32 - 1);
        }
        Ok(())
    }

    pub fn push_blanks(&mut self, count: usize) {
        self.waiting_blanks += count;
    }

    pub fn push_row<S: AsRef<str>>(&mut self, cells: impl IntoIterator<Item = S>, line: Line) -> Result<()> {
        cells.into_iter().try_for_each(|cell| self.push(cell.as_ref(), line))?;
        self.end_row(line)
    }

    pub fn end_row(&mut self, line: Line) -> Result<()> {
        let len = self.cells.len() - self.row_start;
        let trailing_blanks = std::mem::take(&mut self.waiting_blanks);
        self.written_width = self.written_width.max(len + trailing_blanks);
        if len > 0 {
            // The extra rows allow for headers and notes. The exact limit is checked when the edges are added.
            EDGES.check(self.spans.len().saturating_sub(SAMPLE_ROWS), line)?;
            self.spans.push(Span {
                start: self.row_start as u32,
                len: len as u32,
                trailing_blanks: trailing_blanks as u32,
                line,
            });
            self.row_start = self.cells.len();
        }
        Ok(())
    }

    /// Keeps the rows for which `keeps`, given a row's position, is true.
    pub fn retain_rows(&mut self, keeps: impl Fn(usize, Row) -> bool) {
        let mut spans = std::mem::take(&mut self.spans);
        let mut positions = 0..;
        spans.retain(|&span| keeps(positions.next().unwrap_or(0), Row { table: self, span }));
        self.spans = spans;
    }

    /// Hides the first `count` rows. They may turn out to be counts or a list of vertices, so they can be restored.
    pub fn set_titles_aside(&mut self, count: usize) {
        self.titles.extend(self.spans.drain(..count));
    }

    pub fn titles(&self) -> impl Iterator<Item = Row<'_>> {
        self.titles.iter().map(|&span| Row { table: self, span })
    }

    /// Makes the titles the first rows again, and returns how many there are.
    pub fn restore_titles(&mut self) -> usize {
        let count = self.titles.len();
        self.spans.splice(..0, self.titles.drain(..));
        count
    }

    /// Drops the first `count` cells of the rows from `first_row` on, each of which has more.
    pub fn drop_cells(&mut self, count: usize, first_row: usize) {
        self.written_width = self.written_width.saturating_sub(count);
        for span in &mut self.spans[first_row..] {
            span.start += count as u32;
            span.len -= count as u32;
        }
    }

    pub fn cell_count(&self) -> usize {
        self.cells.len()
    }

    pub fn is_empty(&self) -> bool {
        self.spans.is_empty()
    }

    pub fn len(&self) -> usize {
        self.spans.len()
    }

    pub fn row(&self, row: usize) -> Row<'_> {
        Row { table: self, span: self.spans[row] }
    }

    pub fn rows_from(&self, first: usize) -> impl DoubleEndedIterator<Item = Row<'_>> + Clone {
        (first..self.len()).map(|row| self.row(row))
    }

    pub fn width(&self) -> usize {
        self.rows_from(0).map(Row::len).max().unwrap_or(0)
    }

    /// The commonest length of a row, and the greater one in a tie. Lone cells count only when there is nothing else.
    pub fn usual_width(&self) -> usize {
        let mut widths: Vec<_> =
            self.rows_from(self.len().min(SAMPLE_ROWS) / 3).take(SAMPLE_ROWS).map(Row::len).collect();
        widths.sort_unstable();
        widths.chunk_by(usize::eq).max_by_key(|same| (same[0] > 1, same.len())).map_or(0, |same| same[0])
    }
}

impl<'a> Row<'a> {
    pub fn len(self) -> usize {
        self.span.len as usize
    }

    /// Its length with the blank cells at its end.
    pub fn written_len(self) -> usize {
        self.len() + self.span.trailing_blanks as usize
    }

    pub fn line(self) -> Line {
        self.span.line
    }

    pub fn get(self, column: usize) -> &'a str {
        if column < self.len() { self.table.cells.get(self.span.start as usize + column) } else { "" }
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.len()).map(move |column| self.get(column))
    }

    /// Its first cells, which are enough to recognise a header.
    pub fn start(self) -> Vec<&'a str> {
        self.cells().take(100).collect()
    }

    /// Its first cells, for a message.
    pub fn quoted(self) -> String {
        quoted(&self.start().join(" "))
    }

    /// Stores its cell in `column` as the cell of `field` in row `row`.
    pub fn store(self, column: usize, fields: &mut Fields, field: usize, row: u32) -> Result<()> {
        if column >= self.len() {
            return Ok(());
        }
        if self.table.stored_numbers.binary_search(&(self.span.start + column as u32)).is_ok() {
            fields.columns[field].stored_numbers.insert(row);
        }
        fields.put(field, row, self.get(column), self.line())
    }

    pub fn filled(self) -> usize {
        self.cells().filter(|cell| !cell.is_empty()).count()
    }
}

/// Gives one spelling to texts that look the same. It joins accents to their letters, and replaces full-width digits.
fn normalised(cell: &str) -> Cow<'_, str> {
    if cell.is_ascii() {
        cell.into()
    } else if cell.chars().all(|letter| matches!(letter, '＋'..='９')) {
        cell.nfkc().collect()
    } else if is_nfc(cell) {
        cell.into()
    } else {
        cell.nfc().collect()
    }
}

/// Takes off the apostrophe that keeps a spreadsheet from running text as a formula.
fn without_formula_guard(cell: &str) -> &str {
    let is_guarded = |rest: &&str| rest.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r']);
    cell.strip_prefix('\'').filter(is_guarded).unwrap_or(cell)
}

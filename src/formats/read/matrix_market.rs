//! Matrix Market, sparse (`coordinate`) and dense (`array`).

use super::draft::{Draft, header_count, negated};
use super::limits::EDGES;
use super::report::{Line, Report, Result, WHOLE_FILE, error_at, filled_lines, quoted};
use crate::graph::{Decimal, VertexId};
use crate::notation::number::is_infinite;

/// What the stored triangle says about the other one.
#[derive(Clone, Copy, PartialEq)]
enum Symmetry {
    General,
    Symmetric,
    Skew,
}

pub fn is_matrix_market(text: &str) -> bool {
    let start = text.trim_start().strip_prefix('%').map(|rest| rest.trim_start_matches(['%', ' ']));
    start.and_then(|start| start.get(..12)).is_some_and(|word| word.eq_ignore_ascii_case("MatrixMarket"))
}

pub fn read(text: &str, report: &mut Report) -> Result<Draft> {
    let mut lines = filled_lines(text);
    let (line, banner) = lines.next().unwrap_or_default();
    let says = |wanted: &str| banner.split_whitespace().any(|word| word.eq_ignore_ascii_case(wanted));
    if says("complex") || says("coordinate") == says("array") {
        return Err(error_at(
            line,
            "only “coordinate” and “array” matrices of real numbers, integers or a pattern are read",
        ));
    }
    let symmetry = match (says("symmetric") || says("hermitian"), says("skew-symmetric")) {
        (true, _) => Symmetry::Symmetric,
        (_, true) => Symmetry::Skew,
        _ => Symmetry::General,
    };
    let mut lines = lines.filter(|(_, content)| !content.starts_with('%'));
    let (line, sizes) = lines.next().unwrap_or((line, ""));
    let mut sizes = sizes.split_whitespace();
    let size = header_count(sizes.next(), "rows", line)?;
    let columns = header_count(sizes.next(), "columns", line)?;
    let promised = says("coordinate").then(|| header_count(sizes.next(), "entries", line)).transpose()?;
    EDGES.check_u64(promised.unwrap_or(0), line)?;
    let mut draft = Draft::new("Matrix Market", true);
    draft.number_vertices(size, line)?;
    if size != columns {
        return Err(error_at(line, format!("an adjacency matrix must be square, and this is {size} × {columns}")));
    }
    let mut entries = Entries { draft, symmetry, splits_pairs: report.options.directed == Some(true) };
    let Some(promised) = promised else {
        entries.add_dense(&mut lines, size as VertexId)?;
        return Ok(entries.draft);
    };
    let is_pattern = says("pattern");
    let mut found = 0;
    for (line, content) in lines {
        let mut words = content.split_whitespace();
        let mut next = || words.next().unwrap_or("");
        let row = entries.draft.numbered(next(), line)?;
        let column = entries.draft.numbered(next(), line)?;
        entries.add(row, column, (!is_pattern).then(next), line)?;
        found += 1;
    }
    if found != promised {
        let message =
            format_args!("the header promises {promised} entries and {found} follow; the file may be cut short");
        report.warn("count", WHOLE_FILE, message);
    }
    Ok(entries.draft)
}

struct Entries {
    draft: Draft,
    symmetry: Symmetry,
    /// Whether a symmetric pair is to be two one-way edges.
    splits_pairs: bool,
}

impl Entries {
    fn add(&mut self, row: VertexId, column: VertexId, value: Option<&str>, line: Line) -> Result<()> {
        let one_way = self.symmetry != Symmetry::Symmetric || self.splits_pairs;
        let edge = self.draft.edge(row, column, one_way, line)?;
        value.map_or(Ok(()), |value| self.draft.set_weight(edge, value, line))?;
        if self.symmetry == Symmetry::General || !one_way || row == column {
            return Ok(());
        }
        let mirror = self.draft.edge(column, row, true, line)?;
        match value {
            Some(value) if self.symmetry == Symmetry::Skew => self.draft.set_weight(mirror, &negated(value), line),
            Some(value) => self.draft.set_weight(mirror, value, line),
            None => Ok(()),
        }
    }

    /// Reads the values column by column. A symmetric matrix lists only those from the diagonal down.
    fn add_dense(&mut self, lines: &mut dyn Iterator<Item = (Line, &str)>, size: VertexId) -> Result<()> {
        let mut values = lines.flat_map(|(line, content)| content.split_whitespace().map(move |value| (line, value)));
        for column in 0..size {
            let first_row = match self.symmetry {
                Symmetry::General => 0,
                Symmetry::Symmetric => column,
                Symmetry::Skew => column + 1,
            };
            for row in first_row..size {
                let cut_short = || error_at(WHOLE_FILE, format!("the numbers end in column {} of {size}", column + 1));
                let (line, value) = values.next().ok_or_else(cut_short)?;
                if value.parse() != Ok(Decimal::ZERO) && !is_infinite(value) {
                    self.add(row, column, Some(value), line)?;
                }
            }
        }
        values.next().map_or(Ok(()), |(line, value)| {
            Err(error_at(line, format!("{} comes after the end of the matrix", quoted(value))))
        })
    }
}

//! Whether a row has as many cells as it should.

use super::grid::{Row, Table};
use super::header::SPACES_HINT;
use crate::formats::read::report::{Report, Result, error_at, quoted};
use crate::text::t;

/// How many cells a row should have, and what says so.
#[derive(Clone, Copy)]
pub enum Width {
    /// `room` also counts the columns that exist but have no heading.
    Header {
        cells: usize,
        room: usize,
    },
    MostRows {
        cells: usize,
        is_spaced: bool,
    },
}

impl Width {
    /// For a table whose first row is a header of this many `cells`.
    pub fn of_header(table: &Table, cells: usize) -> Self {
        let room = if table.is_sheet { usize::MAX } else { table.row(0).written_len() };
        Self::Header { cells, room }
    }

    /// In a row with too many cells, one cell was probably cut in two, so the later cells are in the wrong columns. If
    /// a header gives the width, we refuse the row. If only the other rows give it, we warn.
    pub fn check(self, row: Row, report: &mut Report) -> Result<()> {
        let found = row.len();
        let (usual, outcome) = match self {
            Self::Header { cells, room } if found > cells && row.written_len() <= room => {
                let note = row.cells().skip(cells).find(|cell| !cell.is_empty()).unwrap_or("");
                let message = t!("{note} is in a column with no heading, so it is skipped", note = quoted(note));
                report.warn("note", row.line(), message);
                return Ok(());
            }
            Self::Header { cells, .. } if found > cells => {
                let advice = "put quotation marks round any name or number that holds the separator";
                return Err(error_at(
                    row.line(),
                    format!("this row has {found} cells and the header {cells}; {advice}"),
                ));
            }
            // In text separated by spaces, a name with a space adds a cell, and a blank removes one.
            Self::MostRows { cells, is_spaced } if found > cells => (cells, if is_spaced { SPACES_HINT } else { "" }),
            Self::MostRows { cells, is_spaced: true } if found < cells => (cells, ", so a value is blank"),
            _ => return Ok(()),
        };
        report.warn("width", row.line(), format_args!("this row has {found} cells where most have {usual}{outcome}"));
        Ok(())
    }
}

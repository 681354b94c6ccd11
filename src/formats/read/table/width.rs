//! Whether a row has as many cells as it should.

use super::grid::Row;
use super::header::SPACES_HINT;
use crate::formats::read::report::{Report, Result, fault};

/// How many cells a row should have, and what says so.
#[derive(Clone, Copy)]
pub enum Width {
    Header(usize),
    MostRows { cells: usize, is_spaced: bool },
}

impl Width {
    /// A row with too many cells has most likely had one cut in two, and every later cell is in the wrong column.
    /// Under a header it is refused. Other rows are weaker evidence, so they lead only to a warning.
    pub fn check(self, row: Row, report: &mut Report) -> Result<()> {
        let found = row.len();
        let (usual, outcome) = match self {
            Self::Header(cells) if found > cells => {
                let advice = "put quotation marks round any name or number that holds the separator";
                return Err(fault(row.line(), format!("this row has {found} cells and the header {cells}; {advice}")));
            }
            // Spaces cannot hold a name together, nor mark a blank.
            Self::MostRows { cells, is_spaced } if found > cells => (cells, if is_spaced { SPACES_HINT } else { "" }),
            Self::MostRows { cells, is_spaced: true } if found < cells => (cells, ", so a value is blank"),
            _ => return Ok(()),
        };
        report.warn("width", row.line(), format_args!("this row has {found} cells where most have {usual}{outcome}"));
        Ok(())
    }
}

//! The refusal of a file that is past one of the [size limits](crate::graph::limits).

use super::report::{Line, Result, error_at};
use crate::graph::limits;
use crate::text::group_thousands;

#[derive(Clone, Copy)]
pub struct Limit {
    pub max: u64,
    what: &'static str,
}

pub const BYTES: Limit = Limit::new(limits::MAX_FILE_BYTES, "bytes (100 MB)");
pub const UNPACKED_BYTES: Limit = Limit::new(limits::MAX_FILE_BYTES, "bytes (100 MB) once unpacked");
pub const VERTICES: Limit = Limit::new(limits::MAX_VERTICES, "vertices");
pub const EDGES: Limit = Limit::new(limits::MAX_EDGES, "edges");
pub const NESTING: Limit = Limit::new(limits::MAX_NESTING, "levels of nesting");
pub const COLUMNS: Limit = Limit::new(limits::MAX_COLUMNS, "columns");
pub const SHEETS: Limit = Limit::new(limits::MAX_COLUMNS, "sheets");
pub const FILES: Limit = Limit::new(limits::MAX_COLUMNS, "files in an archive");
pub const CELLS: Limit = Limit::new(limits::MAX_CELLS, "cells");
/// The longest useful line lists every vertex as a neighbour, with a weight.
pub const CELLS_ON_A_LINE: Limit = Limit::new(2 * limits::MAX_VERTICES, "cells on one line");
pub const STORED_BYTES: Limit = Limit::new(limits::MAX_STORED_BYTES, "bytes of values once repeats are written out");

/// Refuses a line with too many cells, before any reader allocates memory for them.
pub fn check_line_lengths(text: &str) -> Result<()> {
    let max = CELLS_ON_A_LINE.max as usize;
    for (line, content) in (1..).zip(text.lines()).filter(|(_, content)| content.len() > max) {
        let separators = content.bytes().filter(|byte| b",;|\t".contains(byte));
        CELLS_ON_A_LINE.check(separators.take(max + 1).count(), line)?;
        CELLS_ON_A_LINE.check(content.split_ascii_whitespace().take(max + 1).count(), line)?;
    }
    Ok(())
}

impl Limit {
    const fn new(max: usize, what: &'static str) -> Self {
        Self { max: max as u64, what }
    }

    pub fn check(self, count: usize, line: Line) -> Result<()> {
        self.check_u64(count as u64, line)
    }

    /// For a size that a header or a product gives, which need not fit a `usize`.
    pub fn check_u64(self, count: u64, line: Line) -> Result<()> {
        if count <= self.max {
            return Ok(());
        }
        Err(error_at(line, format!("too large: the limit is {} {}", group_thousands(self.max), self.what)))
    }
}

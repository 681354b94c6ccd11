//! The sizes past which a file is refused.

use super::report::{Line, Result, fault};
use crate::formats::MAX_FILE_BYTES;
use crate::graph::group_thousands;

#[derive(Clone, Copy)]
pub struct Limit {
    pub most: u64,
    what: &'static str,
}

pub const BYTES: Limit = Limit { most: MAX_FILE_BYTES as u64, what: "bytes (100 MB)" };
pub const UNPACKED_BYTES: Limit = Limit { what: "bytes (100 MB) once unpacked", ..BYTES };
pub const VERTICES: Limit = Limit { most: 1_000_000, what: "vertices" };
pub const EDGES: Limit = Limit { most: 2_000_000, what: "edges" };
pub const NESTING: Limit = Limit { most: 100, what: "levels of nesting" };
pub const COLUMNS: Limit = Limit { most: 1_000, what: "columns" };
pub const SHEETS: Limit = Limit { most: 1_000, what: "sheets" };
/// Blanks count, because a sparse file could otherwise fill memory with them.
pub const CELLS: Limit = Limit { most: 50_000_000, what: "cells" };
/// A default or a shared string is written once and stored for every row that uses it.
pub const STORED_BYTES: Limit = Limit { most: 400_000_000, what: "bytes of values once repeats are written out" };

impl Limit {
    pub fn check(self, count: usize, line: Line) -> Result<()> {
        self.check_claim(count as u64, line)
    }

    /// For a size that a header or a product gives, which need not fit a `usize`.
    pub fn check_claim(self, count: u64, line: Line) -> Result<()> {
        if count <= self.most {
            return Ok(());
        }
        Err(fault(line, format!("too large: the limit is {} {}", group_thousands(self.most), self.what)))
    }
}

//! How large a graph may be, whether it is read, drawn or generated.

use crate::text::t;

pub const MAX_VERTICES: usize = 1_000_000;
pub const MAX_EDGES: usize = 2_000_000;
/// The most that one file may hold; for a workbook or an archive, once unpacked.
pub const MAX_FILE_BYTES: usize = 100_000_000;
/// Of a `.pathlens.json` file, which spells out what other formats leave unsaid. None is written that is larger.
pub const MAX_SAVED_BYTES: usize = 500_000_000;
/// Of one table, or sheets of one workbook, or files of one archive.
pub const MAX_COLUMNS: usize = 1_000;
/// Blanks count, because a sparse file could otherwise fill memory with them.
pub const MAX_CELLS: usize = 50_000_000;
/// A default or a shared string is written once and stored for every row that uses it.
pub const MAX_STORED_BYTES: usize = 400_000_000;
/// Of brackets, braces or XML elements.
pub const MAX_NESTING: usize = 100;

/// What to say of an export of this many bytes, if Pathlens would not read it back.
pub fn reopening_caveat(bytes: usize) -> Option<String> {
    if bytes <= MAX_FILE_BYTES {
        return None;
    }
    Some(t!("This file is over 100 MB, so Pathlens will not open it again. Keep a Pathlens file too."))
}

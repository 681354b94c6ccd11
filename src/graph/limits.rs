//! How large a graph may be, whether it is read, drawn or generated.

use crate::text::t;

pub const MAX_VERTICES: usize = 1_000_000;
pub const MAX_EDGES: usize = 2_000_000;
/// The largest size of one file. For a workbook or an archive, it applies to the unpacked size.
pub const MAX_FILE_BYTES: usize = 100_000_000;
/// The largest size of a `.pathlens.json` file. It is higher because that format is longer than the others. We never
/// write a larger one.
pub const MAX_SAVED_BYTES: usize = 500_000_000;
/// The most columns in one table. It also limits the sheets in a workbook and the files in an archive.
pub const MAX_COLUMNS: usize = 1_000;
/// The most cells. Blank cells count too, because a small sparse file could otherwise fill the memory with them.
pub const MAX_CELLS: usize = 50_000_000;
/// The most text that a reader may store. A file writes a default or a shared string once, but we store it for every
/// row that uses it.
pub const MAX_STORED_BYTES: usize = 400_000_000;
/// The deepest nesting of brackets, braces or XML elements.
pub const MAX_NESTING: usize = 100;

/// Returns a warning if an export of this size is too large for Pathlens to open again.
pub fn reopening_caveat(bytes: usize) -> Option<String> {
    if bytes <= MAX_FILE_BYTES {
        return None;
    }
    Some(t!("This file is over 100 MB, so Pathlens will not open it again. Keep a Pathlens file too."))
}

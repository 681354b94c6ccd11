//! What one file turns out to hold.

use super::draft::Draft;
use super::table::grid::Table;

// This is not `expect`, because the lint does not fire where pointers have 32 bits.
#[allow(clippy::large_enum_variant, reason = "a file gives only a few of these")]
pub enum Content {
    Graph(Draft),
    /// A table whose shape is not yet known, and any table of vertices from the same file.
    Tables(Table, Option<Table>),
}

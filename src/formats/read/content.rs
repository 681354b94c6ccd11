//! What one file turns out to hold.

use super::draft::Draft;
use super::table::grid::Table;

pub enum Content {
    Graph(Draft),
    /// A table whose shape is still to be weighed, and a table of its vertices.
    Tables(Table, Option<Table>),
}

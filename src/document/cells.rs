//! Cells as they would be typed.

use super::Table;
use crate::graph::Graph;
use crate::notation::amount::midpoint;

/// A cell as it would be typed, with no unit. A triangle whose peak is its midpoint reads as an interval.
/// A blank, and a cell that does not exist, are the empty string.
pub fn cell_text(graph: &Graph, table: Table, row: u32, column: &str) -> String {
    let row = row as usize;
    let Some(cells) = table.column(graph, column).filter(|cells| row < cells.len()) else { return String::new() };
    let ends = table.companions(graph, column).and_then(|[low, high]| low.get(row).zip(high.get(row)));
    match (ends.filter(|(low, high)| low != high), cells.numbers().and_then(|peaks| peaks.get(row))) {
        (Some((low, high)), Some(peak)) if midpoint(low, high) != Some(peak) => format!("{low}, {peak}, {high}"),
        (Some((low, high)), _) => format!("{low}..{high}"),
        (None, _) => cells.cell(row),
    }
}

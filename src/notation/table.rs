//! The vertex table and the edge table of a graph.
//!
//! An edge column `time` that holds imprecise weights has two *companion* columns, `time low` and `time high`. The user
//! sees and edits the three as one column.

use serde::{Deserialize, Serialize};

use super::amount::{imprecise, midpoint};
use super::column_name::RANGE_SUFFIXES;
use super::duration::in_hours;
use crate::graph::{Column, Decimal, Graph, Numbers, is_minutes};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Table {
    Vertices,
    Edges,
}

impl Table {
    pub fn row_count(self, graph: &Graph) -> usize {
        match self {
            Self::Vertices => graph.vertex_count(),
            Self::Edges => graph.edges().len(),
        }
    }

    pub fn columns(self, graph: &Graph) -> &[Column] {
        match self {
            Self::Vertices => graph.vertex_columns(),
            Self::Edges => graph.edge_columns(),
        }
    }

    pub fn column<'a>(self, graph: &'a Graph, name: &str) -> Option<&'a Column> {
        self.columns(graph).iter().find(|column| column.name() == name)
    }

    pub(crate) fn columns_mut(self, graph: &mut Graph) -> &mut Vec<Column> {
        match self {
            Self::Vertices => &mut graph.vertex_columns,
            Self::Edges => &mut graph.edge_columns,
        }
    }

    /// Returns the low and the high companion of a numeric edge column, if it has both.
    pub(crate) fn companions<'a>(self, graph: &'a Graph, name: &str) -> Option<[&'a Numbers; 2]> {
        if self != Self::Edges {
            return None;
        }
        let numbers = |name: &str| graph.edge_column(name)?.numbers();
        numbers(name)?;
        let [low, high] = companion_names(name);
        Some([numbers(&low)?, numbers(&high)?])
    }

    /// If `name` is a companion, returns the name of its main column.
    pub(crate) fn main_column<'a>(self, graph: &Graph, name: &'a str) -> Option<&'a str> {
        let main_column = RANGE_SUFFIXES.iter().find_map(|suffix| name.strip_suffix(suffix))?;
        self.companions(graph, main_column).map(|_| main_column)
    }
}

pub(crate) fn companion_names(name: &str) -> [String; 2] {
    RANGE_SUFFIXES.map(|suffix| format!("{name}{suffix}"))
}

/// Returns the columns that the user sees and edits, which are all except the companions.
pub fn shown_columns(graph: &Graph, table: Table) -> Vec<&Column> {
    table.columns(graph).iter().filter(|column| table.main_column(graph, column.name()).is_none()).collect()
}

/// Returns a cell as the user would type it, with no unit. A triangular number whose peak is its midpoint is written as
/// an interval. A blank or missing cell gives the empty string.
pub fn cell_text(graph: &Graph, table: Table, row: u32, column: &str) -> String {
    format_cell(graph, table, row as usize, column, |number| number.to_string())
}

/// As [`cell_text`], with minutes as hours and minutes.
pub fn editable_text(graph: &Graph, table: Table, row: u32, column: &str) -> String {
    if table.column(graph, column).is_some_and(|column| is_minutes(column.unit())) {
        format_cell(graph, table, row as usize, column, in_hours)
    } else {
        cell_text(graph, table, row, column)
    }
}

fn format_cell(graph: &Graph, table: Table, row: usize, column: &str, write: fn(Decimal) -> String) -> String {
    let Some(cells) = table.column(graph, column).filter(|cells| row < cells.len()) else { return String::new() };
    let ends = table.companions(graph, column).and_then(|[low, high]| low.get(row).zip(high.get(row)));
    match (ends.filter(|(low, high)| low != high), cells.numbers().and_then(|peaks| peaks.get(row))) {
        (Some((low, high)), Some(peak)) if midpoint(low, high) != Some(peak) => imprecise(&[low, peak, high], &write),
        (Some((low, high)), _) => imprecise(&[low, high], &write),
        (None, Some(number)) => write(number),
        (None, None) => cells.cell(row),
    }
}

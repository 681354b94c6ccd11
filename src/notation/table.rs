//! The two tables of a graph, and the companion columns that hold imprecise weights.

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

    /// The low and high ends of a numeric edge column, if it has both.
    pub(crate) fn companions<'a>(self, graph: &'a Graph, name: &str) -> Option<[&'a Numbers; 2]> {
        let numbers = |name: &str| graph.edge_column(name).filter(|_| self == Self::Edges)?.numbers();
        numbers(name)?;
        let [low, high] = companion_names(name);
        Some([numbers(&low)?, numbers(&high)?])
    }

    /// The column that `name` is a companion of.
    pub(crate) fn principal<'a>(self, graph: &Graph, name: &'a str) -> Option<&'a str> {
        let principal = RANGE_SUFFIXES.iter().find_map(|suffix| name.strip_suffix(suffix))?;
        self.companions(graph, principal).map(|_| principal)
    }
}

pub(crate) fn companion_names(name: &str) -> [String; 2] {
    RANGE_SUFFIXES.map(|suffix| format!("{name}{suffix}"))
}

/// The columns a user sees and types in: all but the companions.
pub fn shown_columns(graph: &Graph, table: Table) -> Vec<&Column> {
    table.columns(graph).iter().filter(|column| table.principal(graph, column.name()).is_none()).collect()
}

/// A cell as it would be typed, with no unit. A triangle whose peak is its midpoint reads as an interval.
/// A blank, and a cell that does not exist, are the empty string.
pub fn cell_text(graph: &Graph, table: Table, row: u32, column: &str) -> String {
    written(graph, table, row as usize, column, |number| number.to_string())
}

/// As [`cell_text`], with minutes as hours and minutes.
pub fn editable_text(graph: &Graph, table: Table, row: u32, column: &str) -> String {
    if table.column(graph, column).is_some_and(|column| is_minutes(column.unit())) {
        written(graph, table, row as usize, column, in_hours)
    } else {
        cell_text(graph, table, row, column)
    }
}

fn written(graph: &Graph, table: Table, row: usize, column: &str, write: fn(Decimal) -> String) -> String {
    let Some(cells) = table.column(graph, column).filter(|cells| row < cells.len()) else { return String::new() };
    let ends = table.companions(graph, column).and_then(|[low, high]| low.get(row).zip(high.get(row)));
    match (ends.filter(|(low, high)| low != high), cells.numbers().and_then(|peaks| peaks.get(row))) {
        (Some((low, high)), Some(peak)) if midpoint(low, high) != Some(peak) => imprecise(&[low, peak, high], &write),
        (Some((low, high)), _) => imprecise(&[low, high], &write),
        (None, Some(number)) => write(number),
        (None, None) => cells.cell(row),
    }
}

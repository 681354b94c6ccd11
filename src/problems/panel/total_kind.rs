//! What the total of a column is. It chooses the words: a fare is cheap, a time is quick, and a distance is short.

use crate::graph::Graph;
use crate::notation::column_name::Quantity;
use crate::render::words::unit_of;
use crate::text::t;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TotalKind {
    Money,
    Time,
    Length,
    Other,
}

impl TotalKind {
    pub fn of(graph: &Graph, edge_column: &str) -> Self {
        match quantity_of(graph, edge_column) {
            Quantity::Money => Self::Money,
            Quantity::Time => Self::Time,
            Quantity::Distance => Self::Length,
            // Textbooks call the total of plain weights a length.
            Quantity::Other if edge_column.eq_ignore_ascii_case("weight") => Self::Length,
            Quantity::Capacity | Quantity::Other => Self::Other,
        }
    }

    /// What a legend calls the path with the lowest total.
    pub fn best_path_legend(self) -> String {
        match self {
            Self::Money => t!("Cheapest path"),
            Self::Time => t!("Quickest path"),
            Self::Length => t!("Shortest path"),
            Self::Other => t!("Path of lowest total"),
        }
    }
}

pub fn quantity_of(graph: &Graph, edge_column: &str) -> Quantity {
    Quantity::of(edge_column, unit_of(graph, edge_column))
}

/// A warning for an answer that adds up a column, if the column holds capacities.
pub fn capacity_warning(graph: &Graph, edge_column: &str) -> Option<String> {
    (quantity_of(graph, edge_column) == Quantity::Capacity)
        .then(|| t!("This adds up capacities, which is not what a path carries: Tolerances finds the widest path."))
}

//! The words that suit a column: a fare is cheap, a time quick, and only a distance short.

use crate::graph::Graph;
use crate::notation::column_name::Quantity;
use crate::render::words::unit_of;

/// What is said of a path by its total in a column.
#[derive(Clone, Copy)]
pub struct Vocabulary {
    pub quantity: Quantity,
    /// `cheaper`
    pub better: &'static str,
    /// `cheapest`
    pub best: &'static str,
    /// `costs`
    pub totals: &'static str,
}

impl Vocabulary {
    pub fn of(graph: &Graph, edge_column: &str) -> Self {
        let quantity = Quantity::of(edge_column, unit_of(graph, edge_column));
        let (better, best, totals) = match quantity {
            Quantity::Money => ("cheaper", "cheapest", "costs"),
            Quantity::Time => ("quicker", "quickest", "takes"),
            Quantity::Distance => ("shorter", "shortest", "totals"),
            // A plain weight is the textbook's length.
            Quantity::Other if edge_column.eq_ignore_ascii_case("weight") => ("shorter", "shortest", "totals"),
            Quantity::Capacity | Quantity::Other => ("lower", "best", "comes to"),
        };
        Self { quantity, better, best, totals }
    }

    /// A warning for an answer that adds the column up.
    pub fn doubt_of_totals(self) -> Option<&'static str> {
        let doubt = "This adds up capacities, which is not what a path carries: Tolerances finds the widest path.";
        (self.quantity == Quantity::Capacity).then_some(doubt)
    }

    /// `cheapest path`. Among paths that are best in other ways, "best" alone would not do.
    pub fn best_path(self) -> String {
        if self.best == "best" { "path of lowest total".to_owned() } else { format!("{} path", self.best) }
    }
}

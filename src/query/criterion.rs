//! What makes one path better than another.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::QueryError;

/// How a path's weights are combined into one value, and whether a lower or a higher value is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Aim {
    /// Lowest total.
    Sum,
    /// Highest minimum.
    Widest,
    /// Lowest maximum.
    Minimax,
    /// Lowest maximum minus minimum.
    Range,
    /// Fewest edges.
    Hops,
}

/// An aim and the column it is measured on. It parses from `sum:COLUMN`, `hops` and the like.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Criterion {
    /// How the column's weights are combined and compared.
    pub aim: Aim,
    /// The edge column. [`Aim::Hops`] ignores it.
    pub column: String,
    /// For [`Aim::Sum`], a vertex column whose value is added at each stop between the ends.
    pub stop_cost: Option<String>,
}

impl Criterion {
    /// A criterion with no cost for stops.
    pub fn new(aim: Aim, column: impl Into<String>) -> Self {
        Self { aim, column: column.into(), stop_cost: None }
    }
}

impl FromStr for Criterion {
    type Err = QueryError;

    fn from_str(text: &str) -> Result<Self, QueryError> {
        match text.split_once(':') {
            None if text == "hops" => Ok(Self::new(Aim::Hops, "")),
            Some(("sum", column)) => Ok(Self::new(Aim::Sum, column)),
            Some(("widest", column)) => Ok(Self::new(Aim::Widest, column)),
            Some(("minimax", column)) => Ok(Self::new(Aim::Minimax, column)),
            Some(("range", column)) => Ok(Self::new(Aim::Range, column)),
            _ => Err(QueryError::Unsuitable(format!(
                "“{text}” is not a criterion. Use sum:COLUMN, widest:COLUMN, minimax:COLUMN, range:COLUMN or hops."
            ))),
        }
    }
}

impl fmt::Display for Criterion {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let aim = match self.aim {
            Aim::Sum => "sum",
            Aim::Widest => "widest",
            Aim::Minimax => "minimax",
            Aim::Range => "range",
            Aim::Hops => return formatter.write_str("hops"),
        };
        write!(formatter, "{aim}:{}", self.column)
    }
}

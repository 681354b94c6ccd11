//! Experiments that run one row at a time, so that a page can show progress and stop between rows.

mod counts;
mod orders;
mod plans;

use serde::{Deserialize, Serialize};

pub(super) use counts::two_edge_routes;
pub(super) use orders::fourteen_cities;
pub use plans::plan;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Experiment {
    RandomDigraphs,
    FlightPairs,
    DeviantTests,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub title: String,
    pub about: String,
    /// The first column names the row.
    pub headers: Vec<String>,
    pub cases: usize,
    pub plots: Vec<PlotSpec>,
    /// Whether a row of means belongs under the table.
    pub averaged: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlotSpec {
    pub title: String,
    /// A column.
    pub x: usize,
    /// At most six.
    pub series: Vec<Series>,
    pub log_x: bool,
    pub log_y: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    pub name: String,
    /// A column.
    pub y: usize,
    /// Only the rows whose [`Datum::value`] in this column is this number.
    pub only: Option<(usize, i64)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Datum {
    /// Exact, so a count of walks may have over a hundred digits.
    pub text: String,
    /// For plots. A name has the number of its row or its family here.
    pub value: Option<f64>,
}

impl Datum {
    fn number(number: impl ToString) -> Self {
        let text = number.to_string();
        Self { value: text.parse().ok(), text }
    }

    fn named(name: String, number: usize) -> Self {
        Self { text: name, value: Some(number as f64) }
    }
}

/// One row of the table, or an empty one when `case` is not in the plan. `clock` reads milliseconds; apart from the
/// times, a row depends on nothing but the other arguments.
pub fn run(experiment: Experiment, seed: u32, case: usize, clock: &dyn Fn() -> f64) -> Vec<Datum> {
    let row = match experiment {
        Experiment::RandomDigraphs => orders::random_digraph(seed, case, clock),
        Experiment::FlightPairs => orders::flight_pair(seed, case, clock),
        Experiment::DeviantTests => counts::tests(seed, case),
    };
    row.unwrap_or_default()
}

/// The seeds to try for one case, in order, until a graph has a path between its ends.
fn seeds(seed: u32, case: usize) -> impl Iterator<Item = u64> {
    (0..256).map(move |attempt| attempt << 48 | (case as u64) << 32 | u64::from(seed))
}

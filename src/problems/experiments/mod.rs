//! Experiments that run one row at a time, so that a page can show progress and stop between rows.

mod case;
mod counts;
mod orders;
mod plans;

pub use case::Datum;
pub(super) use counts::two_edge_routes;
pub(super) use orders::fourteen_cities;
pub use plans::{Experiment, Plan, PlotSpec, Series, plan};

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

//! Fronts against a peak: find the best path, remove the edges that weigh as much as its peak or more, and repeat.

use super::front::{Event, Exhausted, Run};
use super::guide::Guide;
use super::network::Network;
use crate::graph::EdgeId;
use crate::solve::Observer;
use crate::solve::measure::Costs;

/// The sweep takes polynomial time, so it gets this many times the budget. It can then finish on large graphs.
const BUDGET_FACTOR: u64 = 5;

/// Takes at most one search for each distinct weight. Most of the searches are guided.
pub(super) fn sum_and_peak(
    network: &Network,
    costs: &Costs,
    weights: &[i64],
    run: &mut Run<impl Observer<Event>>,
) -> Result<(), Exhausted> {
    let mut guide = Guide::new(network, costs, weights);
    let mut window = [i64::MIN, i64::MAX];
    loop {
        let path = if guide.is_stale() { guide.survey(window) } else { guide.cheapest(window) };
        let Some(point) = run.searched(window, path) else { return Ok(()) };
        window[1] = point.scores[1] as i64 - 1;
        run.add(point);
        network.uncharged_steps.set(network.uncharged_steps.get().div_ceil(BUDGET_FACTOR));
        run.charge_after_first_point(network)?;
    }
}

/// Takes three searches for each point: for the first peak, then for the second peak, then for the fewest edges.
pub(super) fn two_peaks(
    network: &Network,
    [leading, bounded]: [&[i64]; 2],
    run: &mut Run<impl Observer<Event>>,
) -> Result<(), Exhausted> {
    let mut window = [i64::MIN, i64::MAX];
    loop {
        let path = network.lowest_peak(leading, &|edge| bounded[edge as usize] <= window[1]).and_then(|first| {
            let under_first = |edge: EdgeId| leading[edge as usize] <= first;
            let second = network.lowest_peak(bounded, &under_first)?;
            network.fewest_edges(&|edge| under_first(edge) && bounded[edge as usize] <= second)
        });
        let Some(point) = run.searched(window, path) else { return Ok(()) };
        window[1] = point.scores[1] as i64 - 1;
        run.add_final(point);
        run.charge(network)?;
    }
}

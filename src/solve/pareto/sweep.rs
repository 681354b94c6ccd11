//! Fronts against a peak: find the best path, bar its peak and everything above, and repeat.

use super::front::{Event, Exhausted, Run};
use super::guide::Guide;
use super::network::Network;
use crate::graph::EdgeId;
use crate::solve::Observer;
use crate::solve::measure::Costs;

/// The sweep cannot explode, so it may run this many times as long as the other methods and finish on large graphs.
const ALLOWANCE: u64 = 5;

/// At most one search for each distinct weight, most of them guided.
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
        network.unpaid.set(network.unpaid.get().div_ceil(ALLOWANCE));
        run.pay_after_first(network)?;
    }
}

/// Three searches for each point: the first peak, the second under that, and the fewest edges under both.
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
        run.add_sure(point);
        run.pay(network)?;
    }
}

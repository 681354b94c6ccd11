//! The front of a sum, a peak and the number of edges, such as fare, baggage and flights: find the front of the sum
//! against edges, bar its highest peak and everything above, and find again only the paths that this broke.
//!
//! It suits networks of short paths. On a map of flights it is ten times as fast as the general search.

use super::front::MAX_POINTS;
use super::hop_guide::{FAR, HopGuide, TooLarge};
use super::network::Network;
use super::problem::{Limited, Problem};
use crate::graph::Path;
use crate::solve::measure::{Costs, Measure, span};
use crate::solve::search::Total;

/// Layers of more vertices than this cost too much to lay out.
const MAX_VERTICES: usize = 20_000;
/// Counted for each edge of a path that is held, which also bounds the memory that the paths take.
const STEPS_PER_EDGE: usize = 8;

#[derive(Clone)]
struct Found {
    total: i64,
    peak: i64,
    path: Path,
}

impl Found {
    fn score(&self) -> (i64, usize) {
        (self.total, self.path.edges.len())
    }
}

/// The whole front, in no order. `None` if the problem is of another kind, or too large for this method.
pub(super) fn front(network: &Network, problem: Problem) -> Option<Vec<Path>> {
    let Problem { traded: &[sum, second, third], limited: [], timetable: None, .. } = problem else { return None };
    let [peak, hops] = if second.is_sum() { [third, second] } else { [second, third] };
    let (Measure::Sum(costs), Measure::Peak(weights), Measure::Sum(counts)) = (sum.measure, peak.measure, hops.measure)
    else {
        return None;
    };
    let counts_edges = || counts.stops.is_empty() && counts.edges.iter().all(|&count| count == 1);
    if network.size() > MAX_VERTICES || !counts_edges() || !fits(costs, network.size()) {
        return None;
    }
    sweep(network, costs, weights, [sum, hops]).ok().filter(|paths| paths.len() <= MAX_POINTS)
}

/// Whether every path's total is below `FAR`.
fn fits(costs: &Costs, vertex_count: usize) -> bool {
    let most = |costs: &[i64]| Total::from(costs.iter().copied().max().unwrap_or(0));
    (most(&costs.edges) + most(&costs.stops)) * (vertex_count as Total) < FAR.into()
}

fn sweep(network: &Network, costs: &Costs, weights: &[i64], limits: [Limited; 2]) -> Result<Vec<Path>, TooLarge> {
    let most_total = limits[0].limit.clamp(-1, (FAR - 1).into()) as i64;
    let most_hops = limits[1].limit.clamp(0, network.size() as Total) as usize;
    let mut guide = HopGuide::new(network, costs, weights);
    let mut high = i64::MAX;
    // The front of the sum against edges under `high`, cheapest first. No path has as few edges as `too_few`.
    let mut current = Vec::<Found>::new();
    let mut too_few = 0;
    let mut paths = vec![];
    loop {
        let mut next = vec![];
        let mut hops = most_hops;
        while hops > too_few {
            let mut short = current.iter().filter(|found| found.path.edges.len() <= hops);
            let found = match short.next().filter(|best| best.peak <= high) {
                Some(best) => best.clone(),
                None => {
                    let ceiling = short.find(|found| found.peak <= high).map_or(most_total, |found| found.total);
                    let Some(path) = guide.cheapest(high, hops, ceiling)? else { break };
                    Found { total: limits[0].measure.score(&path) as i64, peak: span(weights, &path)[1], path }
                }
            };
            guide.count(found.path.edges.len() * STEPS_PER_EDGE + current.len())?;
            hops = found.path.edges.len() - 1;
            next.push(found);
        }
        too_few = hops;
        // A path is on the front once no lower peak does as well.
        let is_outlived = |old: &Found| next.iter().all(|new| new.score() != old.score());
        paths.extend(current.into_iter().filter(is_outlived).map(|old| old.path));
        let Some(peak) = next.iter().map(|found| found.peak).max() else { return Ok(paths) };
        (current, high) = (next, peak - 1);
    }
}

//! The front of a sum, a peak and the number of edges, such as fare, baggage and flights.
//!
//! Find the front of the sum against edges. Remove the edges that weigh as much as its highest peak, or more. Search
//! again only for the paths that lost an edge, and repeat.
//!
//! It suits networks of short paths. On a map of flights it is ten times as fast as the general search.

use super::front::MAX_POINTS;
use super::hop_guide::{FAR, HopGuide, TooLarge};
use super::network::Network;
use super::problem::{Limited, Problem};
use crate::graph::Path;
use crate::solve::measure::{Costs, Measure, span};
use crate::solve::search::Total;

/// With more vertices than this, the layers of distances take too long to build.
const MAX_VERTICES: usize = 20_000;
/// Each edge of a stored path counts as this many steps, so the limit on steps also limits memory.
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

/// Returns the whole front, in no order. Returns `None` if the problem is of another kind, or too large for this method.
pub(super) fn front(network: &Network, problem: Problem) -> Option<Vec<Path>> {
    let Problem { traded: &[sum, second, third], limited: [], timetable: None, .. } = problem else { return None };
    let [peak, hops] = if second.is_sum() { [third, second] } else { [second, third] };
    let (Measure::Sum(costs), Measure::Peak(weights), Measure::Sum(counts)) = (sum.measure, peak.measure, hops.measure)
    else {
        return None;
    };
    let counts_edges = || counts.stops.is_empty() && counts.edges.iter().all(|&count| count == 1);
    if network.vertex_count() > MAX_VERTICES || !counts_edges() || !fits(costs, network.vertex_count()) {
        return None;
    }
    sweep(network, costs, weights, [sum, hops]).ok().filter(|paths| paths.len() <= MAX_POINTS)
}

/// Returns true if every path's total is below `FAR`.
fn fits(costs: &Costs, vertex_count: usize) -> bool {
    let most = |costs: &[i64]| Total::from(costs.iter().copied().max().unwrap_or(0));
    (most(&costs.edges) + most(&costs.stops)) * (vertex_count as Total) < FAR.into()
}

fn sweep(network: &Network, costs: &Costs, weights: &[i64], limits: [Limited; 2]) -> Result<Vec<Path>, TooLarge> {
    let most_total = limits[0].limit.clamp(-1, (FAR - 1).into()) as i64;
    let most_hops = limits[1].limit.clamp(0, network.vertex_count() as Total) as usize;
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
            guide.count_steps(found.path.edges.len() * STEPS_PER_EDGE + current.len())?;
            hops = found.path.edges.len() - 1;
            next.push(found);
        }
        too_few = hops;
        // A path is on the front if no path with a lower peak has the same total and count of edges.
        let is_final = |old: &Found| next.iter().all(|new| new.score() != old.score());
        paths.extend(current.into_iter().filter(is_final).map(|old| old.path));
        let Some(peak) = next.iter().map(|found| found.peak).max() else { return Ok(paths) };
        current = next;
        high = peak - 1;
    }
}

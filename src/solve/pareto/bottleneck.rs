//! The best path by a peak or by a range over some of the edges, with ties going to fewer edges.

use super::front::{Event, Exhausted, Run};
use super::network::Network;
use crate::graph::{EdgeId, Path};
use crate::solve::Observer;

pub(super) fn lowest_peak(network: &Network, weights: &[i64], allow: &dyn Fn(EdgeId) -> bool) -> Option<Path> {
    let peak = network.lowest_peak(weights, allow)?;
    network.fewest_edges(&|edge| weights[edge as usize] <= peak && allow(edge))
}

/// Visits each minimal window of weights that joins the ends, lowest first. Each window takes two searches.
pub(super) fn lowest_range(
    network: &Network,
    weights: &[i64],
    allow: &dyn Fn(EdgeId) -> bool,
    run: &mut Run<impl Observer<Event>>,
) -> Result<Option<Path>, Exhausted> {
    let weight = |edge: EdgeId| weights[edge as usize];
    let mut best: Option<(i64, Path)> = None;
    let mut floor = i64::MIN;
    while let Some(high) = network.lowest_peak(weights, &|edge| weight(edge) >= floor && allow(edge)) {
        let Some(low) = network.widest(&|edge| (weight(edge) <= high && allow(edge)).then(|| weight(edge))) else {
            break;
        };
        if best.as_ref().is_none_or(|(range, _)| high - low <= *range) {
            let path = network.fewest_edges(&|edge| (low..=high).contains(&weight(edge)) && allow(edge));
            let candidates = best.into_iter().chain(path.map(|path| (high - low, path)));
            best = candidates.min_by_key(|(range, path)| (*range, path.edges.len()));
        }
        // Later windows end above `high`, so one that starts too far below it cannot match the best.
        floor = best.as_ref().map_or(low, |(range, _)| low.max(high - range)) + 1;
        run.charge(network)?;
    }
    Ok(best.map(|(_, path)| path))
}

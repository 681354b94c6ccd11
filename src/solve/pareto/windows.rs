//! Fronts against a range, by best-first branch and bound on a path's lowest weight.
//!
//! The next point is the best path whose range is at most some limit. Paths whose lowest weight lies between a and b
//! then fit in the window [a, b + limit], so the best path in that window bounds them all. If that path's own range is
//! too large, a cut between a and b leaves two windows, neither of which holds it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::bottleneck;
use super::front::{Event, Exhausted, Point, Run};
use super::guide::Guide;
use super::network::Network;
use crate::graph::{EdgeId, VertexId};
use crate::solve::Observer;
use crate::solve::measure::{Measure, span};
use crate::solve::search::Total;

/// The paths whose lowest weight is one of the distinct weights numbered from `first` to `last`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Band {
    /// None of them has a better score by the leader, or as good a score and fewer edges.
    bound: (Total, usize),
    first: usize,
    last: usize,
    /// The lowest and highest weight of the path that set `bound`, once this band has been searched.
    span: Option<[i64; 2]>,
}

pub(super) fn against_range(
    network: &Network,
    leading: &Measure,
    weights: &[i64],
    run: &mut Run<impl Observer<Event>>,
) -> Result<(), Exhausted> {
    let levels = distinct_weights(network, weights);
    let Some(last) = levels.len().checked_sub(1) else { return Ok(()) };
    let mut guide = None;
    let mut search = |window: [i64; 2], run: &mut Run<_>| -> Result<Option<Point>, Exhausted> {
        let allow = |edge: EdgeId| (window[0]..=window[1]).contains(&weights[edge as usize]);
        let path = match (leading, &mut guide) {
            (Measure::Sum(costs), None) => guide.insert(Guide::new(network, costs, weights)).survey(window),
            (Measure::Sum(_), Some(guide)) => guide.cheapest(window),
            (Measure::Peak(peaks), _) => bottleneck::lowest_peak(network, peaks, &allow),
            (Measure::Range(others), _) => bottleneck::lowest_range(network, others, &allow, run)?,
        };
        Ok(run.searched(window, path))
    };
    let mut limit = levels[last] - levels[0];
    if leading == run.measures[1] {
        if let Some(point) = search([levels[0], levels[last]], run)? {
            run.add_final(point);
        }
        return Ok(());
    }
    let mut bands = BinaryHeap::from([Reverse(Band { bound: (Total::MIN, 0), first: 0, last, span: None })]);
    while limit >= 0
        && let Some(Reverse(band)) = bands.pop()
    {
        run.rule_out_below(band.bound.0);
        run.charge(network)?;
        let window_of = |band: Band| [levels[band.first], (levels[band.last] + limit).min(levels[last])];
        let window = window_of(band);
        if let Some(span @ [low, high]) = band.span.filter(|&[low, high]| high <= window[1] && high - low > limit) {
            let cut = levels.partition_point(|&level| level <= low + (high - limit - 1 - low) / 2);
            let halves = [Band { last: cut - 1, span: None, ..band }, Band { first: cut, span: None, ..band }];
            run.observer.see(|| Event::Split { window, span, halves: halves.map(window_of) });
            bands.extend(halves.map(Reverse));
        } else if let Some(point) = search(window, run)? {
            let bound = (point.scores[0], point.path.edges.len());
            let span = span(weights, &point.path);
            if span[1] - span[0] <= limit && bands.peek().is_none_or(|next| bound <= next.0.bound) {
                limit = span[1] - span[0] - 1;
                run.add(point);
            }
            bands.push(Reverse(Band { bound, span: Some(span), ..band }));
        }
    }
    Ok(())
}

fn distinct_weights(network: &Network, weights: &[i64]) -> Vec<i64> {
    let links = (0..network.vertex_count() as VertexId).flat_map(|vertex| network.links.forward.links(vertex));
    let mut levels: Vec<_> = links.map(|link| weights[link.edge as usize]).collect();
    levels.sort_unstable();
    levels.dedup();
    levels
}

//! The Pareto front of two measures. One measure *leads*: points are found best first by it. The other measure is
//! *bounded*, and each point tightens that bound. So a run that stops early holds an unbroken part of the front.
//!
//! For more measures, limits or a timetable, see [`front_of_many`].

mod bottleneck;
mod corridor;
mod dominance;
mod exits;
mod front;
mod guide;
mod hop_guide;
mod hop_sweep;
mod many;
mod network;
mod problem;
mod rows;
mod staircase;
mod sweep;
mod three_sums;
mod two_sums;
mod windows;

pub use front::{Event, Front, Point};
pub use many::front_of_many;
pub use network::Network;
pub use problem::{Limited, Problem, Timetable};

use super::measure::Measure;
use super::{Budget, Observer};
use front::Run;

/// Returns the index of the measure that leads: a sum before a peak before a range, and otherwise the first.
pub fn leader(measures: [&Measure; 2]) -> usize {
    let [first, second] = measures.map(|measure| match measure {
        Measure::Sum(_) => 0,
        Measure::Peak(_) => 1,
        Measure::Range(_) => 2,
    });
    usize::from(second < first)
}

/// Returns the front, sorted by the first measure, or `None` when no path joins the ends. In an event, the leader's
/// score comes first.
pub fn front(
    network: &Network,
    measures: [&Measure; 2],
    budget: &mut Budget,
    observer: &mut impl Observer<Event>,
) -> Option<Front> {
    let lead = leader(measures);
    let measures = [measures[lead], measures[1 - lead]];
    let mut run = Run::new(measures, budget, observer);
    let finished = match measures {
        [Measure::Sum(first), Measure::Sum(second)] => two_sums::two_sums(network, [first, second], &mut run),
        [Measure::Sum(costs), Measure::Peak(weights)] => sweep::sum_and_peak(network, costs, weights, &mut run),
        [Measure::Peak(first), Measure::Peak(second)] => sweep::two_peaks(network, [first, second], &mut run),
        [leading, Measure::Range(weights)] => windows::against_range(network, leading, weights, &mut run),
        _ => unreachable!("the leader is chosen so that one of the above holds"),
    };
    let mut front = run.finish(finished.is_ok());
    if lead == 1 {
        front.points.reverse();
        front.points.iter_mut().for_each(|point| point.scores.reverse());
    }
    let joined = !front.points.is_empty() || (!front.complete && network.fewest_edges(&|_| true).is_some());
    joined.then_some(front)
}

//! The input of a search for many measures, and the order of a path's scores.

use crate::graph::Path;
use crate::solve::measure::Measure;
use crate::solve::search::Total;

/// A sum or a peak, and the worst score that a path may have by it.
#[derive(Clone, Copy)]
pub struct Limited<'a> {
    pub measure: &'a Measure<'a>,
    pub limit: Total,
}

impl Limited<'_> {
    pub(super) fn is_sum(&self) -> bool {
        matches!(self.measure, Measure::Sum(_))
    }
}

/// The departure and the arrival of each edge, in seconds.
pub struct Timetable {
    pub departs: Vec<i64>,
    pub arrives: Vec<i64>,
}

impl Timetable {
    /// Returns the time spent at each stop between a path's ends.
    pub fn waits(&self, path: &Path) -> Vec<i64> {
        path.edges.windows(2).map(|legs| self.departs[legs[1] as usize] - self.arrives[legs[0] as usize]).collect()
    }
}

/// A path's scores form one *row*, and a *slot* is an index in that row. The traded scores come first, then the count
/// of edges, then the limited scores. With a timetable, the last slot is the earliest time for the next edge.
/// So sorting rows gives the order of the front, and ties go to fewer edges.
#[derive(Clone, Copy)]
pub struct Problem<'a> {
    /// Points are found best first by the first of these. The search is quickest when that is a sum with few ties.
    pub traded: &'a [Limited<'a>],
    /// These only have to stay within their limits.
    pub limited: &'a [Limited<'a>],
    pub timetable: Option<&'a Timetable>,
    /// The least time between one edge's arrival and the next one's departure.
    pub layover: i64,
}

impl<'a> Problem<'a> {
    /// Returns each measure with its slot in a row.
    pub(super) fn measures(self) -> impl Iterator<Item = (usize, Limited<'a>)> {
        (0..).zip(self.traded.iter().copied()).chain((self.edges_slot() + 1..).zip(self.limited.iter().copied()))
    }

    pub(super) fn edges_slot(self) -> usize {
        self.traded.len()
    }

    pub(super) fn ready_slot(self) -> Option<usize> {
        self.timetable.map(|_| self.width() - 1)
    }

    pub(super) fn width(self) -> usize {
        self.traded.len() + 1 + self.limited.len() + usize::from(self.timetable.is_some())
    }
}

//! What a front of many measures is asked for, and how a path's scores are laid out.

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

/// By edge, in seconds.
pub struct Timetable {
    pub departs: Vec<i64>,
    pub arrives: Vec<i64>,
}

impl Timetable {
    /// The time spent at each stop between a path's ends.
    pub fn waits(&self, path: &Path) -> Vec<i64> {
        path.edges.windows(2).map(|legs| self.departs[legs[1] as usize] - self.arrives[legs[0] as usize]).collect()
    }
}

/// A path's scores stand in one row: the traded ones, its count of edges, the limited ones, and with a timetable the
/// time at which it is ready to go on. Rows therefore sort as the front does, fewest edges first.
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
    /// Each measure with its slot in a row.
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

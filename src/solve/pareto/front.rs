//! The front of two measures as it grows, and the events that a run reports.

use super::network::Network;
use crate::graph::Path;
use crate::solve::measure::Measure;
use crate::solve::search::Total;
use crate::solve::{Budget, Observer};

/// These limit the size of an answer, because the page must receive and draw it.
pub(super) const MAX_POINTS: usize = 100_000;
pub(super) const MAX_PATH_EDGES: usize = 5_000_000;
/// The limit on the memory of the waiting and the kept paths, in a search for many measures.
pub(super) const MAX_BYTES: usize = 500_000_000;

pub struct Front {
    pub points: Vec<Point>,
    pub complete: bool,
}

#[derive(Clone)]
pub struct Point {
    pub scores: [Total; 2],
    pub path: Path,
}

pub enum Event {
    /// We searched for the best path by the leader among the edges whose bounded weight lies in `window`, ends included.
    Searched { window: [i64; 2], found: Option<Point> },
    /// The best path of `window` has too large a range. Two windows that both exclude that path replace it.
    Split { window: [i64; 2], span: [i64; 2], halves: [[i64; 2]; 2] },
    /// A partial path left the queue of the search for two sums. `bounds` are its least possible totals.
    Label { partial: Point, bounds: [Total; 2], dominated: bool, waiting: usize },
    /// A point joined the front. It replaces the last point if their scores by the leader are equal.
    Added { point: Point, replaces: bool },
}

/// The budget is spent, or a limit on memory is reached.
pub(super) struct Exhausted;

pub(super) struct Run<'a, 'b, O> {
    pub measures: [&'a Measure<'a>; 2],
    pub observer: &'a mut O,
    budget: &'a mut Budget<'b>,
    points: Vec<Point>,
    path_edges: usize,
    /// True while a path with the same score by the leader may still replace the last point.
    last_may_be_beaten: bool,
}

impl<'a, 'b, O: Observer<Event>> Run<'a, 'b, O> {
    pub fn new(measures: [&'a Measure<'a>; 2], budget: &'a mut Budget<'b>, observer: &'a mut O) -> Self {
        Self { measures, observer, budget, points: Vec::new(), path_edges: 0, last_may_be_beaten: false }
    }

    /// Charges the steps taken so far to the budget.
    pub fn charge(&mut self, network: &Network) -> Result<(), Exhausted> {
        let has_room = self.points.len() < MAX_POINTS && self.path_edges < MAX_PATH_EDGES;
        if self.budget.spend(network.uncharged_steps.take()) && has_room { Ok(()) } else { Err(Exhausted) }
    }

    /// As [`Self::charge`], but never fails before one point is final. For methods that find a point quickly.
    pub fn charge_after_first_point(&mut self, network: &Network) -> Result<(), Exhausted> {
        let charged = self.charge(network);
        if self.points.len() > usize::from(self.last_may_be_beaten) { charged } else { Ok(()) }
    }

    /// Scores the result of a search, and reports it.
    pub fn searched(&mut self, window: [i64; 2], path: Option<Path>) -> Option<Point> {
        let found = path.map(|path| Point { scores: self.measures.map(|measure| measure.score(&path)), path });
        self.observer.see(|| Event::Searched { window, found: found.clone() });
        found
    }

    /// Adds the best path by the leader among those that beat the last point by the bounded measure.
    pub fn add(&mut self, point: Point) {
        let replaced = self.points.pop_if(|last| last.scores[0] == point.scores[0]);
        self.observer.see(|| Event::Added { point: point.clone(), replaces: replaced.is_some() });
        self.path_edges += point.path.edges.len();
        self.path_edges -= replaced.map_or(0, |old| old.path.edges.len());
        self.points.push(point);
        self.last_may_be_beaten = true;
    }

    /// Records that no later path has a score under `score` by the leader.
    pub fn rule_out_below(&mut self, score: Total) {
        self.last_may_be_beaten &= self.points.last().is_some_and(|last| last.scores[0] >= score);
    }

    /// Adds a point that is known to be on the front.
    pub fn add_final(&mut self, point: Point) {
        self.add(point);
        self.last_may_be_beaten = false;
    }

    pub fn finish(mut self, complete: bool) -> Front {
        if !complete && self.last_may_be_beaten {
            self.points.pop();
        }
        Front { points: self.points, complete }
    }
}

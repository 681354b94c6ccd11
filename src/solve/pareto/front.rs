//! The front as it grows, and what a run reports on the way.

use super::network::Network;
use crate::graph::Path;
use crate::solve::measure::Measure;
use crate::solve::search::Total;
use crate::solve::{Budget, Observer};

/// Limits on the answer's size, which is what the page must receive and draw.
pub(super) const MAX_POINTS: usize = 100_000;
pub(super) const MAX_PATH_EDGES: usize = 5_000_000;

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
    /// The best path by the leader was sought among the edges whose bounded weight lies in `window`, ends included.
    Searched { window: [i64; 2], found: Option<Point> },
    /// The best path of `window` has too great a range, so the window gives way to two that each exclude that path.
    Split { window: [i64; 2], span: [i64; 2], halves: [[i64; 2]; 2] },
    /// A partial path left the queue of the search for two sums. `bounds` are the least it can total at the end.
    Label { partial: Point, bounds: [Total; 2], dominated: bool, waiting: usize },
    /// A point joined the front, in place of the last one if that was no better by the leader.
    Added { point: Point, replaces: bool },
}

/// The budget or the room for the answer ran out.
pub(super) struct Exhausted;

pub(super) struct Run<'a, 'b, O> {
    pub measures: [&'a Measure<'a>; 2],
    pub observer: &'a mut O,
    budget: &'a mut Budget<'b>,
    points: Vec<Point>,
    path_edges: usize,
    /// Whether a path as good by the leader may yet beat the last point.
    last_in_doubt: bool,
}

impl<'a, 'b, O: Observer<Event>> Run<'a, 'b, O> {
    pub fn new(measures: [&'a Measure<'a>; 2], budget: &'a mut Budget<'b>, observer: &'a mut O) -> Self {
        Self { measures, observer, budget, points: Vec::new(), path_edges: 0, last_in_doubt: false }
    }

    /// Charges the searches made so far.
    pub fn pay(&mut self, network: &Network) -> Result<(), Exhausted> {
        let has_room = self.points.len() < MAX_POINTS && self.path_edges < MAX_PATH_EDGES;
        if self.budget.spend(network.unpaid.take()) && has_room { Ok(()) } else { Err(Exhausted) }
    }

    /// As [`Self::pay`], but on credit until one point is sure: for methods that reach their first point quickly.
    pub fn pay_after_first(&mut self, network: &Network) -> Result<(), Exhausted> {
        let paid = self.pay(network);
        if self.points.len() > usize::from(self.last_in_doubt) { paid } else { Ok(()) }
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
        self.last_in_doubt = true;
    }

    /// Records that no path still to come scores under `score` by the leader.
    pub fn rule_out_below(&mut self, score: Total) {
        self.last_in_doubt &= self.points.last().is_some_and(|last| last.scores[0] >= score);
    }

    /// Adds a point that is known to be on the front.
    pub fn add_sure(&mut self, point: Point) {
        self.add(point);
        self.last_in_doubt = false;
    }

    pub fn finish(mut self, complete: bool) -> Front {
        self.points.pop_if(|_| !complete && self.last_in_doubt);
        Front { points: self.points, complete }
    }
}

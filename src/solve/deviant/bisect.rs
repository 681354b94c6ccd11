//! The fast method: divide and conquer on the lower end of the window.
//!
//! The lowest feasible upper end never falls as the lower end rises. So finding it for the middle lower end splits
//! the upper ends between the two halves as well.

use std::ops::Range;

use super::{Narrowest, Searcher, Window, Windows};
use crate::graph::Edge;
use crate::solve::{Budget, MergeTree};

/// A step with disjoint sets misses the cache, so it counts as this many links.
const UNION_STEPS: u64 = 2;

/// The narrowest feasible windows, and whether they are sure to be. With one-way edges the search stops once it has
/// a window and has taken `steps`. `progress` hears the share of lower ends that are settled.
pub fn narrowest(windows: &Windows, steps: u64, progress: &mut dyn FnMut(f32)) -> (Narrowest, bool) {
    let mut best = Narrowest::default();
    let mut settled = 0;
    let mut spent = 0;
    let mut meter = Budget::new(windows.rank_count().into(), progress);
    let mut visit = |round: Round| {
        if let Some(window) = round.found {
            best.offer(windows, window);
        }
        spent += round.steps;
        let may_go_on = windows.two_way || spent <= steps || best.width.is_none();
        let newly_settled = round.settled - std::mem::replace(&mut settled, round.settled);
        (meter.spend(newly_settled.into()) && may_go_on).then_some(best.width)
    };
    let exact = Bisection::run(windows, &mut visit);
    (best, exact)
}

/// The feasible windows that hold no other, ascending, and whether the budget let all be found.
pub fn corners(windows: &Windows, budget: &mut Budget) -> (Vec<Window>, bool) {
    let mut found = vec![];
    let mut settled = 0;
    let complete = Bisection::run(windows, &mut |round| {
        found.extend(round.found);
        settled = round.settled;
        budget.spend(round.steps).then_some(None)
    });
    found.retain(|window: &Window| complete || window.low < settled);
    found.sort_unstable();
    // Of the windows that share an upper end the last is the corner, but an untried lower end may still follow it.
    let runs = found.chunk_by(|first, second| first.high == second.high);
    let mut corners: Vec<_> = runs.map(|run| run[run.len() - 1]).collect();
    corners.pop_if(|_| !complete);
    (corners, complete)
}

/// What trying one lower end gave.
struct Round {
    found: Option<Window>,
    /// Every lower end below this one is done with.
    settled: u32,
    steps: u64,
}

/// Hears each round. Returns `None` to stop, or else the width above which windows are of no interest, if any.
type Visit<'a> = &'a mut dyn FnMut(Round) -> Option<Option<i64>>;

/// Holds the edges that all windows of the current part share, so each level adds O(E) edges in all.
enum Engine<'a> {
    /// What they join.
    TwoWay { sets: MergeTree, unions: u64 },
    /// What the start reaches by them.
    OneWay(Searcher<'a>),
}

struct Bisection<'a> {
    windows: &'a Windows<'a>,
    /// Lightest first.
    edges: Vec<Edge>,
    engine: Engine<'a>,
    widest: Option<i64>,
}

impl<'a> Bisection<'a> {
    fn run(windows: &'a Windows<'a>, visit: Visit) -> bool {
        let edges = windows.lightest_first().iter().map(|&id| windows.edges[id as usize]).collect();
        let engine = if windows.two_way {
            Engine::TwoWay { sets: MergeTree::new(windows.vertex_count), unions: 0 }
        } else {
            let mut searcher = Searcher::new(windows);
            searcher.restart();
            Engine::OneWay(searcher)
        };
        let all = 0..windows.rank_count();
        Self { windows, edges, engine, widest: None }.split(all.clone(), all, 0..0, visit).is_some()
    }

    /// Finds the corners with their ends in `lows` and `highs`. The ranks in `held` are in the engine already.
    /// It halves `lows`, so it is at most 32 calls deep.
    fn split(&mut self, mut lows: Range<u32>, mut highs: Range<u32>, held: Range<u32>, visit: Visit) -> Option<()> {
        if let Some(widest) = self.widest.filter(|_| !lows.is_empty() && !highs.is_empty()) {
            let weights = &self.windows.weights;
            let floor = weights[highs.start as usize] - widest;
            let ceiling = weights[lows.end as usize - 1] + widest;
            lows.start = lows.start.max(weights.partition_point(|&weight| weight < floor) as u32);
            highs.end = highs.end.min(weights.partition_point(|&weight| weight <= ceiling) as u32);
        }
        lows.end = lows.end.min(highs.end);
        if lows.is_empty() || highs.is_empty() {
            return Some(());
        }
        let low = lows.start.midpoint(lows.end);
        let on_entry = self.mark();
        let shared = self.extend(held, lows.end..highs.start);
        let before_lower = self.mark();
        let lower = self.extend(shared.clone(), low..highs.start);
        let (high, steps) = self.lowest_high(low, highs.clone());
        self.widest = visit(Round { found: high.map(|high| Window { low, high }), settled: lows.start, steps })?;
        self.split(lows.start..low, highs.start..high.unwrap_or(highs.end), lower, visit)?;
        if let Some(high) = high {
            self.rewind(before_lower);
            self.split(low + 1..lows.end, high..highs.end, shared, visit)?;
        }
        self.rewind(on_entry);
        Some(())
    }

    /// Adds the edges of the ranks in `wanted`, which contains `held`.
    fn extend(&mut self, held: Range<u32>, wanted: Range<u32>) -> Range<u32> {
        let parts =
            if held.is_empty() { [wanted.clone(), 0..0] } else { [wanted.start..held.start, held.end..wanted.end] };
        for ranks in parts {
            let edges = &self.edges[self.windows.positions(ranks)];
            match &mut self.engine {
                Engine::TwoWay { sets, unions } => {
                    for edge in edges {
                        sets.union(edge.from, edge.to);
                    }
                    *unions += edges.len() as u64;
                }
                Engine::OneWay(searcher) => edges.iter().for_each(|&edge| searcher.admit(edge, &wanted)),
            }
        }
        wanted
    }

    /// The lowest of `highs` that is feasible with `low`, and the steps taken since the last call.
    fn lowest_high(&mut self, low: u32, highs: Range<u32>) -> (Option<u32>, u64) {
        let mark = self.mark();
        let windows = self.windows;
        let edges = &self.edges;
        let mut candidates = highs.start.max(low)..highs.end;
        let edges_of = |rank: u32| &edges[windows.positions(rank..rank + 1)];
        let outcome = match &mut self.engine {
            Engine::TwoWay { sets, unions } => {
                let mut roots = windows.ends;
                let high = candidates.find(|&high| {
                    edges_of(high).iter().any(|edge| {
                        *unions += 1;
                        sets.union(edge.from, edge.to);
                        roots = roots.map(|root| sets.find(root));
                        roots[0] == roots[1]
                    })
                });
                (high, std::mem::take(unions) * UNION_STEPS)
            }
            Engine::OneWay(searcher) => {
                let high = candidates.find(|&high| {
                    edges_of(high).iter().for_each(|&edge| searcher.admit(edge, &(low..high + 1)));
                    searcher.has_arrived()
                });
                (high, searcher.take_steps())
            }
        };
        self.rewind(mark);
        outcome
    }

    fn mark(&self) -> usize {
        match &self.engine {
            Engine::TwoWay { sets, .. } => sets.merge_count(),
            Engine::OneWay(searcher) => searcher.reached().len(),
        }
    }

    fn rewind(&mut self, mark: usize) {
        match &mut self.engine {
            Engine::TwoWay { sets, .. } => sets.rewind(mark),
            Engine::OneWay(searcher) => searcher.rewind(mark),
        }
    }
}

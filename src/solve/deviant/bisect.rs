//! The fast method: divide and conquer on the lower end of the window.
//!
//! When the lower end rises, the lowest feasible upper end never falls. So we find that upper end for the middle lower
//! end. The lower half of the lower ends then needs only the upper ends up to it, and the upper half needs only the
//! upper ends from it on.

use std::ops::Range;

use super::{Narrowest, Searcher, Window, Windows};
use crate::graph::Edge;
use crate::solve::{Budget, MergeTree};

/// A union of disjoint sets usually misses the cache, so it counts as this many steps.
const UNION_STEPS: u64 = 2;

/// Returns the narrowest feasible windows, and true if the search finished. With one-way edges, the search stops early
/// once it has a window and has taken more than `steps`. `progress` is called with the fraction of the lower ends that
/// are settled.
pub fn narrowest(windows: &Windows, steps: u64, progress: &mut dyn FnMut(f32)) -> (Narrowest, bool) {
    let mut best = Narrowest::default();
    let mut settled = 0;
    let mut spent = 0;
    let mut progress_meter = Budget::new(windows.rank_count().into(), progress);
    let mut visit = |round: Round| {
        if let Some(window) = round.found {
            best.offer(windows, window);
        }
        spent += round.steps;
        let may_go_on = windows.two_way || spent <= steps || best.width.is_none();
        let newly_settled = round.settled - std::mem::replace(&mut settled, round.settled);
        (progress_meter.spend(newly_settled.into()) && may_go_on).then_some(best.width)
    };
    let exact = Bisection::run(windows, &mut visit);
    (best, exact)
}

/// Returns the corners in ascending order, and true if the budget was enough to find them all. A corner is a feasible
/// window that contains no smaller feasible window.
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
    // Among the windows with the same upper end, the last one is the corner. If the search stopped early, we drop the
    // last corner, because a lower end that we did not try may give a smaller window.
    let runs = found.chunk_by(|first, second| first.high == second.high);
    let mut corners: Vec<_> = runs.map(|run| run[run.len() - 1]).collect();
    if !complete {
        corners.pop();
    }
    (corners, complete)
}

/// The result of trying one lower end.
struct Round {
    found: Option<Window>,
    /// Every lower end below this one has been handled.
    settled: u32,
    steps: u64,
}

/// A callback for each round. It returns `None` to stop the search. Otherwise it returns the largest width that is
/// still of interest, or `Some(None)` if every width is.
type Visit<'a> = &'a mut dyn FnMut(Round) -> Option<Option<i64>>;

/// Tracks what is connected by the edges that all windows of the current recursive call share. Because it keeps them
/// between calls, each level of the recursion adds only O(E) edges.
enum Connectivity<'a> {
    /// The components that the edges form.
    TwoWay { sets: MergeTree, unions: u64 },
    /// The vertices that the start reaches along the edges.
    OneWay(Searcher<'a>),
}

struct Bisection<'a> {
    windows: &'a Windows<'a>,
    /// The usable edges, with the lightest first.
    edges: Vec<Edge>,
    connectivity: Connectivity<'a>,
    max_width: Option<i64>,
}

impl<'a> Bisection<'a> {
    fn run(windows: &'a Windows<'a>, visit: Visit) -> bool {
        let edges = windows.lightest_first().iter().map(|&id| windows.edges[id as usize]).collect();
        let connectivity = if windows.two_way {
            Connectivity::TwoWay { sets: MergeTree::new(windows.vertex_count), unions: 0 }
        } else {
            let mut searcher = Searcher::new(windows);
            searcher.restart();
            Connectivity::OneWay(searcher)
        };
        let all = 0..windows.rank_count();
        Self { windows, edges, connectivity, max_width: None }.split(all.clone(), all, 0..0, visit).is_some()
    }

    /// Finds the corners whose lower ends are in `lows` and whose upper ends are in `highs`. The edges with ranks in
    /// `held` have already been added. Each call halves `lows`, so the recursion is at most 32 calls deep.
    fn split(&mut self, mut lows: Range<u32>, mut highs: Range<u32>, held: Range<u32>, visit: Visit) -> Option<()> {
        if !lows.is_empty()
            && !highs.is_empty()
            && let Some(max_width) = self.max_width
        {
            let weights = &self.windows.weights;
            let floor = weights[highs.start as usize] - max_width;
            let ceiling = weights[lows.end as usize - 1] + max_width;
            lows.start = lows.start.max(weights.partition_point(|&weight| weight < floor) as u32);
            highs.end = highs.end.min(weights.partition_point(|&weight| weight <= ceiling) as u32);
        }
        lows.end = lows.end.min(highs.end);
        if lows.is_empty() || highs.is_empty() {
            return Some(());
        }
        let low = lows.start.midpoint(lows.end);
        let on_entry = self.checkpoint();
        let shared = self.extend(held, lows.end..highs.start);
        let before_lower = self.checkpoint();
        let lower = self.extend(shared.clone(), low..highs.start);
        let (high, steps) = self.lowest_high(low, highs.clone());
        self.max_width = visit(Round { found: high.map(|high| Window { low, high }), settled: lows.start, steps })?;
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
            match &mut self.connectivity {
                Connectivity::TwoWay { sets, unions } => {
                    for edge in edges {
                        sets.union(edge.from, edge.to);
                    }
                    *unions += edges.len() as u64;
                }
                Connectivity::OneWay(searcher) => edges.iter().for_each(|&edge| searcher.add_edge(edge, &wanted)),
            }
        }
        wanted
    }

    /// Returns the lowest of `highs` that makes a feasible window with `low`, and the steps taken since the last call.
    fn lowest_high(&mut self, low: u32, highs: Range<u32>) -> (Option<u32>, u64) {
        let checkpoint = self.checkpoint();
        let windows = self.windows;
        let edges = &self.edges;
        let mut candidates = highs.start.max(low)..highs.end;
        let edges_of = |rank: u32| &edges[windows.positions(rank..rank + 1)];
        let outcome = match &mut self.connectivity {
            Connectivity::TwoWay { sets, unions } => {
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
            Connectivity::OneWay(searcher) => {
                let high = candidates.find(|&high| {
                    edges_of(high).iter().for_each(|&edge| searcher.add_edge(edge, &(low..high + 1)));
                    searcher.has_arrived()
                });
                (high, searcher.take_steps())
            }
        };
        self.rewind(checkpoint);
        outcome
    }

    fn checkpoint(&self) -> usize {
        match &self.connectivity {
            Connectivity::TwoWay { sets, .. } => sets.merge_count(),
            Connectivity::OneWay(searcher) => searcher.reached().len(),
        }
    }

    fn rewind(&mut self, checkpoint: usize) {
        match &mut self.connectivity {
            Connectivity::TwoWay { sets, .. } => sets.rewind(checkpoint),
            Connectivity::OneWay(searcher) => searcher.rewind(checkpoint),
        }
    }
}

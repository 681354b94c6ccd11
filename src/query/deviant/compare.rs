//! Results that the page shows beside the least deviant path: the shortest path, the table of windows, and the test of
//! one window that the user chooses. A *window* is a range of weights.

use super::run::{Setup, search};
use super::{Method, Probe, Run, Shortest, Table};
use crate::graph::{Decimal, Graph, VertexId};
use crate::query::{Answer, Ends, Progress, QueryError, Scope};
use crate::solve::Budget;
use crate::solve::deviant::methods::Trial;
use crate::solve::deviant::{Searcher, Window, corners};
use crate::solve::search::{fewest_edges, lowest_total};

const METHODS: [Method; 5] = [Method::Integers, Method::Ranks, Method::Binary, Method::Quadrants, Method::Staircase];
/// The table is computed again after every change, so these budgets together take less than a second.
const CORNER_STEPS: u64 = 8_000_000;
const LOOK_UP_STEPS: u64 = 3_000_000;
const SEARCH_STEPS: u64 = 500_000;
const MAX_SAMPLED_CELLS: usize = 4_000;

/// Returns the path with the lowest total. If a weight is negative, it returns the path with the fewest edges.
pub fn shortest(graph: &Graph, ends: Ends, weight: &str) -> Result<Answer<Shortest>, QueryError> {
    let Ends { from, to } = ends.check(graph)?;
    let mut scope = Scope::new(graph);
    let numbers = scope.column(weight)?;
    let by_edge_count = numbers.bounds().is_some_and(|(lowest, _)| lowest.is_negative());
    let tree = if by_edge_count {
        fewest_edges(&scope.forward(), from, Some(to), |_| true)
    } else {
        lowest_total(&scope.forward(), from, Some(to), |link| Some(numbers.raw()[link.edge as usize].into())).0
    };
    Ok(scope.answer(ends, tree.path_to(to).map(|path| Shortest { path, by_edge_count })))
}

/// Searches from the start along the edges with weights from `low` to `high`. It gives a finding even if they do not
/// reach the end.
pub fn probe(graph: &Graph, ends: Ends, weight: &str, [low, high]: [Decimal; 2]) -> Result<Answer<Probe>, QueryError> {
    let Ends { from, to } = ends.check(graph)?;
    let mut scope = Scope::new(graph);
    let numbers = scope.column(weight)?;
    let inside = |edge| numbers.get(edge as usize).is_some_and(|weight| low <= weight && weight <= high);
    let tree = fewest_edges(&scope.forward(), from, None, inside);
    let reached = (0..graph.vertex_count() as VertexId).filter(|&vertex| tree.reaches(vertex)).collect();
    Ok(scope.conclude(Ok(Probe { path: tree.path_to(to), reached })))
}

/// Finds which windows are feasible, and records the windows that each method tests.
pub fn table(graph: &Graph, ends: Ends, weight: &str, progress: Progress) -> Result<Answer<Table>, QueryError> {
    let mut setup = Setup::new(graph, ends, weight)?;
    let windows = &setup.windows;
    let (corners, complete) = corners(windows, &mut Budget::new(CORNER_STEPS, progress));
    if complete && corners.is_empty() {
        return Ok(setup.scope.answer(ends, None));
    }
    // If we know all the corners, a test needs no search. The methods make the same tests as usual, but many more fit
    // in the budget.
    let mut lowest_highs = vec![];
    corners.iter().for_each(|corner| lowest_highs.resize(corner.low as usize + 1, corner.high));
    let contains_corner = |Window { low, high }| lowest_highs.get(low as usize).is_some_and(|&lowest| lowest <= high);
    let mut searcher = (!complete).then(|| Searcher::new(windows));
    let runs = METHODS.map(|method| {
        let mut tests = 0;
        let mut sample = Sample::default();
        let mut ignore_progress = |_| {};
        let mut budget = Budget::new(if complete { LOOK_UP_STEPS } else { SEARCH_STEPS }, &mut ignore_progress);
        let outcome = setup.run(method, &mut |trial| {
            let feasible = match &mut searcher {
                Some(searcher) => search(searcher, &trial, &mut budget)?,
                None => budget.spend(1).then(|| trial.window.is_some_and(contains_corner))?,
            };
            tests += 1;
            sample.add(&trial, feasible);
            Some(feasible)
        });
        let refusal = outcome.as_ref().err().map(QueryError::to_string);
        Run { method, tests, complete: outcome.unwrap_or(true), refusal, cells: sample.cells }
    });
    let weights = windows.weights.iter().map(|&units| setup.numbers.decimal(units)).collect();
    let corners = corners.iter().map(|corner| (corner.low, corner.high)).collect();
    if !complete {
        setup.scope.notes.push("The table is too large to fill in, so only its lower windows are shown.".to_owned());
    }
    Ok(setup.scope.conclude(Ok(Table { weights, corners, runs: runs.into(), complete })))
}

/// An evenly spaced sample of the tested cells. It keeps one cell in every 2^`halvings`.
#[derive(Default)]
struct Sample {
    cells: Vec<(u32, u32, bool)>,
    seen: u64,
    halvings: u32,
}

impl Sample {
    fn add(&mut self, trial: &Trial, feasible: bool) {
        let Some(Window { low, high }) = trial.cell() else { return };
        if self.seen.trailing_zeros() >= self.halvings {
            if self.cells.len() == MAX_SAMPLED_CELLS {
                self.cells = self.cells.iter().copied().step_by(2).collect();
                self.halvings += 1;
            }
            self.cells.push((low, high, feasible));
        }
        self.seen += 1;
    }
}

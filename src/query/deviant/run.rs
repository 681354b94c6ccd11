//! Runs one method and builds its answer.

use super::{Finding, Method, Question};
use crate::graph::{Graph, Numbers};
use crate::query::{Answer, Ends, Progress, QueryError, Scope, WorkLimit};
use crate::solve::deviant::methods::{self, Test, Trial};
use crate::solve::deviant::{Event, Narrowest, Searcher, Window, Windows, narrowest};
use crate::solve::measure::span;
use crate::solve::{Budget, Observer, Silent};
use crate::text::group_thousands;

/// The budget of every method except `Auto`. It takes tens of seconds.
const METHOD_STEPS: u64 = 8_000_000_000;
/// The budget of `Auto` when there are one-way edges, where its time can be quadratic. It takes a few seconds.
const AUTO_STEPS: u64 = 2_000_000_000;
/// The fixed cost of a test, in addition to the links that it scans.
const TEST_STEPS: u64 = 8;
/// The largest absolute weight that `Integers` accepts.
const MAX_INTEGER_WEIGHT: i128 = 2_000;

/// Finds the path with the lowest maximum minus minimum. Ties go to fewer edges, then to lower weights.
///
/// ```
/// use pathlens::graph::{Column, Edge, Graph};
/// use pathlens::query::{Ends, deviant};
///
/// let edges = [(0, 1), (1, 2), (0, 1)].map(|(from, to)| Edge { from, to, one_way: false });
/// let speeds = Column::of_integers("speed", &[30, 80, 70]);
/// let graph = Graph::new(["A", "B", "C"].into_iter().collect(), edges.into(), vec![], vec![speeds])?;
/// let question = deviant::Question::new(Ends { from: 0, to: 2 }, "speed");
/// let steadiest = deviant::answer(&graph, &question, &mut |_| {})?.finding?;
/// assert_eq!((steadiest.deviation, steadiest.path.edges), (10.into(), vec![2, 1]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn answer(graph: &Graph, question: &Question, progress: Progress) -> Result<Answer<Finding>, QueryError> {
    answer_within(graph, question, WorkLimit::default(), progress)
}

/// As [`answer`], with another budget.
pub fn answer_within(
    graph: &Graph,
    question: &Question,
    budget: WorkLimit,
    progress: Progress,
) -> Result<Answer<Finding>, QueryError> {
    solve(graph, question, [METHOD_STEPS, AUTO_STEPS].map(|usual| budget.steps(usual)), progress, &mut Silent)
}

/// As [`answer`], with a budget of `steps`. It reports each test to `observer`.
pub(crate) fn observe(
    graph: &Graph,
    question: &Question,
    steps: u64,
    progress: Progress,
    observer: &mut impl for<'a> Observer<Event<'a>>,
) -> Result<Answer<Finding>, QueryError> {
    solve(graph, question, [steps, AUTO_STEPS], progress, observer)
}

fn solve(
    graph: &Graph,
    question: &Question,
    [method_steps, auto_steps]: [u64; 2],
    progress: Progress,
    observer: &mut impl for<'a> Observer<Event<'a>>,
) -> Result<Answer<Finding>, QueryError> {
    let mut setup = Setup::new(graph, question.ends, &question.weight)?;
    let windows = &setup.windows;
    let mut searcher = Searcher::new(windows);
    let mut best = Narrowest::default();
    let mut tests = 0;
    let mut budget = Budget::new(method_steps, progress);
    let finished = setup.run(question.method, &mut |trial| {
        let feasible = search(&mut searcher, &trial, &mut budget)?;
        tests += 1;
        if feasible && let Some(window) = trial.window {
            best.offer(windows, window);
        }
        observer.see(|| Event { windows, searcher: &searcher, trial, feasible, best: best.first() });
        Some(feasible)
    })?;
    let mut exact = true;
    if !finished {
        (best, exact) = narrowest(windows, auto_steps, progress);
    }
    let tests = (question.method != Method::Auto).then_some(tests);
    let stopped_after = if finished { None } else { tests.map(group_thousands) };
    let complete = exact && stopped_after.is_none();
    if !exact {
        let note = "The search reached its limit on work. This is the least deviant path that it had found by then.";
        setup.scope.note(note.to_owned());
    } else if let Some(tests) = stopped_after {
        let note =
            format!("The method was stopped after {tests} tests. The path is still exact: the fast method found it.");
        setup.scope.note(note);
    }
    let finding = searcher.choose(best).map(|path| {
        // If the search stopped early, the path's range may be smaller than its window, so we measure the path.
        let [low, high] = span(setup.numbers.raw(), &path);
        let [deviation, low, high] = [high - low, low, high].map(|units| setup.numbers.decimal(units));
        Finding { deviation, low, high, path, tests, complete, approximate: !exact }
    });
    Ok(Answer { out_of_budget: !complete, ..setup.scope.answer(question.ends, finding) })
}

/// Tests a window with a search. Returns whether it is feasible, or `None` if the budget has run out.
pub(super) fn search(searcher: &mut Searcher, trial: &Trial, budget: &mut Budget) -> Option<bool> {
    let feasible = trial.window.is_some_and(|window| searcher.hops(window).is_some());
    budget.spend(TEST_STEPS + searcher.take_steps()).then_some(feasible)
}

/// A checked question, with its weights ranked.
pub(super) struct Setup<'a> {
    pub scope: Scope<'a>,
    pub numbers: &'a Numbers,
    pub windows: Windows<'a>,
    graph: &'a Graph,
    column: &'a str,
}

impl<'a> Setup<'a> {
    pub fn new(graph: &'a Graph, ends: Ends, column: &'a str) -> Result<Self, QueryError> {
        let Ends { from, to } = ends.check(graph)?;
        let mut scope = Scope::untimed(graph);
        let numbers = scope.column(column)?;
        let windows = Windows::new(graph.vertex_count(), graph.edges(), [from, to], |id| numbers.units(id as usize));
        Ok(Self { scope, numbers, windows, graph, column })
    }

    /// Calls `test` for each window that the method chooses. Returns true if the method finished. `Auto` tests no
    /// windows this way, so it returns false.
    pub fn run(&self, method: Method, test: Test) -> Result<bool, QueryError> {
        let count = self.windows.rank_count();
        let outcome = match method {
            Method::Auto => None,
            Method::Integers => methods::integers(&self.whole_weights()?, test),
            Method::Ranks => methods::ranks(count, test),
            Method::Binary => methods::binary(count, test),
            Method::Quadrants => methods::quadrants(count, test),
            Method::Staircase => methods::staircase(count, test),
        };
        Ok(outcome.is_some())
    }

    fn whole_weights(&self) -> Result<Vec<i64>, QueryError> {
        let whole = |(rank, &units): (u32, &i64)| {
            let weight = self.numbers.decimal(units);
            let small = weight.units_at(0).filter(|whole| weight.scale() <= 0 && whole.abs() <= MAX_INTEGER_WEIGHT);
            small.map(|whole| whole as i64).ok_or_else(|| {
                let edge = self.windows.edges_in(Window { low: rank, high: rank })[0];
                let name = self.graph.edge_name(edge);
                let column = self.column;
                let most = group_thousands(MAX_INTEGER_WEIGHT);
                QueryError::Unsuitable(format!(
                    "The integers method needs whole weights from −{most} to {most}, and edge {edge} ({name}) has \
                     {column} {weight}. The other methods take any weights."
                ))
            })
        };
        (0..).zip(&self.windows.weights).map(whole).collect()
    }
}

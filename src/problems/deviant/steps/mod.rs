//! A least deviant method, one test at a time.

mod script;

use std::ops::Range;

use script::Script;

use crate::graph::{Column, Graph, Numbers, group_thousands};
use crate::problems::teaching::steps::{Figure, Recorder, Step, Trace};
use crate::query::deviant::{Finding, Method, Question, observe};
use crate::query::{Answer, Ends, QueryError, edge_numbers};
use crate::render::words::shown;
use crate::render::{Highlights, Role};
use crate::solve::Observer;
use crate::solve::deviant::methods::Context;
use crate::solve::deviant::{Event, Windows};

/// Far more than can be recorded, and still a fraction of a second.
const STEPS: u64 = 50_000_000;
const MOST_CELLS: usize = 20_000;
/// A larger table is not drawn.
const MOST_WEIGHTS: usize = 20_000;

/// Runs the question's method and tells each test. `Auto` is told as the staircase.
pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let numbers = edge_numbers(graph, &question.weight)?;
    let column = graph.edge_column(&question.weight).expect("its numbers were just found");
    let script = Script::of(question.method);
    let recorder = Recorder::new(script.title, script.pseudocode, &["The weights", "Testing windows", "The answer"]);
    let method = if question.method == Method::Auto { Method::Staircase } else { question.method };
    let mut narrator = Narrator { graph, column, numbers, ends: question.ends, method, script, recorder, tests: 0 };
    let answer = observe(graph, &Question { method, ..question.clone() }, STEPS, &mut |_| {}, &mut narrator)?;
    Ok(answer.map(|finding| narrator.finish(&finding)))
}

struct Narrator<'a> {
    graph: &'a Graph,
    column: &'a Column,
    numbers: &'a Numbers,
    ends: Ends,
    method: Method,
    script: Script,
    recorder: Recorder,
    tests: u64,
}

impl<'a> Observer<Event<'a>> for Narrator<'_> {
    fn see(&mut self, event: impl FnOnce() -> Event<'a>) {
        let event = event();
        if self.tests == 0 {
            self.begin(event.windows);
        }
        self.tests += 1;
        let trace = &mut self.recorder.trace;
        if let Some(cell) = event.trial.cell().filter(|_| trace.cells.len() < MOST_CELLS && !trace.weights.is_empty()) {
            trace.cells.push((cell.low, cell.high, event.feasible));
        }
        let step = (!self.recorder.is_full()).then(|| self.tell(&event));
        self.recorder.record(|| step.unwrap_or_default());
    }
}

impl Narrator<'_> {
    fn show(&self, units: i64) -> String {
        shown(self.column, self.numbers.decimal(units))
    }

    fn span(&self, [low, high]: [i64; 2]) -> String {
        if low == high { self.show(low) } else { format!("{} to {}", self.show(low), self.show(high)) }
    }

    fn figure(&self, best: Option<(u32, u32)>) -> Figure {
        let trace = &self.recorder.trace;
        if trace.weights.is_empty() { Figure::None } else { Figure::Windows { tested: trace.cells.len(), best } }
    }

    fn begin(&mut self, windows: &Windows) {
        let weights = &windows.weights;
        if weights.len() <= MOST_WEIGHTS {
            self.recorder.trace.weights = weights.iter().map(|&units| self.numbers.decimal(units)).collect();
        }
        let (count, span) = (group_thousands(weights.len()), self.span([weights[0], weights[weights.len() - 1]]));
        let [from, to] = [self.ends.from, self.ends.to].map(|end| self.graph.name(end));
        let plural = if weights.len() == 1 { "weight" } else { "different weights" };
        let sentence = format!(
            "The edges have {count} {plural}, {span}; we want the narrowest window of weights whose edges still lead \
             from {from} to {to}."
        );
        let figure = self.figure(None);
        self.recorder.record(|| Step { sentence, figure, ..Step::default() });
    }

    fn tell(&self, event: &Event) -> Step {
        let Event { windows, searcher, trial, feasible, best } = event;
        let mut highlights = Highlights { other_edges: Role::Dimmed, ..Highlights::default() };
        if let Some(window) = trial.window {
            highlights.edges(windows.edges_in(window).iter().copied(), Role::Candidate);
            highlights.vertices(searcher.reached().iter().copied(), Role::Candidate);
            if let Some(path) = feasible.then(|| searcher.explore(window).path_to(self.ends.to)).flatten() {
                highlights.path(&path, Role::Active);
            }
        }
        let span = match trial.context {
            Context::Whole { bounds: [low, high], .. } => {
                format!("{} to {}", shown(self.column, low.into()), shown(self.column, high.into()))
            }
            _ => trial.window.map(|window| self.span(windows.bounds(window))).unwrap_or_default(),
        };
        let [from, to] = [self.ends.from, self.ends.to].map(|end| self.graph.name(end));
        let outcome = if *feasible { "reaches" } else { "cannot reach" };
        let sentence = format!("On edges of {span}, {from} {outcome} {to}{}.", self.consequence(event));

        let ranks = |ranks: &Range<u32>| self.span([ranks.start, ranks.end - 1].map(|at| windows.weights[at as usize]));
        let mut data = vec![("Window", span), ("Tests", group_thousands(self.tests))];
        match &trial.context {
            Context::Halving(lows) => data.push(("Candidates for low", ranks(lows))),
            Context::Quarter { lows, highs, waiting } => data.extend([
                ("Sub-table, low", ranks(lows)),
                ("Sub-table, high", ranks(highs)),
                ("Sub-tables waiting", group_thousands(waiting)),
            ]),
            Context::None | Context::Whole { .. } => {}
        }
        let describe = |best| format!("{}, range {}", self.span(windows.bounds(best)), self.show(windows.width(best)));
        data.push(("Best so far", best.map_or("none".to_owned(), describe)));
        Step {
            phase: 1,
            line: self.script.lines[usize::from(*feasible)],
            sentence,
            highlights,
            data: data.into_iter().map(|(name, value)| (name.to_owned(), value)).collect(),
            figure: self.figure(best.map(|best| (best.low, best.high))),
        }
    }

    /// The rest of a test's sentence: how it compares with the best, and what the method makes of it.
    fn consequence(&self, Event { windows, trial, feasible, best, .. }: &Event) -> String {
        let verdict = trial.window.zip(*best).filter(|_| *feasible).map(|(window, best)| {
            let (width, narrowest) = (windows.width(window), windows.width(best));
            match (window == best, width == narrowest) {
                (true, _) => format!(" within a range of {}, the best so far", self.show(width)),
                (false, true) => format!(" within a range of {}, which ties with the best", self.show(width)),
                (false, false) => format!(", but we already have a range of {}", self.show(narrowest)),
            }
        });
        let next = match (self.method, feasible) {
            (Method::Binary, true) => "; only a higher lower end can improve on it",
            (Method::Binary, false) => ", so the window has to start lower",
            (Method::Quadrants, true) => "; every window around this one works too, so that quarter is dropped",
            (Method::Quadrants, false) => ", so no window inside this one works either, and that quarter is dropped",
            (Method::Staircase, true) => "; next we raise the lower end",
            (Method::Staircase, false) => ", so we raise the upper end",
            _ => "",
        };
        verdict.unwrap_or_default() + next
    }

    fn finish(mut self, finding: &Finding) -> Trace {
        let Finding { deviation, low, high, path, .. } = finding;
        let mut highlights = Highlights { other_edges: Role::Dimmed, ..Highlights::default() };
        highlights.path(path, Role::Path);
        for (weight, role) in [(low, Role::Lightest), (high, Role::Critical)].into_iter().filter(|_| low != high) {
            let has_weight = |&edge: &u32| self.numbers.get(edge as usize) == Some(*weight);
            highlights.edges(path.edges.iter().copied().filter(has_weight), role);
        }
        let rank = |weight| self.recorder.trace.weights.binary_search(weight).ok().map(|rank| rank as u32);
        let figure = self.figure(rank(low).zip(rank(high)));
        let [deviation, low, high] = [deviation, low, high].map(|&value| shown(self.column, value));
        let [from, to] = [self.ends.from, self.ends.to].map(|end| self.graph.name(end));
        let sentence =
            format!("The least deviant path from {from} to {to} stays within {low} to {high}: a range of {deviation}.");
        let tests = format!("{}{}", if finding.complete { "" } else { "more than " }, group_thousands(self.tests));
        let data = vec![("Range".to_owned(), deviation), ("Tests".to_owned(), tests)];
        self.recorder.trace.cut |= !finding.complete;
        let line = self.script.pseudocode.len() - 1;
        self.recorder.finish(Step { phase: 2, line, sentence, highlights, data, figure })
    }
}

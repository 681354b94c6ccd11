//! A least deviant method, one test at a time.

mod script;
mod turns;
mod words;

use std::ops::Range;

use script::Script;

use crate::graph::{Column, Graph, Numbers};
use crate::problems::teaching::sentence::{self, edges, end, number, say};
use crate::problems::teaching::steps::{Figure, Interest, Recorder, Step, Trace, is_crowded};
use crate::query::deviant::{Finding, Method, Question, observe};
use crate::query::{Answer, Ends, QueryError, edge_numbers};
use crate::render::charts::lists::List;
use crate::render::words::shown;
use crate::render::{Highlights, Role};
use crate::solve::Observer;
use crate::solve::deviant::methods::Context;
use crate::solve::deviant::{Event, Window, Windows};
use crate::text::group_thousands;

/// Far more than can be recorded, and still a fraction of a second.
const STEPS: u64 = 50_000_000;
const MOST_CELLS: usize = 20_000;
/// A larger table is not drawn.
const MOST_WEIGHTS: usize = 20_000;
/// So many wasted tests make the point, and the rest are folded away.
const WASTED_SHOWN: u64 = 3;
const LEGEND: [(Role, &str); 6] = [
    (Role::Candidate, "In the window"),
    (Role::Dimmed, "Outside the window"),
    (Role::Active, "Changes next"),
    (Role::Path, "Path"),
    (Role::Lightest, "Lowest weight"),
    (Role::Critical, "Highest weight"),
];

type Block = ([Range<u32>; 2], Role);

/// Runs the question's method and tells each test. `Auto` is told as the staircase.
pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let numbers = edge_numbers(graph, &question.weight)?;
    let column = graph.edge_column(&question.weight).expect("its numbers were just found");
    let script = Script::of(question.method);
    let phases = ["The weights", "Testing windows", "The answer"];
    let mut recorder = Recorder::new(script.title, script.pseudocode, &phases, &LEGEND);
    recorder.trace.shaded = "Reached".to_owned();
    let method = if question.method == Method::Auto { Method::Staircase } else { question.method };
    let ends = question.ends;
    let mut narrator =
        Narrator { graph, column, numbers, ends, method, script, recorder, tests: 0, wasted: 0, undecided: None };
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
    /// The tests of whole numbers that are not both weights.
    wasted: u64,
    /// The last test as a question, which the next test answers.
    undecided: Option<(Step, Window, bool)>,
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
        if self.recorder.is_full() {
            self.recorder.trace.cut = true;
            return;
        }
        self.ask_for(&event);
        let step = self.tell(&event);
        self.recorder.record(|| step);
    }
}

fn cell(Window { low, high }: Window) -> [Range<u32>; 2] {
    [low..low + 1, high..high + 1]
}

fn dimmed() -> Highlights {
    Highlights { other_edges: Role::Dimmed, ..Highlights::default() }
}

impl Narrator<'_> {
    fn show(&self, units: i64) -> String {
        shown(self.column, self.numbers.decimal(units))
    }

    fn span(&self, [low, high]: [i64; 2]) -> String {
        if low == high { self.show(low) } else { format!("{} to {}", self.show(low), self.show(high)) }
    }

    fn figure(&self, best: Option<(u32, u32)>, blocks: Vec<Block>) -> Figure {
        let trace = &self.recorder.trace;
        if trace.weights.is_empty() {
            Figure::Lists(vec![List { title: "Windows few enough to draw".into(), tiles: vec![], pointer: None }])
        } else {
            Figure::Windows { tested: trace.cells.len(), best, blocks }
        }
    }

    fn begin(&mut self, windows: &Windows) {
        let weights = &windows.weights;
        if weights.len() <= MOST_WEIGHTS {
            self.recorder.trace.weights = weights.iter().map(|&units| self.numbers.decimal(units)).collect();
        }
        let sentence = say!(
            "We want the path from {} to {} whose weights lie closest together. Each cell of the table is a window \
             of weights: find the narrowest that connects them.{}",
            end(self.graph, self.ends.from),
            end(self.graph, self.ends.to),
            if matches!(self.method, Method::Binary | Method::Quadrants) {
                " Each test will be in the middle of a box of cells."
            } else {
                ""
            },
        );
        let step = Step { figure: self.figure(None, vec![]), ..Step::new((0, 0), sentence, Highlights::default()) };
        self.recorder.record(|| step);
    }

    fn tell(&mut self, event: &Event) -> Step {
        let Event { windows, trial, feasible, best, .. } = event;
        let span = match trial.context {
            Context::Whole { bounds: [low, high], .. } if low == high => shown(self.column, low.into()),
            Context::Whole { bounds: [low, high], .. } => {
                format!("{} to {}", shown(self.column, low.into()), shown(self.column, high.into()))
            }
            _ => trial.window.map(|window| self.span(windows.bounds(window))).unwrap_or_default(),
        };
        let is_wasted = trial.cell().is_none();
        self.wasted += u64::from(is_wasted && trial.window.is_some());
        let step = |line, sentence, more: Option<Block>| {
            let open = match &trial.context {
                Context::Quarter { lows, highs } => Some([lows.clone(), highs.clone()]),
                Context::Halving(lows) => trial.window.map(|window| [lows.clone(), window.high..window.high + 1]),
                Context::None | Context::Whole { .. } => None,
            };
            let open = open.map(|block| (block, Role::Alternative));
            let blocks = open
                .into_iter()
                .chain(more)
                .chain(trial.window.map(|window| (cell(window), Role::Candidate)))
                .collect();
            let figure = self.figure(best.map(|best| (best.low, best.high)), blocks);
            let best = best.map_or("none".to_owned(), |best| format!("{} wide", self.show(windows.width(best))));
            let width =
                trial.cell().filter(|_| *feasible).map(|own| format!(", {} wide", self.show(windows.width(own))));
            Step { figure, ..Step::new((1, line), sentence, dimmed()) }
                .with("Window", span.clone() + &width.unwrap_or_default())
                .with("Best", best)
        };
        let line = self.script.lines[usize::from(*feasible)];
        let Some(window) = trial.window else {
            let sentence = say!("No edge has a weight of {}, so the search goes nowhere.", number(&span));
            return Step { interest: Interest::Idle, ..step(line, sentence, None) };
        };
        let outcome = self.outcome(event, window, &span);
        let (next, block) = self.consequence(event, window);
        let mut told = step(line, say!("{}{}", outcome.clone(), next), block);
        told.interest = match is_wasted {
            true if self.wasted > WASTED_SHOWN => Interest::Idle,
            false if *feasible && *best == Some(window) => Interest::Key,
            _ => Interest::Routine,
        };
        let search = self.script.lines[0].min(self.script.lines[1]).max(4) - 1;
        match self.method {
            _ if is_wasted || is_crowded(self.graph) => {}
            Method::Quadrants => {
                let before = step(search, say!("{} Which windows can be dropped?", outcome), None);
                told.turn = before.asking(turns::quarters(*feasible));
            }
            Method::Staircase | Method::Binary => {
                let before = step(search, say!("{} Which window is tested next?", outcome), None);
                self.undecided = Some((before, window, *feasible));
            }
            _ => told.turn = self.connection_turn(event, window, &span),
        }
        told
    }

    fn finish(mut self, finding: &Finding) -> Trace {
        let Finding { deviation, low, high, path, .. } = finding;
        let rank = |weight| self.recorder.trace.weights.binary_search(weight).ok().map(|rank| rank as u32);
        let figure = self.figure(rank(low).zip(rank(high)), vec![]);
        let [low, high] = [(low, Role::Lightest), (high, Role::Critical)].map(|(&weight, role)| {
            let own = path.edges.iter().copied().filter(|&edge| self.numbers.get(edge as usize) == Some(weight));
            edges(shown(self.column, weight), own, if low == high { Role::Path } else { role })
        });
        let path = sentence::path(self.graph, path, " → ", Role::Path);
        let range = shown(self.column, *deviation);
        let sentence = say!(
            "The least deviant path is {}. Its weights run from {} to {}: a range of {}.",
            path,
            low,
            high,
            number(&range)
        );
        let tests = format!("{}{}", if finding.complete { "" } else { "more than " }, group_thousands(self.tests));
        self.recorder.trace.cut |= !finding.complete;
        let step = Step { figure, ..Step::new((2, self.script.pseudocode.len() - 1), sentence, dimmed()) };
        self.recorder.finish(step.with("Range", range).with("Tests", tests))
    }
}

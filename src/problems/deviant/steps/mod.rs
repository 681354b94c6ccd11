//! A least deviant method, one test at a time.

mod script;
mod turns;
mod words;

use std::ops::Range;

use script::Script;

use crate::graph::{Column, Decimal, Graph, Numbers};
use crate::problems::teaching::sentence::{self, Sentence, edges, end, number, sentences};
use crate::problems::teaching::steps::{Figure, Interest, Recorder, Step, Trace, is_crowded};
use crate::query::deviant::{Finding, Method, Question, observe};
use crate::query::{Answer, Ends, QueryError, edge_numbers};
use crate::render::charts::lists::List;
use crate::render::words::shown;
use crate::render::{Highlights, Role};
use crate::solve::Observer;
use crate::solve::deviant::methods::Context;
use crate::solve::deviant::{Event, Window, Windows};
use crate::text::{Message, group_thousands, message, rich, t};

/// The solver's budget. It is far more than can be recorded, and still takes a fraction of a second.
const BUDGET: u64 = 50_000_000;
const MAX_CELLS: usize = 20_000;
/// A larger table is not drawn.
const MAX_WEIGHTS: usize = 20_000;
/// This many wasted tests are shown as examples, and the rest are folded away.
const WASTED_SHOWN: u64 = 3;
const LEGEND: [(Role, Message); 6] = [
    (Role::Candidate, message!("In the window")),
    (Role::Dimmed, message!("Outside the window")),
    (Role::Active, message!("Changes next")),
    (Role::Path, message!("Path")),
    (Role::Lightest, message!("Lowest weight")),
    (Role::Critical, message!("Highest weight")),
];

/// A rectangle of the table of windows, as its lower ends and its upper ends, and how to draw it.
type Block = ([Range<u32>; 2], Role);

/// Runs the question's method and records each test as a step. `Auto` is shown as the staircase.
pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let numbers = edge_numbers(graph, &question.weight)?;
    let column = graph.edge_column(&question.weight).expect("its numbers were just found");
    let script = Script::of(question.method);
    let phases = [message!("The weights"), message!("Testing windows"), message!("The answer")];
    let mut recorder = Recorder::new(script.title.text(), script.pseudocode, &phases, &LEGEND);
    recorder.trace.shaded = t!("Reached");
    let method = if question.method == Method::Auto { Method::Staircase } else { question.method };
    let ends = question.ends;
    let mut narrator =
        Narrator { graph, column, numbers, ends, method, script, recorder, tests: 0, wasted: 0, open_question: None };
    let answer = observe(graph, &Question { method, ..question.clone() }, BUDGET, &mut |_| {}, &mut narrator)?;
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
    /// How many tested windows had an end that is not the weight of any edge.
    wasted: u64,
    /// A question that the next test will answer, with the last window and whether it was feasible.
    open_question: Option<(Step, Window, bool)>,
}

impl<'a> Observer<Event<'a>> for Narrator<'_> {
    fn see(&mut self, event: impl FnOnce() -> Event<'a>) {
        let event = event();
        if self.tests == 0 {
            self.begin(event.windows);
        }
        self.tests += 1;
        let trace = &mut self.recorder.trace;
        if let Some(cell) = event.trial.cell()
            && trace.cells.len() < MAX_CELLS
            && !trace.weights.is_empty()
        {
            trace.cells.push((cell.low, cell.high, event.feasible));
        }
        if self.recorder.is_full() {
            self.recorder.trace.cut = true;
            return;
        }
        self.ask_for_next_window(&event);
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

    /// The lowest and the highest weight of a window.
    fn bounds(&self, windows: &Windows, window: Window) -> [Decimal; 2] {
        windows.bounds(window).map(|units| self.numbers.decimal(units))
    }

    /// `4 to 9`, or `4` if the bounds are equal.
    fn span(&self, bounds: [Decimal; 2]) -> String {
        let [low, high] = bounds.map(|bound| shown(self.column, bound));
        if bounds[0] == bounds[1] { low } else { t!("{low} to {high}", low, high) }
    }

    fn figure(&self, best: Option<(u32, u32)>, blocks: Vec<Block>) -> Figure {
        let trace = &self.recorder.trace;
        if trace.weights.is_empty() {
            Figure::Lists(vec![List { title: t!("Windows few enough to draw"), tiles: vec![], pointer: None }])
        } else {
            Figure::Windows { tested: trace.cells.len(), best, blocks }
        }
    }

    fn begin(&mut self, windows: &Windows) {
        let weights = &windows.weights;
        if weights.len() <= MAX_WEIGHTS {
            self.recorder.trace.weights = weights.iter().map(|&units| self.numbers.decimal(units)).collect();
        }
        let goal = rich!(
            "We want the path from {start} to {end} whose weights lie closest together. Each cell of the table is a \
             window of weights: find the narrowest that connects them.",
            start = end(self.graph, self.ends.from),
            end = end(self.graph, self.ends.to),
        );
        let plan = match self.method {
            Method::Binary | Method::Quadrants => rich!("Each test will be in the middle of a box of cells."),
            _ => Sentence::default(),
        };
        let sentence = sentences(&[goal, plan]);
        let step = Step { figure: self.figure(None, vec![]), ..Step::new((0, 0), sentence, Highlights::default()) };
        self.recorder.record(|| step);
    }

    fn tell(&mut self, event: &Event) -> Step {
        let Event { windows, trial, feasible, best, .. } = event;
        let bounds = match trial.context {
            Context::Whole { bounds, .. } => bounds.map(Decimal::from),
            _ => trial.window.map(|window| self.bounds(windows, window)).unwrap_or_default(),
        };
        let span = self.span(bounds);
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
            let width = |window| self.show(windows.width(window));
            let tested = match trial.cell() {
                Some(window) if *feasible => t!("{window}, {width} wide", window = span, width = width(window)),
                _ => span.clone(),
            };
            let best = match *best {
                Some(best) => t!("{width} wide", width = width(best)),
                None => t!(context = "best window", "none"),
            };
            Step { figure, ..Step::new((1, line), sentence, dimmed()) }
                .with(t!("Window"), tested)
                .with(t!(context = "window", "Best"), best)
        };
        let line = self.script.lines[usize::from(*feasible)];
        let Some(window) = trial.window else {
            let sentence =
                rich!("No edge has a weight of {weight}, so the search goes nowhere.", weight = number(&span));
            return Step { interest: Interest::Idle, ..step(line, sentence, None) };
        };
        let outcome = self.outcome(event, window, bounds);
        let (next, block) = self.consequence(event, window);
        let mut told = step(line, sentences(&[outcome.clone(), next]), block);
        told.interest = if is_wasted && self.wasted > WASTED_SHOWN {
            Interest::Idle
        } else if !is_wasted && *feasible && *best == Some(window) {
            Interest::Key
        } else {
            Interest::Routine
        };
        // The methods that ask these questions have the search just above the lines for its two outcomes.
        let search_line = self.script.lines[1] - 1;
        match self.method {
            _ if is_wasted || is_crowded(self.graph) => {}
            Method::Quadrants => {
                let before = step(search_line, sentences(&[outcome, rich!("Which windows can be dropped?")]), None);
                told.turn = before.asking(turns::quarters(*feasible));
            }
            Method::Staircase | Method::Binary => {
                let before = step(search_line, sentences(&[outcome, rich!("Which window is tested next?")]), None);
                self.open_question = Some((before, window, *feasible));
            }
            _ => told.turn = self.connection_turn(event, window, bounds),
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
        let sentence = rich!(
            "The least deviant path is {path}. Its weights run from {low} to {high}: a range of {range}.",
            path,
            low,
            high,
            range = number(&range),
        );
        let tests = group_thousands(self.tests);
        let tests = if finding.complete { tests } else { t!("more than {number}", number = tests) };
        self.recorder.trace.cut |= !finding.complete;
        let step = Step { figure, ..Step::new((2, self.script.pseudocode.len() - 1), sentence, dimmed()) };
        self.recorder.finish(step.with(t!("Range"), range).with(t!("Tests"), tests))
    }
}

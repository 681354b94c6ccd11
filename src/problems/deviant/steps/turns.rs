//! What a student is asked about a test.

use super::{Narrator, cell, dimmed};
use crate::graph::Decimal;
use crate::problems::teaching::phrases::route;
use crate::problems::teaching::sentence::{Tone, end, vertices};
use crate::problems::teaching::steps::{Figure, Guess, Step, Turn, yes_or_no};
use crate::query::deviant::Method;
use crate::render::Role;
use crate::solve::deviant::{Event, Window};
use crate::text::{Message, message, rich, t};

const WIDER_WORKS: Message =
    message!("This window connects, so any window round it connects too, and can only have a wider range.");
const NARROWER_FAILS: Message =
    message!("This window fails, and one inside it has fewer edges still, so it must fail too.");

/// The answers to "Which windows can be dropped?".
pub(super) fn quarters(feasible: bool) -> Vec<Guess> {
    let why = if feasible { WIDER_WORKS } else { NARROWER_FAILS };
    let guess = |label, is_right| Guess { label, item: None, is_right, why: why.text() };
    vec![guess(t!("The wider ones round it"), feasible), guess(t!("The narrower ones inside it"), !feasible)]
}

impl Narrator<'_> {
    /// Asks whether the window holds a path. A method that tries every window makes no other choice to ask about.
    pub(super) fn connection_turn(&self, event: &Event, window: Window, bounds: [Decimal; 2]) -> Option<Box<Turn>> {
        let graph = self.graph;
        let why = match event.searcher.explore(window).path_to(self.ends.to) {
            Some(path) if event.feasible => t!("{path} keeps inside the window.", path = route(graph, &path, " → ")),
            _ => {
                let vertices = vertices(graph, event.searcher.reached(), Tone::Shaded);
                t!("No edge in the window leads on from {vertices}.", vertices)
            }
        };
        let weights = self.weights(event.windows, window, bounds, Role::Candidate);
        let [start, end] = [self.ends.from, self.ends.to].map(|vertex| end(graph, vertex));
        let question = rich!("Using only {weights}, does a search from {start} reach {end}?", weights, start, end);
        // We show the table as it was before this test, because the test's own mark would reveal the answer.
        let Figure::Windows { tested, best, .. } = self.recorder.trace.steps.last()?.figure else { return None };
        let figure = Figure::Windows { tested, best, blocks: vec![(cell(window), Role::Candidate)] };
        let before = Step { figure, ..Step::new((1, self.script.lines[0]), question, dimmed()) };
        before.with(t!("Window"), self.span(bounds)).asking(yes_or_no(event.feasible, &why))
    }

    /// Now that the run has chosen its next window, makes that the answer to the last step's question.
    pub(super) fn ask_for_next_window(&mut self, Event { windows, trial, .. }: &Event) {
        let Some(((before, last, feasible), next)) = self.open_question.take().zip(trial.window) else { return };
        let Window { low, high } = last;
        let rule = match self.method {
            Method::Binary => {
                message!(
                    "Binary search tests the middle of what is left of the box. With none left, it raises the upper \
                     end."
                )
            }
            _ => message!("The staircase raises the lower end after a success, and the upper end after a failure."),
        };
        let near = [(low + 1, high), (low, high + 1), (low.wrapping_sub(1), high), (low + 1, high + 1)];
        let mut options: Vec<_> = near.map(|(low, high)| Window { low, high }).into_iter().chain([next]).collect();
        options.retain(|window| window.low <= window.high && window.high < windows.rank_count());
        options.sort_unstable();
        options.dedup();
        let guess = |window: Window| {
            let is_wider = window.low <= low && window.high >= high;
            let is_narrower = window.low >= low && window.high <= high;
            let why = if window != next && feasible && is_wider {
                WIDER_WORKS
            } else if window != next && !feasible && is_narrower {
                NARROWER_FAILS
            } else {
                rule
            };
            let span = self.span(self.bounds(windows, window));
            let label = if window.low == window.high { t!("{weight} alone", weight = span) } else { span };
            Guess { label, item: None, is_right: window == next, why: why.text() }
        };
        let turn = before.asking(options.into_iter().map(guess).collect());
        if let Some(step) = self.recorder.trace.steps.last_mut() {
            step.turn = turn;
        }
    }
}

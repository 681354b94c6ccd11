//! What a student is asked about a test.

use super::{Narrator, cell, dimmed};
use crate::problems::teaching::phrases::route;
use crate::problems::teaching::sentence::{Tone, end, say, vertices};
use crate::problems::teaching::steps::{Figure, Guess, Step, Turn, yes_or_no};
use crate::query::deviant::Method;
use crate::render::Role;
use crate::solve::deviant::{Event, Window};

const WIDER_WORKS: &str = "This window connects, so any window round it connects too, and can only have a wider range.";
const NARROWER_FAILS: &str = "This window fails, and one inside it has fewer edges still, so it must fail too.";

pub(super) fn quarters(feasible: bool) -> Vec<Guess> {
    let why = if feasible { WIDER_WORKS } else { NARROWER_FAILS };
    let guess = |label: &str, is_right| Guess { label: label.to_owned(), item: None, is_right, why: why.to_owned() };
    vec![guess("The wider ones round it", feasible), guess("The narrower ones inside it", !feasible)]
}

impl Narrator<'_> {
    /// A method that tries every window has no choice of the next, so the student does the search.
    pub(super) fn connection_turn(&self, event: &Event, window: Window, span: &str) -> Option<Box<Turn>> {
        let graph = self.graph;
        let [start, last] = [self.ends.from, self.ends.to];
        let why = match event.searcher.explore(window).path_to(last).filter(|_| event.feasible) {
            Some(path) => format!("{} keeps inside the window.", route(graph, &path, " → ")),
            None => format!(
                "No edge in the window leads on from {}.",
                vertices(graph, event.searcher.reached(), Tone::Shaded)
            ),
        };
        let within = Self::within(event.windows, window, span);
        let question =
            say!("Using only {}, does a search from {} reach {}?", within, end(graph, start), end(graph, last));
        // The table is as the last test left it, or its mark would tell.
        let Figure::Windows { tested, best, .. } = self.recorder.trace.steps.last()?.figure else { return None };
        let figure = Figure::Windows { tested, best, blocks: vec![(cell(window), Role::Candidate)] };
        let before = Step { figure, ..Step::new((1, self.script.lines[0]), question, dimmed()) };
        before.with("Window", span).asking(yes_or_no(event.feasible, &why))
    }

    /// Now that the run has chosen its next window, makes that the answer to the last step's question.
    pub(super) fn ask_for(&mut self, Event { windows, trial, .. }: &Event) {
        let Some(((before, last, feasible), next)) = self.undecided.take().zip(trial.window) else { return };
        let Window { low, high } = last;
        let rule = match self.method {
            Method::Binary => {
                "Binary search tests the middle of what is left of the box. With none left, it raises the upper end."
            }
            _ => "The staircase raises the lower end after a success, and the upper end after a failure.",
        };
        let near = [(low + 1, high), (low, high + 1), (low.wrapping_sub(1), high), (low + 1, high + 1)];
        let mut options: Vec<_> = near.map(|(low, high)| Window { low, high }).into_iter().chain([next]).collect();
        options.retain(|window| window.low <= window.high && window.high < windows.rank_count());
        options.sort_unstable();
        options.dedup();
        let guess = |window: Window| {
            let why = match feasible {
                _ if window == next => rule,
                true if window.low <= low && window.high >= high => WIDER_WORKS,
                false if window.low >= low && window.high <= high => NARROWER_FAILS,
                _ => rule,
            };
            Guess {
                label: self.span(windows.bounds(window)) + if window.low == window.high { " alone" } else { "" },
                item: None,
                is_right: window == next,
                why: why.to_owned(),
            }
        };
        let turn = before.asking(options.into_iter().map(guess).collect());
        if let Some(step) = self.recorder.trace.steps.last_mut() {
            step.turn = turn;
        }
    }
}

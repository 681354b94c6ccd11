//! What a student is asked about a test.

use super::Narrator;
use crate::problems::teaching::steps::Guess;
use crate::query::deviant::Method;
use crate::solve::deviant::{Event, Window};

const WIDER_WORKS: &str = "This window connects, so any window round it connects too, and can only have a wider range.";
const NARROWER_FAILS: &str = "This window fails, and one inside it has fewer edges still, so it must fail too.";

pub(super) fn quarters(feasible: bool) -> Vec<Guess> {
    let why = if feasible { WIDER_WORKS } else { NARROWER_FAILS };
    let guess = |label: &str, is_right| Guess { label: label.to_owned(), item: None, is_right, why: why.to_owned() };
    vec![guess("The wider ones round it", feasible), guess("The narrower ones inside it", !feasible)]
}

impl Narrator<'_> {
    /// Now that the run has chosen its next window, makes that the answer to the last step's question.
    pub(super) fn ask_for(&mut self, Event { windows, trial, .. }: &Event) {
        let Some(((before, last, feasible), next)) = self.undecided.take().zip(trial.window) else { return };
        let (Window { low, high }, rule) = match self.method {
            Method::Binary => {
                (last, "Binary search tests the middle of the lower ends still open, then raises the upper end.")
            }
            _ => (last, "The staircase raises the lower end after a success, and the upper end after a failure."),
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
                label: self.span(windows.bounds(window)),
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

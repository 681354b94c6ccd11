//! The position and the settings of a step-through.

use crate::problems::basics::Basic;
use crate::problems::teaching::steps::{Guess, Step, Trace, Turn};
use crate::text::{Message, message};

/// Each speed is the length of one step in milliseconds, and its label.
pub const SPEEDS: [(u32, Message); 4] =
    [(3_000, message!("½×")), (1_500, message!("1×")), (600, message!("2½×")), (150, message!("10×"))];

#[derive(Default)]
pub struct Player {
    /// The step wanted, counting folded ones. It may be past the last.
    pub wanted: usize,
    /// The step that a link opened. Back and Next stop there even if it is folded.
    pub opened_at: usize,
    /// The run of the question as it is now, once that has been recorded.
    pub trace: Option<Trace>,
    /// The algorithm shown in place of the panel's own.
    pub basic: Option<Basic>,
    pub is_requested: bool,
    pub is_playing: bool,
    pub speed: u32,
    pub is_unfolded: bool,
    /// Whether a step that has a question asks it first.
    pub takes_turns: bool,
    /// Whether the screen shows this step's question, and not yet the step itself.
    pub is_asking: bool,
    /// The option last chosen for this step.
    pub guess: Option<usize>,
    /// The phrase of the sentence that the pointer is on.
    pub lit: Option<usize>,
}

impl Player {
    pub fn at(step: usize) -> Self {
        Self { wanted: step, opened_at: step, speed: SPEEDS[1].0, ..Self::default() }
    }

    pub fn steps(&self) -> &[Step] {
        self.trace.as_ref().map_or(&[], |trace| &trace.steps)
    }

    pub fn last(&self) -> usize {
        self.steps().len().saturating_sub(1)
    }

    pub fn index(&self) -> usize {
        self.wanted.min(self.last())
    }

    /// Returns the steps that Back and Next stop at: those that are not folded, and the current one.
    pub fn stops(&self) -> Vec<usize> {
        let kept = [self.index(), self.opened_at];
        let is_stop = |&index: &usize| self.is_unfolded || !self.steps()[index].is_folded || kept.contains(&index);
        (0..self.steps().len()).filter(is_stop).collect()
    }

    pub fn turn(&self) -> Option<&Turn> {
        self.steps().get(self.index())?.turn.as_deref()
    }

    pub fn question(&self) -> Option<&Turn> {
        self.turn().filter(|_| self.is_asking)
    }

    pub fn guessed(&self) -> Option<&Guess> {
        self.turn()?.options.get(self.guess?)
    }

    pub fn has_tied_moves(&self) -> bool {
        self.turn().is_some_and(|turn| turn.options.iter().filter(|guess| guess.is_right).count() > 1)
    }

    /// Returns the run and the step that is on the screen.
    pub fn step(&self) -> Option<(&Trace, &Step)> {
        let step = self.question().map(|turn| &turn.before).or(self.steps().get(self.index()))?;
        Some((self.trace.as_ref()?, step))
    }

    /// Does nothing until the run has been recorded, so that a link's step is not lost.
    pub fn go_to(&mut self, index: usize) {
        if self.trace.is_some() {
            self.wanted = index.min(self.last());
        }
        (self.is_playing, self.is_asking, self.guess, self.lit) = (false, false, None, None);
    }

    /// Goes to the next step. If a question is on the screen, it shows that question's answer.
    pub fn go_on(&mut self) {
        let index = self.index();
        let was_asking = self.question().is_some();
        let next = self.stops().into_iter().find(|&stop| stop > index).filter(|_| !was_asking);
        self.go_to(next.unwrap_or(index));
        self.is_asking = next.is_some() && self.takes_turns;
    }

    pub fn go_back(&mut self) {
        self.go_to(self.stops().into_iter().rfind(|&stop| stop < self.index()).unwrap_or(0));
    }

    pub fn next_phase(&mut self) {
        let phase = self.step().map(|(_, step)| step.phase);
        let next = self.stops().into_iter().find(|&stop| Some(self.steps()[stop].phase) > phase);
        self.go_to(next.unwrap_or(usize::MAX));
    }

    pub fn play_or_pause(&mut self) {
        if self.trace.is_some() && self.index() == self.last() {
            self.go_to(0);
        }
        self.is_playing ^= true;
        self.is_asking = false;
    }

    /// Switches "You do the next step" on or off. It begins at the next question, or after the last step at the first
    /// question.
    pub fn toggle_turns(&mut self) {
        self.takes_turns ^= true;
        let asks = |&index: &usize| self.steps()[index].turn.is_some();
        let next = self.stops().into_iter().filter(asks).find(|&stop| stop > self.index());
        let next = next.or((0..self.steps().len()).find(asks)).filter(|_| self.takes_turns);
        self.go_to(next.unwrap_or(self.index()));
        self.is_asking = next.is_some();
    }

    /// A right guess shows the step. After a wrong guess, the question stays on the screen.
    pub fn choose(&mut self, option: usize) {
        if self.question().is_some() {
            (self.guess, self.lit) = (Some(option), None);
            self.is_asking = !self.guessed().is_some_and(|guess| guess.is_right);
        }
    }
}

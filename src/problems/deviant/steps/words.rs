//! The two halves of a test's sentence.

use super::{Block, Narrator, cell};
use crate::problems::teaching::sentence::{self, Sentence, Tone, edges, end, number, say};
use crate::query::deviant::Method;
use crate::render::Role;
use crate::solve::deviant::methods::Context;
use crate::solve::deviant::{Event, Window};

impl Narrator<'_> {
    /// What the search found, and how that compares with the best.
    pub(super) fn outcome(
        &self,
        Event { windows, searcher, feasible, best, .. }: &Event,
        window: Window,
        span: &str,
    ) -> Sentence {
        let noun = if span.contains(" to ") { "weights" } else { "weight" };
        let within = edges(format!("{noun} {span}"), windows.edges_in(window).iter().copied(), Role::Candidate);
        let found = feasible.then(|| searcher.explore(window).path_to(self.ends.to)).flatten();
        let Some((path, best)) = found.zip(*best) else {
            let reached = sentence::vertices(self.graph, searcher.reached(), Tone::Shaded);
            return say!(
                "Using only {}, the search reaches {} but not {}.",
                within,
                reached,
                end(self.graph, self.ends.to)
            );
        };
        let (width, narrowest) = (windows.width(window), windows.width(best));
        let verdict = match (window == best, width == narrowest) {
            (true, _) => say!("the best so far"),
            (false, true) => say!("a tie with the best"),
            (false, false) => say!("worse than {}", number(self.show(narrowest))),
        };
        let path = sentence::path(self.graph, &path, " → ", Role::Path);
        say!("Using only {}, the search finds {}: range {}, {}.", within, path, number(self.show(width)), verdict)
    }

    /// What the method makes of a test, and the part of the table that this concerns.
    pub(super) fn consequence(
        &self,
        Event { windows, trial, feasible, .. }: &Event,
        window: Window,
    ) -> (Sentence, Option<Block>) {
        let Window { low, high } = window;
        let weight = |rank| {
            let only = Window { low: rank, high: rank };
            let text = format!("weight {}", self.span(windows.bounds(only)));
            edges(text, windows.edges_in(only).iter().copied(), Role::Active)
        };
        let dropped = |template, name, block| {
            (Sentence::fill(template, vec![edges(name, [], Role::Active)]), Some((block, Role::Active)))
        };
        match (&trial.context, feasible) {
            (Context::Quarter { lows, highs }, true) => dropped(
                " Wider windows are no better, so drop {}.",
                "that quarter of the box",
                [lows.start..low + 1, high..highs.end],
            ),
            (Context::Quarter { lows, highs }, false) => dropped(
                " Narrower windows fail too, so drop {}.",
                "that quarter of the box",
                [low..lows.end, highs.start..high + 1],
            ),
            (Context::Halving(lows), true) => dropped(
                " Starting lower is no better, so drop {}.",
                "that half of the box",
                [lows.start..low + 1, high..high + 1],
            ),
            (Context::Halving(lows), false) => dropped(
                " Starting higher fails too, so drop {}.",
                "that half of the box",
                [low..lows.end, high..high + 1],
            ),
            _ if self.method != Method::Staircase => (Sentence::default(), None),
            (_, true) => {
                let next = Window { low: low + 1, high: high.max(low + 1) };
                let block = (next.high < windows.rank_count()).then(|| (cell(next), Role::Active));
                (say!(" To narrow it, drop {}.", weight(low)), block)
            }
            (_, false) if high + 1 == windows.rank_count() => (say!(" No higher weight is left to let in."), None),
            (_, false) => (
                say!(" No window inside it can work either, so let in {}.", weight(high + 1)),
                Some((cell(Window { low, high: high + 1 }), Role::Active)),
            ),
        }
    }
}

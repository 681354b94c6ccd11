//! The two halves of a test's sentence.

use std::ops::Range;

use super::{Block, Narrator, cell};
use crate::problems::teaching::sentence::{self, Sentence, Tone, edges, end, number, say};
use crate::query::deviant::Method;
use crate::render::Role;
use crate::solve::deviant::methods::Context;
use crate::solve::deviant::{Event, Window, Windows};

impl Narrator<'_> {
    /// The edges of a window, as `weights 4 to 9`.
    pub(super) fn within(windows: &Windows, window: Window, span: &str) -> Sentence {
        let noun = if span.contains(" to ") { "weights" } else { "weight" };
        edges(format!("{noun} {span}"), windows.edges_in(window).iter().copied(), Role::Candidate)
    }

    /// What the search found, and how the window compares with the best. The path may not need all its width.
    pub(super) fn outcome(
        &self,
        Event { windows, searcher, trial, feasible, best }: &Event,
        window: Window,
        span: &str,
    ) -> Sentence {
        let within = Self::within(windows, window, span);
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
        let found =
            say!("Using only {}, the search finds {}.", within, sentence::path(self.graph, &path, " → ", Role::Path));
        if trial.cell().is_none() {
            return found;
        }
        let (width, narrowest) = (windows.width(window), windows.width(best));
        let verdict = match (window == best, width == narrowest) {
            (true, _) => say!("the best so far"),
            (false, true) => say!("a tie with the best"),
            (false, false) => say!("worse than {}", number(self.show(narrowest))),
        };
        say!("{} The window is {} wide, {}.", found, number(self.show(width)), verdict)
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
        let dropped = |why: &str, block: [Range<u32>; 2], open: [&Range<u32>; 2]| {
            let cuts = block.iter().zip(open).filter(|(part, whole)| part != whole).count();
            let name = ["the whole box", "that half of the box", "that quarter of the box"][cuts];
            (say!(" {}, so drop {}.", why, edges(name, [], Role::Active)), Some((block, Role::Active)))
        };
        let wider = "Cells to its left or above are wider";
        let narrower = "No cell to its right or below has more edges";
        let row = &(high..high + 1);
        match (&trial.context, feasible) {
            (Context::Quarter { lows, highs }, true) => {
                dropped(wider, [lows.start..low + 1, high..highs.end], [lows, highs])
            }
            (Context::Quarter { lows, highs }, false) => {
                dropped(narrower, [low..lows.end, highs.start..high + 1], [lows, highs])
            }
            (Context::Halving(lows), true) => dropped(wider, [lows.start..low + 1, row.clone()], [lows, row]),
            (Context::Halving(lows), false) => dropped(narrower, [low..lows.end, row.clone()], [lows, row]),
            (Context::Whole { on_weights: false, .. }, _) => {
                let same = number(self.span(windows.bounds(window)));
                (say!(" The window of {} has the same edges, so testing both is wasteful.", same), None)
            }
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

//! What a step says about a test: its outcome, and what the method does next.

use std::ops::Range;

use super::{Block, Narrator, cell};
use crate::graph::Decimal;
use crate::problems::teaching::sentence::{self, Sentence, Tone, edges, end, number, sentences};
use crate::query::deviant::Method;
use crate::render::Role;
use crate::render::words::shown;
use crate::solve::deviant::methods::Context;
use crate::solve::deviant::{Event, Window, Windows};
use crate::text::{rich, t};

impl Narrator<'_> {
    /// Marks the edges of a window, as `weights 4 to 9`.
    pub(super) fn weights(&self, windows: &Windows, window: Window, bounds: [Decimal; 2], role: Role) -> Sentence {
        let [low, high] = bounds.map(|bound| shown(self.column, bound));
        let name = if bounds[0] == bounds[1] {
            t!("weight {weight}", weight = low)
        } else {
            t!("weights {low} to {high}", low, high)
        };
        edges(name, windows.edges_in(window).iter().copied(), role)
    }

    /// What the search found, and how the window compares with the best one. The path's range may be below its width.
    pub(super) fn outcome(
        &self,
        Event { windows, searcher, trial, feasible, best }: &Event,
        window: Window,
        bounds: [Decimal; 2],
    ) -> Sentence {
        let weights = self.weights(windows, window, bounds, Role::Candidate);
        let path = if *feasible { searcher.explore(window).path_to(self.ends.to) } else { None };
        let Some((path, best)) = path.zip(*best) else {
            let reached = sentence::vertices(self.graph, searcher.reached(), Tone::Shaded);
            let end = end(self.graph, self.ends.to);
            return rich!("Using only {weights}, the search reaches {reached} but not {end}.", weights, reached, end);
        };
        let path = sentence::path(self.graph, &path, " → ", Role::Path);
        let found = rich!("Using only {weights}, the search finds {path}.", weights, path);
        if trial.cell().is_none() {
            return found;
        }
        let [width, narrowest] = [window, best].map(|window| number(self.show(windows.width(window))));
        let comparison = if window == best {
            rich!("The window is {width} wide, the best so far.", width)
        } else if windows.width(window) == windows.width(best) {
            rich!("The window is {width} wide, a tie with the best.", width)
        } else {
            rich!("The window is {width} wide, worse than {narrowest}.", width, narrowest)
        };
        sentences(&[found, comparison])
    }

    /// What the method does after a test, and the part of the table that this affects.
    pub(super) fn consequence(
        &self,
        Event { windows, trial, feasible, .. }: &Event,
        window: Window,
    ) -> (Sentence, Option<Block>) {
        let Window { low, high } = window;
        let weight = |rank| {
            let only = Window { low: rank, high: rank };
            self.weights(windows, only, self.bounds(windows, only), Role::Active)
        };
        match &trial.context {
            Context::Quarter { lows, highs } => drop_cells(window, *feasible, [lows, highs]),
            Context::Halving(lows) => drop_cells(window, *feasible, [lows, &(high..high + 1)]),
            Context::Whole { on_weights: false, .. } => {
                let window = number(self.span(self.bounds(windows, window)));
                (rich!("The window of {window} has the same edges, so testing both is wasteful.", window), None)
            }
            _ if self.method != Method::Staircase => (Sentence::default(), None),
            _ if *feasible => {
                let next = Window { low: low + 1, high: high.max(low + 1) };
                let block = (next.high < windows.rank_count()).then(|| (cell(next), Role::Active));
                (rich!("To narrow it, drop {weight}.", weight = weight(low)), block)
            }
            _ if high + 1 == windows.rank_count() => (rich!("No higher weight is left to let in."), None),
            _ => (
                rich!("No window inside it can work either, so let in {weight}.", weight = weight(high + 1)),
                Some((cell(Window { low, high: high + 1 }), Role::Active)),
            ),
        }
    }
}

/// Describes the cells that a test rules out, in the box with the lower ends `lows` and the upper ends `highs`.
fn drop_cells(
    Window { low, high }: Window,
    feasible: bool,
    [lows, highs]: [&Range<u32>; 2],
) -> (Sentence, Option<Block>) {
    let block = if feasible { [lows.start..low + 1, high..highs.end] } else { [low..lows.end, highs.start..high + 1] };
    let name = match (block[0] == *lows, block[1] == *highs) {
        (true, true) => t!("the whole box"),
        (false, false) => t!("that quarter of the box"),
        _ => t!("that half of the box"),
    };
    let cells = edges(name, [], Role::Active);
    let sentence = if feasible {
        rich!("Cells to its left or above are wider, so drop {cells}.", cells)
    } else {
        rich!("No cell to its right or below has more edges, so drop {cells}.", cells)
    };
    (sentence, Some((block, Role::Active)))
}

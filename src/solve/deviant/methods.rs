//! The orders in which Klostermeyer's methods, and the staircase, test windows.
//!
//! Each method tests every feasible window that contains no smaller one, so each finds all the narrowest windows. A
//! method returns `None` if a test tells it to stop. The section numbers refer to Klostermeyer's paper.

use std::collections::VecDeque;
use std::ops::Range;

use super::Window;

/// If more sub-tables than this are waiting, we take the newest first. That limits the memory, and does not change the
/// number of tests.
const MAX_QUEUE_LENGTH: usize = 1 << 16;

/// One window to test, and the state of the method that chose it.
pub struct Trial {
    /// The window as ranks. It is `None` for a window of whole numbers that contains no weight.
    pub window: Option<Window>,
    pub context: Context,
}

impl Trial {
    /// Returns the cell of the table that this test fills in. Many windows of whole numbers belong to one cell, so only
    /// the window whose two ends are weights counts.
    pub fn cell(&self) -> Option<Window> {
        if matches!(self.context, Context::Whole { on_weights: false, .. }) { None } else { self.window }
    }
}

pub enum Context {
    None,
    /// The window's ends as whole numbers, and whether both are weights of the graph.
    Whole {
        bounds: [i64; 2],
        on_weights: bool,
    },
    /// The lower ends that the binary search has not yet excluded.
    Halving(Range<u32>),
    /// The sub-table whose middle cell is being tested.
    Quarter {
        lows: Range<u32>,
        highs: Range<u32>,
    },
}

/// A callback that says whether a window is feasible. It returns `None` to stop the method.
pub type Test<'a> = &'a mut dyn FnMut(Trial) -> Option<bool>;

fn trial(low: u32, high: u32, context: Context) -> Trial {
    Trial { window: Some(Window { low, high }), context }
}

/// Tests every window of whole numbers (§2). `weights` are the distinct weights in ascending order. The windows start
/// at 1, or at the lightest weight if that is lower.
pub fn integers(weights: &[i64], test: Test) -> Option<()> {
    let (Some(&lightest), Some(&heaviest)) = (weights.first(), weights.last()) else { return Some(()) };
    let first = lightest.min(1);
    for upper in first..=heaviest {
        let mut low = 0;
        let end = weights.partition_point(|&weight| weight <= upper);
        for lower in first..=upper {
            low += usize::from(weights[low] < lower);
            let window = (low < end).then(|| Window { low: low as u32, high: end as u32 - 1 });
            let on_weights = low < end && [weights[low], weights[end - 1]] == [lower, upper];
            test(Trial { window, context: Context::Whole { bounds: [lower, upper], on_weights } })?;
        }
    }
    Some(())
}

/// Tests every window whose two ends are weights of the graph (§3).
pub fn ranks(count: u32, test: Test) -> Option<()> {
    for high in 0..count {
        for low in 0..=high {
            test(trial(low, high, Context::None))?;
        }
    }
    Some(())
}

/// For each upper end, finds the highest feasible lower end by binary search (§4).
pub fn binary(count: u32, test: Test) -> Option<()> {
    for high in 0..count {
        let mut lows = 0..high + 1;
        while !lows.is_empty() {
            let low = middle(&lows);
            let feasible = test(trial(low, high, Context::Halving(lows.clone())))?;
            lows = if feasible { low + 1..lows.end } else { lows.start..low };
        }
    }
    Some(())
}

/// Tests the middle cell of a sub-table, discards the quarter that the result decides, and queues the other three (§5).
/// A cell whose lower end is above its upper end is infeasible, and needs no test.
pub fn quadrants(count: u32, test: Test) -> Option<()> {
    let mut queue = VecDeque::new();
    if count > 0 {
        queue.push_back((0..count, 0..count));
    }
    while let Some((lows, highs)) = if queue.len() > MAX_QUEUE_LENGTH { queue.pop_back() } else { queue.pop_front() } {
        let (low, high) = (middle(&lows), middle(&highs));
        let context = Context::Quarter { lows: lows.clone(), highs: highs.clone() };
        let feasible = low <= high && test(trial(low, high, context))?;
        // We cut the sub-table so that the tested cell is in the quarter that is discarded.
        let (low_cut, high_cut) = if feasible { (low + 1, high) } else { (low, high + 1) };
        let low_lows = lows.start..low_cut;
        let high_lows = low_cut..lows.end;
        let low_highs = highs.start..high_cut;
        let high_highs = high_cut..highs.end;
        let unsettled =
            if feasible { (high_lows.clone(), low_highs.clone()) } else { (low_lows.clone(), high_highs.clone()) };
        let quarters = [(low_lows, low_highs), unsettled, (high_lows, high_highs)].into_iter();
        queue.extend(quarters.filter(|(lows, highs)| !lows.is_empty() && !highs.is_empty() && lows.start < highs.end));
    }
    Some(())
}

/// Raises the lower end after a feasible window, and the upper end after an infeasible one. For m distinct weights it
/// makes fewer than 2m tests.
pub fn staircase(count: u32, test: Test) -> Option<()> {
    let (mut low, mut high) = (0, 0);
    while high < count {
        if test(trial(low, high, Context::None))? {
            low += 1;
            high = high.max(low);
        } else {
            high += 1;
        }
    }
    Some(())
}

fn middle(ranks: &Range<u32>) -> u32 {
    ranks.start.midpoint(ranks.end - 1)
}

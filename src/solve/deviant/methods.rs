//! The orders in which Klostermeyer's methods, and the staircase, test windows.
//!
//! Each one tests every feasible window that holds no other, so each meets all the narrowest. They return `None`
//! when a test asks them to stop.

use std::collections::VecDeque;
use std::ops::Range;

use super::Window;

/// Past this many waiting sub-tables the newest goes first, which bounds memory and changes no count.
const LONGEST_QUEUE: usize = 1 << 16;

/// One window to test, and how the method came to it.
pub struct Trial {
    /// `None` for a window of whole numbers that holds no weight.
    pub window: Option<Window>,
    pub context: Context,
}

impl Trial {
    /// The cell of the table that this fills in. Windows of whole numbers meet a cell many times, but only once with
    /// both ends on it.
    pub fn cell(&self) -> Option<Window> {
        self.window.filter(|_| !matches!(self.context, Context::Whole { on_weights: false, .. }))
    }
}

pub enum Context {
    None,
    /// The window's ends as whole numbers, and whether both are weights of the graph.
    Whole {
        bounds: [i64; 2],
        on_weights: bool,
    },
    /// The lower ends still in question.
    Halving(Range<u32>),
    /// The sub-table whose middle this is.
    Quarter {
        lows: Range<u32>,
        highs: Range<u32>,
    },
}

/// Says whether a window is feasible, or `None` to stop the method.
pub type Test<'a> = &'a mut dyn FnMut(Trial) -> Option<bool>;

fn trial(low: u32, high: u32, context: Context) -> Trial {
    Trial { window: Some(Window { low, high }), context }
}

/// §2. `weights` are the distinct whole weights, ascending. Windows start at 1, or at the lightest if that is lower.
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

/// §3.
pub fn ranks(count: u32, test: Test) -> Option<()> {
    for high in 0..count {
        for low in 0..=high {
            test(trial(low, high, Context::None))?;
        }
    }
    Some(())
}

/// §4.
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

/// §5. A cell whose lower end is above its upper end is infeasible without a test.
pub fn quadrants(count: u32, test: Test) -> Option<()> {
    let mut queue = VecDeque::from_iter((count > 0).then_some((0..count, 0..count)));
    while let Some((lows, highs)) = if queue.len() > LONGEST_QUEUE { queue.pop_back() } else { queue.pop_front() } {
        let (low, high) = (middle(&lows), middle(&highs));
        let context = Context::Quarter { lows: lows.clone(), highs: highs.clone() };
        let feasible = low <= high && test(trial(low, high, context))?;
        // The cuts fall so that the tested cell lies in the quarter that it settles.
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

/// Raises the lower end after a feasible window and the upper end after another: fewer than 2m tests.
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

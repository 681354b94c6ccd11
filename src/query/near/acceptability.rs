//! Measures how certain it is that one imprecise length is shorter than another.

use super::question::Ranked;
use crate::graph::Decimal;

/// Returns the acceptability of the statement "`a` is shorter than `b`". Both paths must come from the same answer.
#[doc(hidden)]
pub fn acceptability(a: &Ranked, b: &Ranked) -> Acceptability {
    // All lengths in one answer have the same scale, so these sums cannot overflow.
    let minus = |more: Decimal, less: Decimal| more.checked_sub(less).unwrap_or_default();
    let gap = minus(b.centre, a.centre);
    let spread = minus(a.high, a.centre).checked_add(minus(b.centre, b.low)).unwrap_or_default();
    let dominance = if gap <= Decimal::ZERO {
        Dominance::None
    } else if gap >= spread {
        Dominance::Total
    } else {
        Dominance::Partial
    };
    Acceptability { gap, spread, dominance }
}

/// The acceptability of the statement "A is shorter than B".
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(hidden)]
pub struct Acceptability {
    /// B's centre minus A's.
    pub gap: Decimal,
    /// A's right spread plus B's left spread. The index is `gap / spread`.
    pub spread: Decimal,
    pub dominance: Dominance,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Dominance {
    Total,
    Partial,
    /// A's centre is not below B's.
    None,
}

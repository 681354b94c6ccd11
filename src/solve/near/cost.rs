//! Imprecise weights as ordered costs: by centre, then by width, then by the count of edges.

use std::ops::{Add, Sub};

use crate::solve::length::Length;
use crate::solve::search::Total;

/// The cost of an edge or a path, which decides its order. A path's cost is the sum of its edges' costs, and an edge's
/// cost is always above zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cost {
    pub centre: Total,
    /// This breaks a tie between equal centres. It is the width × the number of vertices + the number of edges. For an
    /// optimist the width is negated.
    tie: Total,
}

impl Cost {
    #[inline]
    pub fn of_edge(centre: Total, signed_width: Total, vertex_count: usize) -> Self {
        // A path has fewer edges than the graph has vertices, so the number of edges matters only when the widths are
        // equal.
        Self { centre, tie: signed_width * vertex_count as Total + 1 }
    }

    /// Returns the highest cost that has this centre.
    pub fn last_with(centre: Total) -> Self {
        Self { centre, tie: Total::MAX }
    }
}

impl Length for Cost {
    const MAX: Self = Self { centre: Total::MAX, tie: Total::MAX };

    #[inline]
    fn key(self) -> i64 {
        self.centre.key()
    }
}

impl Add for Cost {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self { centre: self.centre + other.centre, tie: self.tie + other.tie }
    }
}

impl Sub for Cost {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self { centre: self.centre - other.centre, tie: self.tie - other.tie }
    }
}

/// Packs a [`Cost`] into one `i64` that adds and compares in the same way. The centre is in the high bits, and the tie
/// is in the low bits.
#[derive(Clone, Copy)]
pub struct Packing {
    tie_bits: u32,
}

impl Packing {
    /// We leave room for 8 times the largest cost. An estimate adds two paths, the search's cut-off doubles that, and a
    /// tie may be negative.
    const HEADROOM: Total = 8;

    /// Returns a packing for paths with at most this centre and this width, or `None` if 64 bits are not enough.
    pub fn new(most_centre: Total, most_width: Total, vertex_count: usize) -> Option<Self> {
        let bits = |most: Total| most.saturating_mul(Self::HEADROOM).max(1).ilog2() + 1;
        let tie_bits = bits((most_width + 1).saturating_mul(vertex_count as Total));
        (bits(most_centre + 1) + tie_bits < i64::BITS).then_some(Self { tie_bits })
    }

    #[inline]
    pub fn pack(self, cost: Cost) -> i64 {
        ((cost.centre as i64) << self.tie_bits) + cost.tie as i64
    }

    /// Returns the highest packed cost that has this centre.
    pub fn last_with(self, centre: Total) -> i64 {
        centre.saturating_mul(1 << self.tie_bits).saturating_add((1 << self.tie_bits) / 2 - 1).key()
    }

    pub fn centre(self, packed: i64) -> Total {
        ((packed + (1 << self.tie_bits) / 2) >> self.tie_bits).into()
    }
}

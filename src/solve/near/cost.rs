//! Imprecise weights as ordered costs: by centre, then by width, then by the count of edges.

use std::ops::{Add, Sub};

use crate::solve::length::Length;
use crate::solve::search::Total;

/// An edge's or a path's place in the order. Costs add, and an edge's is always above zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cost {
    pub centre: Total,
    /// Settles equal centres: the width, negated for an optimist, and below it the count of edges.
    tie: Total,
}

impl Cost {
    #[inline]
    pub fn of_edge(centre: Total, signed_width: Total, vertex_count: usize) -> Self {
        // A path has fewer edges than there are vertices, so its count never carries into the width.
        Self { centre, tie: signed_width * vertex_count as Total + 1 }
    }

    /// The highest cost with this centre.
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

/// Writes a [`Cost`] as one `i64` that adds and compares alike: the centre in the high bits, the tie in the low.
#[derive(Clone, Copy)]
pub struct Packing {
    tie_bits: u32,
}

impl Packing {
    /// An estimate joins two paths, a search's patience doubles that, and a tie may have either sign.
    const HEADROOM: Total = 8;

    /// The packing for paths within this centre and this width, if 64 bits can hold them.
    pub fn new(most_centre: Total, most_width: Total, vertex_count: usize) -> Option<Self> {
        let bits = |most: Total| most.saturating_mul(Self::HEADROOM).max(1).ilog2() + 1;
        let tie_bits = bits((most_width + 1).saturating_mul(vertex_count as Total));
        (bits(most_centre + 1) + tie_bits < i64::BITS).then_some(Self { tie_bits })
    }

    #[inline]
    pub fn pack(self, cost: Cost) -> i64 {
        ((cost.centre as i64) << self.tie_bits) + cost.tie as i64
    }

    /// The highest packed cost with this centre.
    pub fn last_with(self, centre: Total) -> i64 {
        centre.saturating_mul(1 << self.tie_bits).saturating_add((1 << self.tie_bits) / 2 - 1).key()
    }

    pub fn centre(self, packed: i64) -> Total {
        ((packed + (1 << self.tie_bits) / 2) >> self.tie_bits).into()
    }
}

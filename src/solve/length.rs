//! The numbers that searches add up. Most columns fit 64 bits, which halves the memory that a search moves.

use std::ops::{Add, Sub};

pub trait Length: Copy + Default + Ord + Add<Output = Self> + Sub<Output = Self> {
    /// Stands for "unreached".
    const MAX: Self;

    /// A summary for the queue. It never falls as the length rises, but two lengths may share one.
    fn key(self) -> i64;
}

impl Length for i64 {
    const MAX: Self = Self::MAX;

    #[inline]
    fn key(self) -> i64 {
        self
    }
}

impl Length for i128 {
    const MAX: Self = Self::MAX;

    #[inline]
    fn key(self) -> i64 {
        self.clamp(i64::MIN.into(), i64::MAX.into()) as i64
    }
}

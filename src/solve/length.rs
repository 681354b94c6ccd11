//! The numbers that searches add up. Most columns fit 64 bits, which halves the memory that a search moves.

use std::ops::{Add, Sub};

pub trait Length: Copy + Default + Ord + Add<Output = Self> + Sub<Output = Self> {
    /// The length of a vertex that has not been reached.
    const MAX: Self;

    /// Returns the key for the priority queue. A greater length never has a smaller key, but two lengths may have the
    /// same key.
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

//! Putting things in order.

use std::collections::BinaryHeap;

use crate::graph::EdgeId;

const DIGIT_BITS: usize = 11;

/// For where speed matters little: each use of the standard sort adds about 7 kB to the wasm.
pub fn heap_sorted<Item: Ord>(items: Vec<Item>) -> Vec<Item> {
    BinaryHeap::from(items).into_sorted_vec()
}

/// Sorts by weight and keeps ties in the order given. A radix sort: one pass for each 11 bits of the weights' spread.
pub fn sort_by_weight(entries: &mut Vec<(i64, EdgeId)>) {
    let weights = || entries.iter().map(|entry| entry.0);
    let (Some(lowest), Some(highest)) = (weights().min(), weights().max()) else { return };
    let bits = u64::BITS - highest.abs_diff(lowest).leading_zeros();
    let mut sorted = vec![(0, 0); entries.len()];
    for shift in (0..bits).step_by(DIGIT_BITS) {
        let digit = |weight: i64| (weight.wrapping_sub(lowest) as u64 >> shift) as usize % (1 << DIGIT_BITS);
        let mut cursors = [0u32; 1 << DIGIT_BITS];
        entries.iter().for_each(|entry| cursors[digit(entry.0)] += 1);
        cursors.iter_mut().fold(0, |start, cursor| start + std::mem::replace(cursor, start));
        for &entry in entries.iter() {
            let cursor = &mut cursors[digit(entry.0)];
            sorted[*cursor as usize] = entry;
            *cursor += 1;
        }
        std::mem::swap(entries, &mut sorted);
    }
}

//! Sorting functions that are smaller or faster than the standard ones.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use crate::graph::EdgeId;

const DIGIT_BITS: usize = 11;

/// Sorts with a heap. Use it where speed matters little, because each use of the standard sort adds about 7 kB to the
/// wasm.
pub fn heap_sorted<Item: Ord>(items: Vec<Item>) -> Vec<Item> {
    BinaryHeap::from(items).into_sorted_vec()
}

/// A stable sort. All callers share one copy of the sorting code, which keeps the wasm small.
pub fn sort_by<Item: Copy>(items: &mut [Item], compare: impl Fn(&Item, &Item) -> Ordering) {
    #[inline(never)]
    fn order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
        let mut places: Vec<_> = (0..count).collect();
        places.sort_unstable_by(|&first, &second| compare(first, second).then(first.cmp(&second)));
        places
    }
    let before = items.to_vec();
    for (item, place) in items.iter_mut().zip(order(before.len(), &|a, b| compare(&before[a], &before[b]))) {
        *item = before[place];
    }
}

/// As [`sort_by`], but it computes each key only once.
pub fn sort_by_key<Item: Copy, Key: Ord>(items: &mut Vec<Item>, key: impl Fn(Item) -> Key) {
    let keys: Vec<_> = items.iter().map(|&item| key(item)).collect();
    let mut places: Vec<_> = (0..items.len()).collect();
    sort_by(&mut places, |&first, &second| keys[first].cmp(&keys[second]));
    *items = places.into_iter().map(|place| items[place]).collect();
}

/// Sorts by weight, and keeps ties in the given order. It is a radix sort, with one pass for each 11 bits of the
/// difference between the highest and the lowest weight.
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

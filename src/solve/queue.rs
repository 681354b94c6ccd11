//! A radix heap: a priority queue for searches that never queue an item lower than the last item taken.
//!
//! The `radix-heap` crate returns items with equal keys in any order. Our tie-breaks need them in the items' own order.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

const DIGIT_BITS: u32 = 6;
const DIGITS: usize = 1 << DIGIT_BITS;
const LEVELS: usize = u64::BITS.div_ceil(DIGIT_BITS) as usize;
/// An emptied bucket keeps room for this many items at most.
const SPARE_ROOM: usize = 1 << 12;

pub trait Keyed: Ord {
    /// If `a <= b`, then `a.key() <= b.key()` must hold.
    fn key(&self) -> i64;
}

/// An item waits in the bucket of the highest digit in which its key differs from the last one taken. It moves to a
/// lower level each time its bucket comes first, and is compared with other items only when their keys are equal.
pub struct RadixQueue<Item> {
    /// The key of the last item taken.
    floor: u64,
    /// This and `at_floor` hold the items whose key is the floor. There is often only one, and it then needs no heap.
    newest: Option<Item>,
    at_floor: BinaryHeap<Reverse<Item>>,
    buckets: Vec<Vec<Item>>,
    /// For each level, a bit for each bucket that holds something.
    filled: [u64; LEVELS],
    len: usize,
}

impl<Item: Keyed> RadixQueue<Item> {
    pub fn new(first: Item) -> Self {
        let buckets = std::iter::repeat_with(Vec::new).take(LEVELS * DIGITS).collect();
        Self {
            floor: unsigned(&first),
            newest: Some(first),
            at_floor: BinaryHeap::new(),
            buckets,
            filled: [0; LEVELS],
            len: 1,
        }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub fn push(&mut self, item: Item) {
        self.len += 1;
        self.place(item);
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Item> {
        self.len = self.len.checked_sub(1)?;
        if self.newest.is_none() && self.at_floor.is_empty() {
            self.spread(self.lowest_bucket()?);
        }
        self.pop_at_floor()
    }

    /// Moves the lowest items to `batch` in no order: at least one if there are any, and at most `most`. This is
    /// faster than taking them one by one, because they need no sorting.
    pub fn pop_batch(&mut self, batch: &mut Vec<Item>, most: usize) {
        batch.clear();
        while batch.len() < most {
            if let Some(item) = self.pop_at_floor() {
                batch.push(item);
            } else if let Some(index) = self.lowest_bucket() {
                if batch.len() + self.buckets[index].len() <= most {
                    self.filled[index / DIGITS] &= !(1 << (index % DIGITS));
                    batch.append(&mut self.buckets[index]);
                } else if batch.is_empty() {
                    self.spread(index);
                } else {
                    break;
                }
            } else {
                break;
            }
        }
        self.len -= batch.len();
    }

    #[inline]
    fn pop_at_floor(&mut self) -> Option<Item> {
        let Some(newest) = self.newest.take() else { return self.at_floor.pop().map(|Reverse(item)| item) };
        match self.at_floor.peek_mut() {
            Some(mut top) if top.0 < newest => Some(std::mem::replace(&mut top.0, newest)),
            _ => Some(newest),
        }
    }

    #[inline]
    fn lowest_bucket(&self) -> Option<usize> {
        let level = self.filled.iter().position(|&bits| bits != 0)?;
        Some(level * DIGITS + self.filled[level].trailing_zeros() as usize)
    }

    fn spread(&mut self, index: usize) {
        self.filled[index / DIGITS] &= !(1 << (index % DIGITS));
        let mut bucket = std::mem::take(&mut self.buckets[index]);
        self.floor = bucket.iter().map(unsigned).min().unwrap_or(self.floor);
        bucket.drain(..).for_each(|item| self.place(item));
        if bucket.capacity() <= SPARE_ROOM {
            self.buckets[index] = bucket;
        }
    }

    #[inline]
    fn place(&mut self, item: Item) {
        let key = unsigned(&item);
        debug_assert!(key >= self.floor);
        let Some(highest_bit) = (key ^ self.floor).checked_ilog2() else {
            return match self.newest {
                None => self.newest = Some(item),
                Some(_) => self.at_floor.push(Reverse(item)),
            };
        };
        let level = highest_bit / DIGIT_BITS;
        let digit = (key >> (level * DIGIT_BITS)) as usize % DIGITS;
        self.filled[level as usize] |= 1 << digit;
        self.buckets[level as usize * DIGITS + digit].push(item);
    }
}

#[inline]
fn unsigned(item: &impl Keyed) -> u64 {
    item.key().abs_diff(i64::MIN)
}

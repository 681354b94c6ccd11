//! A set of pairs in which no pair covers another. A pair *covers* another if it is no higher in both parts.

/// The first parts rise and the second parts fall, so one binary search finds the only pair that needs a test.
#[derive(Default)]
pub(super) struct Staircase(Vec<[u32; 2]>);

impl Staircase {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn bytes(&self) -> usize {
        self.0.capacity() * size_of::<[u32; 2]>()
    }

    #[inline]
    pub fn covers(&self, [first, second]: [u32; 2]) -> bool {
        let no_higher = &self.0[..self.0.partition_point(|pair| pair[0] <= first)];
        no_higher.last().is_some_and(|pair| pair[1] <= second)
    }

    /// Adds a pair that is not covered, and removes the pairs that it covers.
    #[inline]
    pub fn insert(&mut self, new: [u32; 2]) {
        let start = self.0.partition_point(|pair| pair[0] < new[0]);
        let covered = self.0[start..].iter().take_while(|pair| pair[1] >= new[1]).count();
        if covered == 0 {
            self.0.insert(start, new);
        } else {
            self.0[start] = new;
            self.0.drain(start + 1..start + covered);
        }
    }
}

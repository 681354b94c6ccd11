//! The non-dominated points of two costs.

use super::Choice;
use crate::solve::search::Total;

/// A point with two costs. The first cost is `choice.cost`.
#[derive(Clone, Copy, Debug)]
pub struct Stair {
    pub choice: Choice,
    pub second: Total,
}

/// A set of non-dominated points, in ascending order of the first cost and so in descending order of the second. If two
/// paths have the same costs, it keeps the one that an answer lists first.
#[derive(Default)]
pub struct Staircase {
    pub stairs: Vec<Stair>,
    /// The steps of work done since the caller last reset this count.
    pub work: u64,
}

impl Staircase {
    /// Among the stairs whose first cost is at most `cost`, returns the one with the lowest second cost.
    fn best_within(&mut self, cost: Total) -> Option<&Stair> {
        self.work += 1;
        self.stairs[..self.stairs.partition_point(|stair| stair.choice.cost <= cost)].last()
    }

    /// Returns true if some stair is no worse in both costs, and better in one.
    pub fn dominates(&mut self, cost: Total, second: Total) -> bool {
        self.best_within(cost).is_some_and(|stair| (stair.second, stair.choice.cost) < (second, cost))
    }

    /// Adds a stair unless an existing one is at least as good, and removes the stairs that it beats. Returns true if
    /// it was added.
    pub fn offer(&mut self, new: Stair) -> bool {
        if self.best_within(new.choice.cost).is_some_and(|old| (old.second, old.choice) <= (new.second, new.choice)) {
            return false;
        }
        let start = self.stairs.partition_point(|stair| stair.choice.cost < new.choice.cost);
        let beaten = self.stairs[start..].partition_point(|stair| stair.second >= new.second);
        if beaten == 0 {
            self.stairs.insert(start, new);
        } else {
            self.stairs[start] = new;
            self.stairs.drain(start + 1..start + beaten);
        }
        self.work += 2 + if beaten == 1 { 0 } else { (self.stairs.len() - start) as u64 / 8 };
        true
    }
}

/// Returns, for each stair, whether it lies on the lower convex hull. Such a stair minimises some weighted sum of the
/// two costs, perhaps in a tie.
pub fn supported(stairs: &[Stair]) -> Vec<bool> {
    let is_above = |left: &Stair, middle: &Stair, right: &Stair| {
        let run = |stair: &Stair| stair.choice.cost.abs_diff(left.choice.cost);
        let fall = |stair: &Stair| left.second.abs_diff(stair.second);
        wide_product(fall(middle), run(right)) < wide_product(fall(right), run(middle))
    };
    let mut on_hull = vec![true; stairs.len()];
    let mut hull = Vec::<usize>::new();
    for (index, right) in stairs.iter().enumerate() {
        while let [.., left, middle] = hull[..]
            && is_above(&stairs[left], &stairs[middle], right)
        {
            on_hull[middle] = false;
            hull.pop();
        }
        hull.push(index);
    }
    on_hull
}

/// Returns the 256-bit product, as its high half and its low half.
fn wide_product(first: u128, second: u128) -> (u128, u128) {
    let [(a, b), (c, d)] = [first, second].map(|factor| (factor >> 64, u128::from(factor as u64)));
    let middle = a * d + ((b * d) >> 64);
    let carried = b * c + u128::from(middle as u64);
    (a * c + (middle >> 64) + (carried >> 64), first.wrapping_mul(second))
}

#[cfg(test)]
#[test]
fn wide_products_are_exact() {
    use num_bigint::BigUint;
    let factors = [0, 1, u64::MAX.into(), 1 << 64, 10u128.pow(37) + 7, u128::MAX - 1, u128::MAX];
    for (first, second) in factors.into_iter().flat_map(|first| factors.map(|second| (first, second))) {
        let (high, low) = wide_product(first, second);
        assert_eq!((BigUint::from(high) << 128) + low, BigUint::from(first) * second);
    }
}

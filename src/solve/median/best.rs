//! Finds the k best paths. It pairs up the arms of each split, and keeps the best pairs in one shortlist.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::{Arm, Choice, Decomposition, Split};
use crate::solve::Observer;
use crate::solve::search::Total;

/// Each time that this many paths have entered the shortlist, we reduce its capacity to a quarter. That limits the work
/// for any k.
const MAX_ADMISSIONS: usize = 10_000_000;
/// With fewer arms than this, we use a comparison sort, and we do not report progress.
const MANY_ARMS: usize = 1024;

pub enum Event {
    /// The cost of every single-vertex path has been computed, and this is the best one.
    Singles(Choice),
    Split(Split),
    /// The arms that can still be part of a good enough path, with the shortest first.
    Sorted(Split),
    /// An arm of the first side was paired with the best of the `fitting` shortest arms of the second side.
    Paired {
        arm: Arm,
        partner: Arm,
        fitting: usize,
        choice: Choice,
        admitted: bool,
    },
    /// An arm entered the shortlist with a partner that is not its best one.
    RunnerUp(Choice),
}

/// Returns the `count` best paths that are no longer than `limit`, in order. Also returns false if the list was
/// shortened to limit the work.
pub fn best(
    mut decomposition: Decomposition,
    limit: Total,
    count: usize,
    observer: &mut impl Observer<Event>,
    progress: &mut dyn FnMut(f32),
) -> (Vec<Choice>, bool) {
    let mut shortlist = Shortlist { worst_first: BinaryHeap::new(), capacity: count, admissions: 0 };
    for single in decomposition.singles() {
        shortlist.offer(single);
    }
    if let Some(&single) = shortlist.worst_first.iter().min() {
        observer.see(|| Event::Singles(single));
    }
    while let Some(split) = decomposition.next_split() {
        let is_large = split.sides[0].len() >= MANY_ARMS;
        observer.see(|| Event::Split(split.clone()));
        remove_useless_arms(split, limit, shortlist.max_cost());
        split.sides.iter_mut().for_each(sort_by_length);
        observer.see(|| Event::Sorted(split.clone()));
        pair_arms(split, limit, &mut shortlist, observer);
        if is_large {
            progress(decomposition.share_done());
        }
    }
    (shortlist.worst_first.into_sorted_vec(), shortlist.capacity == count)
}

struct Shortlist {
    worst_first: BinaryHeap<Choice>,
    capacity: usize,
    admissions: usize,
}

impl Shortlist {
    /// If the list is full, returns its worst path. A new path must be better than that one.
    #[inline]
    fn last(&self) -> Option<&Choice> {
        if self.worst_first.len() >= self.capacity { self.worst_first.peek() } else { None }
    }

    fn max_cost(&self) -> Total {
        self.last().map_or(Total::MAX, |last| last.cost)
    }

    #[inline]
    fn offer(&mut self, choice: Choice) -> bool {
        let admitted = self.last().is_none_or(|last| choice < *last);
        if admitted {
            self.admit(choice);
        }
        admitted
    }

    fn admit(&mut self, choice: Choice) {
        self.admissions += 1;
        if self.admissions.is_multiple_of(MAX_ADMISSIONS) {
            self.capacity = self.capacity.div_ceil(4);
        }
        self.worst_first.push(choice);
        while self.worst_first.len() > self.capacity {
            self.worst_first.pop();
        }
    }
}

/// Removes each arm that is longer than `limit`, or that costs more than `max_cost` even with the cheapest arm of the
/// other side.
fn remove_useless_arms(Split { centre, sides }: &mut Split, limit: Total, max_cost: Total) {
    let cheapest = |side: &Vec<Arm>| side.iter().filter(|arm| arm.length <= limit).map(|arm| arm.cost).min();
    match sides.each_ref().map(cheapest) {
        [Some(first), Some(second)] if first + second - centre.cost <= max_cost => {
            for (side, opposite) in sides.iter_mut().zip([second, first]) {
                side.retain(|arm| arm.length <= limit && arm.cost + opposite - centre.cost <= max_cost);
            }
        }
        _ => sides.iter_mut().for_each(Vec::clear),
    }
}

/// Sorts arms by length. Many arms get a radix sort, so that each level of the decomposition takes linear time.
pub(super) fn sort_by_length(arms: &mut Vec<Arm>) {
    const DIGIT_BITS: usize = 8;
    if arms.is_sorted_by_key(|arm| Reverse(arm.length)) {
        return arms.reverse();
    }
    if arms.len() < MANY_ARMS || arms.is_sorted_by_key(|arm| arm.length) {
        return arms.sort_unstable_by_key(|arm| arm.length);
    }
    let bits = Total::BITS - arms.iter().fold(0, |all, arm| all | arm.length).leading_zeros();
    let mut sorted = arms.clone();
    for shift in (0..bits).step_by(DIGIT_BITS) {
        let digit = |arm: &Arm| usize::from((arm.length >> shift) as u8);
        let mut starts = [0; 1 << DIGIT_BITS];
        arms.iter().for_each(|arm| starts[digit(arm)] += 1);
        starts.iter_mut().fold(0, |before, start| before + std::mem::replace(start, before));
        for arm in arms.iter() {
            sorted[starts[digit(arm)]] = *arm;
            starts[digit(arm)] += 1;
        }
        std::mem::swap(arms, &mut sorted);
    }
}

/// A path in the shortlist whose arm may give more paths. `partner` is the best partner with an index in the range
/// `run`.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    choice: Choice,
    arm: u32,
    partner: u32,
    run: [u32; 2],
}

/// Pairs each arm of the first side with its best partner within the length limit. It starts with the longest arm, so
/// the set of partners that fit only grows.
fn pair_arms(split: &Split, limit: Total, shortlist: &mut Shortlist, observer: &mut impl Observer<Event>) {
    let Split { centre, sides: [arms, partners] } = split;
    let mut fitting = 0;
    let mut cheapest = 0;
    let mut candidates = vec![];
    for (index, arm) in arms.iter().enumerate().rev() {
        while partners.get(fitting).is_some_and(|partner| partner.length <= limit - arm.length) {
            if partners[fitting] < partners[cheapest] {
                cheapest = fitting;
            }
            fitting += 1;
        }
        if fitting > 0 {
            let choice = arm.join(&partners[cheapest], centre);
            let admitted = shortlist.offer(choice);
            observer.see(|| Event::Paired { arm: *arm, partner: partners[cheapest], fitting, choice, admitted });
            if admitted && shortlist.capacity > 1 {
                let run = [0, fitting as u32];
                candidates.push(Reverse(Candidate { choice, arm: index as u32, partner: cheapest as u32, run }));
            }
        }
    }
    if !candidates.is_empty() {
        offer_runners_up(split, candidates.into(), shortlist, observer);
    }
}

/// Finds more paths for the shortlist. It takes the best candidate, and tries the best partner before and the best
/// partner after the one that the candidate used.
fn offer_runners_up(
    Split { centre, sides: [arms, partners] }: &Split,
    mut candidates: BinaryHeap<Reverse<Candidate>>,
    shortlist: &mut Shortlist,
    observer: &mut impl Observer<Event>,
) {
    let tournament = Tournament::new(partners);
    while let Some(Reverse(Candidate { choice, arm, partner, run: [start, end] })) = candidates.pop() {
        if shortlist.last().is_some_and(|last| *last <= choice) {
            return;
        }
        for run in [start..partner, partner + 1..end].into_iter().filter(|run| !run.is_empty()) {
            let partner = tournament.winner(run.clone());
            let choice = arms[arm as usize].join(&partners[partner as usize], centre);
            if shortlist.offer(choice) {
                observer.see(|| Event::RunnerUp(choice));
                candidates.push(Reverse(Candidate { choice, arm, partner, run: [run.start, run.end] }));
            }
        }
    }
}

/// A tournament tree, which finds the best arm in any range of indices in O(log n).
struct Tournament<'a> {
    arms: &'a [Arm],
    /// The index of the best arm below each node. The nodes are stored as in a binary heap, and the leaves are the
    /// arms.
    winners: Vec<u32>,
}

impl<'a> Tournament<'a> {
    fn new(arms: &'a [Arm]) -> Self {
        let mut tournament = Self { arms, winners: (0..arms.len() as u32).chain(0..arms.len() as u32).collect() };
        for node in (1..arms.len()).rev() {
            tournament.winners[node] = tournament.better(tournament.winners[2 * node], 2 * node + 1);
        }
        tournament
    }

    fn better(&self, arm: u32, node: usize) -> u32 {
        let other = self.winners[node];
        if self.arms[other as usize] < self.arms[arm as usize] { other } else { arm }
    }

    fn winner(&self, run: Range<u32>) -> u32 {
        let mut low = run.start as usize + self.arms.len();
        let mut high = run.end as usize + self.arms.len();
        let mut winner = run.start;
        while low < high {
            winner = self.better(self.better(winner, low), high - 1);
            (low, high) = (low.div_ceil(2), high / 2);
        }
        winner
    }
}

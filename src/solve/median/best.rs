//! The k best paths: one sweep for each split, all feeding one shortlist.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::{Arm, Choice, Decomposition, Split};
use crate::solve::Observer;
use crate::solve::search::Total;

/// After this many paths have entered the shortlist it is cut to a quarter, which bounds the work for any k.
const MAX_ADMISSIONS: usize = 10_000_000;
/// Fewer arms than this are sorted by comparison, and are too quick to report progress for.
const MANY_ARMS: usize = 1024;

pub enum Event {
    /// Every vertex was priced alone; this is the best.
    Singles(Choice),
    Split(Split),
    /// The arms that may still help, shortest first.
    Sorted(Split),
    /// An arm of the first side met the best of the `fitting` shortest arms of the second.
    Paired {
        arm: Arm,
        partner: Arm,
        fitting: usize,
        choice: Choice,
        admitted: bool,
    },
    /// A later partner of some arm entered the shortlist.
    RunnerUp(Choice),
}

/// The `count` best paths no longer than `limit`, in order, and whether none had to be dropped to bound the work.
pub fn best(
    mut decomposition: Decomposition,
    limit: Total,
    count: usize,
    observer: &mut impl Observer<Event>,
    progress: &mut dyn FnMut(f32),
) -> (Vec<Choice>, bool) {
    let mut shortlist = Shortlist { worst_first: BinaryHeap::new(), room: count, admissions: 0 };
    for single in decomposition.singles() {
        shortlist.offer(single);
    }
    if let Some(&single) = shortlist.worst_first.iter().min() {
        observer.see(|| Event::Singles(single));
    }
    while let Some(split) = decomposition.next_split() {
        let is_large = split.sides[0].len() >= MANY_ARMS;
        observer.see(|| Event::Split(split.clone()));
        keep_promising(split, limit, shortlist.ceiling());
        split.sides.iter_mut().for_each(sort_by_length);
        observer.see(|| Event::Sorted(split.clone()));
        sweep(split, limit, &mut shortlist, observer);
        if is_large {
            progress(decomposition.share_done());
        }
    }
    (shortlist.worst_first.into_sorted_vec(), shortlist.room == count)
}

struct Shortlist {
    worst_first: BinaryHeap<Choice>,
    room: usize,
    admissions: usize,
}

impl Shortlist {
    /// The path that a newcomer must beat, once the list is full.
    #[inline]
    fn last(&self) -> Option<&Choice> {
        self.worst_first.peek().filter(|_| self.worst_first.len() >= self.room)
    }

    fn ceiling(&self) -> Total {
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
            self.room = self.room.div_ceil(4);
        }
        self.worst_first.push(choice);
        while self.worst_first.len() > self.room {
            self.worst_first.pop();
        }
    }
}

/// Drops the arms that are too long alone, or too dear even with the cheapest arm opposite.
fn keep_promising(Split { centre, sides }: &mut Split, limit: Total, ceiling: Total) {
    let cheapest = |side: &Vec<Arm>| side.iter().filter(|arm| arm.length <= limit).map(|arm| arm.cost).min();
    match sides.each_ref().map(cheapest) {
        [Some(first), Some(second)] if first + second - centre.cost <= ceiling => {
            for (side, opposite) in sides.iter_mut().zip([second, first]) {
                side.retain(|arm| arm.length <= limit && arm.cost + opposite - centre.cost <= ceiling);
            }
        }
        _ => sides.iter_mut().for_each(Vec::clear),
    }
}

/// A radix sort for many arms, which keeps each level of the decomposition linear.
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

/// A path that was offered, and the run of partners of which it used the best.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Lead {
    choice: Choice,
    arm: u32,
    partner: u32,
    run: [u32; 2],
}

/// Takes the first side from its longest arm down, so that the partners that fit only ever grow.
fn sweep(split: &Split, limit: Total, shortlist: &mut Shortlist, observer: &mut impl Observer<Event>) {
    let Split { centre, sides: [arms, partners] } = split;
    let mut fitting = 0;
    let mut cheapest = 0;
    let mut leads = vec![];
    for (index, arm) in arms.iter().enumerate().rev() {
        while partners.get(fitting).is_some_and(|partner| partner.length <= limit - arm.length) {
            cheapest = if partners[fitting] < partners[cheapest] { fitting } else { cheapest };
            fitting += 1;
        }
        if fitting > 0 {
            let choice = arm.join(&partners[cheapest], centre);
            let admitted = shortlist.offer(choice);
            observer.see(|| Event::Paired { arm: *arm, partner: partners[cheapest], fitting, choice, admitted });
            if admitted && shortlist.room > 1 {
                let run = [0, fitting as u32];
                leads.push(Reverse(Lead { choice, arm: index as u32, partner: cheapest as u32, run }));
            }
        }
    }
    if !leads.is_empty() {
        offer_runners_up(split, leads.into(), shortlist, observer);
    }
}

/// Best first, replaces a lead by the best partners on either side of the one it used.
fn offer_runners_up(
    Split { centre, sides: [arms, partners] }: &Split,
    mut leads: BinaryHeap<Reverse<Lead>>,
    shortlist: &mut Shortlist,
    observer: &mut impl Observer<Event>,
) {
    let tournament = Tournament::new(partners);
    while let Some(Reverse(Lead { choice, arm, partner, run: [start, end] })) = leads.pop() {
        if shortlist.last().is_some_and(|last| *last <= choice) {
            return;
        }
        for run in [start..partner, partner + 1..end].into_iter().filter(|run| !run.is_empty()) {
            let partner = tournament.winner(run.clone());
            let choice = arms[arm as usize].join(&partners[partner as usize], centre);
            if shortlist.offer(choice) {
                observer.see(|| Event::RunnerUp(choice));
                leads.push(Reverse(Lead { choice, arm, partner, run: [run.start, run.end] }));
            }
        }
    }
}

/// Finds the best arm of any run in O(log n).
struct Tournament<'a> {
    arms: &'a [Arm],
    /// A binary heap's layout, with the arms as its leaves.
    winners: Vec<u32>,
}

impl<'a> Tournament<'a> {
    fn new(arms: &'a [Arm]) -> Self {
        let mut tournament = Self { arms, winners: (0..arms.len() as u32).chain(0..arms.len() as u32).collect() };
        for game in (1..arms.len()).rev() {
            tournament.winners[game] = tournament.better(tournament.winners[2 * game], 2 * game + 1);
        }
        tournament
    }

    fn better(&self, arm: u32, game: usize) -> u32 {
        let rival = self.winners[game];
        if self.arms[rival as usize] < self.arms[arm as usize] { rival } else { arm }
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

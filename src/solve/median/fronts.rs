//! Trade-offs over all paths: one demand against another, and cost against length.

use std::mem::take;

use super::best::sort_by_length;
use super::staircase::{Stair, Staircase};
use super::{Arm, Choice, Decomposition, Split};
use crate::solve::Budget;
use crate::solve::search::Total;

/// Returns the non-dominated pairs of costs among the paths that are no longer than `limit`, and true if the budget was
/// enough. Both decompositions must be of the same tree, so that their arms are in the same order.
pub fn pareto_front(
    [mut first, mut second]: [Decomposition; 2],
    limit: Total,
    budget: &mut Budget,
) -> (Vec<Stair>, bool) {
    let mut front = Staircase::default();
    let mut complete = first.singles().zip(second.singles()).all(|(choice, other)| {
        front.offer(Stair { choice, second: other.cost });
        budget.spend(take(&mut front.work))
    });
    while complete && let (Some(split), Some(other)) = (first.next_split(), second.next_split()) {
        complete = pair_up(split, other, limit, &mut front, budget).is_some();
    }
    (front.stairs, complete)
}

/// Adds the paths of one split to `front`. `other` is the same split with the second demand. Returns `None` if the
/// budget runs out.
fn pair_up(split: &Split, other: &Split, limit: Total, front: &mut Staircase, budget: &mut Budget) -> Option<()> {
    let centre = split.centre;
    let mut useful = |side: usize| {
        let arms = split.sides[side].iter().zip(&other.sides[side]).filter(|(arm, _)| arm.length <= limit);
        let stair = |(arm, other): (&Arm, &Arm)| Stair { choice: as_choice(arm), second: other.cost };
        let mut stairs: Vec<Stair> = arms.map(stair).collect();
        stairs.sort_unstable_by_key(|stair| stair.choice.length);
        // We drop an arm if another arm is no longer and is at least as good in both costs.
        let mut shorter = Staircase::default();
        let mut has_budget = true;
        stairs.retain(|&stair| {
            has_budget = has_budget && budget.spend(take(&mut shorter.work));
            has_budget && shorter.offer(stair)
        });
        has_budget.then_some(stairs)
    };
    let arms = useful(0)?;
    let partners = useful(1)?;
    let mut waiting = partners.iter().peekable();
    let mut fitting = Staircase::default();
    for arm in arms.iter().rev() {
        while let Some(&partner) = waiting.next_if(|partner| partner.choice.length <= limit - arm.choice.length) {
            fitting.offer(partner);
        }
        let (Some(left), Some(right)) = (fitting.stairs.first(), fitting.stairs.last()) else { continue };
        let cost = arm.choice.cost - centre.cost;
        let second = arm.second - other.centre.cost;
        if !front.dominates(cost + left.choice.cost, second + right.second) {
            for partner in &fitting.stairs {
                let choice = as_arm(arm).join(&as_arm(partner), &centre);
                front.offer(Stair { choice, second: second + partner.second });
                budget.spend(take(&mut front.work)).then_some(())?;
            }
        }
        budget.spend(take(&mut fitting.work)).then_some(())?;
    }
    Some(())
}

/// Converts an arm to a `Choice`, so that a staircase can hold it. Both ends are set to the arm's last vertex.
fn as_choice(&Arm { cost, length, hops, vertex }: &Arm) -> Choice {
    Choice { cost, length, hops, ends: [vertex; 2] }
}

fn as_arm(&Stair { choice: Choice { cost, length, hops, ends: [vertex, _] }, .. }: &Stair) -> Arm {
    Arm { cost, length, hops, vertex }
}

/// Returns each path that is cheaper than all shorter paths, with the shortest first. Returns `None` if the budget runs
/// out.
pub fn cost_curve(mut decomposition: Decomposition, budget: &mut Budget) -> Option<Vec<Choice>> {
    let mut curve = Staircase::default();
    let stair = |choice: Choice| Stair { choice, second: choice.length };
    curve.offer(stair(decomposition.singles().min()?));
    while let Some(Split { centre, sides }) = decomposition.next_split() {
        for side in sides.iter_mut() {
            budget.spend(side.len() as u64).then_some(())?;
            sort_by_length(side);
            let mut cheapest = Total::MAX;
            side.retain(|arm| {
                let is_cheaper = arm.cost < cheapest;
                cheapest = cheapest.min(arm.cost);
                is_cheaper
            });
        }
        for arm in &sides[0] {
            for partner in &sides[1] {
                curve.offer(stair(arm.join(partner, centre)));
                budget.spend(take(&mut curve.work)).then_some(())?;
            }
        }
    }
    Some(curve.stairs.iter().rev().map(|stair| stair.choice).collect())
}

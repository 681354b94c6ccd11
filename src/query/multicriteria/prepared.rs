//! A checked question on integers, and the search that suits it.

use super::question::{Finding, Point, Question};
use crate::graph::{Graph, Path};
use crate::query::{Aim, Answer, BoundCriterion, Criterion, QueryError, Scope};
use crate::solve::measure::Measure;
use crate::solve::pareto::{Limited, Network, Problem, Timetable, front, front_of_many};
use crate::solve::search::Total;
use crate::solve::{Budget, Silent, heap_sorted};
use crate::text::t;

/// A few seconds of work.
pub const STEPS: u64 = 250_000_000;

pub struct Prepared<'a> {
    /// The traded criteria in the question's order, then the sums that are only limited.
    criteria: Vec<BoundCriterion<'a>>,
    /// The worst score allowed by each of those.
    limits: Vec<Total>,
    timetable: Option<Timetable>,
    network: Network,
    /// An answer with no finding yet. It holds the notes and the count of blanks.
    pub empty_answer: Answer<()>,
}

impl<'a> Prepared<'a> {
    pub fn new(graph: &'a Graph, question: &Question) -> Result<(Self, Scope<'a>), QueryError> {
        check(question)?;
        let Question { ends, other_ends, criteria: traded, connections, avoid, .. } = question;
        let mut scope = if connections.is_some() { Scope::new(graph) } else { Scope::untimed(graph) };
        scope.merge_ends(*ends, other_ends)?;
        let named: Vec<_> =
            traded.iter().chain(question.limits.iter().map(|limit| &limit.criterion)).cloned().collect();
        let mut criteria = BoundCriterion::bind_in(&mut scope, graph, *ends, &named, avoid)?;
        let mut limits = vec![Total::MAX; traded.len()];
        for (limit, bound) in question.limits.iter().zip(criteria.split_off(traded.len())) {
            let worst = bound.worst_score_within(limit.value);
            if let Measure::Peak(weights) = &bound.measure {
                let past = (0..).zip(weights.iter()).filter(|&(_, &weight)| Total::from(weight) > worst);
                past.for_each(|(edge, _)| scope.leave_out_past_limit(edge));
            } else if let Some(same) = criteria.iter().position(|known| known.measure == bound.measure) {
                limits[same] = limits[same].min(worst);
            } else {
                criteria.push(bound);
                limits.push(worst);
            }
        }
        let timetable = connections.as_ref().map(|times| times.timetable(graph, &mut scope)).transpose()?;
        let pair = is_plain_pair(question).then(|| [&criteria[0].measure, &criteria[1].measure]);
        let network = Network::new(scope.usable(), pair, [ends.from, ends.to]);
        Ok((Self { criteria, limits, timetable, network, empty_answer: scope.conclude(Ok(())) }, scope))
    }

    pub fn into_owned(self) -> Prepared<'static> {
        let Self { criteria, limits, timetable, network, empty_answer } = self;
        let criteria = criteria.into_iter().map(BoundCriterion::into_owned).collect();
        Prepared { criteria, limits, timetable, network, empty_answer }
    }

    /// Returns the front, or `None` when no path meets the question's conditions.
    pub fn search(&mut self, graph: &Graph, question: &Question, budget: &mut Budget) -> Option<Finding> {
        self.network.set_ends([question.ends.from, question.ends.to]);
        let traded = &self.criteria[..question.criteria.len()];
        let (scored, complete): (Vec<(Vec<Total>, Path)>, bool) = if is_plain_pair(question) {
            let found = front(&self.network, [&traded[0].measure, &traded[1].measure], budget, &mut Silent)?;
            (found.points.into_iter().map(|point| (point.scores.into(), point.path)).collect(), found.complete)
        } else {
            let (paths, complete) = self.search_many(question, budget);
            let scores = |path: &Path| traded.iter().map(|bound| bound.measure.score(path)).collect();
            let keyed = paths.into_iter().map(|path| (scores(&path), path.vertices, path.edges)).collect();
            let sorted = heap_sorted::<(Vec<Total>, _, _)>(keyed).into_iter();
            (sorted.map(|(scores, vertices, edges)| (scores, Path { vertices, edges })).collect(), complete)
        };
        let point = |(scores, path): (Vec<Total>, Path)| Point {
            values: traded.iter().zip(scores).map(|(bound, score)| bound.value(score)).collect(),
            waits: self.timetable.as_ref().map(|timetable| timetable.waits(&path)).unwrap_or_default(),
            path: question.other_ends.unmerge(graph, path),
        };
        if scored.is_empty() && complete {
            return None;
        }
        Some(Finding { front: scored.into_iter().map(point).collect(), complete })
    }

    fn search_many(&self, question: &Question, budget: &mut Budget) -> (Vec<Path>, bool) {
        let pairs = self.criteria.iter().zip(&self.limits);
        let mut all: Vec<_> = pairs.map(|(bound, &limit)| Limited { measure: &bound.measure, limit }).collect();
        let (traded, limited) = all.split_at_mut(question.criteria.len());
        let first_with = |aim| question.criteria.iter().position(|criterion| criterion.aim == aim);
        let leader = first_with(Aim::Sum).or(first_with(Aim::Hops)).unwrap_or(0);
        traded[..=leader].rotate_right(1);
        let layover = question.connections.as_ref().map_or(0, |connections| i64::from(connections.layover) * 60);
        front_of_many(&self.network, Problem { traded, limited, timetable: self.timetable.as_ref(), layover }, budget)
    }
}

/// Returns true if the faster methods for two criteria apply. They allow a limit on a bottleneck, because such a limit
/// only removes edges.
fn is_plain_pair(question: &Question) -> bool {
    let is_bottleneck = |criterion: &Criterion| matches!(criterion.aim, Aim::Widest | Aim::Minimax);
    question.criteria.len() == 2
        && question.connections.is_none()
        && question.limits.iter().all(|limit| is_bottleneck(&limit.criterion))
}

fn check(question: &Question) -> Result<(), QueryError> {
    let count = question.criteria.len();
    let is_range = |criterion: &&Criterion| criterion.aim == Aim::Range;
    let refusal = if !(2..=4).contains(&count) {
        format!("A front takes two to four criteria, and this has {count}.")
    } else if let Some(range) = question.limits.iter().map(|limit| &limit.criterion).find(is_range) {
        format!("“{range}” cannot be a limit. Limit the column by widest and by minimax, or trade its range.")
    } else if let Some(range) = question.criteria.iter().find(is_range).filter(|_| !is_plain_pair(question)) {
        format!(
            "“{range}” can be traded against one other criterion only, with no connections and no limit on a sum or on hops."
        )
    } else {
        return Ok(());
    };
    Err(QueryError::Unsuitable(refusal))
}

/// If a front of `size` points is incomplete, adds a note that says why.
pub fn explain<Found>(mut answer: Answer<Found>, complete: bool, size: usize, budget: &Budget) -> Answer<Found> {
    if !complete {
        answer.out_of_budget = budget.is_spent();
        answer.notes.push(match (answer.out_of_budget, size) {
            (true, 0) => t!("The search reached its limit on work before it was sure of any point."),
            (false, 0) => t!("The search reached its limit on memory before it was sure of any point."),
            (true, _) => {
                t!("The search reached its limit on work, so the front is incomplete. Every point listed is on it.")
            }
            (false, _) => {
                t!("The search reached its limit on memory, so the front is incomplete. Every point listed is on it.")
            }
        });
    }
    answer
}

//! Every trade-off between two criteria that no other path beats.

use serde::{Deserialize, Serialize};

use super::{Aim, Answer, Avoid, BoundCriterion, Criterion, Ends, Progress, QueryError, Scope};
use crate::graph::{Decimal, Graph, Path};
use crate::solve::pareto::{Event, Network, front};
use crate::solve::{Budget, Observer, Silent};

/// A few seconds of work.
pub(crate) const STEPS: u64 = 250_000_000;

/// Which pairs of values are not dominated?
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The start and the end.
    pub ends: Ends,
    /// Any two criteria.
    pub criteria: [Criterion; 2],
    /// What to keep away from.
    pub avoid: Avoid,
}

impl Question {
    /// The question, avoiding nothing.
    pub fn new(ends: Ends, criteria: [Criterion; 2]) -> Self {
        Self { ends, criteria, avoid: Avoid::default() }
    }
}

/// The Pareto front.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// Each non-dominated pair once, best first criterion first.
    pub front: Vec<Point>,
    /// False when the budget ran out. The points listed are still on the front; against a range there may be none.
    pub complete: bool,
}

/// One non-dominated pair of values, with a path that has them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Point {
    /// In the order of the criteria.
    pub values: [Decimal; 2],
    /// The path.
    pub path: Path,
}

impl Finding {
    /// The two look-ups: the index of the point that is best by the other criterion, among those whose value number
    /// `bounded` is no worse than `limit` (at least it for widest, at most it otherwise). `criteria` are the
    /// question's. O(log n).
    ///
    /// # Panics
    /// When `bounded` is neither 0 nor 1.
    pub fn best_within(&self, criteria: &[Criterion; 2], bounded: usize, limit: Decimal) -> Option<usize> {
        let within = |point: &Point| match criteria[bounded].aim {
            Aim::Widest => point.values[bounded] >= limit,
            _ => point.values[bounded] <= limit,
        };
        // Along the front the first value worsens and the second improves.
        match bounded {
            0 => self.front.partition_point(within).checked_sub(1),
            _ => Some(self.front.partition_point(|point| !within(point))).filter(|&index| index < self.front.len()),
        }
    }
}

/// The Pareto front, each point with a path of the fewest edges. Work and memory are bounded; see
/// [`Finding::complete`].
///
/// ```
/// use pathlens::graph::{Column, Edge, Graph};
/// use pathlens::query::{Ends, pareto};
///
/// let flights = [(0, 2), (0, 1), (1, 2)].map(|(from, to)| Edge { from, to, one_way: true });
/// let columns = vec![Column::of_integers("fare", &[90, 30, 40]), Column::of_integers("kg", &[23, 20, 30])];
/// let graph = Graph::new(["A", "B", "C"].into_iter().collect(), flights.to_vec(), vec![], columns)?;
///
/// let question = pareto::Question::new(Ends { from: 0, to: 2 }, ["sum:fare".parse()?, "widest:kg".parse()?]);
/// let finding = pareto::answer(&graph, &question, &mut |_| {})?.finding?;
/// assert_eq!(finding.front[0].values, [70.into(), 20.into()]);
///
/// let with_21_kg = finding.best_within(&question.criteria, 1, 21.into());
/// assert_eq!(with_21_kg.map(|index| finding.front[index].values[0]), Some(90.into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn answer(graph: &Graph, question: &Question, progress: Progress) -> Result<Answer<Finding>, QueryError> {
    answer_within(graph, question, STEPS, progress)
}

/// As [`answer`], with a budget of `steps`, about one for each edge scanned.
#[doc(hidden)]
pub fn answer_within(
    graph: &Graph,
    question: &Question,
    steps: u64,
    progress: Progress,
) -> Result<Answer<Finding>, QueryError> {
    let (scope, bound_criteria) = BoundCriterion::bind(graph, question.ends, &question.criteria, &question.avoid)?;
    Ok(observe(graph, question.ends, &scope, &bound_criteria, &mut Budget::new(steps, progress), &mut Silent))
}

/// Runs a bound question in front of an observer.
pub(crate) fn observe(
    graph: &Graph,
    ends: Ends,
    scope: &Scope,
    bound_criteria: &[BoundCriterion],
    budget: &mut Budget,
    observer: &mut impl Observer<Event>,
) -> Answer<Finding> {
    explain(scope.answer(ends, find(&network(graph, ends, scope), bound_criteria, budget, observer)))
}

fn network(graph: &Graph, ends: Ends, scope: &Scope) -> Network {
    Network::new(scope.forward(), graph.is_directed().then(|| scope.backward()), [ends.from, ends.to])
}

fn find(
    network: &Network,
    bound_criteria: &[BoundCriterion],
    budget: &mut Budget,
    observer: &mut impl Observer<Event>,
) -> Option<Finding> {
    let front = front(network, [&bound_criteria[0].measure, &bound_criteria[1].measure], budget, observer)?;
    let points = front.points.into_iter().map(|point| Point {
        values: [0, 1].map(|part| bound_criteria[part].value(point.scores[part])),
        path: point.path,
    });
    Some(Finding { front: points.collect(), complete: front.complete })
}

/// Adds a note to an answer that was cut short.
fn explain(mut answer: Answer<Finding>) -> Answer<Finding> {
    let shortfall = answer.finding.iter().find(|finding| !finding.complete).map(|finding| match finding.front.len() {
        0 => "The search reached its limit before it was sure of any point. Try a smaller graph or another criterion.",
        _ => "The search reached its limit, so the front is incomplete. Every point listed is on it.",
    });
    answer.notes.extend(shortfall.map(str::to_owned));
    answer
}

/// What the last question prepared, kept for one that differs only in its ends. It belongs to one graph.
#[derive(Default)]
pub(crate) struct Cache(Option<Prepared>);

struct Prepared {
    question: Question,
    bound_criteria: Vec<BoundCriterion<'static>>,
    network: Network,
    /// The notes and the count of blanks.
    frame: Answer<()>,
}

impl Prepared {
    fn serves(&self, Question { ends, criteria, avoid }: &Question) -> bool {
        // The ends are never avoided and never cost a stop.
        let ends_matter = !avoid.vertices.is_empty() || criteria.iter().any(|criterion| criterion.stop_cost.is_some());
        let asked = &self.question;
        asked.criteria == *criteria && asked.avoid == *avoid && (asked.ends == *ends || !ends_matter)
    }
}

impl Cache {
    pub fn answer(
        &mut self,
        graph: &Graph,
        question: &Question,
        progress: Progress,
    ) -> Result<Answer<Finding>, QueryError> {
        let ends = question.ends.check(graph)?;
        let bind = || BoundCriterion::bind(graph, ends, &question.criteria, &question.avoid);
        let kept = self.0.take().filter(|kept| kept.serves(question));
        let kept = self.0.insert(match kept {
            Some(kept) => kept,
            None => {
                let (scope, bound_criteria) = bind()?;
                let bound_criteria = bound_criteria.into_iter().map(BoundCriterion::into_owned).collect();
                let (network, frame) = (network(graph, ends, &scope), scope.conclude(Ok(())));
                Prepared { question: question.clone(), bound_criteria, network, frame }
            }
        });
        kept.network.set_ends([ends.from, ends.to]);
        Ok(match find(&kept.network, &kept.bound_criteria, &mut Budget::new(STEPS, progress), &mut Silent) {
            Some(finding) => explain(kept.frame.clone().map(|()| finding)),
            None => bind()?.0.answer(ends, None),
        })
    }
}

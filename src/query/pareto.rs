//! Every trade-off between two criteria that no other path beats. For more criteria, limits or connections, see
//! [`multicriteria`].

use serde::{Deserialize, Serialize};

use super::{Aim, Answer, Avoid, BoundCriterion, Criterion, Ends, Progress, QueryError, Scope, multicriteria};
use crate::graph::{Decimal, Graph, Path};
use crate::solve::pareto::{Event, Front, Network, front};
use crate::solve::{Budget, Observer};

pub(crate) const STEPS: u64 = multicriteria::STEPS;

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

    fn general(&self) -> multicriteria::Question {
        let Self { ends, criteria, avoid } = self.clone();
        multicriteria::Question { avoid, ..multicriteria::Question::new(ends, criteria.into()) }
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
    fn of_pairs(multicriteria::Finding { front, complete }: multicriteria::Finding) -> Self {
        let pair = |point: multicriteria::Point| Point { values: [point.values[0], point.values[1]], path: point.path };
        Self { front: front.into_iter().map(pair).collect(), complete }
    }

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
    Ok(multicriteria::answer(graph, &question.general(), progress)?.map(Finding::of_pairs))
}

/// Runs a bound question in front of an observer.
pub(crate) fn observe(
    _graph: &Graph,
    ends: Ends,
    scope: &Scope,
    criteria: &[BoundCriterion],
    budget: &mut Budget,
    observer: &mut impl Observer<Event>,
) -> Answer<Finding> {
    let measures = [&criteria[0].measure, &criteria[1].measure];
    let network = Network::new(scope.usable(), Some(measures), [ends.from, ends.to]);
    let Some(Front { points, complete }) = front(&network, measures, budget, observer) else {
        return scope.answer(ends, None);
    };
    let points = points.into_iter();
    let front: Vec<_> = points
        .map(|point| Point { values: [0, 1].map(|part| criteria[part].value(point.scores[part])), path: point.path })
        .collect();
    let size = front.len();
    multicriteria::explain(scope.conclude(Ok(Finding { front, complete })), complete, size, budget)
}

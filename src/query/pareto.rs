//! Finds the Pareto front of two criteria: the paths that no other path beats on both. For more criteria, limits or
//! connections, see [`multicriteria`].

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
    /// The vertices and edges to avoid.
    pub avoid: Avoid,
}

impl Question {
    /// Makes a question that avoids nothing.
    pub fn new(ends: Ends, criteria: [Criterion; 2]) -> Self {
        Self { ends, criteria, avoid: Avoid::default() }
    }

    fn to_multicriteria(&self) -> multicriteria::Question {
        let Self { ends, criteria, avoid } = self.clone();
        multicriteria::Question { avoid, ..multicriteria::Question::new(ends, criteria.into()) }
    }
}

/// The Pareto front.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// One point for each non-dominated pair, ordered from best to worst by the first criterion.
    pub front: Vec<Point>,
    /// False if the budget ran out. The listed points are still on the front. If a criterion is a range, the list may
    /// then be empty.
    pub complete: bool,
}

/// One non-dominated pair of values, with a path that has them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Point {
    /// The path's values, in the order of the criteria.
    pub values: [Decimal; 2],
    /// The path.
    pub path: Path,
}

impl Finding {
    fn from_multicriteria(multicriteria::Finding { front, complete }: multicriteria::Finding) -> Self {
        let pair = |point: multicriteria::Point| Point { values: [point.values[0], point.values[1]], path: point.path };
        Self { front: front.into_iter().map(pair).collect(), complete }
    }

    /// Finds the best point that is within a limit on one criterion, and returns its index. O(log n).
    ///
    /// `criteria` are the question's criteria, and `bounded` is the index of the limited one. A point is within the
    /// limit if its value is at least `limit` for [`Aim::Widest`], and at most `limit` for any other aim. Among those
    /// points, the best by the other criterion is chosen.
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

/// Finds the Pareto front. Each point has a path with the fewest edges. Work and memory are limited; see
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
    Ok(multicriteria::answer(graph, &question.to_multicriteria(), progress)?.map(Finding::from_multicriteria))
}

/// Solves a question whose criteria are already bound, and reports its steps to `observer`.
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

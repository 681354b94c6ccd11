//! The entry point, and the preparation kept between questions.

use super::prepared::{Prepared, STEPS, explain};
use super::question::{Finding, Question};
use crate::graph::Graph;
use crate::query::{Answer, NoPath, Progress, QueryError, WorkLimit};
use crate::solve::Budget;

/// The Pareto front of the paths that keep to the limits and make their connections. Both apply before dominance, so
/// the front can hold paths that the front without them lacks. Work and memory are bounded; see [`Finding::complete`].
///
/// ```
/// use pathlens::graph::{Column, Edge, Graph};
/// use pathlens::query::{Ends, multicriteria};
///
/// let flights = [(0, 2), (0, 1), (1, 2)].map(|(from, to)| Edge { from, to, one_way: true });
/// let columns = [("fare", [90, 30, 40]), ("kg", [20, 23, 30]), ("hours", [5, 4, 4])];
/// let columns = columns.map(|(name, values)| Column::of_integers(name, &values));
/// let graph = Graph::new(["A", "B", "C"].into_iter().collect(), flights.to_vec(), vec![], columns.to_vec())?;
///
/// let criteria = vec!["sum:fare".parse()?, "widest:kg".parse()?, "sum:hours".parse()?];
/// let mut question = multicriteria::Question::new(Ends { from: 0, to: 2 }, criteria);
/// assert_eq!(multicriteria::answer(&graph, &question, &mut |_| {})?.finding?.front.len(), 2);
///
/// question.limits.push("hops=1".parse()?);
/// let direct = multicriteria::answer(&graph, &question, &mut |_| {})?.finding?;
/// assert_eq!(direct.front[0].values, [90.into(), 20.into(), 5.into()]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// Refuses fewer than two criteria or more than four, a range where it cannot take part, a negative weight in a sum,
/// a vertex that is both a start and an end, and a time that is not dated.
pub fn answer(graph: &Graph, question: &Question, progress: Progress) -> Result<Answer<Finding>, QueryError> {
    answer_within(graph, question, WorkLimit::default(), progress)
}

/// As [`answer`], with another budget.
pub fn answer_within(
    graph: &Graph,
    question: &Question,
    budget: WorkLimit,
    progress: Progress,
) -> Result<Answer<Finding>, QueryError> {
    solve(&mut Prepared::new(graph, question)?.0, graph, question, budget, progress)
}

/// Keeps what the last question prepared, for a question that differs only in its ends. Use it with one graph only.
#[derive(Default)]
pub struct Cache(Option<(Question, Prepared<'static>)>);

impl Cache {
    /// As [`answer_within`], reusing the preparation.
    pub fn answer(
        &mut self,
        graph: &Graph,
        question: &Question,
        limit: WorkLimit,
        progress: Progress,
    ) -> Result<Answer<Finding>, QueryError> {
        question.ends.check(graph)?;
        let kept = match self.0.take().filter(|(asked, _)| can_reuse(asked, question)) {
            Some(kept) => kept,
            None => (question.clone(), Prepared::new(graph, question)?.0.into_owned()),
        };
        solve(&mut self.0.insert(kept).1, graph, question, limit, progress)
    }
}

fn solve(
    prepared: &mut Prepared,
    graph: &Graph,
    question: &Question,
    limit: WorkLimit,
    progress: Progress,
) -> Result<Answer<Finding>, QueryError> {
    let mut budget = Budget::new(limit.steps(STEPS), progress);
    if let Some(finding) = prepared.search(graph, question, &mut budget) {
        let complete = finding.complete;
        let size = finding.front.len();
        return Ok(explain(prepared.empty_answer.clone().map(|()| finding), complete, size, &budget));
    }
    let mut answer = Prepared::new(graph, question)?.1.answer(question.ends, None);
    if answer.finding == Err(NoPath::Limits) && question.connections.is_some() {
        // The limits are the reason only if some path makes its connections without them.
        let unlimited = Question { limits: vec![], ..question.clone() };
        if question.limits.is_empty() || answer_within(graph, &unlimited, limit, &mut |_| {})?.finding.is_err() {
            answer.finding = Err(NoPath::Connections);
        }
    }
    Ok(answer)
}

/// Returns true if what was prepared for `asked` also serves `question`.
fn can_reuse(asked: &Question, question: &Question) -> bool {
    // The ends are never avoided and never cost a stop, and further ends are merged into them.
    let mut criteria = asked.criteria.iter().chain(asked.limits.iter().map(|limit| &limit.criterion));
    let ends_matter = !asked.avoid.vertices.is_empty()
        || !asked.other_ends.is_empty()
        || criteria.any(|criterion| criterion.stop_cost.is_some());
    let ends = if ends_matter { asked.ends } else { question.ends };
    *question == Question { ends, ..asked.clone() }
}

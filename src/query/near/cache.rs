//! Answers the question, and keeps the prepared data for the next question.

use super::parts::Parts;
use super::question::{Attitude, Finding, Question, Weights};
use crate::graph::Graph;
use crate::query::{Answer, Progress, QueryError, WorkLimit};
use crate::solve::length::Length;
use crate::solve::near::{Cost, Ending, Packing, Tree, rank};
use crate::solve::search::Total;
use crate::solve::{Budget, Links};

const STEPS: u64 = 400_000_000;

/// Lists the simple paths by centre, then by width as the attitude prefers, then by fewest edges.
///
/// A larger `page`, `top` or `within` gives a longer list that starts with the same paths. If none of the three is set,
/// it lists paths until there are no more or the budget runs out.
///
/// ```
/// use pathlens::graph::{Column, Edge, Graph};
/// use pathlens::query::{Ends, near};
///
/// let edges = [(0, 1), (1, 2), (0, 2), (0, 2)].map(|(from, to)| Edge { from, to, one_way: false });
/// let km = Column::of_integers("km", &[4, 6, 11, 12]);
/// let graph = Graph::new(["A", "B", "C"].into_iter().collect(), edges.to_vec(), vec![], vec![km])?;
///
/// let mut question = near::Question::new(Ends { from: 0, to: 2 }, near::Weights::Plain("km".into()));
/// question.within = Some("0.1".parse()?);
/// let paths = near::answer(&graph, &question, &mut |_| {})?.finding?.paths;
/// assert_eq!(paths.iter().map(|ranked| ranked.centre).collect::<Vec<_>>(), [10.into(), 11.into()]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// Refuses a negative weight or margin, parts out of order, a count of 0, and an optimist's question about a graph
/// where some edge has a peak of 0 and a positive spread.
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
    Cache::default().answer(graph, question, budget, progress)
}

/// Keeps the data that the last question prepared, so that a question with the same weights can use it again. Use one
/// cache for only one graph.
#[derive(Default)]
pub struct Cache(Option<Prepared>);

impl Cache {
    /// As [`answer_within`], reusing the preparation.
    pub fn answer(
        &mut self,
        graph: &Graph,
        question: &Question,
        limit: WorkLimit,
        progress: Progress,
    ) -> Result<Answer<Finding>, QueryError> {
        check(graph, question)?;
        let key = (question.weights.clone(), question.attitude, question.distinct_routes);
        let kept = self.0.take().filter(|kept| kept.key == key);
        let Prepared { links, costs, empty_answer, .. } =
            self.0.insert(kept.map_or_else(|| Prepared::new(graph, question, key), Ok)?);
        let budget = &mut Budget::new(limit.steps(STEPS), progress);
        let mut listing = Listing { parts: Parts::new(graph, &question.weights)?, question, links, budget };
        let finding = match costs {
            Costs::Packed(costs, packing) => {
                listing.run(costs, |cost| packing.centre(cost), |centre| packing.last_with(centre))
            }
            Costs::Wide(costs) => listing.run(costs, |cost| cost.centre, Cost::last_with),
        }?;
        Ok(match finding {
            Some(finding) => Answer { out_of_budget: budget.is_spent(), ..empty_answer.clone().map(|()| finding) },
            None => Parts::checked(graph, question)?.1.answer(question.ends, None),
        })
    }
}

/// Makes the checks that do not read the weights.
pub(super) fn check(graph: &Graph, question: &Question) -> Result<(), QueryError> {
    question.ends.check(graph)?;
    if let Some(margin) = question.within.filter(|margin| margin.is_negative()) {
        return Err(QueryError::Unsuitable(format!("The margin is {margin}, and it cannot be negative.")));
    }
    if question.top == Some(0) {
        return Err(QueryError::Unsuitable("Ask for at least one path.".to_owned()));
    }
    Ok(())
}

/// The weights, the attitude, and whether routes are distinct.
type Key = (Weights, Attitude, bool);

struct Prepared {
    key: Key,
    links: Links,
    costs: Costs,
    /// An answer with no finding. It holds the notes and the number of edges that were left out.
    empty_answer: Answer<()>,
}

/// The cost of each edge, in 64 bits if the costs are small enough.
enum Costs {
    Packed(Vec<i64>, Packing),
    Wide(Vec<Cost>),
}

impl Prepared {
    fn new(graph: &Graph, question: &Question, key: Key) -> Result<Self, QueryError> {
        let (parts, scope) = Parts::checked(graph, question)?;
        let costs = match parts.packing() {
            Some(packing) => Costs::Packed(parts.costs(&scope, question.attitude, |cost| packing.pack(cost)), packing),
            None => Costs::Wide(parts.costs(&scope, question.attitude, |cost| cost)),
        };
        // We remove the more expensive parallel edges only from the forward links. They cannot change a distance to the
        // end, so the backward links may keep them.
        let mut links = Links::new(scope.usable());
        if question.distinct_routes {
            match &costs {
                Costs::Packed(costs, _) => links.forward.keep_cheapest(costs),
                Costs::Wide(costs) => links.forward.keep_cheapest(costs),
            }
        }
        Ok(Self { key, links, costs, empty_answer: scope.conclude(Ok(())) })
    }
}

struct Listing<'a, 'b> {
    parts: Parts<'a>,
    question: &'a Question,
    links: &'a Links,
    budget: &'a mut Budget<'b>,
}

impl Listing<'_, '_> {
    /// Lists the first paths, or returns `None` if there is no path. `centre` converts a cost to its centre.
    /// `last_with` converts a centre to the highest cost that has that centre.
    fn run<C: Length>(
        &mut self,
        costs: &[C],
        centre: impl Fn(C) -> Total,
        last_with: impl Fn(Total) -> C,
    ) -> Result<Option<Finding>, QueryError> {
        let Question { ends, within, top, page, .. } = *self.question;
        let mut tree = Tree::new(self.links, costs, ends.to);
        let Some(best) = tree.remaining(ends.from) else { return Ok(None) };
        let bound = self.parts.bound(within, centre(best))?;
        let max_cost = bound.map_or(C::MAX, |bound| last_with(bound.units_within(self.parts.centre_scale())));
        let top = top.unwrap_or(usize::MAX);
        let page = page.unwrap_or(usize::MAX);
        // We look for one more path than the page needs, to learn whether there are more.
        let (paths, ending) = rank(tree, ends.from, max_cost, top.min(page.saturating_add(1)), self.budget);
        let more = paths.len() > page;
        let paths = paths.into_iter().take(page).map(|path| self.parts.measure(path)).collect();
        Ok(Some(Finding { paths, bound, more, complete: ending != Ending::OutOfBudget }))
    }
}

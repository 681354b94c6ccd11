//! The entry point, and the preparation kept between questions.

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
/// A longer page, a larger count or a wider margin extends the same list. With none of them, every path is listed
/// until the budget runs out.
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

/// What the last question prepared, kept for one with the same weights. It belongs to one graph.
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
        let Prepared { links, costs, frame, .. } =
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
            Some(finding) => Answer { out_of_budget: budget.is_spent(), ..frame.clone().map(|()| finding) },
            None => Parts::checked(graph, question)?.1.answer(question.ends, None),
        })
    }
}

/// The checks that need no look at the weights.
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
    /// The notes and the count of blanks.
    frame: Answer<()>,
}

/// By edge.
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
        // Dearer parallel edges change no distance to the end, so the backward links may keep theirs.
        let mut links = Links::new(scope.usable());
        match &costs {
            _ if !question.distinct_routes => {}
            Costs::Packed(costs, _) => links.forward.keep_cheapest(costs),
            Costs::Wide(costs) => links.forward.keep_cheapest(costs),
        }
        Ok(Self { key, links, costs, frame: scope.conclude(Ok(())) })
    }
}

struct Listing<'a, 'b> {
    parts: Parts<'a>,
    question: &'a Question,
    links: &'a Links,
    budget: &'a mut Budget<'b>,
}

impl Listing<'_, '_> {
    /// The first paths, or `None` when there is none at all. The two functions turn a cost into its centre, and a
    /// centre into the highest cost that has it.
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
        let dearest = bound.map_or(C::MAX, |bound| last_with(bound.units_within(self.parts.centre_scale())));
        let (top, page) = (top.unwrap_or(usize::MAX), page.unwrap_or(usize::MAX));
        // One path past the page shows whether there are more.
        let (paths, ending) = rank(tree, ends.from, dearest, top.min(page.saturating_add(1)), self.budget);
        let more = paths.len() > page;
        let paths = paths.into_iter().take(page).map(|path| self.parts.measure(path)).collect();
        Ok(Some(Finding { paths, bound, more, complete: ending != Ending::OutOfBudget }))
    }
}

//! Answers the questions about tolerances, and keeps the preprocessing for the next question.

use super::setup::sort_tightest_first;
use super::{Batch, Finding, Forest, Objective, Question, Setup};
use crate::graph::{EdgeId, Graph};
use crate::query::{Answer, Ends, Progress, QueryError, WorkLimit};
use crate::solve::Silent;
use crate::solve::tolerance::{Limit, Network, shortest, widest};

/// Finds the optimal path or forest. For each edge, it also finds how far the weight may fall or rise before another
/// path or forest is better, if no other weight changes.
///
/// ```
/// use pathlens::graph::{Column, Edge, Graph};
/// use pathlens::query::{Ends, tolerance};
///
/// let pipes = vec![Edge { from: 0, to: 1, one_way: false }; 2];
/// let capacity = Column::of_integers("capacity", &[50, 35]);
/// let graph = Graph::new(["Plant", "Town"].into_iter().collect(), pipes, vec![], vec![capacity])?;
/// let question = tolerance::Question::new(Some(Ends { from: 0, to: 1 }), "capacity");
/// let widest = tolerance::answer(&graph, &question, &mut |_| {})?.finding?;
/// assert_eq!(widest.value, 50.into());
/// assert_eq!((widest.limits[0].down, widest.limits[0].up), (Some(15.into()), None));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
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
    Cache { budget, ..Cache::default() }.answer(graph, question, progress)
}

/// Answers `question` for each of `pairs` in place of its own ends, preprocessing the graph once.
///
/// ```
/// use pathlens::graph::{Column, Edge, Graph};
/// use pathlens::query::{Ends, tolerance};
///
/// let pipes = [(0, 1), (1, 2), (0, 2)].map(|(from, to)| Edge { from, to, one_way: false });
/// let capacity = Column::of_integers("capacity", &[9, 7, 4]);
/// let graph = Graph::new(["A", "B", "C"].into_iter().collect(), pipes.into(), vec![], vec![capacity])?;
/// let pairs = [Ends { from: 0, to: 1 }, Ends { from: 0, to: 2 }];
/// let all = tolerance::batch(&graph, &tolerance::Question::new(None, "capacity"), &pairs, &mut |_| {})?.finding?;
/// let (tightest, _) = all.tightest[0];
/// assert_eq!((tightest.edge, tightest.down), (1, Some(3.into())));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn batch(
    graph: &Graph,
    question: &Question,
    pairs: &[Ends],
    progress: Progress,
) -> Result<Answer<Batch>, QueryError> {
    batch_within(graph, question, pairs, WorkLimit::default(), progress)
}

/// As [`batch`], with another budget for each pair.
pub fn batch_within(
    graph: &Graph,
    question: &Question,
    pairs: &[Ends],
    budget: WorkLimit,
    progress: Progress,
) -> Result<Answer<Batch>, QueryError> {
    Cache { budget, ..Cache::default() }.batch(graph, question, pairs, progress)
}

/// Keeps the preprocessing for the column of the last question. Use one cache for only one graph.
#[derive(Default)]
pub struct Cache {
    /// The network, with the column name and the sign of the weights that it was built from.
    kept: Option<((String, i64), Network)>,
    preparations: usize,
    /// The budget for each later question.
    pub budget: WorkLimit,
}

impl Cache {
    /// Returns how many times the preprocessing has been done.
    pub fn preparations(&self) -> usize {
        self.preparations
    }

    pub(super) fn network(&mut self, setup: &Setup, question: &Question) -> &Network {
        let key = (question.weight.clone(), setup.sign());
        self.kept.take_if(|(kept, _)| *kept != key);
        let (_, network) = self.kept.get_or_insert_with(|| {
            self.preparations += 1;
            (key, setup.network(setup.numbers))
        });
        network
    }

    /// As [`answer`], reusing the preprocessing.
    pub fn answer(
        &mut self,
        graph: &Graph,
        question: &Question,
        progress: Progress,
    ) -> Result<Answer<Finding>, QueryError> {
        let mut setup = Setup::new(graph, question)?;
        setup.budget = self.budget;
        let network = self.network(&setup, question);
        Ok(setup.analyse(network, question.ends, progress, &mut Silent)?.map(|mut analysis| {
            let start_side = widest::members(&analysis.start_side);
            let cut = std::mem::take(&mut analysis.cut);
            Finding { start_side, cut, ..setup.finding(analysis) }
        }))
    }

    /// As [`batch`], reusing the preprocessing.
    pub fn batch(
        &mut self,
        graph: &Graph,
        question: &Question,
        pairs: &[Ends],
        progress: Progress,
    ) -> Result<Answer<Batch>, QueryError> {
        let mut setup = Setup::new(graph, question)?;
        setup.budget = self.budget;
        pairs.iter().try_for_each(|ends| ends.check(graph).map(drop))?;
        let network = self.network(&setup, question);
        let mut combined: Vec<_> = (0..graph.edges().len() as EdgeId).map(Limit::free).collect();
        let mut counts = vec![0; combined.len()];
        let mut answers = vec![];
        for (done, &ends) in pairs.iter().enumerate() {
            let mut report = |share: f32| progress((done as f32 + share) / pairs.len() as f32);
            let answer = setup.analyse(network, Some(ends), &mut report, &mut Silent)?;
            report(1.0);
            for limit in answer.finding.iter().flat_map(|analysis| &analysis.limits) {
                let combined = &mut combined[limit.edge as usize];
                combined.down = combined.down.min(limit.down);
                combined.up = combined.up.min(limit.up);
                counts[limit.edge as usize] += 1;
            }
            answers.push(answer.map(|analysis| setup.finding(analysis)));
        }
        combined.retain(|limit| counts[limit.edge as usize] > 0);
        sort_tightest_first(&mut combined, None);
        let tightest = combined.iter().map(|&limit| (setup.limit(limit), counts[limit.edge as usize])).collect();
        let complete = answers.iter().flat_map(|answer| &answer.finding).all(|finding| finding.complete);
        let mut answer = setup.scope.conclude(Ok(Batch { pairs: answers, tightest }));
        if !complete {
            answer.out_of_budget = true;
            answer.notes.push("For some pairs the search for detours was stopped, so some limits are cautious.".into());
        }
        Ok(answer)
    }

    /// Returns the spanning forest that the method for this objective uses.
    pub fn forest(&mut self, graph: &Graph, question: &Question) -> Result<Answer<Forest>, QueryError> {
        let setup = Setup::new(graph, question)?;
        let network = self.network(&setup, question);
        let forest = if question.objective == Objective::Shortest {
            Forest { edges: shortest::tree(network, setup.require_ends(question.ends)?[0]), replacements: vec![] }
        } else {
            let forest = network.forest(&mut Silent);
            let replacements = (0..graph.edges().len() as EdgeId).map(|edge| forest.replacement(network, edge));
            Forest { edges: forest.edges.clone(), replacements: replacements.collect() }
        };
        Ok(setup.scope.conclude(Ok(forest)))
    }
}

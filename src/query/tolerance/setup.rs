//! Checks a question, and converts between its decimals and the solver's integers.

use super::{Finding, Limit, Objective, Question};
use crate::graph::{EdgeId, Graph, Numbers, Path, VertexId};
use crate::query::{Answer, Ends, Progress, QueryError, Scope, WorkLimit};
use crate::solve::search::Total;
use crate::solve::tolerance::{self as solver, Analysis, Event, Network, UNLIMITED, shortest, widest};
use crate::solve::{Budget, Observer};
use crate::text::group_thousands;

/// The number of links that the search for detours around a shortest path may scan. We add two for each edge, which is
/// all that a two-way graph needs.
const DETOUR_STEPS: u64 = 200_000_000;

pub(crate) struct Setup<'a> {
    graph: &'a Graph,
    pub(super) scope: Scope<'a>,
    pub numbers: &'a Numbers,
    pub objective: Objective,
    pub(super) budget: WorkLimit,
}

impl<'a> Setup<'a> {
    pub fn new(graph: &'a Graph, question: &Question) -> Result<Self, QueryError> {
        let mut scope = if question.objective == Objective::Tree { Scope::new(graph) } else { Scope::untimed(graph) };
        let numbers = match question.objective {
            Objective::Shortest => scope.summed_column(&question.weight)?,
            _ => scope.column(&question.weight)?,
        };
        Ok(Self { graph, scope, numbers, objective: question.objective, budget: WorkLimit::default() })
    }

    /// Returns the sign to multiply the weights by. We solve minimax as the widest path on negated weights.
    pub fn sign(&self) -> i64 {
        if self.objective == Objective::Minimax { -1 } else { 1 }
    }

    pub fn network(&self, numbers: &Numbers) -> Network {
        let graph = self.graph;
        let sign = self.sign();
        Network::new(graph.vertex_count(), graph.edges(), |edge| Some(sign * numbers.units(edge as usize)?))
    }

    /// Returns the checked ends, or an error if there are none.
    pub(super) fn require_ends(&self, ends: Option<Ends>) -> Result<[VertexId; 2], QueryError> {
        let missing =
            || QueryError::Unsuitable("Choose a start and an end. Only the tree objective needs none.".into());
        let Ends { from, to } = ends.ok_or_else(missing)?.check(self.graph)?;
        Ok([from, to])
    }

    /// Returns the best path that does not use the edge `barred`, and its value in the network's weights.
    pub fn best_path(&self, network: &Network, ends: [VertexId; 2], barred: Option<EdgeId>) -> Option<(Path, Total)> {
        match self.objective {
            Objective::Shortest => shortest::optimum(network, ends, barred),
            _ => widest::optimum(network, ends, barred),
        }
    }

    /// Runs the solver, and sorts its limits with the smallest tolerance first.
    pub fn analyse(
        &self,
        network: &Network,
        ends: Option<Ends>,
        progress: Progress,
        observer: &mut impl Observer<Event>,
    ) -> Result<Answer<Analysis>, QueryError> {
        let mut analysis = match self.objective {
            Objective::Widest | Objective::Minimax => widest::analyse(network, self.require_ends(ends)?, observer),
            Objective::Shortest => {
                let steps = self.budget.steps(DETOUR_STEPS + 2 * self.graph.edges().len() as u64);
                let mut budget = Budget::new(steps, progress);
                shortest::analyse(network, self.require_ends(ends)?, &mut budget, observer)
            }
            Objective::Tree => {
                let ends = ends.map(|ends| self.require_ends(Some(ends))).transpose()?;
                Some(network.forest(observer).analyse(network, ends, observer))
            }
        };
        let unsettled = analysis.as_ref().map_or(0, |analysis| analysis.unsettled);
        if let Some(Analysis { limits, bottleneck, .. }) = &mut analysis {
            sort_tightest_first(limits, *bottleneck);
        }
        let mut answer = self.conclude(ends, analysis);
        if unsettled > 0 {
            answer.out_of_budget = true;
            answer.notes.push(format!(
                "The search for detours was stopped with {} of the path's edges to go. They may safely rise as far as \
                 shown, and perhaps further.",
                group_thousands(unsettled)
            ));
        }
        Ok(answer)
    }

    /// Builds the answer from a result. Only a question with ends can have no result.
    pub(super) fn conclude<Found>(&self, ends: Option<Ends>, found: Option<Found>) -> Answer<Found> {
        match ends {
            Some(ends) => self.scope.answer(ends, found),
            None => self.scope.conclude(found.ok_or(crate::query::NoPath::OtherComponent)),
        }
    }

    /// Converts an analysis to a finding. It leaves `start_side` and `cut` empty.
    pub fn finding(&self, analysis: Analysis) -> Finding {
        Finding {
            value: self.numbers.decimal(analysis.value * Total::from(self.sign())),
            path: analysis.path,
            limits: analysis.limits.iter().map(|&limit| self.limit(limit)).collect(),
            bottleneck: analysis.bottleneck,
            start_side: vec![],
            cut: vec![],
            complete: analysis.unsettled == 0,
        }
    }

    pub fn limit(&self, solver::Limit { edge, down, up }: solver::Limit) -> Limit {
        let sides = if self.sign() < 0 { [up, down] } else { [down, up] };
        let [down, up] = sides.map(|units| (units != UNLIMITED).then(|| self.numbers.decimal(units)));
        Limit { edge, down, up }
    }
}

/// Sorts by the smallest tolerance. In a tie the bottleneck comes first, and then the edge with the lower number.
pub(super) fn sort_tightest_first(limits: &mut [solver::Limit], bottleneck: Option<EdgeId>) {
    limits.sort_unstable_by_key(|limit| (limit.tightest(), Some(limit.edge) != bottleneck, limit.edge));
}

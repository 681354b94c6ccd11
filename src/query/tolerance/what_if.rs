//! Tries another weight on one edge.

use super::{Cache, Objective, Question, Setup, WhatIf};
use crate::graph::{Decimal, EdgeId, Graph, Numbers, Path};
use crate::query::{Answer, QueryError};
use crate::solve::Silent;
use crate::solve::search::Total;
use crate::solve::tolerance::Network;

impl Cache {
    /// Solves the question again with `edge` at `weight`, and compares the old optimum with the new.
    pub fn what_if(
        &mut self,
        graph: &Graph,
        question: &Question,
        edge: EdgeId,
        weight: Decimal,
    ) -> Result<Answer<WhatIf>, QueryError> {
        let mut setup = Setup::new(graph, question)?;
        let (numbers, rounded) = with_weight(graph, question, setup.numbers, edge, weight)?;
        if rounded {
            setup.scope.notes.push(format!("{} was rounded to 18 digits to hold this weight.", question.weight));
        }
        let ends = (question.objective != Objective::Tree).then(|| setup.require_ends(question.ends)).transpose()?;
        let optimum = |network: &Network| -> Option<(Vec<EdgeId>, Option<Path>)> {
            let Some(ends) = ends else { return Some((network.forest(&mut Silent).edges.clone(), None)) };
            setup.best_path(network, ends, None).map(|(path, _)| (path.edges.clone(), Some(path)))
        };
        let value = |edges: &[EdgeId]| {
            let weights = edges.iter().map(|&edge| Total::from(numbers.raw()[edge as usize]));
            numbers.decimal(match question.objective {
                Objective::Widest => weights.min().unwrap_or_default(),
                Objective::Minimax => weights.max().unwrap_or_default(),
                Objective::Shortest | Objective::Tree => weights.sum(),
            })
        };
        let optima = optimum(self.network(&setup, question)).zip(optimum(&setup.network(&numbers)));
        let outcome = optima.map(|((before, _), (successor, path))| match value(&successor) {
            best if best == value(&before) => WhatIf { holds: true, value: best, successor: vec![], path: None },
            best => WhatIf { holds: false, value: best, successor, path },
        });
        Ok(setup.conclude(question.ends, outcome))
    }
}

/// Returns the column with one weight changed, and true if the column had to be rounded.
fn with_weight(
    graph: &Graph,
    question: &Question,
    numbers: &Numbers,
    edge: EdgeId,
    weight: Decimal,
) -> Result<(Numbers, bool), QueryError> {
    if edge as usize >= numbers.len() {
        return Err(QueryError::Unsuitable(format!("There is no edge {edge}.")));
    }
    let place = format!("Edge {edge} ({})", graph.edge_name(edge));
    let column = question.weight.clone();
    if numbers.units(edge as usize).is_none() {
        return Err(QueryError::Unsuitable(format!("{place} is blank in {column}, so it has no weight to change.")));
    }
    if question.objective == Objective::Shortest && weight.is_negative() {
        return Err(QueryError::Negative { place, column, value: weight });
    }
    Ok(Numbers::pack((0..).zip(numbers.iter()).map(|(id, old)| if id == edge { Some(weight) } else { old })))
}

//! One entry for every kind of question.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Answer, Ends, Progress, QueryError, deviant, median, near, pareto, sequential, tolerance};
use crate::graph::{Decimal, EdgeId, Graph};

/// Any question, as a value that can be sent to a worker. Each is answered by the [`Finding`] of the same name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Question {
    Deviant(deviant::Question),
    Shortest {
        ends: Ends,
        weight: String,
    },
    WindowTable {
        ends: Ends,
        weight: String,
    },
    Probe {
        ends: Ends,
        weight: String,
        window: [Decimal; 2],
    },
    Sequential(sequential::Question),
    Layers(sequential::Question),
    Pareto(pareto::Question),
    Tolerance(tolerance::Question),
    Batch(tolerance::Question, Vec<Ends>),
    Forest(tolerance::Question),
    WhatIf(tolerance::Question, EdgeId, Decimal),
    Upgrades(tolerance::Question),
    Near(near::Question),
    Median(median::Question),
    MedianCurve(median::Question),
    /// With the second demand column.
    MedianFront(median::Question, String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Finding {
    Deviant(deviant::Finding),
    Shortest(deviant::Shortest),
    WindowTable(deviant::Table),
    Probe(deviant::Probe),
    Sequential(sequential::Finding),
    Layers(Option<sequential::Layers>),
    Pareto(pareto::Finding),
    Tolerance(tolerance::Finding),
    Batch(tolerance::Batch),
    Forest(tolerance::Forest),
    WhatIf(tolerance::WhatIf),
    Upgrades(Vec<tolerance::Upgrade>),
    Near(near::Finding),
    Median(median::Finding),
    MedianCurve(median::Curve),
    MedianFront(median::Front),
}

/// A graph, and the preprocessing kept between questions about it.
#[derive(Default)]
pub struct Session {
    graph: Arc<Graph>,
    tolerances: tolerance::Cache,
    fronts: pareto::Cache,
    rankings: near::Cache,
}

impl Session {
    pub fn new(graph: Arc<Graph>) -> Self {
        Self { graph, ..Self::default() }
    }

    pub fn ask(&mut self, question: &Question, progress: Progress) -> Result<Answer<Finding>, QueryError> {
        let (graph, cache) = (&*self.graph, &mut self.tolerances);
        Ok(match question {
            Question::Deviant(question) => deviant::answer(graph, question, progress)?.map(Finding::Deviant),
            Question::Shortest { ends, weight } => deviant::shortest(graph, *ends, weight)?.map(Finding::Shortest),
            Question::WindowTable { ends, weight } => {
                deviant::table(graph, *ends, weight, progress)?.map(Finding::WindowTable)
            }
            Question::Probe { ends, weight, window } => {
                deviant::probe(graph, *ends, weight, *window)?.map(Finding::Probe)
            }
            Question::Sequential(question) => sequential::answer(graph, question, progress)?.map(Finding::Sequential),
            Question::Layers(question) => sequential::layers(graph, question)?.map(Finding::Layers),
            Question::Pareto(question) => self.fronts.answer(graph, question, progress)?.map(Finding::Pareto),
            Question::Tolerance(question) => cache.answer(graph, question, progress)?.map(Finding::Tolerance),
            Question::Batch(question, pairs) => cache.batch(graph, question, pairs, progress)?.map(Finding::Batch),
            Question::Forest(question) => cache.forest(graph, question)?.map(Finding::Forest),
            Question::WhatIf(question, edge, weight) => {
                cache.what_if(graph, question, *edge, *weight)?.map(Finding::WhatIf)
            }
            Question::Upgrades(question) => tolerance::upgrades(graph, question)?.map(Finding::Upgrades),
            Question::Near(question) => {
                self.rankings.answer(graph, question, Default::default(), progress)?.map(Finding::Near)
            }
            Question::Median(question) => median::answer(graph, question, progress)?.map(Finding::Median),
            Question::MedianCurve(question) => median::curve(graph, question, progress)?.map(Finding::MedianCurve),
            Question::MedianFront(question, second_demand) => {
                median::front(graph, question, second_demand, progress)?.map(Finding::MedianFront)
            }
        })
    }
}

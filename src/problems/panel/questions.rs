//! Every question that the solver's worker answers, each with the type of what it finds.

use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::graph::{Decimal, EdgeId, Graph};
use crate::query::{
    Answer, Ends, OtherEnds, Progress, QueryError, WorkLimit, deviant, median, multicriteria, near, sequential,
    tolerance,
};

pub type Reply<Finding> = Result<Answer<Finding>, QueryError>;

pub trait Question: Serialize + DeserializeOwned + Clone + Send + Sync + 'static {
    const KIND: QuestionKind;
    type Finding: Serialize + DeserializeOwned + Send + Sync;

    fn answer(&self, session: &mut Session, progress: Progress) -> Reply<Self::Finding>;

    /// The bytes that [`Session::serve`] takes.
    fn request(&self) -> Vec<u8> {
        encode(&(Self::KIND, self))
    }
}

/// A graph, and the preprocessing kept between questions about it.
#[derive(Default)]
pub struct Session {
    graph: Arc<Graph>,
    budget: WorkLimit,
    tolerances: tolerance::Cache,
    fronts: multicriteria::Cache,
    rankings: near::Cache,
}

impl Session {
    pub fn new(graph: Arc<Graph>) -> Self {
        Self { graph, ..Self::default() }
    }

    /// Sets the budget of every later question.
    pub fn set_budget(&mut self, budget: WorkLimit) {
        self.budget = budget;
        self.tolerances.budget = budget;
    }
}

/// A page and its workers are one build, so their messages need no version.
pub fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::serialize_with_flavor(message, Bytes(vec![])).expect("a message is plain data")
}

/// A byte buffer whose methods are never inlined. Otherwise the code that grows it is repeated for every field.
struct Bytes(Vec<u8>);

impl postcard::ser_flavors::Flavor for Bytes {
    type Output = Vec<u8>;

    #[inline(never)]
    fn try_extend(&mut self, bytes: &[u8]) -> postcard::Result<()> {
        self.0.extend_from_slice(bytes);
        Ok(())
    }

    #[inline(never)]
    fn try_push(&mut self, byte: u8) -> postcard::Result<()> {
        self.0.push(byte);
        Ok(())
    }

    fn finalize(self) -> postcard::Result<Vec<u8>> {
        Ok(self.0)
    }
}

pub fn decode<Message: DeserializeOwned>(bytes: &[u8]) -> Message {
    postcard::from_bytes(bytes).expect("a message from this build")
}

macro_rules! questions {
    ($($kind:ident: $question:ty => $finding:ty, |$asked:pat_param, $session:ident, $progress:pat_param| $answer:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum QuestionKind {
            $($kind),*
        }

        $(impl Question for $question {
            const KIND: QuestionKind = QuestionKind::$kind;
            type Finding = $finding;

            fn answer(&self, $session: &mut Session, $progress: Progress) -> Reply<$finding> {
                let $asked = self;
                $answer
            }
        })*

        impl Session {
            /// Answers a [`Question::request`] with the bytes of its [`Reply`].
            pub fn serve(&mut self, request: &[u8], progress: Progress) -> Vec<u8> {
                let (kind, question) = postcard::take_from_bytes(request).expect("a request from this build");
                match kind {
                    $(QuestionKind::$kind => encode(&decode::<$question>(question).answer(self, progress))),*
                }
            }
        }
    };
}

questions! {
    Deviant: deviant::Question => deviant::Finding,
        |asked, on, progress| deviant::answer_within(&on.graph, asked, on.budget, progress);
    Shortest: Shortest => deviant::Shortest, |Shortest { ends, weight }, on, _| deviant::shortest(&on.graph, *ends, weight);
    Windows: Windows => deviant::Table,
        |Windows { ends, weight }, on, progress| deviant::table(&on.graph, *ends, weight, progress);
    Probe: Probe => deviant::Probe,
        |Probe { ends, weight, window }, on, _| deviant::probe(&on.graph, *ends, weight, *window);
    Sequential: Sequential => sequential::Finding, |asked, on, progress| asked.solve(on, progress);
    OtherOrder: OtherOrder => sequential::Finding, |OtherOrder(asked), on, progress| asked.solve(on, progress);
    Layers: Layers => Option<sequential::Layers>, |Layers(asked), on, _| sequential::layers(&on.graph, asked);
    Pareto: multicriteria::Question => multicriteria::Finding,
        |asked, on, progress| on.fronts.answer(&on.graph, asked, on.budget, progress);
    Tolerance: tolerance::Question => tolerance::Finding,
        |asked, on, progress| on.tolerances.answer(&on.graph, asked, progress);
    Batch: Batch => tolerance::Batch,
        |Batch { question, pairs }, on, progress| on.tolerances.batch(&on.graph, question, pairs, progress);
    Forest: Forest => tolerance::Forest, |Forest(asked), on, _| on.tolerances.forest(&on.graph, asked);
    WhatIf: WhatIf => tolerance::WhatIf,
        |WhatIf { question, edge, weight }, on, _| on.tolerances.what_if(&on.graph, question, *edge, *weight);
    Upgrades: Upgrades => Vec<tolerance::Upgrade>, |Upgrades(asked), on, _| tolerance::upgrades(&on.graph, asked);
    Near: near::Question => near::Finding,
        |asked, on, progress| on.rankings.answer(&on.graph, asked, on.budget, progress);
    Median: median::Question => median::Finding, |asked, on, progress| median::answer(&on.graph, asked, progress);
    MedianCurve: MedianCurve => median::Curve,
        |MedianCurve(asked), on, progress| median::curve(&on.graph, asked, progress);
    MedianFront: MedianFront => median::Front,
        |asked, on, progress| median::front_within(&on.graph, &asked.question, &asked.second_demand, on.budget, progress);
}

/// The shortest path, to set beside the least deviant.
#[derive(Clone, Serialize, Deserialize)]
pub struct Shortest {
    pub ends: Ends,
    pub weight: String,
}

/// Which windows join the ends, and which of them each method tests.
#[derive(Clone, Serialize, Deserialize)]
pub struct Windows {
    pub ends: Ends,
    pub weight: String,
}

/// Whether one window joins the ends.
#[derive(Clone, Serialize, Deserialize)]
pub struct Probe {
    pub ends: Ends,
    pub weight: String,
    pub window: [Decimal; 2],
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Sequential {
    pub question: sequential::Question,
    pub other_ends: OtherEnds,
}

impl Sequential {
    fn solve(&self, session: &Session, progress: Progress) -> Reply<sequential::Finding> {
        sequential::answer_within(&session.graph, &self.question, &self.other_ends, session.budget, progress)
    }
}

/// A second sequential question, answered beside the first.
#[derive(Clone, Serialize, Deserialize)]
pub struct OtherOrder(pub Sequential);

#[derive(Clone, Serialize, Deserialize)]
pub struct Layers(pub sequential::Question);

#[derive(Clone, Serialize, Deserialize)]
pub struct Batch {
    pub question: tolerance::Question,
    pub pairs: Vec<Ends>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Forest(pub tolerance::Question);

/// The optimum with one edge at another weight.
#[derive(Clone, Serialize, Deserialize)]
pub struct WhatIf {
    pub question: tolerance::Question,
    pub edge: EdgeId,
    pub weight: Decimal,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Upgrades(pub tolerance::Question);

#[derive(Clone, Serialize, Deserialize)]
pub struct MedianCurve(pub median::Question);

#[derive(Clone, Serialize, Deserialize)]
pub struct MedianFront {
    pub question: median::Question,
    pub second_demand: String,
}

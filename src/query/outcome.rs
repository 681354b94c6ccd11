//! What every answer has in common.

use serde::{Deserialize, Serialize};

use crate::text::{Message, message};

/// A callback that receives the fraction of its budget that a long search has used, from 0 to 1.
pub type Progress<'a> = &'a mut dyn FnMut(f32);

/// The result of a question, with notes for the reader.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Answer<Finding> {
    /// The result. "No path" is an answer, not an error.
    pub finding: Result<Finding, NoPath>,
    /// The number of edges that were left out because they are blank in a column that the question uses.
    pub left_out: usize,
    /// Sentences to show with the answer. If edges were left out, one of the sentences says so.
    pub notes: Vec<String>,
    /// True if the search stopped because its budget ran out, so a larger budget would find more. It is false if the
    /// search finished, and also if it stopped at its limit on memory.
    #[serde(default)]
    pub out_of_budget: bool,
}

impl<Finding> Answer<Finding> {
    /// Returns the same answer with its finding transformed.
    pub fn map<Other>(self, transform: impl FnOnce(Finding) -> Other) -> Answer<Other> {
        let Self { finding, left_out, notes, out_of_budget } = self;
        Answer { finding: finding.map(transform), left_out, notes, out_of_budget }
    }
}

/// Why no path joins the start to the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{}", self.message().english(None))]
#[non_exhaustive]
pub enum NoPath {
    /// No path would exist even if every edge were two-way.
    OtherComponent,
    /// A path would exist if every edge were two-way.
    OneWayEdges,
    /// A path would exist if the blanks in the question's columns were filled.
    Blanks,
    /// A path would exist if the question avoided nothing.
    Avoided,
    /// A path would exist if the question set no limits.
    Limits,
    /// A path would exist if its legs did not have to follow each other in time.
    Connections,
}

impl NoPath {
    pub(crate) fn message(self) -> Message {
        match self {
            Self::OtherComponent => message!("They lie in different components: no edges join them at all."),
            Self::OneWayEdges => message!("Edges join them, but one-way edges point the wrong way."),
            Self::Blanks => message!("Every route needs an edge that is blank in a column this question uses."),
            Self::Avoided => message!("Every route needs something that this question avoids."),
            Self::Limits => message!("Every route breaks one of this question's limits."),
            Self::Connections => message!("Every route has a connection that cannot be made."),
        }
    }
}

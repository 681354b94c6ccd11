//! What every answer has in common.

use serde::{Deserialize, Serialize};

/// Hears how much of its budget a long run has spent, from 0 to 1.
pub type Progress<'a> = &'a mut dyn FnMut(f32);

/// What was found, or why there is no path, and what the reader should know besides.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Answer<Finding> {
    /// The result. "No path" is an answer, not an error.
    pub finding: Result<Finding, NoPath>,
    /// How many edges were left out for a blank in a column that the question uses.
    pub left_out: usize,
    /// Whole sentences to show with the answer, one about `left_out` included.
    pub notes: Vec<String>,
}

impl<Finding> Answer<Finding> {
    /// The same answer with its finding transformed.
    pub fn map<Other>(self, transform: impl FnOnce(Finding) -> Other) -> Answer<Other> {
        Answer { finding: self.finding.map(transform), left_out: self.left_out, notes: self.notes }
    }
}

/// Why no path joins the start to the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum NoPath {
    /// No path would exist even if every edge were two-way.
    #[error("They lie in different components: no edges join them at all.")]
    OtherComponent,
    /// A path would exist if every edge were two-way.
    #[error("Edges join them, but one-way edges point the wrong way.")]
    OneWayEdges,
    /// A path would exist if the blanks in the question's columns were filled.
    #[error("Every route needs an edge that is blank in a column this question uses.")]
    Blanks,
    /// A path would exist if the question avoided nothing.
    #[error("Every route needs something that this question avoids.")]
    Avoided,
}

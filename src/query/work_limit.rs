//! How long a search that can explode may run.

use serde::{Deserialize, Serialize};

/// The budget that the `answer_within` functions take. Work is counted in steps, never by a clock, so a search stops at the same place on every
/// machine. No budget lifts a search's limit on memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum WorkLimit {
    /// This many times the search's usual budget, which is some seconds of work. The default is 1.
    Times(u32),
    /// As long as it takes.
    Unlimited,
    /// Exactly this many steps, about one for each edge scanned.
    #[doc(hidden)]
    Steps(u64),
}

impl Default for WorkLimit {
    fn default() -> Self {
        Self::Times(1)
    }
}

impl WorkLimit {
    pub(crate) fn steps(self, usual: u64) -> u64 {
        match self {
            Self::Times(times) => usual.saturating_mul(times.into()),
            Self::Unlimited => u64::MAX,
            Self::Steps(steps) => steps,
        }
    }
}

//! Limits on the work of a search that can take very long.

use serde::{Deserialize, Serialize};

/// The budget that the `answer_within` functions take. Work is counted in steps and not in time, so a search stops at
/// the same place on every machine. A larger budget does not raise a search's limit on memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum WorkLimit {
    /// Allows this many times the search's usual budget, which is a few seconds of work. The default is 1.
    Times(u32),
    /// Lets the search run until it finishes.
    Unlimited,
    /// Allows exactly this many steps. Scanning one edge is about one step.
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

//! The simple paths that are nearly shortest, with plain, interval or triangular weights.

mod acceptability;
mod cache;
mod parts;
mod question;
mod setup;

#[doc(hidden)]
pub use acceptability::{Acceptability, Dominance, acceptability};
#[doc(hidden)]
pub use cache::Cache;
pub use cache::{answer, answer_within};
pub use question::{Attitude, Finding, Question, Ranked, Weights};
pub(crate) use setup::Setup;

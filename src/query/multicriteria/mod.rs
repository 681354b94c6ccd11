//! Pareto fronts as travellers ask for them: two to four criteria, limits, connections that can be made, and several
//! starts or ends.

mod cache;
mod prepared;
mod question;

#[doc(hidden)]
pub use cache::Cache;
pub use cache::{answer, answer_within};
pub(super) use prepared::{STEPS, explain};
pub use question::{Finding, Limit, Point, Question};

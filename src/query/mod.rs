//! Questions about a graph and their answers: the one entry for the worker and the command line.

mod avoid;
mod bound_criterion;
mod criterion;
pub mod deviant;
mod error;
mod lookup;
pub mod median;
pub mod near;
mod outcome;
pub mod pareto;
mod scope;
pub mod sequential;
#[allow(missing_docs)]
mod session;
pub mod tolerance;

pub use avoid::Avoid;
pub(crate) use bound_criterion::BoundCriterion;
pub use criterion::{Aim, Criterion};
pub use error::QueryError;
pub(crate) use lookup::{edge_numbers, vertex_numbers};
pub use lookup::{find_column, find_vertex};
pub use outcome::{Answer, NoPath, Progress};
pub use scope::Ends;
pub(crate) use scope::Scope;
#[doc(hidden)]
pub use session::{Finding, Question, Session};

//! Questions about a graph, and their answers. The worker and the command line both use the solvers through this
//! module.

mod avoid;
mod bound_criterion;
mod connections;
mod criterion;
pub mod deviant;
mod ends;
mod error;
mod lookup;
pub mod median;
pub mod multicriteria;
pub mod near;
mod outcome;
mod parallel;
pub mod pareto;
mod scope;
pub mod sequential;
mod times;
pub mod tolerance;
mod work_limit;

pub use avoid::Avoid;
pub(crate) use bound_criterion::BoundCriterion;
pub use connections::Connections;
pub use criterion::{Aim, Criterion};
pub use ends::{Ends, OtherEnds};
pub use error::QueryError;
pub(crate) use lookup::{edge_numbers, vertex_numbers};
pub use lookup::{find_column, find_vertex};
pub use outcome::{Answer, NoPath, Progress};
#[doc(hidden)]
pub use parallel::ParallelEdges;
pub(crate) use scope::Scope;
pub use work_limit::WorkLimit;

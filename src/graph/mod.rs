//! Vertices, edges, columns and exact numbers.

mod adjacency;
pub(crate) mod bulk;
mod column;
mod decimal;
#[doc(hidden)]
pub mod generate;
#[doc(hidden)]
pub mod limits;
mod model;
mod numbers;
mod texts;

#[doc(hidden)]
pub use adjacency::{Adjacency, Link};
pub use column::Column;
pub(crate) use column::Values;
pub(crate) use column::is_minutes;
pub use decimal::{Decimal, NotANumber};
pub use model::{Edge, EdgeId, Graph, GraphError, LABEL, Path, VertexId};
pub use numbers::Numbers;
pub use texts::Texts;

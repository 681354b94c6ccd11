//! Step-through: each algorithm's own events, told as steps.

mod criteria;
pub mod deviant;
pub mod median;
pub mod near;
pub mod pareto;
mod recorder;
pub mod sequential;
pub mod tolerance;

pub(crate) use recorder::Recorder;
pub use recorder::{Figure, Step, Trace};

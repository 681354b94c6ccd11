//! The two step-throughs of trade-offs.

pub mod pareto;
pub mod sequential;
mod wording;

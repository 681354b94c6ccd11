//! Teaching material made from the real solvers.

pub mod exercise;
pub mod experiment;
pub mod lesson;
pub mod trace;

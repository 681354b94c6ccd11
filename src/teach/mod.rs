//! Teaching material made from the real solvers.

pub mod trace;

//! The Pareto front of two criteria.

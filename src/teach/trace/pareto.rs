//! The steps of the Pareto sweep.

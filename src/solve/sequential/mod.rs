//! Sequential optimisation.

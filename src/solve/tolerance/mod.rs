//! Edge tolerances.

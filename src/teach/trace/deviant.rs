//! The steps of the least-deviant methods.

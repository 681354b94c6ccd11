//! Where vertices go.

//! Path questions beyond "shortest" on weighted graphs, answered in exact decimals.
//!
//! The supported surface is [`graph`], [`query`] and [`formats`]. The hidden modules serve this package's own
//! programs and may change in any release.

pub mod formats;
pub mod graph;
pub mod query;

#[doc(hidden)]
pub mod document;
#[doc(hidden)]
pub mod layout;
#[doc(hidden)]
pub mod notation;
#[doc(hidden)]
pub mod teach;

mod solve;

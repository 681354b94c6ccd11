//! Where documents come from and where they are kept: examples and browser storage.

pub mod addresses;
pub mod autosave;
pub mod examples;
pub mod opening;
pub mod recent;
pub mod store;
pub mod updating;

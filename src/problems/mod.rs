//! What each problem says and shows: a folder for each, with its presenter, steps, lesson and exercises.

pub mod basics;
mod catalogue;
pub mod deviant;
pub mod experiments;
pub mod median;
pub mod near;
pub mod panel;
pub mod teaching;
pub mod tolerances;
pub mod trade_offs;

pub use catalogue::{panel_with_slug, presenter, teacher, teaching_parts};

//! The dialogs. Each is its own state, and gives its controls.

pub mod about;
pub mod column;
pub mod examples;
mod experiments;
pub mod export;
mod generate;
pub mod import;
pub mod keys;
pub mod learn;
pub mod paste;
mod recent;
pub mod share;
pub mod unsaved;
mod whole_number;

//! Charts: plain functions from data to a picture.

pub mod bands;
pub mod layers;
pub mod lengths;
pub mod lines;
mod picture;
mod plot;
pub mod profile;
pub mod staircase;
pub mod windows;

pub use picture::{Marked, Picture, WIDTH};

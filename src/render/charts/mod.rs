//! Charts: plain functions from data to a picture.

pub mod bands;
pub mod layers;
pub mod lengths;
pub mod lines;
pub mod lists;
mod marks;
pub mod parallel_axes;
mod picture;
mod plot;
mod point_names;
pub mod profile;
pub mod staircase;
mod style;
pub mod windows;

pub use marks::{Mark, Marks};
pub use picture::{Marked, Picture, WIDTH};
pub use point_names::MAX_NAMED;
pub use style::{Emphasis, ShapeStyle, TextStyle};

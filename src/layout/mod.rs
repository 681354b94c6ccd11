//! Geometry with no browser in it: positions, map projection, edge curves, label placement and chart scales.

pub mod arrange;
pub mod curves;
mod highlights;
mod point;

pub use highlights::{Highlights, Item, Role};
pub use point::{Bounds, Placement, Point};

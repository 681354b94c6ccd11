//! Geometry with no browser in it: positions, map projection, edge curves, label placement and chart scales.

pub mod arrange;
mod box_grid;
mod camera;
pub mod curves;
mod cut;
mod highlights;
mod point;
mod scale;

pub use box_grid::BoxGrid;
pub use camera::Camera;
pub use cut::cut_line;
pub use highlights::{Highlights, Item, Role};
pub use point::{Bounds, Placement, Point};
pub use scale::Scale;

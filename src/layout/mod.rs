//! Geometry with no browser in it: positions, map projection, edge curves, the camera and chart scales.

pub mod arrange;
mod box_grid;
mod camera;
pub mod curves;
mod cut;
mod globe;
mod point;
mod scale;

pub use box_grid::BoxGrid;
pub use camera::Camera;
pub use cut::cut_line;
pub use globe::great_circle_km;
pub use point::{Bounds, Placement, Point};
pub use scale::Scale;

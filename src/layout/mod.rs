//! Geometry that needs no browser: positions, map projections, edge curves, the camera and chart scales.

pub mod arrange;
mod box_grid;
mod camera;
pub mod curves;
mod cut;
mod edge_path;
mod globe;
mod point;
mod pole;
mod scale;

pub use box_grid::BoxGrid;
pub use camera::Camera;
pub use cut::cut_line;
pub use edge_path::EdgePath;
pub use globe::{GreatCircle, WORLD_WIDTH, great_circle_km, wrapped};
pub use point::{Bounds, Placement, Point};
pub use pole::{Pole, projected, stored};
pub use scale::Scale;

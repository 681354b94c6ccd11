//! Chooses the positions of vertices. Every layout is deterministic. All except the map try to make edges
//! [`EDGE_LENGTH`] long.

mod components;
mod force;
mod from_columns;
mod new_vertices;
mod pivots;
mod regular;
mod spacing;
mod stress;

use serde::{Deserialize, Serialize};

pub use from_columns::on_earth;
pub use new_vertices::complete;

use super::{Placement, Point};
use crate::graph::{Edge, Graph};

/// The length of a typical edge on the plane.
pub const EDGE_LENGTH: f64 = 120.0;
/// No coordinate is larger than this.
pub const MAX_COORDINATE: f64 = 1e12;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Arrangement {
    Force,
    Circle,
    Tree,
    Grid,
    Map,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum ArrangeError {
    #[error("A map needs the numeric vertex columns “lat” and “lon”, in degrees.")]
    NoCoordinates,
}

/// Computes a new layout, in nearly linear time.
pub fn arrange(graph: &Graph, arrangement: Arrangement) -> Result<Placement, ArrangeError> {
    Ok(on_plane(match arrangement {
        Arrangement::Force => force::force(graph),
        Arrangement::Circle => regular::circle(graph),
        Arrangement::Tree => components::lay_out_components(graph, &regular::tree),
        Arrangement::Grid => regular::lattice(graph).unwrap_or_else(|| regular::snap_to_grid(&force::force(graph))),
        Arrangement::Map => return from_columns::on_map(graph).ok_or(ArrangeError::NoCoordinates),
    }))
}

/// Returns the first layout of a graph. It uses the `lat` and `lon` columns, or else `x` and `y`, or else the automatic
/// layout.
pub fn place(graph: &Graph) -> Placement {
    let automatic = || on_plane(regular::lattice(graph).unwrap_or_else(|| force::force(graph)));
    from_columns::on_map(graph).or_else(|| from_columns::on_plane(graph)).unwrap_or_else(automatic)
}

/// Returns true if the point's coordinates are small enough to draw and to save.
pub fn is_in_range(point: Point) -> bool {
    point.x.abs() <= MAX_COORDINATE && point.y.abs() <= MAX_COORDINATE
}

/// Rounds a position to the precision that can be seen, which keeps links short. On a map that precision is about 10
/// cm.
pub fn rounded(point: Point, on_map: bool) -> Point {
    let steps = if on_map { 1e5 } else { 10.0 };
    // Adding zero turns -0 into 0.
    let round = |value: f64| (value.clamp(-MAX_COORDINATE, MAX_COORDINATE) * steps).round() / steps + 0.0;
    Point::new(round(point.x), round(point.y))
}

/// Converts points from edge lengths to drawing units.
fn on_plane(mut points: Vec<Point>) -> Placement {
    for point in &mut points {
        *point = Point::new((point.x * EDGE_LENGTH).round() + 0.0, (point.y * EDGE_LENGTH).round() + 0.0);
    }
    Placement { points, on_map: false }
}

/// Returns the median length of a sample of edges. It skips edges of length zero, and edges with an end that has no
/// position.
fn typical_length(edges: &[Edge], at: &dyn Fn(usize) -> Option<Point>) -> Option<f64> {
    let length = |edge: &Edge| Some((at(edge.from as usize)? - at(edge.to as usize)?).length());
    let sample = edges.iter().step_by(1 + edges.len() / 2000).filter_map(length);
    median(sample.filter(|length| length.is_normal()).collect())
}

fn median(lengths: Vec<f64>) -> Option<f64> {
    // Floats that are not negative have the same order as their bit patterns.
    let mut bits: Vec<u64> = lengths.into_iter().map(f64::to_bits).collect();
    bits.sort_unstable();
    bits.get(bits.len() / 2).copied().map(f64::from_bits)
}

fn unit_vector(angle: f64) -> Point {
    Point::new(angle.cos(), angle.sin())
}

/// Returns point number `index` of a spiral like that of a sunflower's seeds. The first n points fill a disc evenly,
/// about 1 apart, for any n.
fn spiral_point(index: u32) -> Point {
    const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;
    unit_vector(f64::from(index) * GOLDEN_ANGLE) * (0.6 * f64::from(index).sqrt())
}

/// Returns the column and row of the grid square that holds `point`. Each square has side `size`.
fn square_of(point: Point, size: f64) -> (i64, i64) {
    let index = |value: f64| (value / size).floor().clamp(-1e18, 1e18) as i64;
    (index(point.x), index(point.y))
}

fn squares_around((column, row): (i64, i64)) -> impl Iterator<Item = (i64, i64)> {
    (0..9).map(move |index| (column + index % 3 - 1, row + index / 3 - 1))
}

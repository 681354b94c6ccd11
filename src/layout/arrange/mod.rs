//! Where vertices go. Every layout is deterministic, and all but the map aim at edges [`EDGE_LENGTH`] long.

mod force;
mod given;
mod newcomers;
mod pieces;
mod pivots;
mod regular;
mod spacing;
mod stress;

use serde::{Deserialize, Serialize};

pub use given::on_earth;
pub use newcomers::complete;

use super::{Placement, Point};
use crate::graph::{Edge, Graph};

/// The length of a typical edge on the plane.
pub const EDGE_LENGTH: f64 = 120.0;
/// No coordinate is larger than this.
pub const REACH: f64 = 1e12;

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

/// Lays the graph out afresh, in near-linear time.
pub fn arrange(graph: &Graph, arrangement: Arrangement) -> Result<Placement, ArrangeError> {
    Ok(on_plane(match arrangement {
        Arrangement::Force => force::force(graph),
        Arrangement::Circle => regular::circle(graph),
        Arrangement::Tree => pieces::side_by_side(graph, &regular::tree),
        Arrangement::Grid => regular::lattice(graph).unwrap_or_else(|| regular::snap_to_grid(&force::force(graph))),
        Arrangement::Map => return given::on_map(graph).ok_or(ArrangeError::NoCoordinates),
    }))
}

/// The first drawing of a graph: from its `lat` and `lon` columns, or else `x` and `y`, or else automatic.
pub fn place(graph: &Graph) -> Placement {
    let automatic = || on_plane(regular::lattice(graph).unwrap_or_else(|| force::force(graph)));
    given::on_map(graph).or_else(|| given::on_plane(graph)).unwrap_or_else(automatic)
}

/// Whether a point can be drawn and saved.
pub fn within_reach(point: Point) -> bool {
    point.x.abs() <= REACH && point.y.abs() <= REACH
}

/// Drops the digits nobody can see, which keeps links short. On a map what is left is about 10 cm.
pub fn rounded(point: Point, on_map: bool) -> Point {
    let steps = if on_map { 1e5 } else { 10.0 };
    // Adding zero turns -0 into 0.
    let round = |value: f64| (value.clamp(-REACH, REACH) * steps).round() / steps + 0.0;
    Point::new(round(point.x), round(point.y))
}

/// Scales points that are measured in edges.
fn on_plane(mut points: Vec<Point>) -> Placement {
    for point in &mut points {
        *point = Point::new((point.x * EDGE_LENGTH).round() + 0.0, (point.y * EDGE_LENGTH).round() + 0.0);
    }
    Placement { points, on_map: false }
}

/// The median length of a sample of the edges that have one.
fn typical_length(edges: &[Edge], at: &dyn Fn(usize) -> Option<Point>) -> Option<f64> {
    let length = |edge: &Edge| Some((at(edge.from as usize)? - at(edge.to as usize)?).length());
    let sample = edges.iter().step_by(1 + edges.len() / 2000).filter_map(length);
    median(sample.filter(|length| length.is_normal()).collect())
}

fn median(lengths: Vec<f64>) -> Option<f64> {
    // Floats that are not negative order as their bits do.
    let mut bits: Vec<u64> = lengths.into_iter().map(f64::to_bits).collect();
    bits.sort_unstable();
    bits.get(bits.len() / 2).copied().map(f64::from_bits)
}

fn direction(angle: f64) -> Point {
    Point::new(angle.cos(), angle.sin())
}

/// The places of a sunflower's seeds, which fill a disc evenly about 1 apart however many there are.
fn sunflower(seed: u32) -> Point {
    const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;
    direction(f64::from(seed) * GOLDEN_ANGLE) * (0.6 * f64::from(seed).sqrt())
}

/// The square of side `size` that holds a point.
fn square_of(point: Point, size: f64) -> (i64, i64) {
    let index = |value: f64| (value / size).floor().clamp(-1e18, 1e18) as i64;
    (index(point.x), index(point.y))
}

fn squares_around((column, row): (i64, i64)) -> impl Iterator<Item = (i64, i64)> {
    (0..9).map(move |index| (column + index % 3 - 1, row + index / 3 - 1))
}

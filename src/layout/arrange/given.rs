//! Positions that the vertex table supplies.

use super::{EDGE_LENGTH, complete, rounded, typical_length};
use crate::graph::Graph;
use crate::layout::{Bounds, Placement, Point};

/// Where a longitude and a latitude lie on the map, if they are within range.
pub fn on_earth(degrees: Point) -> Option<Point> {
    (degrees.y.abs() <= 90.0 && degrees.x.abs() <= 360.0).then(|| rounded(Point::on_map(degrees.y, degrees.x), true))
}

pub fn on_map(graph: &Graph) -> Option<Placement> {
    let points: Vec<_> = pairs(graph, "lon", "lat")?.map(|pair| pair.and_then(on_earth)).collect();
    points.iter().any(Option::is_some).then(|| complete(graph, points, true))
}

pub fn on_plane(graph: &Graph) -> Option<Placement> {
    let mut points: Vec<_> = pairs(graph, "x", "y")?.collect();
    let bounds = Bounds::of(points.iter().flatten().copied())?;
    let even_spacing = bounds.size().length() / (points.len() as f64).sqrt();
    let typical = typical_length(graph.edges(), &|vertex| points[vertex]).unwrap_or(even_spacing);
    // Some programs write 0, 0 for every vertex, which says nothing.
    if !typical.is_normal() {
        return None;
    }
    for point in points.iter_mut().flatten() {
        let from_centre = *point - bounds.centre();
        *point = rounded(Point::new(from_centre.x, -from_centre.y) * (EDGE_LENGTH / typical), false);
    }
    Some(complete(graph, points, false))
}

fn pairs<'a>(graph: &'a Graph, across: &str, up: &str) -> Option<impl Iterator<Item = Option<Point>> + use<'a>> {
    let across = graph.vertex_column(across)?.numbers()?;
    let up = graph.vertex_column(up)?.numbers()?;
    let points = across.iter().zip(up.iter()).map(|(x, y)| Some(Point::new(x?.to_f64(), y?.to_f64())));
    Some(points.map(|point| point.filter(|point| point.length().is_finite())))
}

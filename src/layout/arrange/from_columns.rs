//! Positions that the vertex table supplies.

use super::{EDGE_LENGTH, complete, rounded, typical_length};
use crate::graph::Graph;
use crate::layout::{Bounds, Placement, Point};

/// Returns the map position of a longitude and a latitude, or `None` if they are out of range.
pub fn on_earth(degrees: Point) -> Option<Point> {
    (degrees.y.abs() <= 90.0 && degrees.x.abs() <= 360.0).then(|| rounded(Point::on_map(degrees.y, degrees.x), true))
}

pub fn on_map(graph: &Graph) -> Option<Placement> {
    let points: Vec<_> = column_points(graph, "lon", "lat")?.map(|pair| pair.and_then(on_earth)).collect();
    points.iter().any(Option::is_some).then(|| complete(graph, points, true))
}

pub fn on_plane(graph: &Graph) -> Option<Placement> {
    let mut points: Vec<_> = column_points(graph, "x", "y")?.collect();
    let bounds = Bounds::of(points.iter().flatten().copied())?;
    let even_spacing = bounds.size().length() / (points.len() as f64).sqrt();
    let typical = typical_length(graph.edges(), &|vertex| points[vertex]).unwrap_or(even_spacing);
    // Some programs write 0, 0 for every vertex. We cannot use such positions.
    if !typical.is_normal() {
        return None;
    }
    for point in points.iter_mut().flatten() {
        let from_centre = *point - bounds.centre();
        *point = rounded(Point::new(from_centre.x, -from_centre.y) * (EDGE_LENGTH / typical), false);
    }
    Some(complete(graph, points, false))
}

fn column_points<'a>(
    graph: &'a Graph,
    x_column: &str,
    y_column: &str,
) -> Option<impl Iterator<Item = Option<Point>> + use<'a>> {
    let x_column = graph.vertex_column(x_column)?.numbers()?;
    let y_column = graph.vertex_column(y_column)?.numbers()?;
    let points = x_column.iter().zip(y_column.iter()).map(|(x, y)| Some(Point::new(x?.to_f64(), y?.to_f64())));
    Some(points.map(|point| point.filter(|point| point.length().is_finite())))
}

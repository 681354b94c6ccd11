//! A whole graph framed for a file or a sheet.

use std::sync::Arc;

use super::frame::{Frame, Medium};
use crate::graph::Graph;
use crate::layout::curves::lanes;
use crate::layout::{Bounds, Camera, Placement, Point, arrange};

/// Room round the vertices for labels and loops. What stays empty is cropped away.
const MARGIN: f64 = 250.0;

/// Fits the vertices into a square of at most `largest_side` pixels. With no positions, it lays the graph out.
pub fn frame(graph: &Graph, placement: &Placement, largest_side: f64) -> Frame {
    let is_placed = placement.points.len() == graph.vertex_count();
    let placement = if is_placed { placement.clone() } else { arrange::place(graph) };
    let side = (230.0 * (graph.vertex_count().max(graph.edges().len() / 2) as f64).sqrt()).min(largest_side);
    let extent = Bounds::of(placement.points.iter().copied()).unwrap_or_default();
    let longest = extent.size().x.max(extent.size().y);
    let zoom = if longest > 0.0 { side / longest } else { 1.0 };
    let camera = Camera { zoom, offset: extent.min * -zoom };
    let screen = Bounds { min: Point::default(), max: extent.size() * zoom }.grown(MARGIN);
    let lanes = Arc::new(lanes(graph.edges()));
    Frame::new(Arc::new(graph.clone()), Arc::new(placement), lanes, camera, screen, Medium::Paper)
}

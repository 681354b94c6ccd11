//! A graph at a glance, to tell one reading of a file from another.

use indexmap::IndexSet;

use super::markup::Markup;
use super::outline::Outline;
use super::style::Style;
use super::surface::{Surface, Svg};
use crate::graph::{Edge, Graph, VertexId};
use crate::layout::arrange::place;
use crate::layout::{Bounds, Camera, Point};

/// Its `viewBox`.
pub const THUMBNAIL_BOX: &str = "0 0 200 100";
const ROOM: Bounds = Bounds { min: Point { x: 6.0, y: 6.0 }, max: Point { x: 194.0, y: 94.0 } };
const MAX_EDGES: usize = 150;

/// The first edges and their ends, with no labels.
pub fn thumbnail(graph: &Graph) -> Markup {
    let mut ends = IndexSet::new();
    let mut number = |vertex: VertexId| ends.insert_full(vertex).0 as VertexId;
    let renumbered = |edge: &Edge| Edge { from: number(edge.from), to: number(edge.to), one_way: false };
    let edges = graph.edges().iter().take(MAX_EDGES).map(renumbered).collect();
    let part = Graph::new(ends.iter().map(|&vertex| graph.id(vertex)).collect(), edges, vec![], vec![]);
    let part = part.expect("part of a graph is a graph");
    let points = place(&part).points;
    let camera = Camera::fitting(Bounds::of(points.iter().copied()).unwrap_or_default(), ROOM, 0.4);
    let mut lines = Outline::default();
    let mut dots = Outline::default();
    for edge in part.edges() {
        lines.polyline(&[edge.from, edge.to].map(|end| camera.to_screen(points[end as usize])));
    }
    for &point in &points {
        dots.dot(camera.to_screen(point));
    }
    let mut svg = Svg::for_page();
    svg.path(Style::ThumbnailEdges, &lines, None);
    svg.path(Style::ThumbnailVertices, &dots, None);
    svg.markup
}

//! The great-circle length of each edge, for graphs whose vertices are on the globe.

use super::{Draft, EditError};
use crate::graph::{Column, Decimal, Edge, Graph, Numbers, VertexId};
use crate::layout::arrange::on_earth;
use crate::layout::{Point, great_circle_km};

const DISTANCE: &str = "distance";

pub(super) fn coordinates(graph: &Graph) -> Option<[&Numbers; 2]> {
    Some([graph.vertex_column("lat")?.numbers()?, graph.vertex_column("lon")?.numbers()?])
}

/// Returns a vertex's longitude and latitude as the table has them, even if they are out of range.
pub(super) fn given_degrees(graph: &Graph, vertex: VertexId) -> Option<Point> {
    let [lat, lon] = coordinates(graph)?.map(|axis| axis.get(vertex as usize).map(Decimal::to_f64));
    Some(Point::new(lon?, lat?))
}

/// Returns a vertex's latitude and longitude, if it has both and they are in range.
fn valid_coordinates(graph: &Graph, vertex: VertexId) -> Option<[f64; 2]> {
    given_degrees(graph, vertex).filter(|&degrees| on_earth(degrees).is_some()).map(|degrees| [degrees.y, degrees.x])
}

/// Returns true if a `distance` column can be added. The graph must have edges and no such column, and must have
/// coordinates or be drawn on a map.
pub fn could_have_distance(graph: &Graph, is_on_map: bool) -> bool {
    let has_distance = graph.edge_columns().iter().any(|column| column.name().eq_ignore_ascii_case(DISTANCE));
    !has_distance && !graph.edges().is_empty() && (is_on_map || coordinates(graph).is_some())
}

/// Adds the `distance` column, rounded to 0.1 km. It uses the coordinate columns, or the map's `points` if there are no
/// such columns. If an end of an edge has blank coordinates, the edge gets a blank.
pub fn add_distance(graph: &mut Graph, points: &[Point]) {
    let place = |vertex: VertexId| match coordinates(graph) {
        Some(_) => valid_coordinates(graph, vertex),
        None => points.get(vertex as usize).copied().map(degrees),
    };
    let places: Vec<_> = (0..graph.vertex_count() as VertexId).map(place).collect();
    let length =
        |edge: &Edge| Decimal::from_f64(great_circle_km(places[edge.from as usize]?, places[edge.to as usize]?), 1);
    let lengths: Vec<_> = graph.edges().iter().map(length).collect();
    graph.edge_columns.push(Column::of_numbers(DISTANCE, Numbers::pack(lengths.iter().copied()).0).with_unit("km"));
}

/// Returns the latitude and longitude of a point that [`Point::on_map`] made.
pub(super) fn degrees(point: Point) -> [f64; 2] {
    let latitude = 2.0 * (-point.y / 10.0).to_radians().exp().atan() - std::f64::consts::FRAC_PI_2;
    [latitude.to_degrees(), point.x / 10.0]
}

impl Draft {
    pub(super) fn add_distance(&mut self) -> Result<(), EditError> {
        let placement = self.document.placement.clone();
        if !could_have_distance(self.graph(), placement.on_map) {
            return Err(EditError::NoDistance);
        }
        add_distance(self.graph_mut(), &placement.points);
        Ok(())
    }
}

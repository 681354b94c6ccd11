//! Finds the vertices that serve the same city, such as London's airports.

use crate::graph::{Column, Graph, Texts, VertexId};
use crate::layout::great_circle_km;
use crate::notation::words::is_named;
use crate::text::t;

/// Two airports that are further apart than this are in different cities with the same name, such as the two Portlands.
const MAX_KM_ACROSS_A_CITY: f64 = 130.0;

fn texts<'a>(graph: &'a Graph, names: &str) -> Option<&'a Texts> {
    graph.vertex_columns().iter().filter(|column| is_named(column.name(), names)).find_map(Column::texts)
}

pub fn city(graph: &Graph, vertex: VertexId) -> Option<&str> {
    Some(texts(graph, "city town")?.get(vertex as usize)).filter(|city| !city.is_empty())
}

/// `London (all airports)`.
pub fn whole_city_name(graph: &Graph, vertex: VertexId) -> String {
    let city = city(graph, vertex).unwrap_or(graph.name(vertex));
    if texts(graph, "airport iata icao").is_some() {
        t!("{city} (all airports)", city)
    } else {
        t!("{city} (all)", city)
    }
}

/// Returns `vertex`, followed by the other vertices of its city. O(V).
pub fn whole_city(graph: &Graph, vertex: VertexId) -> Vec<VertexId> {
    let cities = texts(graph, "city town");
    let countries = texts(graph, "country");
    let degrees = |vertex: VertexId, name| Some(graph.vertex_column(name)?.numbers()?.get(vertex as usize)?.to_f64());
    let position = |vertex| Some([degrees(vertex, "lat")?, degrees(vertex, "lon")?]);
    let is_same = |cells: &Texts, other: VertexId| cells.get(other as usize) == cells.get(vertex as usize);
    let is_in_same_city = |&other: &VertexId| {
        other != vertex
            && cities.is_some_and(|cities| is_same(cities, other))
            && countries.is_none_or(|countries| is_same(countries, other))
            && position(vertex)
                .zip(position(other))
                .is_none_or(|(here, there)| great_circle_km(here, there) <= MAX_KM_ACROSS_A_CITY)
    };
    let count = city(graph, vertex).map_or(0, |_| graph.vertex_count() as VertexId);
    [vertex].into_iter().chain((0..count).filter(is_in_same_city)).collect()
}

//! Finds the vertices of a newly read graph on the map, and reports the result for the preview.

use super::jobs::{DoubtfulPlace, Located};
use crate::document::NOT_PLACED;
use crate::formats::airports::{self, Airports, Spot, Verdict};
use crate::graph::{Column, Graph, LABEL, VertexId};
use crate::layout::Placement;
use crate::layout::arrange::rounded;
use crate::text::t;

const MAX_DOUBTFUL_PLACES: usize = 50;
/// A vertex with no coordinates is drawn about this far from a neighbour. One degree is ten map units.
const UNLOCATED_DISTANCE: f64 = 30.0;

/// Returns a report, and the vertex columns that put the graph on the map. Returns `None` if the vertices do not seem
/// to be places. Each item of `by_hand` is a vertex's name and the place that the user typed for it.
pub fn locate(
    graph: &Graph,
    headings: &[String],
    airports: &Airports,
    by_hand: &[(String, String)],
) -> Option<(Located, Vec<Column>)> {
    let candidates = airports::candidates(graph, airports);
    let verdict = airports::weigh(&candidates, headings.iter().map(String::as_str));
    if verdict == Verdict::NoMap {
        return None;
    }
    let mut located =
        Located { is_likely: verdict == Verdict::Map, placed: 0, unknown: 0, ambiguous: 0, doubts: vec![] };
    let mut spots = vec![];
    for (vertex, places) in candidates.iter().enumerate() {
        let name = graph.name(vertex as VertexId);
        let spot = match by_hand.iter().find(|(known, _)| known == name) {
            Some((_, typed)) => Spot::typed(typed, airports),
            None => places.first().copied().map(Spot::Place),
        };
        located.placed += usize::from(spot.is_some());
        located.unknown += usize::from(spot.is_none());
        located.ambiguous += usize::from(places.len() > 1);
        if places.len() != 1 {
            let matching_places = places.iter().map(|&place| describe(Spot::Place(place))).collect();
            located.doubts.push(DoubtfulPlace {
                name: name.to_owned(),
                chosen_place: spot.map(describe),
                matching_places,
            });
        }
        spots.push(spot);
    }
    located.doubts.sort_by_key(|doubt| !doubt.matching_places.is_empty());
    located.doubts.truncate(MAX_DOUBTFUL_PLACES);
    Some((located, airports::columns(&spots)))
}

/// Returns the cells of the named place, each with its column name. The list is empty if the name is unknown.
pub fn cells(name: &str, airports: &Airports) -> Vec<(String, String)> {
    let columns = Spot::typed(name, airports).map(|spot| airports::columns(&[Some(spot)]));
    columns.iter().flatten().map(|column| (column.name().to_owned(), column.cell(0))).collect()
}

fn describe(spot: Spot) -> String {
    match spot {
        Spot::Place(place) => format!("{} ({})", place.airport.whereabouts(), place.airport.code),
        Spot::Point([lat, lon]) => t!("Latitude {lat}, longitude {lon}", lat, lon),
    }
}

/// Updates the "(not placed)" mark in the labels. It removes the mark from each vertex that now has coordinates. If
/// `adds_marks` is true, it also marks each vertex that has none, because such a vertex is drawn like the others.
pub fn update_unplaced_labels(graph: &mut Graph, adds_marks: bool) {
    let Some(latitudes) = graph.vertex_column("lat").and_then(Column::numbers) else { return };
    let old = |vertex| graph.vertex_column(LABEL).map(|labels| labels.cell(vertex)).unwrap_or_default();
    let new = |vertex| {
        let name = graph.name(vertex as VertexId);
        match (name.strip_suffix(NOT_PLACED), latitudes.get(vertex)) {
            (None, None) if adds_marks => format!("{name}{NOT_PLACED}"),
            (Some(name), Some(_)) => name.to_owned(),
            _ => old(vertex),
        }
    };
    let labels: Vec<_> = (0..graph.vertex_count()).map(new).collect();
    if labels.iter().enumerate().any(|(vertex, label)| *label != old(vertex)) {
        let column = Column::of_texts(LABEL, labels.iter().map(String::as_str).collect());
        match graph.vertex_columns.iter_mut().find(|column| column.name() == LABEL) {
            Some(old) => *old = column,
            None => graph.vertex_columns.push(column),
        }
    }
}

/// Moves each vertex that has no coordinates close to a neighbour. The layout puts such a vertex one typical edge
/// length away, and in a network of flights that can be across an ocean.
pub fn place_unlocated(graph: &Graph, placement: &mut Placement) {
    if !placement.on_map {
        return;
    }
    let Some(latitudes) = graph.vertex_column("lat").and_then(Column::numbers) else { return };
    let mut is_placed: Vec<_> = latitudes.iter().map(|latitude| latitude.is_some()).collect();
    for edge in graph.edges().iter().flat_map(|&edge| [edge, edge.reversed()]) {
        let (anchor, unlocated) = (edge.from as usize, edge.to as usize);
        if is_placed[anchor] && !std::mem::replace(&mut is_placed[unlocated], true) {
            let offset = placement.points[unlocated] - placement.points[anchor];
            let share = (UNLOCATED_DISTANCE / offset.length() + 0.05).min(1.0);
            placement.points[unlocated] = rounded(placement.points[anchor] + offset * share, true);
        }
    }
}

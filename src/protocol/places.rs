//! Puts the vertices of a graph that was just read on the map, and tells the preview how that went.

use super::jobs::{DoubtfulPlace, Located};
use crate::document::NOT_PLACED;
use crate::formats::airports::{self, Airports, Spot, Verdict};
use crate::graph::{Column, Graph, LABEL, VertexId};
use crate::layout::Placement;
use crate::layout::arrange::rounded;
use crate::text::t;

const MOST_DOUBTS: usize = 50;
/// In map units, of which a degree has ten.
const STRAY_DISTANCE: f64 = 30.0;

/// With the vertex columns that make the map. `by_hand` pairs a vertex's name with what was typed for it.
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
            let namesakes = places.iter().map(|&place| whereabouts(Spot::Place(place))).collect();
            located.doubts.push(DoubtfulPlace { name: name.to_owned(), whereabouts: spot.map(whereabouts), namesakes });
        }
        spots.push(spot);
    }
    located.doubts.sort_by_key(|doubt| !doubt.namesakes.is_empty());
    located.doubts.truncate(MOST_DOUBTS);
    Some((located, airports::columns(&spots)))
}

/// Nothing, unless the name is known.
pub fn cells(name: &str, airports: &Airports) -> Vec<(String, String)> {
    let columns = Spot::typed(name, airports).map(|spot| airports::columns(&[Some(spot)]));
    columns.iter().flatten().map(|column| (column.name().to_owned(), column.cell(0))).collect()
}

fn whereabouts(spot: Spot) -> String {
    match spot {
        Spot::Place(place) => format!("{} ({})", place.airport.whereabouts(), place.airport.code),
        Spot::Point([lat, lon]) => t!("Latitude {lat}, longitude {lon}", lat, lon),
    }
}

/// Says in its label that a vertex has no coordinates, since it is drawn like those that have. Unless `marks_more`,
/// this only takes the words off those that have been placed since.
pub fn label_strays(graph: &mut Graph, marks_more: bool) {
    let Some(latitudes) = graph.vertex_column("lat").and_then(Column::numbers) else { return };
    let old = |vertex| graph.vertex_column(LABEL).map(|labels| labels.cell(vertex)).unwrap_or_default();
    let new = |vertex| {
        let name = graph.name(vertex as VertexId);
        match (name.strip_suffix(NOT_PLACED), latitudes.get(vertex)) {
            (None, None) if marks_more => format!("{name}{NOT_PLACED}"),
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

/// A vertex with no coordinates is put a typical edge away from its neighbours, which for flights is across an ocean.
pub fn place_unlocated(graph: &Graph, placement: &mut Placement) {
    let Some(latitudes) = graph.vertex_column("lat").and_then(Column::numbers).filter(|_| placement.on_map) else {
        return;
    };
    let mut is_settled: Vec<_> = latitudes.iter().map(|latitude| latitude.is_some()).collect();
    for edge in graph.edges().iter().flat_map(|&edge| [edge, edge.reversed()]) {
        let (anchor, stray) = (edge.from as usize, edge.to as usize);
        if is_settled[anchor] && !std::mem::replace(&mut is_settled[stray], true) {
            let offset = placement.points[stray] - placement.points[anchor];
            let share = (STRAY_DISTANCE / offset.length() + 0.05).min(1.0);
            placement.points[stray] = rounded(placement.points[anchor] + offset * share, true);
        }
    }
}

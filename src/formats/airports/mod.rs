//! Tells whether a graph's vertices are airports or cities, and where they are.

mod table;

use std::cmp::Reverse;
use std::collections::HashMap;

pub use table::{Airports, Place};

use crate::graph::{Column, Decimal, Graph, Numbers, VertexId};
use crate::notation::words::mentions;

/// The table has 8,000 airports, so a graph with many more vertices is not made of them.
const MAX_VERTICES: usize = 20_000;
const FLIGHT_WORDS: &str = "airport airports iata icao airline airlines carrier flight flights fare fares baggage \
                            aircraft origin destination departure arrival";
/// An airport with this many routes has regular flights.
const SERVED: u32 = 5;
/// An airport with this many routes is well known.
const BUSY: u32 = 20;
/// How many times likelier a place is in the country that holds all the other vertices.
const SAME_COUNTRY: usize = 50;
/// A place this many times less likely than another of its name is not worth asking about.
const UNLIKELY: usize = 10;

/// Whether the table of airports is worth fetching: the graph has no positions, and its vertices have names.
pub fn may_hold_places(graph: &Graph) -> bool {
    let count = graph.vertex_count();
    let is_named = |&vertex: &VertexId| graph.name(vertex).chars().filter(|letter| letter.is_alphabetic()).count() > 2;
    (2..=MAX_VERTICES).contains(&count)
        && ["lat", "lon", "x"].iter().all(|name| graph.vertex_column(name).is_none())
        && (0..count as VertexId).filter(is_named).count() * 3 >= count
}

/// The places that each vertex could be, the likeliest first. Much less likely places of the same name are left out.
pub fn candidates<'a>(graph: &Graph, airports: &'a Airports) -> Vec<Vec<Place<'a>>> {
    let find = |vertex| match airports.find(graph.id(vertex)) {
        places if places.is_empty() && graph.name(vertex) != graph.id(vertex) => airports.find(graph.name(vertex)),
        places => places,
    };
    let mut found: Vec<_> = (0..graph.vertex_count() as VertexId).map(find).collect();
    let mut votes = HashMap::<_, usize>::new();
    for busiest in found.iter().filter_map(|places| places.first()) {
        *votes.entry(busiest.airport.country).or_default() += 1;
    }
    let others = votes.values().sum::<usize>().saturating_sub(1).max(1);
    for places in found.iter_mut().filter(|places| places.len() > 1) {
        let own_vote = places[0].airport.country;
        let likelihood = |Place { airport, routes, .. }: &Place| {
            let votes = votes.get(airport.country).map_or(0, |votes| votes - usize::from(airport.country == own_vote));
            (1 + 10 * *routes as usize) * (1 + SAME_COUNTRY * votes / others * votes / others)
        };
        places.sort_by_key(|place| Reverse(likelihood(place)));
        let best = likelihood(&places[0]);
        places.retain(|place| likelihood(place) * UNLIKELY >= best);
    }
    found
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    NoMap,
    Offered,
    Map,
}

/// Decides whether to show a map. Nearly half of all strings of three letters are airport codes, but few of those
/// airports are busy. So busy airports and the file's `headings` are the evidence.
pub fn weigh<'a>(candidates: &[Vec<Place>], mut headings: impl Iterator<Item = &'a str>) -> Verdict {
    let count = candidates.len();
    let tally = |test: &dyn Fn(&Place) -> bool| candidates.iter().filter(|it| it.first().is_some_and(test)).count();
    let percent = |test: &dyn Fn(&Place) -> bool| tally(test) * 100 / count.max(1);
    let is_of_flights = headings.any(|heading| mentions(heading, FLIGHT_WORDS));
    let known = percent(&|_| true);
    let served = percent(&|it| it.routes >= SERVED);
    let busy = percent(&|it| it.routes >= BUSY);
    let is_past_chance = count >= 10 && percent(&|place| place.is_by_code) >= 90 && served >= 25;
    if is_past_chance || (is_of_flights && known >= 60 && served >= 50) || (count > 2 && known >= 80 && busy >= 60) {
        Verdict::Map
    } else if tally(&|_| true) > 1 && (known >= 50 || is_of_flights) {
        Verdict::Offered
    } else {
        Verdict::NoMap
    }
}

/// Where a vertex is put.
#[derive(Clone, Copy)]
pub enum Spot<'a> {
    Place(Place<'a>),
    /// Latitude and longitude.
    Point([Decimal; 2]),
}

impl<'a> Spot<'a> {
    /// From what a user typed: a name that [`Airports::find`] reads, or `51.5, -0.1`.
    pub fn typed(text: &str, airports: &'a Airports) -> Option<Self> {
        let numbers = text.split([',', ';', ' ']).filter(|part| !part.is_empty());
        match numbers.map(|part| part.replace('−', "-").parse::<Decimal>()).collect::<Vec<_>>()[..] {
            [Ok(lat), Ok(lon)] if lat.to_f64().abs() <= 90.0 && lon.to_f64().abs() <= 180.0 => {
                Some(Self::Point([lat, lon]))
            }
            _ => airports.find(text.trim()).first().copied().map(Self::Place),
        }
    }
}

/// The vertex columns that describe these spots. A city names no airport.
pub fn columns(spots: &[Option<Spot>]) -> Vec<Column> {
    let texts = |name, cell: for<'a> fn(Place<'a>) -> &'a str| {
        let cells = spots.iter().map(|spot| if let Some(Spot::Place(place)) = spot { cell(*place) } else { "" });
        cells.clone().any(|cell| !cell.is_empty()).then(|| Column::of_texts(name, cells.collect()))
    };
    let degrees = |name, axis: usize| {
        let position = |spot| match spot {
            Spot::Place(place) => place.airport.position[axis],
            Spot::Point(position) => position[axis],
        };
        Some(Column::of_numbers(name, Numbers::pack(spots.iter().map(|spot| spot.map(position))).0))
    };
    let columns = [
        texts("airport", |place| if place.is_city { "" } else { place.airport.name }),
        texts("city", |place| place.airport.city),
        texts("country", |place| place.airport.country),
        degrees("lat", 0),
        degrees("lon", 1),
    ];
    columns.into_iter().flatten().collect()
}

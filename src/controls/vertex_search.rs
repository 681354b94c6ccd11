//! Finding a vertex as people name it: by its id or label, or a place by its city, airport or country.

use crate::document::places::{city, whole_city, whole_city_name};
use crate::graph::{Column, Graph, LABEL, VertexId};
use crate::notation::fold::fold_into;
use crate::notation::place_names::usual_name;
use crate::render::words::{place_columns, place_details};
use crate::solve::sort_by_key;

const MAX_MATCHES: usize = 60;
/// Where there are no places, this many of each closeness are sorted by name.
const MAX_SORTED: usize = 1_000;
/// Added to a vertex to make the key of its whole city.
pub const WHOLE_CITY: u32 = 1 << 31;

#[derive(Clone, Debug, PartialEq)]
pub struct Match {
    pub key: u32,
    pub name: String,
    pub details: String,
}

/// How a vertex matches, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Closeness {
    OwnName,
    WholeCell,
    WholeWords,
    WordStarts,
    Within,
}

/// The closest matches first. Among equals, places go busiest first and other vertices by name.
pub fn matching_vertices(graph: &Graph, text: &str, offers_cities: bool) -> Vec<Match> {
    let matches = search(graph, text, offers_cities);
    // A list shows a whole city as "London (all airports)", and that text must find the city again.
    match text.rsplit_once(['(', '（']) {
        Some((name, _)) if matches.is_empty() && !name.trim().is_empty() => search(graph, name, offers_cities),
        _ => matches,
    }
}

fn search(graph: &Graph, text: &str, offers_cities: bool) -> Vec<Match> {
    let places = place_columns(graph);
    let names = [Some(&graph.ids), graph.vertex_column(LABEL).and_then(Column::texts)];
    let columns: Vec<_> = names
        .into_iter()
        .flatten()
        .map(|cells| (cells, true))
        .chain(places.iter().map(|&cells| (cells, false)))
        .collect();
    let mut wanted = String::new();
    let mut cell = String::new();
    let mut all = String::new();
    fold_into(&mut wanted, text);
    let word_starts: Vec<_> = wanted.split(' ').map(|word| [" ", word].concat()).collect();
    let whole_words: Vec<_> = word_starts.iter().map(|start| [start, " "].concat()).collect();
    let usual = usual_name(&wanted);
    let mut closeness = |vertex: VertexId| {
        all.clear();
        for &(cells, is_name) in &columns {
            fold_into(&mut cell, cells.get(vertex as usize));
            if cell == wanted && !cell.is_empty() {
                return Some(if is_name { Closeness::OwnName } else { Closeness::WholeCell });
            } else if usual == Some(&cell) {
                return Some(Closeness::WholeCell);
            }
            all.extend([" ", &cell]);
        }
        all.push(' ');
        if !word_starts.iter().all(|word| all.contains(word)) {
            all.contains(&wanted).then_some(Closeness::Within)
        } else if !wanted.is_empty() && whole_words.iter().all(|word| all.contains(word)) {
            Some(Closeness::WholeWords)
        } else {
            Some(Closeness::WordStarts)
        }
    };
    let mut ranks: [Vec<VertexId>; 5] = Default::default();
    for vertex in 0..graph.vertex_count() as VertexId {
        if let Some(found) = closeness(vertex).map(|closeness| &mut ranks[closeness as usize])
            && (found.len() < MAX_SORTED || !places.is_empty())
        {
            found.push(vertex);
        }
    }
    let degrees = if places.is_empty() { vec![] } else { graph.degrees() };
    for found in &mut ranks {
        sort_by_key(found, |vertex| {
            let name = graph.name(vertex);
            let quietness = degrees.get(vertex as usize).map(|degree| !degree);
            (
                name != text.trim(),
                quietness,
                name.starts_with(|first: char| first.is_ascii_digit()).then_some(name.len()),
                name,
            )
        });
    }
    let (mut matches, mut grouped) = (vec![], vec![]);
    for vertex in ranks.concat().into_iter().take(MAX_MATCHES) {
        // A city is offered to those who typed its name, and not the code of one of its airports.
        fold_into(&mut cell, city(graph, vertex).unwrap_or_default());
        let names_city = (wanted.len() >= 3 && cell.starts_with(&wanted)) || usual == Some(&cell);
        let group =
            if offers_cities && names_city && !grouped.contains(&vertex) { whole_city(graph, vertex) } else { vec![] };
        let own = Match { key: vertex, name: graph.name(vertex).to_owned(), details: place_details(graph, vertex) };
        let place = matches.len() + usize::from(ranks[Closeness::OwnName as usize].contains(&vertex));
        matches.push(own);
        if group.len() > 1 {
            let details = group.iter().map(|&member| graph.id(member)).collect::<Vec<_>>().join(", ");
            matches.insert(place, Match { key: vertex | WHOLE_CITY, name: whole_city_name(graph, vertex), details });
            grouped.extend(group);
        }
    }
    matches
}

//! Chooses the column of a vertex table that holds the ids of the graph's vertices.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::grid::Table;
use super::profile::holds_values;
use crate::graph::VertexId;
use crate::notation::column_name::is_vertex_key;
use crate::notation::words::{is_named, mentions};

/// We try this many columns, and any later column whose heading names a key.
const MAX_COLUMNS: usize = 20;
pub const KEY_WORDS: &str = "id code key node vertex";
const ROW_NUMBER_HEADINGS: &str = "no nr n row index idx sno srno unnamed0 x";

/// What a column's heading says about it, from the least likely key to the most likely.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Heading {
    /// Numbers such as a demand, which equal ids only by chance.
    Quantity,
    RowNumber,
    Other,
    /// `station_id`, `Stop code`
    MentionsKey,
    /// `node`, `vertex_id`
    Key,
    Id,
}

pub struct Key {
    pub column: usize,
    /// Another column that fits the graph as well as this one, but gives the rows to different vertices.
    pub alternative: Option<usize>,
}

struct Candidate {
    column: usize,
    heading: Heading,
    /// How many different vertices the column names.
    matches: usize,
    has_repeats: bool,
}

/// `vertex` finds the vertex with an id. Returns `None` if no column holds ids.
pub fn choose(table: &Table, has_header: bool, vertex: impl Fn(&str) -> Option<VertexId>) -> Option<Key> {
    let first_row = usize::from(has_header);
    let vertices = |column: usize| table.rows_from(first_row).map(move |row| row.get(column)).map(&vertex);
    let mut candidates = vec![];
    for column in 0..table.row(0).len() {
        let heading = heading(table, column, has_header);
        if column >= MAX_COLUMNS && heading < Heading::Key {
            continue;
        }
        let found: Vec<_> = vertices(column).flatten().collect();
        let matches = found.iter().collect::<HashSet<_>>().len();
        let has_repeats = matches < found.len();
        let is_chance = heading == Heading::Quantity && (has_repeats || matches * 2 <= table.len() - first_row);
        if matches > 0 && !is_chance {
            candidates.push(Candidate { column, heading, matches, has_repeats });
        }
    }
    let plausible = candidates.iter().filter(|candidate| candidate.heading != Heading::Quantity);
    let most_matches = plausible.map(|candidate| candidate.matches).max().unwrap_or(0);
    candidates.sort_by_key(|&Candidate { heading, matches, has_repeats, .. }| {
        // A column called `id` stays the key when it repeats a vertex, so that the user is told about the repeat.
        let is_usable = heading != Heading::Quantity && (!has_repeats || heading >= Heading::Key);
        Reverse((is_usable, matches * 2 > most_matches, heading >= Heading::MentionsKey, matches, heading))
    });
    let (best, others) = candidates.split_first()?;
    let is_as_good = |other: &&Candidate| {
        (other.heading != Heading::Quantity || best.heading <= Heading::RowNumber)
            && other.matches >= best.matches
            && !other.has_repeats
            && !vertices(other.column).eq(vertices(best.column))
    };
    let alternative = if best.heading == Heading::Id { None } else { others.iter().find(is_as_good) };
    Some(Key { column: best.column, alternative: alternative.map(|other| other.column) })
}

fn heading(table: &Table, column: usize, has_header: bool) -> Heading {
    let name = if has_header { table.row(0).get(column) } else { "" };
    let is_numeric = holds_values(table, column, usize::from(has_header));
    if is_named(name, "id") {
        Heading::Id
    } else if is_vertex_key(name) {
        Heading::Key
    } else if mentions(name, KEY_WORDS) {
        Heading::MentionsKey
    } else if !is_numeric {
        Heading::Other
    } else if has_header && column == 0 && (matches!(name, "" | "#") || is_named(name, ROW_NUMBER_HEADINGS)) {
        Heading::RowNumber
    } else if column == 0 || mentions(name, "station stop no nr number") {
        Heading::Other
    } else {
        Heading::Quantity
    }
}

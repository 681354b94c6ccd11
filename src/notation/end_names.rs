//! The pairs of headings that name the two ends of an edge.

use super::column_name::{ENDS, LATITUDE, LONGITUDE, STARTS, is_weight};
use super::words::{is_among, mentions};

const NOT_AN_END: &str = "lat latitude lon lng long longitude x y time date year";
const SHORT_ENDS: [(&str, &str); 6] =
    [("u", "v"), ("i", "j"), ("s", "t"), ("tail", "head"), ("parent", "child"), ("init node", "term node")];
/// Words that tell a start from an end when the rest of two headings is the same, as in `S_CITY` and `E_CITY`.
const END_MARKERS: [(&str, &str); 8] =
    [("s", "e"), ("s", "t"), ("s", "d"), ("o", "d"), ("f", "t"), ("a", "b"), ("dep", "arr"), ("first", "second")];
/// We look for the ends only among this many first columns.
const MAX_HEADINGS: usize = 100;

/// How clearly two headings name the ends, from the least clear to the most clear.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Naming {
    /// `A` and `B`, `c1` and `c2`.
    Faint,
    /// `S_CITY` and `E_CITY`.
    Marked,
    /// `u` and `v`, `city1` and `city2`.
    Usual,
    /// `Source` and `Target`, `from_id` and `to_id`.
    Plain,
}

/// The positions of a start and an end.
pub type Pair = (usize, usize);

fn split(header: &[&str]) -> Vec<Vec<String>> {
    let words = |name: &&str| super::words::words(name).map(str::to_lowercase).collect();
    header.iter().take(MAX_HEADINGS).map(words).collect()
}

/// If `word` is one of `words`, returns the other words joined together.
fn without(words: &[String], word: &str) -> Option<String> {
    let at = words.iter().position(|own| own == word)?;
    Some([&words[..at], &words[at + 1..]].concat().concat())
}

/// Returns every pair of columns that could be the ends, with the most likely first.
pub fn named_pairs(header: &[&str]) -> Vec<(Pair, Naming)> {
    let names = split(header);
    let mut pairs: Vec<_> = plain_pairs(&names).into_iter().map(|pair| (pair, Naming::Plain)).collect();
    pairs.extend(usual_pairs(&names));
    for (start, end) in END_MARKERS {
        for (from, stem) in names.iter().enumerate().filter_map(|(from, words)| Some((from, without(words, start)?))) {
            let to = names.iter().position(|words| without(words, end).is_some_and(|other| other == stem));
            let naming = if stem.is_empty() { Naming::Faint } else { Naming::Marked };
            pairs.extend(to.filter(|&to| to != from && could_be_an_end(&stem)).map(|to| ((from, to), naming)));
        }
    }
    pairs
}

/// Returns the two columns whose names clearly mean the start and the end, such as `source` and `target`.
pub fn plain_ends(header: &[&str]) -> Option<Pair> {
    plain_pairs(&split(header)).first().copied()
}

/// Returns two columns with names such as `u` and `v`. Such names could also be vertices, so the caller must decide if
/// the row is a header.
pub fn possible_ends(header: &[&str]) -> Option<Pair> {
    usual_pairs(&split(header)).first().map(|&(pair, _)| pair)
}

fn could_be_an_end(stem: &str) -> bool {
    !is_weight(stem) && !is_among(stem, NOT_AN_END)
}

fn plain_pairs(names: &[Vec<String>]) -> Vec<Pair> {
    // A match has three parts: the column, the position of the matched word in the list, and the rest of the name.
    let matches = |list: &'static str| {
        let found = names.iter().enumerate().filter_map(move |(column, words)| {
            let whole = words.concat();
            list.split(' ').enumerate().find_map(|(rank, known)| {
                let joined = || whole.strip_prefix(known).filter(|rest| is_among(rest, "id node nodeid"));
                let rest = without(words, known).or_else(|| joined().map(str::to_owned))?;
                (!is_among(&rest, NOT_AN_END)).then_some((column, rank, rest))
            })
        });
        found.collect::<Vec<_>>()
    };
    let (starts, ends) = (matches(STARTS), matches(ENDS));
    let pairs = starts.iter().flat_map(|start| ends.iter().map(move |end| (start, end)));
    let mut fitting: Vec<_> = pairs.filter(|(start, end)| start.0 != end.0 && start.2 == end.2).collect();
    // We prefer two words at similar positions in their lists. So `from` pairs with `to`, even if there is also a
    // `source` column that credits the data.
    fitting.sort_by_key(|(start, end)| (!start.2.is_empty(), start.1.abs_diff(end.1), start.1));
    fitting.into_iter().map(|(start, end)| (start.0, end.0)).collect()
}

fn usual_pairs(names: &[Vec<String>]) -> Vec<(Pair, Naming)> {
    let names: Vec<_> = names.iter().map(|words| words.join(" ")).collect();
    let find = |wanted: &str| names.iter().position(|name| name == wanted);
    let short = SHORT_ENDS.iter().filter_map(|(from, to)| Some((find(from).zip(find(to))?, Naming::Usual)));
    let numbered = names.iter().enumerate().filter_map(|(column, name)| {
        let (stem, second) = name.strip_suffix(" 1").zip(Some("2")).or(name.strip_suffix(" a").zip(Some("b")))?;
        let naming = if stem.len() > 1 || is_among(stem, "v n") { Naming::Usual } else { Naming::Faint };
        could_be_an_end(stem).then_some(((column, find(&format!("{stem} {second}"))?), naming))
    });
    short.chain(numbered).collect()
}

/// The columns that hold the coordinates of the two ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Places {
    /// The columns of the start, and then those of the end. Each pair is longitude and latitude, or x and y.
    pub columns: [[usize; 2]; 2],
    pub is_geographic: bool,
}

/// Finds columns such as `from_lat, from_lon, to_lat, to_lon` or `x1, y1, x2, y2`. If there are more than two points,
/// it takes the last two.
pub fn places(header: &[&str]) -> Option<Places> {
    let names = split(header);
    [(LONGITUDE, LATITUDE, true), ("x", "y", false)].into_iter().find_map(|(x_names, y_names, is_geographic)| {
        let stem = |words: &[String], list: &str| list.split(' ').find_map(|axis| without(words, axis));
        let points = names.iter().enumerate().filter_map(|(x, words)| {
            let own = stem(words, x_names)?;
            Some([x, names.iter().position(|other| stem(other, y_names).is_some_and(|other| other == own))?])
        });
        let mut columns = *points.collect::<Vec<_>>().last_chunk::<2>()?;
        if mentions(header[columns[0][0]], ENDS) {
            columns.reverse();
        }
        Some(Places { columns, is_geographic })
    })
}

#[cfg(test)]
mod tests {
    use super::Naming::*;
    use super::*;

    #[test]
    fn pairs_come_likeliest_first() {
        let header = ["A", "B", "c1", "c2", "S_CITY", "E_CITY", "toId", "fromId", "start_time", "end_time"];
        assert_eq!(named_pairs(&header), [((7, 6), Plain), ((2, 3), Faint), ((4, 5), Marked), ((0, 1), Faint)]);
        assert_eq!(plain_ends(&["source", "from", "to"]), Some((1, 2)));
        assert_eq!(possible_ends(&["cost1", "cost2", "Town A", "Town B"]), Some((2, 3)));
    }

    #[test]
    fn places_need_two_whole_points() {
        let found = places(&["to_lat", "to_lng", "fromLng", "fromLat"]);
        assert_eq!(found, Some(Places { columns: [[2, 3], [1, 0]], is_geographic: true }));
        assert_eq!(places(&["id", "lat", "lon", "x", "y"]), None);
    }
}

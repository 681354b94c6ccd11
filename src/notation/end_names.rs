//! The pairs of headings that name the two ends of an edge.

use super::column_name::{ENDS, STARTS, is_weight};
use super::words::is_among;

const NOT_AN_END: &str = "lat latitude lon lng long longitude x y time date year";
const SHORT_ENDS: [(&str, &str); 6] =
    [("u", "v"), ("i", "j"), ("s", "t"), ("tail", "head"), ("parent", "child"), ("init node", "term node")];

fn words(name: &str) -> Vec<String> {
    super::words::words(name).map(str::to_lowercase).collect()
}

/// The columns that plainly name the two ends: `Source` and `Target`, `from_id` and `to_id`.
pub fn plain_ends(header: &[&str]) -> Option<(usize, usize)> {
    let names: Vec<_> = header.iter().take(100).map(|name| words(name)).collect();
    // Each match is its column, how usual its word is, and the rest of its name.
    let matches = |list: &'static str| {
        let found = names.iter().enumerate().filter_map(move |(column, words)| {
            let whole = words.concat();
            list.split(' ').enumerate().find_map(|(rank, known)| {
                let rest = match words.iter().position(|word| word == known) {
                    Some(at) => [&words[..at], &words[at + 1..]].concat().concat(),
                    None => whole.strip_prefix(known).filter(|rest| is_among(rest, "id node nodeid"))?.to_owned(),
                };
                (!is_among(&rest, NOT_AN_END)).then_some((column, rank, rest))
            })
        });
        found.collect::<Vec<_>>()
    };
    let (starts, ends) = (matches(STARTS), matches(ENDS));
    let pairs = starts.iter().flat_map(|start| ends.iter().map(move |end| (start, end)));
    let fitting = pairs.filter(|(start, end)| start.0 != end.0 && start.2 == end.2);
    // `from` and `to` beside a `source` that credits the data: the ends are the neighbours.
    let best = fitting.min_by_key(|(start, end)| (!start.2.is_empty(), start.1.abs_diff(end.1), start.1));
    best.map(|(start, end)| (start.0, end.0))
}

/// Columns that name the ends only if the row is a header at all: `u` and `v`, `city1` and `city2`.
pub fn possible_ends(header: &[&str]) -> Option<(usize, usize)> {
    let names: Vec<_> = header.iter().take(100).map(|name| words(name).join(" ")).collect();
    let find = |wanted: &str| names.iter().position(|name| name == wanted);
    let numbered = || {
        names.iter().enumerate().find_map(|(column, name)| {
            let (stem, second) =
                name.strip_suffix(" 1").zip(Some(2.to_string())).or(name.strip_suffix(" a").zip(Some("b".into())))?;
            let other = find(&format!("{stem} {second}"))?;
            (!is_weight(stem) && !is_among(stem, NOT_AN_END)).then_some((column, other))
        })
    };
    SHORT_ENDS.iter().find_map(|(from, to)| find(from).zip(find(to))).or_else(numbered)
}

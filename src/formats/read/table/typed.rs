//! Typed edges that cannot be split at a single separator: `A-B 7`, `New York -> Rome: 2`, `A B 4, 5, 7`.

use std::collections::HashSet;

use super::grid::{SAMPLE_ROWS, Table};
use crate::formats::read::fields::Notation;
use crate::formats::read::report::{Line, Result, filled_lines};
use crate::formats::read::values;
use crate::graph::limits::MAX_COLUMNS;
use crate::notation::edge_line::{EdgeLine, pieces};
use crate::notation::end_names::plain_ends;
use crate::notation::number::{is_number, plain, starts_as_number};

fn content(text: &str) -> impl Iterator<Item = (Line, &str)> {
    let lines = filled_lines(text).filter(|(_, line)| !line.starts_with(['#', '%']) && !line.starts_with("//"));
    lines.map(|(number, line)| (number, line.split(" # ").next().unwrap_or(line)))
}

fn lines(text: &str) -> impl Iterator<Item = (EdgeLine, &str)> {
    let edges = content(text).flat_map(|(number, text)| {
        let pieces = pieces(text);
        let is_listed = pieces.len() > 1;
        pieces.into_iter().map(move |piece| (number, piece, is_listed))
    });
    edges.map(|(number, text, is_listed)| {
        let mut line = EdgeLine::read(number as usize, text);
        line.is_joined |= is_listed;
        // `A -> B: 7` and `A -> B = 7`
        line.fields.retain(|field| !matches!(field.as_str(), ":" | "="));
        if let [_, to, weight, ..] = &mut line.fields[..] {
            line.is_joined |= to.ends_with(':') && starts_as_number(weight);
            // In `A - B (7)` the brackets do not mean a negative number.
            if line.is_joined && !weight.contains(',') {
                *weight = weight.trim_matches(['(', ')', '[', ']']).to_owned();
            }
            to.truncate(to.trim_end_matches([':', '=']).len());
        }
        (line, text)
    })
}

/// A textbook's `AB 7`, `AB = 7` or `AB7`.
fn letter_pair(text: &str) -> Option<[&str; 3]> {
    let (ends, rest) = text.split_at_checked(2)?;
    let weight = rest.trim_start_matches([' ', '\t', ':', '=']);
    let is_weight = if weight == rest { plain(weight).is_some() } else { is_number(weight) };
    (ends.bytes().all(|letter| letter.is_ascii_uppercase()) && is_weight).then(|| [&ends[..1], &ends[1..], weight])
}

/// The table of a text that holds nothing but such pairs, one on a line or in a list.
fn letter_pairs(text: &str) -> Result<Option<Table>> {
    let mut table = Table::new("Typed edges", Notation::Typed);
    let mut seen = HashSet::new();
    table.fixed_header = Some(false);
    for (number, line) in content(text) {
        let list = line.strip_prefix("Graph:").unwrap_or(line).trim_end_matches([';', ',', '.']);
        let split_at = |signs: &[char]| -> Option<Vec<_>> {
            list.split(signs).map(str::trim).filter(|piece| !piece.is_empty()).map(letter_pair).collect()
        };
        // Two on a line, such as `SW1,NW3`, are the ends of one edge.
        let pairs = split_at(&[]).or_else(|| split_at(&[',', ';'])).or_else(|| split_at(&[' ', '\t']));
        let Some(pairs) = pairs.filter(|pairs| pairs.len() != 2 || !table.is_empty()) else { return Ok(None) };
        let has_no_space = list.trim_start().as_bytes().get(2).is_some_and(u8::is_ascii_digit);
        for pair @ [from, to, _] in pairs {
            // `PC1` and `PC2` are names.
            if !seen.insert([from, to]) && has_no_space {
                return Ok(None);
            }
            if from != to && seen.contains(&[to, from]) {
                table.preview.looks_one_way.get_or_insert_with(|| format!("it lists both {to}{from} and {from}{to}"));
            }
            table.push_row(pair, number)?;
        }
    }
    Ok(Some(table).filter(|table| !table.is_empty()))
}

/// `v1-v2 7`, `1-2: 7` or `A-B (7)`.
fn dashed_edge(text: &str) -> Option<[&str; 3]> {
    let (ends, weight) = text.split_once([':', '=', '(']).or_else(|| text.rsplit_once(' '))?;
    let (from, to) = ends.split_once(['-', '–'])?;
    let edge = [from.trim(), to.trim(), weight.trim().trim_end_matches(')')];
    let is_name = |name: &str| !name.is_empty() && name.chars().all(|letter| letter.is_alphanumeric() || letter == '_');
    (is_name(edge[0]) && is_name(edge[1]) && plain(edge[2].trim_start_matches('-')).is_some()).then_some(edge)
}

/// The table of a text that holds nothing but such edges, with several on its first line.
/// Alone on a line, `v1-v2 7` could be an edge from a vertex `v1-v2` to a vertex `7`.
fn dashed_lists(text: &str) -> Result<Option<Table>> {
    let mut table = Table::new("Typed edges", Notation::Typed);
    table.fixed_header = Some(false);
    for (number, line) in content(text) {
        for piece in line.trim_end_matches([';', ',', '.']).split([',', ';']) {
            let Some(edge) = dashed_edge(piece.trim()) else { return Ok(None) };
            table.push_row(edge, number)?;
        }
        if table.len() == 1 {
            return Ok(None);
        }
    }
    Ok(Some(table).filter(|table| !table.is_empty()))
}

/// The number of words in the second end: those between the first end and the first number.
fn words_of_end(line: &EdgeLine) -> usize {
    1 + line.fields.iter().skip(2).take_while(|field| !starts_as_number(field)).count()
}

fn is_header(line: &EdgeLine) -> bool {
    let names: Vec<_> = line.fields.iter().map(String::as_str).collect();
    !line.is_joined && plain_ends(&names) == Some((0, 1)) && !names.iter().any(|name| starts_as_number(name))
}

/// Reads the lines as a table. Returns `None` if they are not edges, or if splitting at one separator is enough.
pub fn read(text: &str) -> Result<Option<Table>> {
    // So many cells make a row of a table, and splitting it here would take a lot of memory.
    let is_long_row =
        |line: &str| line.split([',', ';', '\t', ' ']).nth(MAX_COLUMNS).is_some() && pieces(line).len() == 1;
    if content(text).take(SAMPLE_ROWS).any(|(_, line)| is_long_row(line)) {
        return Ok(None);
    }
    if let Some(table) = letter_pairs(text)? {
        return Ok(Some(table));
    }
    if let Some(table) = dashed_lists(text)? {
        return Ok(Some(table));
    }
    let mut sample: Vec<_> = lines(text).take(SAMPLE_ROWS).collect();
    let is_spaced = |text: &str| !text.contains(['\t', ';', ',', '|']);
    let has_header = sample.first().is_some_and(|(line, text)| is_spaced(text) && is_header(line));
    sample.drain(..usize::from(has_header));
    let is_joined = |(line, text): &(EdgeLine, &str)| line.is_joined && (words_of_end(line) == 1 || is_spaced(text));
    let has_spaced_range = |(line, text): &(EdgeLine, &str)| {
        line.field(2).contains(' ') && values::range(line.field(2), true).is_some() && !text.contains(['\t', ';', '"'])
    };
    let has_number = |(line, _): &(EdgeLine, &str)| starts_as_number(line.field(2)) || line.fields.len() == 1;
    // Dashes that are left over belong to names, or are a matrix's blanks.
    let has_other_dashes = |(line, _): &(EdgeLine, &str)| {
        line.field(0).is_empty() || line.fields.iter().any(|field| field == "-" || field.contains("--"))
    };
    let has_spaced_arrow = |entry: &(EdgeLine, &str)| entry.0.one_way && is_spaced(entry.1);
    let starts_joined = !has_header && sample.first().is_some_and(is_joined);
    let are_joined = (starts_joined || sample.iter().any(has_spaced_arrow))
        && sample.iter().all(|line| is_joined(line) || has_number(line));
    if !(are_joined || (sample.iter().any(has_spaced_range) && sample.iter().all(has_number)))
        || sample.iter().any(has_other_dashes)
    {
        return Ok(None);
    }
    // In `a -> b red 5`, "red" is another cell. But if some first end has a space in it, such words are part of the
    // second end.
    let has_long_names = sample.iter().any(|(line, _)| line.field(0).contains(' '));
    let has_arrows = text.contains(['>', '→']) || text.contains("--");
    let mut table = Table::new("Typed edges", Notation::Typed);
    table.fixed_header = Some(has_header);
    for (mut line, _) in lines(text) {
        if has_long_names && line.is_joined && line.fields.len() > 2 {
            let end = 1..=words_of_end(&line);
            let name = line.fields[end.clone()].join(" ");
            line.fields.splice(end, [name.trim_end_matches(':').to_owned()]);
        }
        if has_arrows && line.fields.len() > 1 {
            let arrow = if line.one_way { "->" } else { "--" };
            line.fields.insert(1, if has_header && table.is_empty() { "direction" } else { arrow }.to_owned());
        }
        table.push_row(&line.fields, line.number as Line)?;
    }
    Ok(Some(table))
}

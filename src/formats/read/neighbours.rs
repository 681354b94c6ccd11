//! Adjacency lists as courses write them: `A: B(4), C(9)`, `A -> B, C` and `1  2,6  5,9`.

use std::collections::{HashMap, HashSet};

use super::draft::Draft;
use super::report::{Line, Report, Result, WHOLE_FILE, error_at, filled_lines, quoted};
use crate::graph::Decimal;

const SAMPLE_LINES: usize = 200;
const MAX_TITLES: usize = 4;

/// A vertex, and each neighbour with any weight.
struct List<'a> {
    head: &'a str,
    entries: Vec<(&'a str, Option<&'a str>)>,
    /// Whether its punctuation shows that it is a list, and not a single edge.
    is_clearly_a_list: bool,
}

fn content(text: &str) -> impl Iterator<Item = (Line, &str)> {
    filled_lines(text).filter(|(_, line)| {
        !line.starts_with(['#', '%']) && !line.starts_with("//") && line.contains(char::is_alphanumeric)
    })
}

fn is_weight(word: &str) -> bool {
    word.parse::<Decimal>().is_ok()
}

fn unquoted(name: &str) -> &str {
    name.trim().trim_matches(['"', '\'', ' '])
}

/// How many lines come before the first list. A lone name is a title unless it is a number.
fn titles(text: &str) -> usize {
    let is_title = |line: &str| List::of(line).is_none_or(|list| list.head == line && !is_weight(line));
    content(text).take(MAX_TITLES).take_while(|(_, line)| is_title(line)).count()
}

/// Whether nearly all the first lines are lists, and the neighbours in them have lists too.
pub fn is_adjacency_list(text: &str) -> bool {
    let lines: Vec<_> = content(text).skip(titles(text)).take(SAMPLE_LINES).map(|(_, line)| List::of(line)).collect();
    let lists: Vec<_> = lines.iter().flatten().collect();
    if !lists.iter().any(|list| list.is_clearly_a_list) || lines.len() - lists.len() > 1 + lines.len() / 10 {
        return false;
    }
    let heads: HashSet<_> = content(text).filter_map(|(_, line)| Some(split_head(line)?.0)).collect();
    let entries = lists.iter().flat_map(|list| &list.entries);
    let known = entries.clone().filter(|(name, _)| heads.contains(name)).count();
    if known == 0 {
        // One list alone has no other to name, so its weights must show what it is.
        return lines.len() == 1
            && entries.clone().count() > 1
            && entries.clone().all(|(name, weight)| weight.is_some() && !is_weight(name));
    }
    // In a tree most neighbours have no list, but every list except the root's belongs to a neighbour.
    let neighbours: HashSet<_> = entries.clone().map(|(name, _)| name).collect();
    let roots = lists.iter().filter(|list| !neighbours.contains(&list.head)).count();
    known * 3 >= entries.count() || roots <= 1
}

pub fn read(text: &str, report: &mut Report) -> Result<Draft> {
    let mut draft = Draft::new("Adjacency list", true);
    let titles = titles(text);
    for (line, title) in content(text).take(titles) {
        report.warn("title", line, format_args!("skipped as a title: {}", quoted(title)));
    }
    for (line, content) in content(text).skip(titles) {
        let unexpected = || error_at(line, format!("expected a vertex and its neighbours, found {}", quoted(content)));
        let List { head, entries, .. } = List::of(content).ok_or_else(unexpected)?;
        draft.vertex(head, line)?;
        for (name, weight) in entries {
            let edge = draft.edge_between(head, name, true, line)?;
            weight.map_or(Ok(()), |weight| draft.set_weight(edge, weight, line))?;
        }
    }
    join_mirrored_edges(&mut draft, report);
    Ok(draft)
}

/// The vertex that a line is about, the sign after it, and the rest.
fn split_head(line: &str) -> Option<(&str, &str, &str)> {
    let signs = [":", "->", "→", "=>"].into_iter().filter_map(|sign| Some((line.find(sign)?, sign)));
    let (head, sign, rest) = match signs.min() {
        Some((at, sign)) => (line[..at].trim_end_matches('-'), sign, &line[at + sign.len()..]),
        None => line.split_once([' ', '\t']).map_or((line, "", ""), |(head, rest)| (head, "", rest)),
    };
    let head = unquoted(head);
    (!head.is_empty() && !head.contains([',', ';', '\t', '|', '{'])).then_some((head, sign, rest.trim()))
}

impl<'a> List<'a> {
    fn of(line: &'a str) -> Option<Self> {
        let (head, sign, rest) = split_head(line)?;
        if sign.is_empty() {
            let pair =
                |word: &'a str| word.split_once(',').filter(|(name, weight)| !name.is_empty() && is_weight(weight));
            let pairs = rest.split_whitespace().map(|word| pair(word).map(|(name, weight)| (name, Some(weight))));
            return Some(Self { head, entries: pairs.collect::<Option<_>>()?, is_clearly_a_list: !rest.is_empty() });
        }
        // A colon in a time of day or in a web address does not start a list.
        let has_no_space =
            sign == ":" && !rest.is_empty() && line.split_once(':').is_some_and(|(_, after)| after == rest);
        if has_no_space
            && (rest.starts_with('/') || rest.contains(':') && !rest.contains([',', ' ']) || line.contains('\t'))
        {
            return None;
        }
        let rest = rest.strip_prefix('[').and_then(|inner| inner.strip_suffix(']')).unwrap_or(rest);
        let rest = rest.strip_prefix('{').and_then(|inner| inner.strip_suffix('}')).unwrap_or(rest);
        let is_paired = rest.contains(['(', '[', ':', '=']);
        let entries = if is_paired { paired(rest)? } else { listed(rest, !is_weight(head))? };
        let names = entries.iter().filter(|(name, _)| !is_weight(name)).count();
        let is_clearly_a_list = (sign == ":" && !has_no_space && !entries.is_empty())
            || (is_paired && !has_no_space && (entries.len() > 1 || rest.contains('(')))
            || (names > 1 && rest.contains(','));
        Some(Self { head, entries, is_clearly_a_list })
    }
}

/// `B(4), C(9)`, `(B, 4) (C, 9)` or `B: 4, C: 9`.
fn paired(text: &str) -> Option<Vec<(&str, Option<&str>)>> {
    let pieces = text
        .split(['(', ')', '[', ']', ',', ';', ':', '='])
        .map(|piece| unquoted(piece.trim().trim_start_matches("->")));
    let pieces: Vec<_> = pieces.filter(|piece| !piece.is_empty()).collect();
    let words: Vec<_> = pieces.iter().flat_map(|piece| piece.split_whitespace()).collect();
    let pairs = |words: &[&'_ str]| words.chunks(2).all(|pair| pair.len() == 2 && is_weight(pair[1]));
    let parts = [pieces, words].into_iter().find(|parts| pairs(parts))?;
    Some(parts.chunks(2).map(|pair| (pair[0], Some(pair[1]))).collect())
}

/// `B, C`, `B C`, `B 4, C 9` or, among vertices that have names, `B 4 C 9`.
fn listed(text: &str, has_names: bool) -> Option<Vec<(&str, Option<&str>)>> {
    let has_commas = text.contains([',', ';']);
    let pieces = text.split(|letter: char| if has_commas { ",;".contains(letter) } else { letter.is_whitespace() });
    let mut entries: Vec<(&str, Option<&str>)> = vec![];
    for piece in pieces.map(unquoted).filter(|piece| !matches!(*piece, "" | "->" | "→")) {
        match piece.rsplit_once(' ').filter(|(_, last)| is_weight(last)) {
            Some((name, weight)) => entries.push((unquoted(name), Some(weight))),
            None if has_names && is_weight(piece) => {
                entries.last_mut().filter(|last| last.1.is_none())?.1 = Some(piece)
            }
            None => entries.push((piece, None)),
        }
    }
    Some(entries)
}

/// If every edge is listed from both its ends with the same values, the graph is two-way, and each such pair becomes
/// one edge. Otherwise the edges stay one-way.
pub fn join_mirrored_edges(draft: &mut Draft, report: &mut Report) {
    draft.method = "each vertex with its neighbours".to_owned();
    draft.preview.direction_stated = true;
    if report.options.directed == Some(true) {
        return;
    }
    let mut columns: Vec<_> = draft.edge_fields.columns.values().map(|field| field.by_row(draft.edges.len())).collect();
    let mut unmatched = HashMap::<_, u32>::new();
    let mut keeps = vec![];
    for edge in &draft.edges {
        let cells =
            columns.iter_mut().filter_map(Iterator::next).map(|(cell, _)| cell.parse::<Decimal>().map_err(|_| cell));
        let mut key = (edge.to, edge.from, cells.collect::<Vec<_>>());
        if let Some(count) = unmatched.get_mut(&key).filter(|count| **count > 0) {
            *count -= 1;
            keeps.push(false);
            continue;
        }
        keeps.push(true);
        if edge.from != edge.to {
            std::mem::swap(&mut key.0, &mut key.1);
            *unmatched.entry(key).or_default() += 1;
        }
    }
    let left_over = unmatched.values().sum::<u32>() as usize;
    drop(columns);
    if left_over == 0 || report.options.directed == Some(false) {
        draft.retain_edges(&keeps);
        draft.edges.iter_mut().for_each(|edge| edge.one_way = false);
    } else if left_over * 4 < keeps.len() {
        let message =
            format_args!("all but {left_over} of the entries are listed from both ends, so edges are one-way");
        report.warn_with_choices("mirrored", WHOLE_FILE, message, vec![report.direction_choice(false)]);
    }
}

//! A table whose rows each hold a vertex and then its neighbours, with no weights and no punctuation to say so.

use std::collections::HashSet;

use super::grid::{Row, SAMPLE_ROWS, Table};
use super::matrix_layout::Likelihood;
use crate::formats::read::draft::Draft;
use crate::formats::read::neighbours;
use crate::formats::read::report::{Report, Result};
use crate::notation::number::is_number;

/// In a few short rows, the weights of an edge list can all be vertex numbers by chance.
const LONGEST_LIKELY_EDGE: usize = 4;
const CONVINCING_ROWS: usize = 8;

/// Whether the rows from `first_row` on are surely an adjacency list, as networkx writes it. Every vertex starts
/// exactly one row, and the rows have different lengths.
pub fn is_complete(table: &Table, first_row: usize) -> bool {
    let rows = table.rows_from(first_row);
    let lengths = rows.clone().map(Row::len);
    let longest = lengths.clone().max().unwrap_or(0);
    let shortest = lengths.min().unwrap_or(0);
    let has_many_rows = longest > 2 && table.len() - first_row >= CONVINCING_ROWS;
    if shortest == longest || (longest <= LONGEST_LIKELY_EDGE && !has_many_rows) {
        return false;
    }
    let mut heads = HashSet::from([""]);
    rows.clone().all(|row| heads.insert(row.get(0)))
        && rows.clone().all(|row| has_no_repeats(row, 1) && row.cells().all(|cell| heads.contains(cell)))
}

fn has_no_repeats(row: Row, first_cell: usize) -> bool {
    let mut seen = HashSet::new();
    row.cells().skip(first_cell).all(|cell| seen.insert(cell))
}

/// How likely the table is to be an adjacency list. In one, each vertex starts one row, the rows have many lengths, and
/// every cell is a vertex.
pub fn likelihood(table: &Table) -> Option<Likelihood> {
    if is_complete(table, 0) {
        return Some(Likelihood::Sure);
    }
    let sample = table.rows_from(0).take(SAMPLE_ROWS);
    let lengths: HashSet<_> = sample.clone().map(|row| row.len()).collect();
    let longest = *lengths.iter().max()?;
    let is_ragged = lengths.len() > 1;
    let are_numbers = is_number(table.row(0).get(0));
    if longest < 3 || (are_numbers && !is_ragged) {
        return None;
    }
    let mut heads = HashSet::from([""]);
    if !table.rows_from(0).all(|row| heads.insert(row.get(0))) || !sample.clone().all(|row| has_no_repeats(row, 0)) {
        return None;
    }
    // In a list of edges, the cells after the second would be weights or notes.
    let later: Vec<_> = sample.flat_map(|row| row.cells().skip(2)).filter(|cell| !cell.is_empty()).collect();
    let known = later.iter().filter(|cell| heads.contains(*cell)).count();
    match (known == later.len(), lengths.len() > 2) {
        (true, true) if longest > LONGEST_LIKELY_EDGE || !are_numbers => Some(Likelihood::Sure),
        (true, true) => Some(Likelihood::Likely),
        _ if is_ragged && !are_numbers && known * 2 >= later.len() => Some(Likelihood::Likely),
        (false, true) if known * 2 >= later.len() || (known > 0 && !are_numbers) => Some(Likelihood::Weak),
        (true, false) => Some(Likelihood::Weak),
        _ => None,
    }
}

pub fn read(table: &Table, report: &mut Report) -> Result<Draft> {
    let mut draft = Draft::default();
    draft.preview = table.preview.clone();
    table.rows_from(0).try_for_each(|row| draft.vertex(row.get(0), row.line()).map(drop))?;
    for row in table.rows_from(0) {
        for neighbour in row.cells().skip(1).filter(|cell| !cell.is_empty()) {
            draft.edge_between(row.get(0), neighbour, true, row.line())?;
        }
    }
    neighbours::join_mirrored_edges(&mut draft, report);
    // networkx lists a two-way edge at only one of its ends. So if no edge is listed from both ends, the direction is
    // unknown.
    let arcs: HashSet<_> = draft.edges.iter().filter(|edge| edge.one_way).map(|edge| (edge.from, edge.to)).collect();
    if !arcs.is_empty() && !arcs.iter().any(|&(from, to)| from != to && arcs.contains(&(to, from))) {
        draft.edges.iter_mut().for_each(|edge| edge.one_way = false);
        draft.preview.direction_stated = false;
        draft.preview.looks_one_way = Some("no edge is listed from both its ends".to_owned());
    }
    Ok(draft)
}

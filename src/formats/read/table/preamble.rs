//! The one rule for the lines around a table's edges: find the block of edges, and warn about every other line.
//!
//! The block is the rows that a line of counts promises, or else the rows of the usual form. A line outside it never
//! becomes an edge. It adds vertices only if it is a count or a list of vertices.

use std::collections::HashSet;
use std::ops::Range;

use super::block::Block;
use super::counts::{self, Counted};
use super::grid::{Row, Table};
use super::header::{self, TITLE_ROWS};
use super::matrix_layout::Likelihood;
use super::{adjacency, shape};
use crate::formats::read::report::{Line, Report, Result, WHOLE_FILE, error_at};
use crate::formats::{Choice, Shape};
use crate::notation::number::is_digits;
use crate::notation::words::is_named;
use crate::text::t;

const SECTION_TITLES: &str = "nodes vertices edges arcs links graph";

/// Leaves only the edges and their header in `table`.
pub fn keep_edges(table: &mut Table, report: &mut Report) -> Result<()> {
    if table.fixed_header != Some(true)
        && let Some(line) = report.options.first_row
    {
        return keep_from(line, table, report);
    }
    // In other formats, the syntax shows where the edges are.
    if table.fixed_header.is_some() || table.is_bracketed {
        return Ok(());
    }
    let shape = report.options.shape;
    let has_header = header::names_its_ends(table);
    let is_edge_list = match shape {
        Some(shape) => shape == Shape::EdgeList,
        None => has_header || !(shape::is_square(table) || adjacency::likelihood(table) >= Some(Likelihood::Likely)),
    };
    let may_have_counts = matches!(shape, None | Some(Shape::EdgeList)) && !adjacency::is_complete(table, 0);
    let titles = table.restore_titles();
    let counted = if may_have_counts { counts::find(table, report) } else { None };
    let rows = match &counted {
        Some(counted) => counted.edges.clone(),
        None if is_edge_list => regular_rows(table, titles, has_header, report),
        None => titles..table.len(),
    };
    let listed = if is_edge_list || counted.is_some() { vertex_list(table, &rows) } else { vec![] };
    warn_of_rows_above(table, rows.start, titles, counted.as_ref(), &listed, report);
    warn_of_rows_below(table, rows.end, report);
    table.listed_vertices = listed.iter().map(|&row| (table.row(row).get(0).into(), table.row(row).line())).collect();
    if let Some(counted) = counted {
        if listed.is_empty() {
            table.vertex_count = counted.vertices;
        }
        if table.row(rows.start).cells().any(is_digits) {
            // `--header yes` means the counts here, so it must not take the first edge too.
            table.fixed_header = Some(false);
            table.preview.has_header = Some(true);
        }
    }
    keep(table, rows);
    Ok(())
}

fn keep(table: &mut Table, rows: Range<usize>) {
    table.retain_rows(|row, _| rows.contains(&row));
    header::drop_margin(table);
}

/// The caller has chosen the first line, so only notes at the bottom are left to find.
fn keep_from(line: Line, table: &mut Table, report: &mut Report) -> Result<()> {
    table.restore_titles();
    let Some(start) = table.rows_from(0).position(|row| row.line() >= line) else {
        return Err(error_at(
            WHOLE_FILE,
            t!("the table cannot start on line {line}, because it ends before that", line),
        ));
    };
    let end = Block::find(table, start).map_or(table.len(), |block| block.end());
    warn_of_rows_below(table, end, report);
    keep(table, start..end);
    Ok(())
}

fn first_row_choice(row: Row, report: &Report) -> Choice {
    let line = row.line();
    let label = t!("The table starts on line {line}", line);
    report.alternative(&label, &format!("--first-row {line}"), |options| options.first_row = Some(line))
}

/// Also warns about the short rows at the top and bottom that stay edges, because they could be something else.
fn regular_rows(table: &Table, titles: usize, has_header: bool, report: &mut Report) -> Range<usize> {
    let Some(block) = Block::find(table, titles) else { return titles..table.len() };
    let rows = if has_header { titles } else { block.start(titles) }..block.end();
    let first_regular = block.first_regular_row();
    for (index, row) in block.short_rows(rows.clone()) {
        let message = t!("{text} has no weight, and is read as an edge", text = row.quoted());
        if index == rows.start && !has_header {
            let may_be_counts = index + 1 == first_regular && rows.end == table.len() && row.cells().all(is_digits);
            let choice =
                if may_be_counts { counts::choice(report) } else { first_row_choice(table.row(first_regular), report) };
            report.warn_with_choices("short", row.line(), message, vec![choice]);
        } else if index > first_regular && !table.is_spaced {
            report.warn("short", row.line(), message);
        }
    }
    rows
}

/// The rows above the edges that list the vertices, one in each row.
fn vertex_list(table: &Table, edges: &Range<usize>) -> Vec<usize> {
    let cell = |row: usize| table.row(row).get(0);
    let is_title = |cell: &str| cell.ends_with(':') || is_named(cell, SECTION_TITLES);
    let mut single: Vec<_> = (0..edges.start).filter(|&row| table.row(row).len() == 1).collect();
    if single.len() < 2 {
        return vec![];
    }
    let ends: HashSet<_> = edges.clone().flat_map(|row| [cell(row), table.row(row).get(1)]).collect();
    let are_numbers = is_digits(cell(edges.end - 1));
    single.retain(|&row| ends.contains(cell(row)) || (is_digits(cell(row)) == are_numbers && !is_title(cell(row))));
    let has_all_ends = |rows: &[usize]| {
        let names: HashSet<_> = rows.iter().map(|&row| cell(row)).collect();
        names.len() == rows.len() && names.is_superset(&ends)
    };
    // Counts and titles are single cells too. If a number above gives the length of the list, they are not part of it.
    for (before, after) in [(0, 0), (1, 0), (1, 1), (0, 1), (2, 0), (2, 1)] {
        let Some(rows @ [first, ..]) = single.get(before..single.len().saturating_sub(after)) else { continue };
        let mut above = table.rows_from(0).take(*first.min(&TITLE_ROWS)).flat_map(Row::cells);
        if above.any(|cell| cell.parse() == Ok(rows.len())) && has_all_ends(rows) {
            return rows.to_vec();
        }
    }
    if are_numbers {
        return if has_all_ends(&single) { single } else { vec![] };
    }
    // A longer word above the first known vertex is probably a title.
    let titles = single.iter().take_while(|&&row| cell(row).len() > 2 && !ends.contains(cell(row))).count();
    let names = single.split_off(titles);
    if names.iter().filter(|&&row| ends.contains(cell(row))).count() * 2 > names.len() { names } else { vec![] }
}

fn warn_of_rows_above(
    table: &Table,
    start: usize,
    titles: usize,
    counted: Option<&Counted>,
    listed: &[usize],
    report: &mut Report,
) {
    let mut has_offered_choice = counted.is_some();
    for (index, row) in table.rows_from(0).take(start).enumerate() {
        let line = row.line();
        let counts = counted.filter(|counted| counted.rows.contains(&index));
        if listed.first() == Some(&index) {
            let message = t!(
                "{count} line from here on is read as a list of vertices"
                    | "{count} lines from here on are read as a list of vertices",
                count = listed.len()
            );
            report.warn("vertex list", line, message);
        } else if listed.binary_search(&index).is_ok() {
            continue;
        } else if let Some(counts) = counts {
            counts::warn(row, counts, report);
        } else if index < titles {
            header::warn_of_title(row, table, report);
        } else {
            let mut choices = vec![];
            if row.len() > 1 && !has_offered_choice {
                choices.push(first_row_choice(row, report));
                has_offered_choice = true;
            }
            let message = t!("{text} is not like the edges below it, so it is skipped", text = row.quoted());
            report.warn_with_choices("preamble", line, message, choices);
        }
    }
}

fn warn_of_rows_below(table: &Table, end: usize, report: &mut Report) {
    for row in table.rows_from(end) {
        report.warn("closing", row.line(), format_args!("skipped, as it follows the last edge: {}", row.quoted()));
    }
}

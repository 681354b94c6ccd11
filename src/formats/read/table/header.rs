//! Where a table starts, and whether its first row names its columns.

use std::collections::HashSet;

use super::grid::{Row, SAMPLE_ROWS, Table};
use super::profile::{counts_up, holds_values, is_value};
use super::{adjacency, matrix_layout};
use crate::formats::read::report::Report;
use crate::notation::column_name::{self, LATITUDE};
use crate::notation::edge_line::split_route;
use crate::notation::end_names::{Pair, named_pairs, plain_ends, possible_ends};
use crate::notation::number::{is_digits, is_number, is_word};
use crate::notation::words::is_named;
use crate::text::t;

/// How far down a header is looked for.
pub const TITLE_ROWS: usize = 30;
pub const SPACES_HINT: &str = "; if a name has spaces, put it in quotation marks, or separate the cells by commas";

/// Sets titles aside, and drops ruled lines, empty columns on the left and R's unnamed row numbers. This is enough to
/// tell what a table holds. [`super::preamble`] then looks more closely at the table of edges.
pub fn set_titles_aside(table: &mut Table, report: &mut Report) {
    let is_rule = |cell: &str| cell.len() > 2 && cell.bytes().all(|byte| b"-=:+|".contains(&byte));
    table.retain_rows(|_, row| !row.cells().all(|cell| cell.is_empty() || is_rule(cell)));
    drop_margin(table);
    drop_row_names(table);
    let usual_width = table.usual_width();
    let top = 0..table.len().saturating_sub(1).min(TITLE_ROWS);
    let titles = top.clone().find(|&row| is_plain_header(table, row, usual_width));
    let titles = titles.unwrap_or_else(|| {
        top.take_while(|&row| is_title(table, row, usual_width) && !adjacency::is_complete(table, row)).count()
    });
    if titles > 0 {
        table.set_titles_aside(titles);
        drop_margin(table);
    }
    if let Some(extra) = matrix_layout::extra_label_row(table) {
        let row = table.row(extra);
        let message = t!("{text} is a second row of labels for the columns, so it is skipped", text = row.quoted());
        report.warn("labels", row.line(), message);
        table.retain_rows(|row, _| row != extra);
    }
}

pub fn warn_of_titles(table: &Table, report: &mut Report) {
    table.titles().for_each(|row| warn_of_title(row, table, report));
}

pub fn warn_of_title(row: Row, table: &Table, report: &mut Report) {
    let could_be_edge = table.is_spaced && row.len() > table.usual_width() && is_number(row.get(row.len() - 1));
    let hint = if could_be_edge { SPACES_HINT } else { "" };
    report.warn("title", row.line(), format_args!("skipped as a title: {}{hint}", row.quoted()));
}

fn indent(row: Row) -> usize {
    row.cells().take_while(|cell| cell.is_empty()).count()
}

pub fn drop_margin(table: &mut Table) {
    if table.is_empty() || indent(table.row(0)) == 0 {
        return;
    }
    let margin = table.rows_from(0).map(indent).min().unwrap_or(0);
    // The first column of an upper triangle is empty too.
    let is_square = table.written_width == table.len() || table.written_width == table.len() + 1;
    if !is_square || table.row(0).cells().any(is_word) || table.rows_from(0).all(|row| indent(row) == margin) {
        table.drop_cells(margin, 0);
    }
}

/// Drops the row numbers that R's `write.table` adds with no heading. It keeps them in a matrix, where they are labels.
fn drop_row_names(table: &mut Table) {
    let Some(header) = table.rows_from(0).next().filter(|row| row.cells().all(is_word)) else { return };

    let is_numbered = table.len() > 1
        && table.rows_from(1).all(|row| row.len() == header.len() + 1 && is_digits(row.get(0)))
        && table.rows_from(1).map(|row| row.get(0).parse::<u32>().ok()).is_sorted_by(|above, below| above < below);
    let is_header = plain_ends(&header.start()).or(possible_ends(&header.start())).is_some();
    if is_numbered && is_header {
        table.drop_cells(1, 1);
    }
}

fn is_plain_header(table: &Table, index: usize, usual_width: usize) -> bool {
    let row = table.row(index);
    let Some((from, to)) = plain_ends(&row.start()) else { return false };
    if table.is_spaced
        && (from, to) != (0, 1)
        && row.len() != usual_width
        && index + 1 < table.len()
        && row.len() != table.row(index + 1).len()
    {
        return false;
    }
    // The row may be an edge of a flow network, between vertices called `source` and `sink`.
    let has_numbers = row.cells().any(is_number);
    let follows_titles = table.rows_from(0).take(index).all(|earlier| earlier.filled() < row.filled());
    (!has_numbers && follows_titles) || ((!has_numbers || follows_titles) && !ends_recur(table, index, (from, to)))
}

fn is_title(table: &Table, index: usize, usual_width: usize) -> bool {
    let row = table.row(index);
    let rows_below = table.len() - index - 1;
    if starts_triangle(table, index) {
        return false;
    }
    let below = table.row(index + 1);
    // A row of a matrix may have nothing but its label, and the labels on top may be numbered in the row above.
    if row.len() == 1
        && table.written_width == rows_below + 2
        && is_word(below.get(0))
        && !below.cells().skip(1).any(is_word)
    {
        return false;
    } else if indent(row) > 0 && indent(below) > 0 && counts_up(row.cells().skip(indent(row))).is_some() {
        return below.cells().skip(indent(row)).all(is_word);
    } else if !row.cells().any(is_word) {
        // A short row of numbers is a title if it gives the number of rows below it.
        let counts_rows = row.get(row.len() - 1).parse() == Ok(rows_below);
        return row.len() <= 2 && row.len() < usual_width && counts_rows;
    }
    // In text separated by spaces, the labels above a matrix have no blank cell in the corner.
    let labels_matrix = row.len() == rows_below && row.len() + 1 == table.width();
    let is_misfit = row.len() < usual_width || (table.is_spaced && row.len() > usual_width);
    let is_above_header = || !below.cells().any(is_number) || table.is_spaced;
    // pandas repeats the name of the values above the labels, and gives that of the row labels a row of its own.
    let names_values = indent(row) > 0
        && row.len() == below.len()
        && row.cells().skip(indent(row)).all(|cell| cell == row.get(row.len() - 1))
        && table.rows_from(index + 2).take(2).any(|later| later.len() == 1);
    let heads_pivot = names_values || row.start().last().is_some_and(|last| is_named(last, "columnlabels"));
    (row.filled() == 1 && usual_width > 1)
        || heads_pivot
        || (is_misfit && !labels_matrix && is_above_header() && !ends_recur(table, index, (0, 1)))
}

/// Whether each row from here on is one cell longer than the last, as in the lower half of a distance chart.
pub fn starts_triangle(table: &Table, index: usize) -> bool {
    let first = table.row(index);
    let below = table.rows_from(index + 1);
    // If all the rows below end in 0, that is the diagonal. Then the first row must end in 0 too.
    let ends_in_zero = |row: Row| row.get(row.len() - 1).trim_matches(['0', '.', '-']).is_empty();
    table.len() - index > 2
        && below.clone().zip(first.len() + 1..).all(|(row, length)| row.len() == length)
        && (ends_in_zero(first) || !below.clone().all(ends_in_zero))
}

/// Whether either end of this row is also an end of another row. That is true of a vertex, and not of a heading.
fn ends_recur(table: &Table, index: usize, (from, to): Pair) -> bool {
    let ends = [from, to].map(|column| table.row(index).get(column));
    let earlier_data = table.rows_from(0).take(index).filter(|row| row.cells().any(is_number));
    let rows = earlier_data.chain(table.rows_from(index + 1));
    let others = rows.map(|row| [row.get(from), row.get(to)]).filter(|other| *other != ends);
    others.flatten().any(|end| !end.is_empty() && ends.contains(&end))
}

/// Whether the first row is a header that plainly names both ends.
pub fn names_its_ends(table: &Table) -> bool {
    !table.is_empty() && is_plain_header(table, 0, table.usual_width())
}

/// Whether the row numbers the columns, as pandas does with those that have no names.
pub fn numbers_columns(row: Row) -> bool {
    row.len() > 1 && counts_up(row.cells().skip_while(|cell| cell.is_empty())) == Some(0)
}

/// How strongly the row's cells look like usual headings: 2 for names of ends, plus 1 for the name of a weight.
pub fn usual_names(row: Row) -> u8 {
    let cells = row.start();
    2 * u8::from(possible_ends(&cells).is_some()) + u8::from(cells.into_iter().any(column_name::is_weight))
}

/// Whether the first row names the columns, or `None` when nothing shows it either way.
pub fn has_header(table: &Table) -> Option<bool> {
    if names_its_ends(table) {
        return Some(true);
    }
    let first = table.row(0);
    if table.len() > 1 && numbers_columns(first) {
        let has_names = |column| table.rows_from(1).take(SAMPLE_ROWS).all(|row| is_word(row.get(column)));
        return Some(first.get(0).is_empty() || (has_names(0) && has_names(1)));
    }
    let is_lone_data = first.len() == 1 && (table.width() > 1 || split_route(first.get(0)).is_some());
    if table.len() == 1 || is_lone_data || first.cells().take(100).any(is_value) {
        return Some(false);
    }
    let heads_values = |column| is_word(first.get(column)) && holds_values(table, column, 1);
    if (0..first.len().min(100)).any(heads_values) {
        // If its cells are also ends of other rows, it may be an edge with a mistyped weight.
        return (usual_names(first) > 0 || !ends_recur(table, 0, (0, 1))).then_some(true);
    }
    if ends_recur(table, 0, (0, 1)) || first.get(2).starts_with('{') {
        return Some(false);
    }
    if table.len() > 3 && possible_ends(&first.start()).is_some() || is_named(first.get(0), column_name::ROUTES) {
        return Some(true);
    }
    if named_pairs(&first.start()).iter().any(|&(pair, _)| is_unlike_later_ends(table, pair)) {
        return Some(true);
    }
    let is_code = |cell: &str| cell.len() <= 2 || cell.contains(|letter: char| letter.is_ascii_digit());
    (is_code(first.get(0)) && is_code(first.get(1))).then_some(false)
}

/// Whether the first row's ends have a form that no later row has. `a` and `b` have the same form, as do `node1` and
/// `node7`.
fn is_unlike_later_ends(table: &Table, (from, to): Pair) -> bool {
    let form = |cell: &str| match cell.as_bytes() {
        [b'a'..=b'z'] => "a".to_owned(),
        [b'A'..=b'Z'] => "A".to_owned(),
        _ => cell.replace(char::is_numeric, "0"),
    };
    let own = form(table.row(0).get(from));
    table.rows_from(1).take(SAMPLE_ROWS).all(|row| form(row.get(from)) != own && form(row.get(to)) != own)
}

/// Whether its header has a key, or coordinates, and no ends of edges.
pub fn describes_vertices(table: &Table) -> bool {
    let header = table.row(0).start();
    let has = |list| header.iter().any(|name| is_named(name, list));
    let has_ends = plain_ends(&header).or_else(|| possible_ends(&header)).is_some();
    let describes = has("label name demand") || header.len() <= 2;
    let has_key = header.iter().any(|name| column_name::is_vertex_key(name));
    let has_position = has(LATITUDE) || (has("x") && has("y") && header.len() > 2 && (has_key || describes));
    !has_ends && !table.has_geometry && ((has_key && describes) || has_position)
}

/// Whether its first column could be a key.
pub fn starts_with_unique_cells(table: &Table) -> bool {
    let mut seen = HashSet::new();
    !names_its_ends(table) && table.rows_from(0).take(SAMPLE_ROWS).all(|row| seen.insert(row.get(0)))
}

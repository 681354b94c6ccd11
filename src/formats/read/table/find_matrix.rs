//! Tries each common layout of a matrix on a table, and says how likely it is.

use std::collections::HashSet;

use super::grid::{Row, Table};
use super::header::{self, starts_triangle};
use super::matrix_layout::{
    Likelihood, MAX_LABEL_COLUMNS, MatrixLayout, RowLabels, is_cross, is_label, is_no_edge, normalised_label, value,
};
use super::profile::counts_up;
use crate::formats::read::report::quoted;
use crate::notation::column_name::TOTALS;
use crate::notation::number::{self, is_digits};
use crate::notation::words::is_named;
use crate::text::t;

/// A square of numbers with more columns than this is not an edge list.
pub const WIDEST_EDGE_LIST: usize = 6;

/// The likeliest way for the table to be a matrix.
pub fn find(table: &Table) -> Option<(MatrixLayout, Likelihood)> {
    // No matrix that fits the limits is this much taller than wide.
    if table.len() > 100 * table.written_width.max(10) {
        return None;
    }
    let labelled = (1..=MAX_LABEL_COLUMNS).flat_map(|left| (0..left).map(move |key| (left, key)));
    let labelled = labelled.filter_map(|(left, key)| labelled_on_both_sides(table, left, key));
    let mut others = [named_on_diagonal(table), square(table), triangle(table)];
    // The first row of an upper triangle is as long as a square's.
    if others[2].as_ref().is_some_and(|(layout, _)| layout.is_flush_right) {
        others.swap(1, 2);
    }
    // Among equally likely layouts, prefer one whose row and column labels agree. Then prefer names to numeric codes.
    let preference = |(layout, likelihood): &(MatrixLayout, Likelihood)| match layout.row_labels {
        RowLabels::Column(key) => {
            (*likelihood, layout.top_labels.is_some(), is_label(table.row(layout.rows.start).get(key)))
        }
        _ => (*likelihood, false, true),
    };
    labelled
        .chain(others.into_iter().flatten())
        .reduce(|best, next| if preference(&next) > preference(&best) { next } else { best })
}

/// Whether the top row and a left column name the same vertices.
pub fn labels_agree(table: &Table) -> bool {
    find(table).is_some_and(|(layout, likelihood)| {
        likelihood == Likelihood::Sure && layout.top_labels.is_some() && layout.columns.start > 0
    })
}

/// Labels on top and in `left` columns, of which `key` names the vertices. Pivot tables add totals.
fn labelled_on_both_sides(table: &Table, left: usize, key: usize) -> Option<(MatrixLayout, Likelihood)> {
    let top = table.row(0);
    let width = table.width();
    // The top left cell is missing in text separated by spaces, and in files from R.
    let lacks_corner = top.len() + left == width && !top.get(0).is_empty();
    let mut labels = if lacks_corner { 0 } else { left }..top.len();
    let heads: HashSet<_> = top.cells().skip(labels.start).map(normalised_label).collect();
    let is_note = |row: &Row| row.len() == 1 && is_label(row.get(0)) && !heads.contains(&normalised_label(row.get(0)));
    // pandas gives the name of the row labels a row of its own.
    let first = 1 + table.rows_from(1).take(1).filter(is_note).count();
    let mut rows = first..table.len() - table.rows_from(first).rev().take(10).take_while(is_note).count();
    let is_total = |label: &str| is_named(label, TOTALS);
    let has_total_row = rows.len() > 2 && is_total(table.row(rows.end - 1).get(key));
    let has_total_column = labels.len() > 2 && is_total(top.get(labels.end - 1));
    let totals =
        (has_total_row.then(|| table.row(rows.end - 1).get(key))).or(has_total_column.then(|| top.get(labels.end - 1)));
    rows.end -= usize::from(has_total_row);
    labels.end -= usize::from(has_total_column);
    let columns = left..left + labels.len();
    let assumption = totals.map(|label| format!("“{label}” is taken as totals, and left out"));
    let mut layout = MatrixLayout {
        rows,
        columns,
        row_labels: RowLabels::Column(key),
        top_labels: Some(labels.clone()),
        assumption,
        ..MatrixLayout::default()
    };

    let across: Vec<_> = labels.map(|column| top.get(column)).collect();
    let down: Vec<_> = layout.rows.clone().map(|row| table.row(row).get(key)).collect();
    let are_distinct = |labels: &[&str]| {
        let has_gaps = labels.iter().any(|label| matches!(*label, "" | "-") || number::is_infinite(label));
        let are_weights =
            labels.iter().any(|label| is_cross(label)) && labels.iter().any(|label| number::is_number(label));
        !has_gaps && !are_weights && labels.iter().collect::<HashSet<_>>().len() == labels.len()
    };
    if across.len() < 2 || down.is_empty() || !are_distinct(&down) || layout.share_of_words(table) > 1.0 / 3.0 {
        return None;
    }
    let sides: HashSet<_> = down.iter().map(|label| normalised_label(label)).collect();
    let shared = across.iter().filter(|label| sides.contains(&normalised_label(label))).count();
    let is_square = across.len() == down.len() && width <= layout.columns.end + usize::from(has_total_column);
    // pandas leaves the corner blank, and MATLAB users put a 0 there. But the first row and column of any symmetric
    // matrix agree too. So with a number in the corner, we need more evidence that they are labels.
    let has_corner = match top.get(left - 1) {
        _ if lacks_corner => true,
        // An `x` that continues down the diagonal is part of the matrix.
        corner if is_cross(corner) && corner == table.row(1).get(left) && number::is_number(across[0]) => false,
        corner if number::is_number(across[0]) => is_label(corner) || (corner.is_empty() && left == 1),
        corner => !number::is_number(corner),
    };
    let is_large = down.len() > WIDEST_EDGE_LIST;
    let are_numbered =
        counts_up(across.iter().copied()).is_some() && (is_large || !number::is_number(top.get(left - 1)));
    let are_labels = || are_numbered || (is_large && !layout.is_symmetric(table));
    if is_square && shared == down.len() && are_distinct(&across) && (has_corner || are_labels()) {
        return Some((layout, Likelihood::Sure));
    }
    let is_blank_corner = top.get(0).is_empty() && !lacks_corner;
    let is_numbered =
        counts_up(across.iter().map(|label| label.trim_start_matches(['V', 'X', '.', ',', '[']).trim_end_matches(']')));
    let has_own_names = is_label(down[0]) || across[0].starts_with(['V', 'X']);
    let is_generic = is_numbered.is_some_and(|first| first <= 1) && has_own_names && (is_blank_corner || lacks_corner);
    let differing = || across.iter().zip(&down).filter(|(top, side)| normalised_label(top) != normalised_label(side));
    let are_in_one_order = || differing().count() + shared == across.len() && layout.has_edges_both_ways(table);
    if is_square
        && has_corner
        && (is_generic
            || (across.iter().all(|label| is_label(label)) && (layout.is_of_distances(table) || are_in_one_order())))
    {
        layout.top_labels = None;
        if !is_generic && let Some((column, row)) = differing().next() {
            layout.assumption.get_or_insert(t!(
                "some columns have other labels than the rows, and are taken to be in the same order: {column} is {row}",
                column = quoted(column), row = quoted(row)
            ));
        }
        return Some((layout, Likelihood::Sure));
    }
    if is_square
        && differing().count() == 1
        && let Some((column, row)) = differing().next()
    {
        layout.assumption.get_or_insert(t!(
            "column {column} and row {row} are taken as two vertices",
            column = quoted(column),
            row = quoted(row)
        ));
    }
    let ascends = |labels: &[&str]| {
        labels.iter().all(|label| value(label).is_some()) && labels.is_sorted_by_key(|label| value(label))
    };
    let are_names = across.iter().all(|label| is_label(label));
    let is_pivot =
        has_corner && shared * 2 >= across.len() && are_distinct(&across) && layout.share_of_words(table) == 0.0;
    if lacks_corner || (left > 1 && shared == 0) {
        return None;
    }
    let are_sorted_numbers = || ascends(&across) && ascends(&down) && (across.len() > 2 || is_blank_corner);
    let likelihood = if has_total_row && has_total_column && layout.share_of_words(table) == 0.0 {
        if shared > 0 { Likelihood::Sure } else { Likelihood::Likely }
    } else if is_pivot && (are_names || are_sorted_numbers()) {
        Likelihood::Likely
    } else if is_blank_corner && is_label(down[0]) {
        Likelihood::Even
    } else if are_names || !number::is_number(top.get(0)) {
        Likelihood::Remote
    } else {
        return None;
    };
    Some((layout, likelihood))
}

/// A road atlas's chart, with each name where its row meets its column.
fn named_on_diagonal(table: &Table) -> Option<(MatrixLayout, Likelihood)> {
    let size = table.len();
    let fits = |(index, row): (usize, Row)| {
        index < row.len()
            && row.len() <= size
            && row.cells().enumerate().all(|(at, cell)| is_label(cell) == (at == index))
    };
    let layout =
        MatrixLayout { rows: 0..size, columns: 0..size, row_labels: RowLabels::Diagonal, ..MatrixLayout::default() };
    // The same word all along the diagonal marks that there are no loops.
    let has_names = size > 2 && table.row(0).get(0) != table.row(1).get(1);
    (has_names && table.rows_from(0).enumerate().all(fits)).then_some((layout, Likelihood::Sure))
}

/// How many columns on the left hold labels.
fn label_columns(table: &Table) -> usize {
    let is_of_labels = |&column: &usize| {
        table.rows_from(0).filter(|row| is_label(row.get(column))).count() * 2 > table.len()
            && is_label(table.row(0).get(column))
            && table.rows_from(0).any(|row| is_label(row.get(column)) && !is_cross(row.get(column)))
    };
    (0..MAX_LABEL_COLUMNS).rev().find(is_of_labels).map_or(0, |last| last + 1)
}

/// The first of the `left` columns that has a name of its own for every row.
fn row_labels(table: &Table, left: usize) -> Option<RowLabels> {
    let is_key = |&column: &usize| {
        let mut seen = HashSet::from([""]);
        is_label(table.row(0).get(column)) && table.rows_from(0).all(|row| seen.insert(row.get(column)))
    };
    if left == 0 { Some(RowLabels::None) } else { (0..left).find(is_key).map(RowLabels::Column) }
}

/// A square of numbers with labels on at most one side.
fn square(table: &Table) -> Option<(MatrixLayout, Likelihood)> {
    let height = table.len();
    let width = table.width();
    let top = table.row(0);
    let is_numbered = height == width + 1 && width > 2 && counts_up(top.cells()).is_some_and(|first| first <= 1);
    let is_on_top = is_numbered || (top.cells().all(is_label) && top.len() == width);
    let (first, left) = if is_on_top { (1, 0) } else { (0, label_columns(table)) };
    let size = height - first;
    let top_labels = is_on_top.then_some(0..width);
    let layout = MatrixLayout {
        rows: first..height,
        columns: left..left + size,
        row_labels: row_labels(table, left)?,
        top_labels,
        ..MatrixLayout::default()
    };
    let has_gaps = || table.rows_from(0).any(|row| row.get(left).is_empty() || row.get(left + 1).is_empty());
    let is_square = width == size + left || (table.written_width == size + left && has_gaps());
    let most_words = if size > WIDEST_EDGE_LIST { 1.0 / 3.0 } else { 0.0 };
    let is_numbered_by_chance = is_numbered && size == 3 && !layout.is_of_distances(table);
    if size < 2 || !is_square || is_numbered_by_chance || layout.share_of_words(table) > most_words {
        return None;
    }
    let has_ids = |row| (0..2usize.saturating_sub(left)).all(|column| is_digits(layout.cell(table, row, column)));
    // Such a row has two small vertex numbers, and then a weight that is too large to be a vertex.
    let is_like_edge = |row| match [0, 1, 2].map(|column| layout.cell(table, row, column).parse::<u32>()) {
        [Ok(from), Ok(to), Ok(weight)] => from != to && from.max(to) <= 4 && weight > 4,
        _ => false,
    };
    let has_empty_diagonal =
        || layout.has_no_loops(table) && (size > 3 || table.is_bracketed || (size == 3 && layout.is_symmetric(table)));
    let likelihood = if left > 1 {
        if layout.is_of_distances(table) { Likelihood::Sure } else { Likelihood::Remote }
    } else if size > WIDEST_EDGE_LIST || !(0..size).all(has_ids) || has_empty_diagonal() {
        Likelihood::Sure
    } else if !table.is_bracketed {
        Likelihood::Even
    } else if size == 3 && (0..size).all(is_like_edge) {
        Likelihood::Weak
    } else if size > 2 {
        Likelihood::Likely
    } else {
        Likelihood::Sure
    };
    Some((layout, likelihood))
}

/// Rows that grow or shrink by one cell each, with nothing written for the other half.
fn triangle(table: &Table) -> Option<(MatrixLayout, Likelihood)> {
    let height = table.len();
    let left = label_columns(table);
    let first = table.row(0).len().checked_sub(left)?;
    let last = table.row(height - 1).len().checked_sub(left)?;
    let shrinks = height > 2 && table.rows_from(0).zip(0..).all(|(row, index)| row.len() + index == first + left);
    let mut layout = MatrixLayout {
        rows: 0..height,
        row_labels: row_labels(table, left)?,
        is_flush_right: shrinks,
        ..MatrixLayout::default()
    };
    let on_diagonal = |row: Row<'_>| is_no_edge(row.get(if shrinks { left } else { row.len() - 1 }));
    let has_diagonal = table.rows_from(0).all(on_diagonal);
    if !shrinks && !starts_triangle(table, 0) {
        return None;
    }
    // In CSV, rows that get shorter may be the rows of a square that end in blanks.
    if shrinks && !table.is_spaced && !has_diagonal {
        return None;
    }
    let shortest_row = if shrinks { last } else { first };
    let size = match shortest_row {
        0 => height,
        1 if has_diagonal => height,
        1 if left == 0 => height + 1,
        _ => return None,
    };
    layout.columns = left..left + size;
    layout.rows_missing = if shrinks { 0 } else { size - height };
    let is_plain = has_diagonal || left > 0 || height > 3;
    (layout.share_of_words(table) == 0.0 && !header::names_its_ends(table))
        .then_some((layout, if is_plain { Likelihood::Sure } else { Likelihood::Likely }))
}

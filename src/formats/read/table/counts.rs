//! The counts that course work puts above a list of edges, such as `n m` or `n m s`. They show where the edges are.

use std::collections::HashSet;
use std::ops::Range;

use super::grid::{Row, Table};
use super::header::TITLE_ROWS;
use crate::formats::Choice;
use crate::formats::read::limits::VERTICES;
use crate::formats::read::report::Report;
use crate::notation::number::is_digits;

/// With this many edges, a row that counts them does not do so by chance.
const CONVINCING_EDGE_COUNT: usize = 8;
/// As in `n m s t`.
const MAX_COUNTS_IN_A_ROW: usize = 4;
/// More rows of two numbers than this are edges, and not counts.
const MAX_ROWS_OF_PAIRS: usize = 3;

/// Counts that agree with the rows below them.
pub struct Counted {
    /// The rows that hold the two counts. They may be one row.
    pub rows: [usize; 2],
    pub edges: Range<usize>,
    /// The number of vertices, if it is clear which number that is.
    pub vertices: Option<u32>,
    /// Whether the row of counts has the form of an edge.
    could_be_edge: bool,
}

/// A number above the edges.
#[derive(Clone, Copy)]
struct Number {
    row: usize,
    value: usize,
}

fn is_of_counts(row: Row) -> bool {
    row.len() <= MAX_COUNTS_IN_A_ROW && row.cells().all(is_digits)
}

/// Tries each run of rows of one length as the edges, with the numbers above it as the counts.
pub fn find(table: &Table, report: &mut Report) -> Option<Counted> {
    let mut numbers = vec![];
    let mut start = 0;
    for _ in 0..TITLE_ROWS {
        let width = table.rows_from(start).next()?.len();
        let run = start..start + table.rows_from(start).take_while(|row| row.len() == width).count();
        if width > 1 && run.len() > 1 {
            let counted =
                counted_above(table, &numbers, &run, report).or_else(|| counted_by_first_row(table, &run, report));
            if counted.is_some() {
                return counted;
            }
        }
        let is_short = width == 1 || run.len() == 1 || (width == 2 && run.len() <= MAX_ROWS_OF_PAIRS);
        let count_rows = if is_short { run.len() } else { usize::from(width == 2) };
        for row in run.clone().take(count_rows).filter(|&row| is_of_counts(table.row(row))) {
            let values = table.row(row).cells().take(2).filter_map(|cell| cell.parse().ok());
            numbers.extend(values.map(|value| Number { row, value }));
        }
        // A long run above the edges has to be a row for each vertex.
        if !is_short && !numbers.iter().any(|number| (run.len() - count_rows..=run.len()).contains(&number.value)) {
            return None;
        }
        start = run.end;
    }
    None
}

/// The whole run, and the run without a last row that may be a question (`s t`) or a mark of the end (`0 0 0`).
fn possible_edges(table: &Table, run: Range<usize>) -> Vec<Range<usize>> {
    let last = table.row(run.end - 1);
    let may_close = run.end == table.len() && (last.len() == 2 || last.cells().all(|cell| cell == last.get(0)));
    if may_close { vec![run.clone(), run.start..run.end - 1] } else { vec![run] }
}

fn counted_above(table: &Table, numbers: &[Number], run: &Range<usize>, report: &Report) -> Option<Counted> {
    let last = *numbers.last()?;
    // Several lines of counts may be test cases, so more edges may follow. Below one line, only questions may follow.
    let has_one_line = numbers[0].row == last.row;
    if has_one_line && table.rows_from(run.end).any(|row| row.len() >= table.row(run.start).len()) {
        return None;
    }
    let counted = |edge_count: Number, vertex_count: Number, edges: Range<usize>, vertices: Option<u32>| {
        let is_matrix = is_matrix(table, &edges, table.row(vertex_count.row), vertex_count.value);
        (!is_matrix).then_some(Counted {
            rows: [edge_count.row, vertex_count.row],
            edges,
            vertices,
            could_be_edge: false,
        })
    };
    for edges in possible_edges(table, run.clone()) {
        let mut ends = None;
        for index in (0..numbers.len()).rev().filter(|&index| numbers[index].value == edges.len()) {
            let ends = ends.get_or_insert_with(|| Ends::of(table, &edges));
            // The number of vertices is beside the number of edges, or else above a list of the vertices.
            let beside = [index.checked_sub(1), Some(index + 1)].into_iter().flatten().filter_map(|at| numbers.get(at));
            if let Some(&vertices) = beside.into_iter().find(|number| ends.fit(number.value)) {
                return counted(numbers[index], vertices, edges, Some(vertices.value as u32));
            }
            if let Some(&vertices) = numbers[..index].iter().take(2).find(|number| ends.fit(number.value)) {
                return counted(numbers[index], vertices, edges, None);
            }
        }
    }
    if let [.., vertices, edge_count] = *numbers
        && vertices.value.checked_add(edge_count.value) == Some(run.len())
        && starts_with_vertices(table, run, vertices.value)
    {
        return counted(edge_count, vertices, run.start + vertices.value..run.end, None);
    }
    if !has_one_line || last.row + 1 != run.start || run.end != table.len() {
        return None;
    }
    // One number alone may count the vertices or the edges. The user may also say that the first line holds counts.
    let is_chosen = report.options.header == Some(true) && table.row(last.row).len() < table.row(run.start).len();
    let counts_vertices = || numbers.len() == 1 && Ends::of(table, run).fit(last.value);
    if is_chosen || counts_vertices() { counted(last, last, run.clone(), None) } else { None }
}

/// Whether the first `count` rows of the run each describe a vertex, as `A 0 5` does, and the rest are their edges.
fn starts_with_vertices(table: &Table, run: &Range<usize>, count: usize) -> bool {
    let names: HashSet<_> = table.rows_from(run.start).take(count).map(|row| row.get(0)).collect();
    count < run.len() && names.len() == count && Ends::of(table, &(run.start + count..run.end)).ids.is_subset(&names)
}

/// Whether the rows are a square matrix below its size.
fn is_matrix(table: &Table, rows: &Range<usize>, counts: Row, vertices: usize) -> bool {
    let width = table.row(rows.start).len();
    let has_zero_diagonal = || rows.clone().enumerate().all(|(column, row)| table.row(row).get(column) == "0");
    let is_square = rows.end == table.len() && width == rows.len() + usize::from(counts.len() == width);
    is_square && if counts.len() == 2 { width > 2 && has_zero_diagonal() } else { width > 3 || vertices == width }
}

/// For counts that are as wide as the edges, such as `n m` above edges with no weights. They could be an edge too.
fn counted_by_first_row(table: &Table, run: &Range<usize>, report: &mut Report) -> Option<Counted> {
    let first = table.row(run.start);
    let header = report.options.header;
    if !is_of_counts(first) || header == Some(false) || table.rows_from(run.end).any(|row| row.len() >= first.len()) {
        return None;
    }
    let vertices: usize = first.get(0).parse().ok()?;
    let edge_count: usize = first.get(1).parse().ok()?;
    let edges = possible_edges(table, run.start + 1..run.end).into_iter().find(|edges| edges.len() == edge_count)?;
    let ends = Ends::of(table, &edges);
    if edges.is_empty() || table.len() < 3 || !ends.fit(vertices) || is_matrix(table, &edges, first, vertices) {
        return None;
    }
    let is_exact = ends.ids.len() == vertices;
    let names_a_new_vertex = first.cells().take(2).any(|end| !ends.ids.contains(end));
    let is_likely = run.end < table.len()
        || (is_exact && names_a_new_vertex && edges.end == table.len())
        || edge_count >= CONVINCING_EDGE_COUNT;
    if is_likely || header == Some(true) {
        let could_be_edge = header.is_none();
        return Some(Counted { rows: [run.start; 2], edges, vertices: Some(vertices as u32), could_be_edge });
    }
    if is_exact {
        let choice = choice(report);
        let message = format_args!("{} is read as an edge, but could count the vertices and edges", first.quoted());
        report.warn_with_choices("counts", first.line(), message, vec![choice]);
    }
    None
}

pub fn choice(report: &Report) -> Choice {
    report.alternative("The first line holds counts", "--header yes", |options| options.header = Some(true))
}

pub fn warn(row: Row, counted: &Counted, report: &mut Report) {
    let text = row.quoted();
    if counted.could_be_edge {
        let choice =
            report.alternative("The first line is an edge", "--header no", |options| options.header = Some(false));
        let message = format_args!("{text} is taken to count the vertices and edges, but could be an edge");
        report.warn_with_choices("counts", row.line(), message, vec![choice]);
    } else {
        report.warn("counts", row.line(), format_args!("{text} is taken as a line of counts"));
    }
}

/// The first two cells of some rows.
struct Ends<'a> {
    ids: HashSet<&'a str>,
    largest_number: usize,
}

impl<'a> Ends<'a> {
    fn of(table: &'a Table, rows: &Range<usize>) -> Self {
        let ids: HashSet<_> = rows.clone().flat_map(|row| table.row(row).cells().take(2)).collect();
        let largest_number = ids.iter().filter_map(|id| id.parse().ok()).max().unwrap_or(0);
        Self { ids, largest_number }
    }

    /// Whether a graph of this many vertices can have these ends.
    fn fit(&self, vertices: usize) -> bool {
        (2..=VERTICES.max as usize).contains(&vertices) && self.ids.len().max(self.largest_number) <= vertices
    }
}

//! The counts that open a list of edges in course work (`n m`, `n m s`), and the questions that close it (`s t`).

use std::collections::HashSet;

use super::grid::{Row, Table};
use crate::formats::read::limits::VERTICES;
use crate::formats::read::report::{Report, quoted};
use crate::notation::number::is_digits;

/// With this many edges, a row that counts them does not do so by chance.
const CONVINCING_EDGE_COUNT: usize = 8;

/// A reading of the first rows as counts.
struct Counts {
    /// How many rows the counts take.
    rows: usize,
    vertices: usize,
    edges: usize,
}

/// Takes the counts and any closing rows off a table, when they agree with what lies between them.
pub fn take(table: &mut Table, report: &mut Report) {
    take_number_of_cases(table, report);
    let leading: Vec<_> = table.rows_from(0).take(2).take_while(is_of_counts).collect();
    let number = |row: Row, column| row.get(column).parse::<usize>().unwrap_or(usize::MAX);
    let readings = match leading[..] {
        _ if table.len() < 3 => return,
        [first, second] if first.len() == 1 && second.len() == 1 => vec![(2, number(first, 0), number(second, 0))],
        [first, ..] if first.len() == 1 => vec![(1, number(first, 0), table.len() - 1)],
        [first, ..] => vec![(1, number(first, 0), number(first, 1)), (1, number(first, 1), number(first, 0))],
        [] => return,
    };
    let first = table.row(0);
    let width = table.row(readings[0].0).len();
    let could_be_edge = first.len() == width;
    let readings = readings.into_iter().take(if could_be_edge { 1 } else { 2 });
    let mut readings = readings.map(|(rows, vertices, edges)| Counts { rows, vertices, edges });
    let line = first.line();
    let text = quoted(&first.start().join(" "));
    let as_counts =
        report.alternative("The first line holds counts", "--header yes", |options| options.header = Some(true));
    let as_edge =
        report.alternative("The first line is an edge", "--header no", |options| options.header = Some(false));
    let Some((counts, ids)) = readings.find_map(|counts| counts.ids(table).map(|ids| (counts, ids))) else {
        if first.len() == 2 && width > 2 && table.rows_from(1).all(|row| row.len() == width) {
            match report.options.header {
                Some(true) => drop_rows(table, 1, table.len() - 1),
                Some(false) => {}
                None => {
                    let message = format_args!("{text} is read as an edge; as counts, it does not fit the rows below");
                    report.warn_with_choices("counts", line, message, vec![as_counts]);
                }
            }
        }
        return;
    };
    let is_exact = ids.len() == counts.vertices;
    let names_a_stranger = first.cells().take(2).any(|end| !ids.contains(end));
    let is_all = counts.rows + counts.edges == table.len();
    let has_short_end = table.row(table.len() - 1).len() < width;
    let is_likely = has_short_end || (is_exact && names_a_stranger && is_all) || counts.edges >= CONVINCING_EDGE_COUNT;
    match report.options.header {
        Some(false) if could_be_edge => return,
        None if could_be_edge && !is_likely => {
            if is_exact {
                let message = format_args!("{text} is read as an edge, but could count the vertices and edges");
                report.warn_with_choices("counts", line, message, vec![as_counts]);
            }
            return;
        }
        None if could_be_edge => {
            let message = format_args!("{text} is taken to count the vertices and edges, but could be an edge");
            report.warn_with_choices("counts", line, message, vec![as_edge]);
        }
        _ => report.warn("counts", line, format_args!("{text} is taken as a line of counts")),
    }
    for row in table.rows_from(counts.rows + counts.edges) {
        let message = format_args!("skipped, as it follows the last edge: {}", quoted(&row.start().join(" ")));
        report.warn("closing", row.line(), message);
    }
    // A lone number may count the edges as well.
    table.vertex_count = (first.len() > 1 || counts.rows == 2).then_some(counts.vertices as u32);
    drop_rows(table, counts.rows, counts.edges);
}

fn is_of_counts(row: &Row) -> bool {
    row.len() <= 4 && row.cells().all(is_digits)
}

/// Programming contests put the number of test cases above the first one's counts.
fn take_number_of_cases(table: &mut Table, report: &mut Report) {
    let [cases, counts, edge] = table.rows_from(0).take(3).collect::<Vec<_>>()[..] else { return };
    let is_shaped =
        cases.len() == 1 && counts.len() == 2 && edge.len() == 3 && [cases, counts].iter().all(is_of_counts);
    let edges = counts.get(1).parse().unwrap_or(0);
    if !is_shaped || edges == 0 || table.rows_from(2).take_while(|row| row.len() == 3).count() != edges {
        return;
    }
    let line = cases.line();
    let text = quoted(cases.get(0));
    let rest = if cases.get(0) == "1" { "" } else { ", and only the first is read" };
    report.warn("cases", line, format_args!("{text} is taken as the number of test cases{rest}"));
    let closing = table.rows_from(2 + edges).take_while(|row| row.len() < 3).count();
    let end = 2 + edges + if cases.get(0) == "1" { closing } else { 0 };
    table.retain_rows(|row, _| (1..end).contains(&row));
}

fn drop_rows(table: &mut Table, counts: usize, edges: usize) {
    table.retain_rows(|row, _| (counts..counts + edges).contains(&row));
    if table.row(0).cells().any(is_digits) {
        (table.fixed_header, table.preview.has_header) = (Some(false), Some(true));
    }
}

impl Counts {
    /// The vertices of the edges, if these counts fit the table.
    fn ids<'a>(&self, table: &'a Table) -> Option<HashSet<&'a str>> {
        let end = self.rows.checked_add(self.edges).filter(|&end| end <= table.len() && self.edges > 0)?;
        let body = table.rows_from(self.rows).take(self.edges);
        let width = table.row(self.rows).len();
        // A square is a matrix, and with no weights nothing but the count tells a question from an edge.
        let is_square = width == self.edges + usize::from(table.row(0).len() == width) && table.row(0).len() != 2;
        let is_closed = table.rows_from(end).all(|row| row.len() < width) || (end + 1 == table.len() && width == 2);
        let fits = (2..=VERTICES.max as usize).contains(&self.vertices)
            && width > 1
            && !(is_square && end == table.len() && (width > 3 || self.vertices == width))
            && is_closed
            && body.clone().all(|row| row.len() == width);
        let ids: HashSet<_> = fits.then(|| body.flat_map(|row| [row.get(0), row.get(1)]).collect())?;
        let is_in_range = |id: &&str| id.parse().ok().is_none_or(|id: usize| id <= self.vertices);
        (ids.len() <= self.vertices && ids.iter().all(is_in_range)).then_some(ids)
    }
}

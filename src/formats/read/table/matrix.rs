//! Adjacency matrices and distance charts. Several give a column each.

use std::collections::{HashMap, HashSet};

use super::grid::{Row, Table};
use super::matrix_layout::{MatrixLayout, RowLabels, is_cross, is_label, is_no_edge, normalised_label, value};
use crate::formats::read::draft::Draft;
use crate::formats::read::fields::Kind;
use crate::formats::read::limits::EDGES;
use crate::formats::read::report::{Report, Result, WHOLE_FILE, error_at, quoted};
use crate::graph::VertexId;
use crate::notation::number;
use crate::text::t;

/// With fewer equal pairs than this for each pair that differs, the matrix was not meant to be symmetric.
const EQUAL_PAIRS_FOR_EACH_TYPO: usize = 4;

/// A table known to be a matrix.
pub struct Matrix {
    pub table: Table,
    pub file: String,
    pub layout: MatrixLayout,
}

type Pair = (VertexId, VertexId);

/// One matrix's edges.
#[derive(Default)]
struct MatrixEdges<'a> {
    /// Each edge's ends, and the row and column of its cell, sorted by the ends.
    entries: Vec<(Pair, Row<'a>, usize)>,
    /// Whether the half below the diagonal, and that above it, has a 0, an `inf` or a dash written in it.
    has_zeros: [bool; 2],
    /// Whether its rows and columns name different vertices, as a pivot table's may.
    has_different_labels: bool,
}

/// 0 below the diagonal, and 1 above it.
fn half((from, to): Pair) -> usize {
    usize::from(from < to)
}

impl<'a> MatrixEdges<'a> {
    fn find(&self, pair: Pair) -> Option<(Row<'a>, usize)> {
        let found = self.entries.binary_search_by_key(&pair, |entry| entry.0).ok()?;
        Some((self.entries[found].1, self.entries[found].2))
    }

    fn is_symmetric(&self) -> bool {
        let in_half = |wanted| self.entries.iter().filter(move |&&(pair, ..)| pair.0 != pair.1 && half(pair) == wanted);
        in_half(0).count() == in_half(1).count()
            && in_half(0).all(|&((from, to), row, column)| {
                self.find((to, from)).is_some_and(|(other, at)| are_equal(row.get(column), other.get(at)))
            })
    }

    /// Returns `None` unless just one half holds edges. Then returns true for a distance chart, and false for a one-way
    /// graph whose edges all run from earlier to later vertices. A chart leaves its other half blank, or joins every
    /// pair.
    fn is_distance_chart(&self, size: usize) -> Option<bool> {
        let mut halves = self.entries.iter().filter(|((from, to), ..)| from != to).map(|entry| half(entry.0));
        let count = halves.clone().count();
        let filled = halves.next()?;
        let is_complete = count == size * (size - 1) / 2;
        let is_distance_chart = if self.has_zeros[1 - filled] {
            is_complete && (size > 3 || filled == 0)
        } else {
            is_complete || !self.has_different_labels
        };
        (size > 2 && halves.all(|half| half == filled)).then_some(is_distance_chart)
    }
}

pub fn read(matrices: &[Matrix], report: &mut Report) -> Result<Draft> {
    let first = &matrices[0].table;
    let mut draft = Draft::default();
    draft.preview = first.preview.clone();
    draft.preview.format = format!("Matrix ({})", first.preview.format);
    draft.preview.direction_stated = true;
    draft.is_matrix = true;
    let mut all_edges = vec![];
    for matrix in matrices {
        report.set_file(&matrix.file);
        if let Some(assumption) = &matrix.layout.assumption {
            report.warn("chart", WHOLE_FILE, format_args!("{assumption}"));
        }
        let edges = read_edges(matrix, &mut draft, report)?;
        if report.options.directed.is_none() {
            warn_if_nearly_symmetric(&edges, &draft, report);
        }
        all_edges.push(edges);
    }
    let joins_pairs = decide_two_way(&all_edges, &mut draft, report);
    let edge_ends = |(from, to): Pair| if joins_pairs { (from.min(to), from.max(to)) } else { (from, to) };
    let mut pairs: Vec<_> = all_edges.iter().flat_map(|edges| &edges.entries).map(|entry| edge_ends(entry.0)).collect();
    pairs.sort();
    pairs.dedup();
    for &(from, to) in &pairs {
        draft.edge(from, to, !joins_pairs, WHOLE_FILE)?;
    }
    for (matrix, edges) in matrices.iter().zip(&all_edges) {
        let name = if matrices.len() == 1 { "weight" } else { &matrix.table.name };
        let field = draft.edge_fields.new_column(name, matrix.table.notation, WHOLE_FILE)?;
        draft.edge_fields.columns[field].file = Some(matrix.file.clone());
        draft.edge_fields.columns[field].kind = Kind::Number;
        for (edge, &(from, to)) in (0..).zip(&pairs) {
            let mirrored = || if joins_pairs { edges.find((to, from)) } else { None };
            if let Some((row, column)) = edges.find((from, to)).or_else(mirrored) {
                row.store(column, &mut draft.edge_fields, field, edge)?;
            }
        }
    }
    Ok(draft)
}

/// One mistyped number in a symmetric matrix makes every edge one-way, so we name the pairs that differ.
fn warn_if_nearly_symmetric(edges: &MatrixEdges, draft: &Draft, report: &mut Report) {
    let mut equal_pairs = 0;
    let mut differing = vec![];
    for &((from, to), row, column) in edges.entries.iter().filter(|((from, to), ..)| from != to) {
        let back = edges.find((to, from)).map(|(row, column)| row.get(column));
        if back.is_some_and(|back| are_equal(row.get(column), back)) {
            equal_pairs += usize::from(from < to);
        } else if from < to || back.is_none() {
            differing.push(([from, to], row, column, back));
        }
    }
    if differing.len() * EQUAL_PAIRS_FOR_EACH_TYPO > equal_pairs {
        return;
    }
    for (ends, row, column, back) in differing {
        let [from, to] = ends.map(|end| quoted(draft.ids.get(end)));
        let forth = quoted(row.get(column));
        let message = match back {
            Some(back) => t!(
                "{from} to {to} is {forth} and the way back is {back}, so all edges are one-way; most other pairs are equal",
                from,
                to,
                forth,
                back = quoted(back)
            ),
            None => t!(
                "{from} to {to} is {forth} and there is no way back, so all edges are one-way; most other pairs are equal",
                from,
                to,
                forth
            ),
        };
        report.warn("asymmetric", row.line(), message);
    }
}

fn are_equal(cell: &str, other: &str) -> bool {
    cell == other || (value(cell).is_some() && value(cell) == value(other))
}

/// Decides whether each pair of vertices gets one two-way edge, and describes the decision in `draft.method`.
fn decide_two_way(all_edges: &[MatrixEdges], draft: &mut Draft, report: &mut Report) -> bool {
    let size = draft.ids.len();
    let directed = report.options.directed;
    let is_symmetric = all_edges.iter().all(MatrixEdges::is_symmetric);
    let is_two_way = is_symmetric
        || all_edges.iter().all(|edges| edges.is_symmetric() || edges.is_distance_chart(size) == Some(true));
    let joins_pairs = is_two_way && directed != Some(true);
    draft.method = match (joins_pairs, is_symmetric) {
        (true, true) => "symmetric, so one edge for each pair with a number",
        (true, false) => "filled on one side only, so one edge for each pair with a number",
        (false, _) => "an edge from each number's row to its column",
    }
    .to_owned();
    let MatrixEdges { entries, has_zeros, has_different_labels } = &all_edges[0];
    let is_plain_chart = entries.len() >= size * (size - 1) / 2 && *has_zeros == [false; 2];
    let is_doubtful = !is_symmetric
        && (joins_pairs || !has_different_labels)
        && all_edges[0].is_distance_chart(size).is_some()
        && !is_plain_chart;
    if is_doubtful && directed.is_none() {
        let taken = if joins_pairs { "two-way" } else { "one-way, from row to column" };
        let message = format_args!("only one side of the diagonal has edges; they are taken as {taken}");
        report.warn_with_choices("triangle", WHOLE_FILE, message, vec![report.direction_choice(joins_pairs)]);
    }
    joins_pairs
}

/// The names of the rows, and of the columns. A column takes the spelling of the row with the same label.
fn labels(Matrix { table, layout, .. }: &Matrix, draft: &Draft) -> (Vec<String>, Vec<String>) {
    let label = |(index, row): (usize, usize)| match layout.row_labels {
        RowLabels::Column(key) => Some(table.row(row).get(key).to_owned()),
        RowLabels::Diagonal => Some(table.row(row).get(index).to_owned()),
        RowLabels::None => None,
    };
    let down: Option<Vec<_>> = layout.rows.clone().enumerate().map(label).collect();
    let across =
        layout.top_labels.clone().map(|cells| cells.map(|cell| table.row(0).get(cell).to_owned()).collect::<Vec<_>>());
    let (Some(mut down), Some(mut across)) = (down.clone(), across.clone()) else {
        let size = layout.columns.len();
        let earlier = (draft.ids.len() == size).then(|| draft.ids.iter().map(ToString::to_string).collect());
        let names =
            down.or(across).or(earlier).unwrap_or_else(|| (1..=size).map(|number| number.to_string()).collect());
        return (names[layout.rows_missing..].to_vec(), names);
    };
    let exact: HashSet<_> = across.iter().cloned().collect();
    let by_normalised_label: HashMap<_, _> =
        across.iter().enumerate().map(|(column, name)| (normalised_label(name), column)).collect();
    let unmatched: HashSet<_> = exact.difference(&down.iter().cloned().collect()).cloned().collect();
    for name in down.iter_mut().filter(|name| !exact.contains(*name)) {
        let Some(&column) =
            by_normalised_label.get(&normalised_label(name)).filter(|&&column| unmatched.contains(&across[column]))
        else {
            continue;
        };
        // R changes the labels of the top row, and pandas may write `1.0` on either side.
        if across[column].to_lowercase() == name.to_lowercase() || number::without_zero_fraction(name) != name {
            name.clone_from(&across[column]);
        } else {
            across[column].clone_from(name);
        }
    }
    (down, across)
}

fn read_edges<'a>(matrix: &'a Matrix, draft: &mut Draft, report: &mut Report) -> Result<MatrixEdges<'a>> {
    let Matrix { table, layout, .. } = matrix;
    let known = draft.ids.len();
    let top = table.row(0).line();
    let left = layout.columns.start;
    let (down, across) = labels(matrix, draft);
    let mut edges = MatrixEdges {
        has_different_labels: down.iter().collect::<HashSet<_>>() != across.iter().collect(),
        ..MatrixEdges::default()
    };
    // A triangular chart may have no column for its first vertex. Add that vertex first, to keep the order.
    if edges.has_different_labels && down.get(1) == across.first() {
        draft.vertex(&down[0], top)?;
    }
    let columns = across.iter().map(|name| draft.vertex(name, top)).collect::<Result<Vec<_>>>()?;
    if columns.iter().collect::<HashSet<_>>().len() < columns.len() {
        return Err(error_at(top, "two columns of the matrix have the same label"));
    }
    let mut seen = HashSet::new();
    let no_edge = report.options.no_edge;
    let mut has_crosses = false;
    for (index, (row, name)) in layout.rows.clone().map(|row| table.row(row)).zip(&down).enumerate() {
        let line = row.line();
        let from = draft.vertex(name, row.line())?;
        if !seen.insert(from) {
            return Err(error_at(line, "this row of the matrix has no label of its own"));
        }
        keep_other_labels(matrix, row, from, draft)?;
        let count = row.len().saturating_sub(left);
        // Text separated by spaces cannot have blank cells. So a short row has lost a cell, unless it ends or starts at
        // the diagonal.
        let ends_at_diagonal = (index..=index + 1).contains(&count) && (left > 0 || table.row(0).len() == 1);
        let is_short = table.is_spaced && count < columns.len() && !ends_at_diagonal && !layout.is_flush_right;
        if is_short || count > columns.len() + usize::from(layout.assumption.is_some()) {
            return Err(error_at(line, format!("this row of the matrix has {count} numbers, not {}", columns.len())));
        }
        let targets = &columns[if layout.is_flush_right { columns.len() - count } else { 0 }..];
        for (column, &to) in (left..row.len()).zip(targets) {
            let cell = row.get(column);
            if is_no_edge(cell) || (no_edge.is_some() && value(cell) == no_edge) {
                edges.has_zeros[half((from, to))] |= from != to && !cell.is_empty();
                if from != to && is_cross(cell) && !has_crosses {
                    report.warn(
                        "cross",
                        line,
                        t!("each {mark} in the matrix is taken as no edge", mark = quoted(cell)),
                    );
                    has_crosses = true;
                }
            } else if !is_label(cell) {
                EDGES.check(edges.entries.len() / 2, line)?;
                edges.entries.push(((from, to), row, column));
            } else if from != to {
                return Err(error_at(line, format!("{} in the matrix is not a number", quoted(cell))));
            } else if cell != name {
                report.warn("diagonal", line, format_args!("{} on the diagonal is taken as no edge", quoted(cell)));
            }
        }
    }
    if known > 0 && (draft.ids.len() != known || down.len().max(across.len()) < known) {
        return Err(error_at(top, format!("this matrix does not have the same {known} vertices as the first")));
    }
    edges.entries.sort_unstable_by_key(|entry| entry.0);
    Ok(edges)
}

/// A code or an address beside a row's name becomes a column of the vertices.
fn keep_other_labels(
    Matrix { table, layout, .. }: &Matrix,
    row: Row,
    vertex: VertexId,
    draft: &mut Draft,
) -> Result<()> {
    for column in (0..layout.columns.start).filter(|&column| layout.row_labels != RowLabels::Column(column)) {
        let heading = Some(table.row(0).get(column)).filter(|heading| layout.rows.start > 0 && !heading.is_empty());
        let name = heading.map_or_else(|| format!("column {}", column + 1), str::to_owned);
        let field = draft.vertex_fields.column(&name, row.line())?;
        draft.vertex_fields.columns[field].kind = Kind::Text;
        row.store(column, &mut draft.vertex_fields, field, vertex)?;
    }
    Ok(())
}

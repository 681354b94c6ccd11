//! Adjacency matrices and distance charts. Several give a column each.

use std::collections::{HashMap, HashSet};

use super::chart::{Chart, RowLabels, folded, is_label, is_no_edge, value};
use super::grid::{Row, Table};
use crate::formats::read::draft::Draft;
use crate::formats::read::fields::Kind;
use crate::formats::read::limits::EDGES;
use crate::formats::read::report::{Report, Result, WHOLE_FILE, fault, quoted};
use crate::graph::VertexId;
use crate::notation::number;

/// A table known to be a matrix.
pub struct Matrix {
    pub table: Table,
    pub file: String,
    pub chart: Chart,
}

type Pair = (VertexId, VertexId);

/// One matrix's edges.
#[derive(Default)]
struct Layer<'a> {
    /// In order of their pair, each with its row and its place there.
    entries: Vec<(Pair, Row<'a>, usize)>,
    /// Whether the half below the diagonal, and that above it, has a 0, an `inf` or a dash written in it.
    has_zeros: [bool; 2],
    /// Whether its rows and columns name different vertices, as a pivot table's may.
    is_oblong: bool,
}

/// 0 below the diagonal, and 1 above it.
fn half((from, to): Pair) -> usize {
    usize::from(from < to)
}

impl<'a> Layer<'a> {
    fn find(&self, pair: Pair) -> Option<(Row<'a>, usize)> {
        let found = self.entries.binary_search_by_key(&pair, |entry| entry.0).ok()?;
        Some((self.entries[found].1, self.entries[found].2))
    }

    fn is_mirrored(&self) -> bool {
        let agrees = |cell: &str, other: &str| cell == other || (value(cell).is_some() && value(cell) == value(other));
        let in_half = |wanted| self.entries.iter().filter(move |&&(pair, ..)| pair.0 != pair.1 && half(pair) == wanted);
        in_half(0).count() == in_half(1).count()
            && in_half(0).all(|&((from, to), row, column)| {
                self.find((to, from)).is_some_and(|(other, at)| agrees(row.get(column), other.get(at)))
            })
    }

    /// If only one half holds edges: whether it is a distance chart, and not a one-way graph numbered in order.
    /// A chart leaves its other half blank, or joins every pair.
    fn is_chart(&self, size: usize) -> Option<bool> {
        let mut halves = self.entries.iter().filter(|((from, to), ..)| from != to).map(|entry| half(entry.0));
        let count = halves.clone().count();
        let filled = halves.next()?;
        let is_complete = count == size * (size - 1) / 2;
        let is_chart = if self.has_zeros[1 - filled] {
            is_complete && (size > 3 || filled == 0)
        } else {
            is_complete || !self.is_oblong
        };
        (size > 2 && halves.all(|half| half == filled)).then_some(is_chart)
    }
}

pub fn read(matrices: &[Matrix], report: &mut Report) -> Result<Draft> {
    let first = &matrices[0].table;
    let mut draft = Draft::default();
    draft.preview = first.preview.clone();
    draft.preview.shape = first.preview.shape;
    draft.preview.format = format!("Matrix ({})", first.preview.format);
    (draft.preview.direction_stated, draft.is_matrix) = (true, true);
    let mut layers = vec![];
    for matrix in matrices {
        report.turn_to(&matrix.file);
        if let Some(remark) = &matrix.chart.remark {
            report.warn("chart", WHOLE_FILE, format_args!("{remark}"));
        }
        layers.push(layer(matrix, &mut draft, report)?);
    }
    let is_folded = folds(&layers, &mut draft, report);
    let fold = |(from, to): Pair| if is_folded { (from.min(to), from.max(to)) } else { (from, to) };
    let mut pairs: Vec<_> = layers.iter().flat_map(|layer| &layer.entries).map(|entry| fold(entry.0)).collect();
    pairs.sort();
    pairs.dedup();
    for &(from, to) in &pairs {
        draft.edge(from, to, !is_folded, WHOLE_FILE)?;
    }
    for (matrix, layer) in matrices.iter().zip(&layers) {
        let name = if matrices.len() == 1 { "weight" } else { &matrix.table.name };
        let field = draft.edge_fields.new_column(name, matrix.table.notation, WHOLE_FILE)?;
        draft.edge_fields.columns[field].file = Some(matrix.file.clone());
        draft.edge_fields.columns[field].kind = Kind::Number;
        for (edge, &(from, to)) in (0..).zip(&pairs) {
            if let Some((row, column)) = layer.find((from, to)).or_else(|| layer.find((to, from)).filter(|_| is_folded))
            {
                row.store(column, &mut draft.edge_fields, field, edge)?;
            }
        }
    }
    Ok(draft)
}

/// Whether each pair of vertices has one two-way edge. Also says so in the draft's method.
fn folds(layers: &[Layer], draft: &mut Draft, report: &mut Report) -> bool {
    let size = draft.ids.len();
    let directed = report.options.directed;
    let is_symmetric = layers.iter().all(Layer::is_mirrored);
    let is_two_way =
        is_symmetric || layers.iter().all(|layer| layer.is_mirrored() || layer.is_chart(size) == Some(true));
    let is_folded = is_two_way && directed != Some(true);
    draft.method = match (is_folded, is_symmetric) {
        (true, true) => "symmetric, so one edge for each pair with a number",
        (true, false) => "filled on one side only, so one edge for each pair with a number",
        (false, _) => "an edge from each number's row to its column",
    }
    .to_owned();
    let Layer { entries, has_zeros, is_oblong } = &layers[0];
    let is_plain_chart = entries.len() >= size * (size - 1) / 2 && *has_zeros == [false; 2];
    let is_doubtful =
        !is_symmetric && (is_folded || !is_oblong) && layers[0].is_chart(size).is_some() && !is_plain_chart;
    if is_doubtful && directed.is_none() {
        let taken = if is_folded { "two-way" } else { "one-way, from row to column" };
        let message = format_args!("only one side of the diagonal has edges; they are taken as {taken}");
        report.doubt("triangle", WHOLE_FILE, message, vec![report.direction_choice(is_folded)]);
    }
    is_folded
}

/// The names of the rows, and of the columns. A column takes the spelling of the row with the same label.
fn labels(Matrix { table, chart, .. }: &Matrix, draft: &Draft) -> (Vec<String>, Vec<String>) {
    let label = |(index, row): (usize, usize)| match chart.row_labels {
        RowLabels::Column(key) => Some(table.row(row).get(key).to_owned()),
        RowLabels::Diagonal => Some(table.row(row).get(index).to_owned()),
        RowLabels::None => None,
    };
    let down: Option<Vec<_>> = chart.rows.clone().enumerate().map(label).collect();
    let across =
        chart.top_labels.clone().map(|cells| cells.map(|cell| table.row(0).get(cell).to_owned()).collect::<Vec<_>>());
    let (Some(mut down), Some(mut across)) = (down.clone(), across.clone()) else {
        let size = chart.columns.len();
        let earlier = (draft.ids.len() == size).then(|| draft.ids.iter().map(ToString::to_string).collect());
        let names =
            down.or(across).or(earlier).unwrap_or_else(|| (1..=size).map(|number| number.to_string()).collect());
        return (names[chart.rows_missing..].to_vec(), names);
    };
    let exact: HashSet<_> = across.iter().cloned().collect();
    let by_fold: HashMap<_, _> = across.iter().enumerate().map(|(column, name)| (folded(name), column)).collect();
    let unmatched: HashSet<_> = exact.difference(&down.iter().cloned().collect()).cloned().collect();
    for name in down.iter_mut().filter(|name| !exact.contains(*name)) {
        let Some(&column) = by_fold.get(&folded(name)).filter(|&&column| unmatched.contains(&across[column])) else {
            continue;
        };
        // R mangles the top row, and pandas may write `1.0` on either side.
        if across[column].to_lowercase() == name.to_lowercase() || number::without_zero_fraction(name) != name {
            name.clone_from(&across[column]);
        } else {
            across[column].clone_from(name);
        }
    }
    (down, across)
}

fn layer<'a>(matrix: &'a Matrix, draft: &mut Draft, report: &mut Report) -> Result<Layer<'a>> {
    let Matrix { table, chart, .. } = matrix;
    let known = draft.ids.len();
    let top = table.row(0).line();
    let left = chart.columns.start;
    let (down, across) = labels(matrix, draft);
    let mut layer =
        Layer { is_oblong: down.iter().collect::<HashSet<_>>() != across.iter().collect(), ..Layer::default() };
    // A chart with no first column, or no last row, has its vertices in order only when its first row comes first.
    if layer.is_oblong && down.get(1) == across.first() {
        draft.vertex(&down[0], top)?;
    }
    let columns = across.iter().map(|name| draft.vertex(name, top)).collect::<Result<Vec<_>>>()?;
    if columns.iter().collect::<HashSet<_>>().len() < columns.len() {
        return Err(fault(top, "two columns of the matrix have the same label"));
    }
    let mut seen = HashSet::new();
    let no_edge = report.options.no_edge;
    for (index, (row, name)) in chart.rows.clone().map(|row| table.row(row)).zip(&down).enumerate() {
        let line = row.line();
        let from = draft.vertex(name, row.line())?;
        if !seen.insert(from) {
            return Err(fault(line, "this row of the matrix has no label of its own"));
        }
        keep_other_labels(matrix, row, from, draft)?;
        let count = row.len().saturating_sub(left);
        // Spaces cannot mark a blank, so a short row has lost a cell, unless it ends or starts at the diagonal.
        let ends_at_diagonal = (index..=index + 1).contains(&count) && (left > 0 || table.row(0).len() == 1);
        let is_short = table.is_spaced && count < columns.len() && !ends_at_diagonal && !chart.is_flush_right;
        if is_short || count > columns.len() + usize::from(chart.remark.is_some()) {
            return Err(fault(line, format!("this row of the matrix has {count} numbers, not {}", columns.len())));
        }
        let targets = &columns[if chart.is_flush_right { columns.len() - count } else { 0 }..];
        for (column, &to) in (left..row.len()).zip(targets) {
            let cell = row.get(column);
            if is_no_edge(cell) || (no_edge.is_some() && value(cell) == no_edge) {
                layer.has_zeros[half((from, to))] |= from != to && !cell.is_empty();
            } else if !is_label(cell) {
                EDGES.check(layer.entries.len() / 2, line)?;
                layer.entries.push(((from, to), row, column));
            } else if from != to {
                return Err(fault(line, format!("{} in the matrix is not a number", quoted(cell))));
            } else if cell != name {
                report.warn("diagonal", line, format_args!("{} on the diagonal is taken as no edge", quoted(cell)));
            }
        }
    }
    if known > 0 && (draft.ids.len() != known || down.len().max(across.len()) < known) {
        return Err(fault(top, format!("this matrix does not have the same {known} vertices as the first")));
    }
    layer.entries.sort_unstable_by_key(|entry| entry.0);
    Ok(layer)
}

/// A code or an address beside a row's name becomes a column of the vertices.
fn keep_other_labels(
    Matrix { table, chart, .. }: &Matrix,
    row: Row,
    vertex: VertexId,
    draft: &mut Draft,
) -> Result<()> {
    for column in (0..chart.columns.start).filter(|&column| chart.row_labels != RowLabels::Column(column)) {
        let heading = Some(table.row(0).get(column)).filter(|heading| chart.rows.start > 0 && !heading.is_empty());
        let name = heading.map_or_else(|| format!("column {}", column + 1), str::to_owned);
        let field = draft.vertex_fields.column(&name, row.line())?;
        draft.vertex_fields.columns[field].kind = Kind::Text;
        row.store(column, &mut draft.vertex_fields, field, vertex)?;
    }
    Ok(())
}

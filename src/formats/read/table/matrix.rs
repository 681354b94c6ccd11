//! Adjacency matrices, labelled or not. Several give a column each.

use std::collections::{HashMap, HashSet};

use super::{Row, Table};
use crate::formats::read::draft::Draft;
use crate::formats::read::fields::Kind;
use crate::formats::read::limits::EDGES;
use crate::formats::read::report::{Line, Report, Result, WHOLE_FILE, fault, quoted};
use crate::formats::{DecimalMark, ReadError, Shape};
use crate::graph::{Decimal, VertexId};
use crate::notation::number::{self, Written, is_word};

/// Past this many columns, a square of numbers is no edge list.
const WIDEST_EDGE_LIST: usize = 6;

/// A table known to be a matrix.
pub struct Matrix {
    pub table: Table,
    pub file: String,
    pub labels: Labels,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Labels {
    on_top: bool,
    on_left: bool,
}

impl Table {
    /// Where its labels are, if it is a matrix. `is_one_of_several` says that another table is square too.
    pub fn matrix_labels(&self, is_one_of_several: bool, report: &Report) -> Result<Option<Labels>> {
        let options = report.options;
        let has_chosen_columns = options.from_column.is_some() || !options.parts.is_empty() || options.header.is_some();
        let shape = options.shape.or(has_chosen_columns.then_some(Shape::EdgeList));
        if shape == Some(Shape::EdgeList) {
            return Ok(None);
        }
        if self.labels_agree() {
            return Ok(Some(Labels { on_top: true, on_left: true }));
        }
        if shape.is_none() && (self.names_its_ends() || self.is_plainly_of_vertices()) {
            return Ok(None);
        }
        let Some(labels) = self.square_labels() else { return self.oblong_labels(shape, report) };
        let (top, left) = (usize::from(labels.on_top), usize::from(labels.on_left));
        let size = self.len() - top;
        let cell = |row: usize, column: usize| self.row(row + top).get(column + left);
        let is_id = |cell: &str| !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit());
        let could_list_edges =
            size <= WIDEST_EDGE_LIST && (0..size).all(|row| (0..2 - left).all(|column| is_id(cell(row, column))));
        if shape.is_some() || is_one_of_several || !could_list_edges {
            return Ok(Some(labels));
        }

        let is_symmetric = (0..size).all(|row| (0..row).all(|column| cell(row, column) == cell(column, row)));
        if self.has_no_loops(top, left) && (size > 3 || (size == 3 && is_symmetric)) {
            return Ok(Some(labels));
        }
        Err(ask_for_shape(
            format!("this {size} × {size} table of numbers could be a matrix or a list of edges"),
            report,
        ))
    }

    pub(super) fn has_no_loops(&self, top: usize, left: usize) -> bool {
        self.rows_from(top).zip(left..).all(|(row, column)| is_no_edge(row.get(column)))
    }

    pub fn is_square(&self) -> bool {
        self.labels_agree() || (!self.names_its_ends() && self.square_labels().is_some())
    }

    /// Whether the top row and the left column name the same vertices.
    pub(super) fn labels_agree(&self) -> bool {
        let top = self.row(0);
        let size = self.len() - 1 - self.footnotes();
        if size < 2 || !(size..=size + 1).contains(&top.len()) || self.width() > size + 1 {
            return false;
        }
        let names: HashSet<_> = top.cells().skip(top.len() - size).map(str::to_lowercase).collect();
        let rows = self.rows_from(1).take(size);
        let has_corner = top.len() == size && self.width() > size
            || top.len() > size && (top.get(0).is_empty() || is_word(top.get(0)));
        // pandas leaves the corner blank; MATLAB users put a 0 there, which is only telling in a large table.
        (has_corner || (top.len() > size && size > WIDEST_EDGE_LIST))
            && !names.contains("")
            && top.cells().skip(top.len() - size).collect::<HashSet<_>>().len() == size
            && rows.clone().map(|row| row.get(0).to_lowercase()).collect::<HashSet<_>>() == names
            && mostly_numbers(rows, 1)
    }

    /// Lines of remarks under a labelled matrix.
    fn footnotes(&self) -> usize {
        let is_note =
            |row: &Row| row.len() == 1 && is_word(row.get(0)) && !self.row(0).cells().any(|name| name == row.get(0));
        self.rows_from(1).rev().take(10).take_while(is_note).count()
    }

    /// For a square of numbers with labels on at most one side.
    fn square_labels(&self) -> Option<Labels> {
        let (height, width, top) = (self.len(), self.width(), self.row(0));
        let counts_up = |from: usize| top.cells().zip(from..).all(|(cell, count)| cell.parse() == Ok(count));
        let on_top = top.cells().all(is_word) || (width > 3 && height == width + 1 && (counts_up(0) || counts_up(1)));
        let on_left = !on_top && self.rows_from(0).all(|row| is_word(row.get(0))) && self.could_be_of_vertices();
        let (size, left) = (height - usize::from(on_top), usize::from(on_left));
        let has_gaps = || self.rows_from(0).any(|row| row.get(0).is_empty() || row.get(1).is_empty());
        let is_square = width == size + left || (self.written_width == size + left && has_gaps());
        let rows = self.rows_from(usize::from(on_top));
        let is_numeric = || {
            if size > WIDEST_EDGE_LIST {
                mostly_numbers(rows, left)
            } else {
                !rows.flat_map(|row| row.cells().skip(left)).any(is_word)
            }
        };
        (size > 1 && is_square && is_numeric()).then_some(Labels { on_top, on_left })
    }

    /// Rows and columns may name different vertices, but a block of bare numbers has to be square.
    fn oblong_labels(&self, shape: Option<Shape>, report: &Report) -> Result<Option<Labels>> {
        let (height, width, top) = (self.len(), self.width(), self.row(0));
        let left: HashSet<_> = self.rows_from(1).take(2 * width).map(|row| row.get(0)).collect();
        let shares_labels = top.cells().filter(|&name| is_word(name) && left.contains(name)).count() * 2 > width;
        let is_crossed =
            height > 1 && width > 2 && (shares_labels || top.get(0).is_empty()) && mostly_numbers(self.rows_from(1), 1);
        let is_bare = !top.cells().any(is_word);
        let is_wide_block = is_bare && width > WIDEST_EDGE_LIST && height <= 2 * width;
        let is_triangle = is_bare && height > 2 && self.rows_from(0).zip(1..).all(|(row, length)| row.len() == length);
        match shape {
            Some(_)
                if is_crossed
                    || (height > 1
                        && top.cells().skip(1).all(is_word)
                        && top.len() == width
                        && is_word(self.row(1).get(0))) =>
            {
                Ok(Some(Labels { on_top: true, on_left: true }))
            }
            None if is_crossed && (shares_labels || is_word(self.row(1).get(0))) => Err(ask_for_shape(
                "this looks like a matrix, but its rows and columns have different labels".into(),
                report,
            )),
            None if !is_wide_block && !is_triangle => Ok(None),
            _ => {
                let list = report.choice("Read it as a list of edges", "--shape edges", |options| {
                    options.shape = Some(Shape::EdgeList)
                });
                Err(fault(
                    WHOLE_FILE,
                    format!("a matrix must be a square of numbers, and this has {height} rows and {width} columns"),
                )
                .offering([list]))
            }
        }
    }
}

fn mostly_numbers<'a>(rows: impl Iterator<Item = Row<'a>>, left: usize) -> bool {
    let cells: Vec<_> = rows.flat_map(|row| row.cells().skip(left)).take(1000).collect();
    cells.iter().filter(|cell| is_word(cell)).count() * 3 <= cells.len()
}

fn ask_for_shape(cause: String, report: &Report) -> ReadError {
    fault(WHOLE_FILE, cause).offering([
        report.choice("A list of edges, one in each row", "--shape edges", |options| {
            options.shape = Some(Shape::EdgeList)
        }),
        report.choice("An adjacency matrix", "--shape matrix", |options| options.shape = Some(Shape::Matrix)),
    ])
}

fn value(cell: &str) -> Option<Decimal> {
    Written::of(cell)?.value(DecimalMark::Point, &mut String::new())
}

fn is_no_edge(cell: &str) -> bool {
    cell == "0" || number::is_blank(cell) || number::is_infinite(cell) || value(cell) == Some(Decimal::ZERO)
}

type Pair = (VertexId, VertexId);
/// A matrix's edges in order of their pair, each with its cell and line.
type Entries<'a> = Vec<(Pair, (&'a str, Line))>;

fn find<'a>(entries: &Entries<'a>, pair: Pair) -> Option<(&'a str, Line)> {
    entries.binary_search_by_key(&pair, |entry| entry.0).ok().map(|found| entries[found].1)
}

pub fn read(matrices: &[Matrix], report: &mut Report) -> Result<Draft> {
    let first = &matrices[0].table;
    let mut draft = Draft::default();
    draft.preview = first.preview.clone();
    draft.preview.format = format!("Matrix ({})", first.preview.format);
    let mut layers = vec![];
    for matrix in matrices {
        report.turn_to(&matrix.file);
        layers.push(entries(matrix, &mut draft, report)?);
    }
    let is_mirrored = |entries: &Entries| {
        let agrees = |cell: &str, other: &str| cell == other || value(cell) == value(other);
        entries
            .iter()
            .all(|&((from, to), (cell, _))| find(entries, (to, from)).is_some_and(|(other, _)| agrees(cell, other)))
    };
    let is_folded = report.options.directed != Some(true) && layers.iter().all(is_mirrored);
    draft.preview.direction_stated = true;
    let mut pairs: Vec<_> =
        layers.iter().flatten().map(|entry| entry.0).filter(|(from, to)| !is_folded || from <= to).collect();
    pairs.sort();
    pairs.dedup();
    for &(from, to) in &pairs {
        draft.edge(from, to, !is_folded, WHOLE_FILE)?;
    }
    for (matrix, entries) in matrices.iter().zip(&layers) {
        let name = if matrices.len() == 1 { "weight" } else { &matrix.table.name };
        let column = draft.edge_fields.new_column(name, matrix.table.notation, WHOLE_FILE)?;
        draft.edge_fields.columns[column].file = Some(matrix.file.clone());
        draft.edge_fields.columns[column].kind = Kind::Number;
        for (edge, pair) in (0..).zip(&pairs) {
            if let Some((cell, line)) = find(entries, *pair) {
                draft.edge_fields.put(column, edge, cell, line)?;
            }
        }
    }
    Ok(draft)
}

fn entries<'a>(matrix: &'a Matrix, draft: &mut Draft, report: &mut Report) -> Result<Entries<'a>> {
    let (table, Labels { on_top, on_left }) = (&matrix.table, matrix.labels);
    let (top, left, known) = (table.row(0), usize::from(on_left), draft.ids.len());
    let height = table.len() - usize::from(on_top) - if on_top && on_left { table.footnotes() } else { 0 };
    let rows = table.rows_from(usize::from(on_top)).take(height);
    let names: Vec<String> = if on_top {
        let has_corner = on_left && (top.len() >= table.width() || top.get(0).is_empty());
        top.cells().skip(usize::from(has_corner)).map(str::to_owned).collect()
    } else if on_left {
        rows.clone().map(|row| row.get(0).to_owned()).collect()
    } else if known == height {
        draft.ids.iter().map(ToString::to_string).collect()
    } else {
        (1..=height).map(|number| number.to_string()).collect()
    };
    let columns = names.iter().map(|name| draft.vertex(name, top.line())).collect::<Result<Vec<_>>>()?;
    if columns.iter().collect::<HashSet<_>>().len() < columns.len() {
        return Err(fault(top.line(), "two columns of the matrix have the same label"));
    }
    let mut entries = vec![];
    let mut seen = HashSet::new();
    let in_any_case: HashMap<_, _> = names.iter().map(|name| (name.to_lowercase(), name.as_str())).collect();
    for (index, row) in rows.enumerate() {
        let line = row.line();
        let from = if on_left {
            let label = row.get(0);
            let respelt = in_any_case.get(&label.to_lowercase()).filter(|_| !draft.ids.contains(label));
            draft.vertex(respelt.unwrap_or(&label), line)?
        } else {
            columns.get(index).copied().unwrap_or(VertexId::MAX)
        };
        if from == VertexId::MAX || !seen.insert(from) {
            return Err(fault(line, "this row of the matrix has no label of its own"));
        }
        // Spaces cannot mark a blank, so a short row has lost a cell somewhere.
        let is_triangular = on_left && row.len() - left <= index + 1;
        if row.len() > columns.len() + left || (table.is_spaced && row.len() < columns.len() + left && !is_triangular) {
            return Err(fault(
                line,
                format!("this row of the matrix has {} numbers, not {}", row.len() - left, columns.len()),
            ));
        }
        for (cell, &to) in row.cells().skip(left).zip(&columns).filter(|(cell, _)| !is_no_edge(cell)) {
            if is_word(cell) && from == to {
                report.warn("diagonal", line, format_args!("{} on the diagonal is taken as no edge", quoted(cell)));
            } else if is_word(cell) {
                return Err(fault(line, format!("{} in the matrix is not a number", quoted(cell))));
            } else {
                EDGES.check(entries.len() / 2, line)?;
                entries.push(((from, to), (cell, line)));
            }
        }
    }
    if known > 0 && (draft.ids.len() != known || columns.len() > known || height.max(columns.len()) < known) {
        return Err(fault(top.line(), format!("this matrix does not have the same {known} vertices as the first")));
    }
    entries.sort_unstable_by_key(|entry| entry.0);
    Ok(entries)
}

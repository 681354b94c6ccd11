//! Whether a table lists edges, lists neighbours or is a matrix.

use super::find_matrix::{self, WIDEST_EDGE_LIST};
use super::grid::Table;
use super::matrix_layout::{Likelihood, MatrixLayout, is_label};
use super::{adjacency, header, parts};
use crate::formats::read::report::{Report, Result, WHOLE_FILE, error_at};
use crate::formats::{Choice, Shape};
use crate::notation::column_name;

/// The shape that was chosen.
pub enum TableShape {
    EdgeList,
    AdjacencyList,
    Matrix(MatrixLayout),
}

/// Chooses the table's shape. `is_one_of_several` means that another table is square too, so both are probably
/// matrices.
pub fn choose(table: &Table, is_one_of_several: bool, report: &mut Report) -> Result<TableShape> {
    let options = report.options;
    let has_chosen_columns = options.from_column.is_some() || !options.parts.is_empty() || options.header.is_some();
    let is_list = has_chosen_columns || table.fixed_header.is_some();
    match options.shape.or(is_list.then_some(Shape::EdgeList)) {
        Some(Shape::EdgeList) => return Ok(TableShape::EdgeList),
        Some(Shape::AdjacencyList) => return Ok(TableShape::AdjacencyList),
        Some(Shape::Matrix) => {
            return find_matrix::find(table)
                .map(|(layout, _)| TableShape::Matrix(layout))
                .ok_or_else(|| not_square(table, report));
        }
        None => {}
    }
    let is_headed = header::names_its_ends(table) || header::describes_vertices(table);
    let matrix = find_matrix::find(table).filter(|_| !is_headed || find_matrix::labels_agree(table));
    let matrix = matrix.map(|(layout, likelihood)| {
        let likelihood =
            if is_one_of_several && likelihood >= Likelihood::Even { Likelihood::Sure } else { likelihood };
        (TableShape::Matrix(layout), likelihood, Shape::Matrix)
    });
    let lists = if is_headed { None } else { adjacency::likelihood(table) };
    let lists = lists.map(|likelihood| (TableShape::AdjacencyList, likelihood, Shape::AdjacencyList));
    let best = matrix
        .into_iter()
        .chain(lists)
        .filter(|(_, likelihood, _)| *likelihood > Likelihood::Remote)
        .max_by_key(|(_, likelihood, _)| *likelihood);
    let Some((table_shape, likelihood, shape)) = best else {
        let is_block = table.written_width > WIDEST_EDGE_LIST && table.len() <= 2 * table.width();
        let is_bare_block = is_block && table.width() > WIDEST_EDGE_LIST && !table.row(0).cells().any(is_label);
        return if is_bare_block { Err(not_square(table, report)) } else { Ok(TableShape::EdgeList) };
    };
    let list = name(Shape::EdgeList);
    let name = name(shape);
    match likelihood {
        Likelihood::Even => {
            let cause = format!("this table could be {name} or {list}");
            return Err(
                error_at(WHOLE_FILE, cause).with_choices([choice(Shape::EdgeList, report), choice(shape, report)])
            );
        }
        Likelihood::Weak => {
            let message = format_args!("this table is read as {list}, but could be {name}");
            report.warn_with_choices("shape", WHOLE_FILE, message, vec![choice(shape, report)]);
            return Ok(TableShape::EdgeList);
        }
        Likelihood::Likely if parts::has_ends(table, options) => {
            let message = format_args!("this table is read as {name}, but could be {list}");
            report.warn_with_choices("shape", WHOLE_FILE, message, vec![choice(Shape::EdgeList, report)]);
        }
        _ => {}
    }
    Ok(table_shape)
}

fn name(shape: Shape) -> &'static str {
    match shape {
        Shape::EdgeList => "a list of edges",
        Shape::Matrix => "a matrix",
        Shape::AdjacencyList => "a list of neighbours",
    }
}

fn choice(shape: Shape, report: &Report) -> Choice {
    let (label, flag) = match shape {
        Shape::EdgeList => ("A list of edges, one in each row", "--shape edges"),
        Shape::Matrix => ("An adjacency matrix", "--shape matrix"),
        Shape::AdjacencyList => ("A vertex and its neighbours in each row", "--shape adjacency"),
    };
    report.alternative(label, flag, |options| options.shape = Some(shape))
}

fn not_square(table: &Table, report: &Report) -> crate::formats::ReadError {
    let height = table.len();
    let width = table.width();
    let cause = format!("a matrix must be a square of numbers, and this has {height} rows and {width} columns");
    error_at(WHOLE_FILE, cause).with_choices([choice(Shape::EdgeList, report)])
}

/// Whether it could well be a matrix.
pub fn is_square(table: &Table) -> bool {
    find_matrix::labels_agree(table)
        || (!header::names_its_ends(table)
            && find_matrix::find(table).is_some_and(|(_, likelihood)| likelihood >= Likelihood::Even))
}

/// Why a table seems to describe vertices, from the strongest reason to the weakest.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum VertexEvidence {
    ByHeader,
    ByKey,
    Possibly,
}

pub fn vertex_evidence(table: &Table) -> Option<VertexEvidence> {
    if table.has_geometry || table.is_one_way || find_matrix::labels_agree(table) {
        None
    } else if header::describes_vertices(table) {
        Some(VertexEvidence::ByHeader)
    } else if !header::starts_with_unique_cells(table) {
        None
    } else if column_name::is_vertex_key(table.row(0).get(0)) {
        Some(VertexEvidence::ByKey)
    } else {
        (!is_square(table)).then_some(VertexEvidence::Possibly)
    }
}

//! Finds vertices and columns by name.

use super::QueryError;
use crate::graph::{Column, Decimal, Graph, Numbers, VertexId};

/// Returns the vertex with this id, or else the only vertex with this label.
pub fn find_vertex(graph: &Graph, name: &str) -> Result<VertexId, QueryError> {
    let vertices = 0..graph.vertex_count() as VertexId;
    if let Some(vertex) = vertices.clone().find(|&vertex| graph.id(vertex) == name) {
        return Ok(vertex);
    }
    match vertices.clone().filter(|&vertex| graph.name(vertex) == name).collect::<Vec<_>>()[..] {
        [vertex] => Ok(vertex),
        [] => {
            let near = most_similar(name, vertices.flat_map(|vertex| [graph.id(vertex), graph.name(vertex)]));
            Err(QueryError::UnknownVertex { name: name.to_owned(), near })
        }
        ref several => {
            let ids = several.iter().take(8).map(|&vertex| graph.id(vertex).to_owned()).collect();
            Err(QueryError::SharedLabel { label: name.to_owned(), ids })
        }
    }
}

/// Returns the column with exactly this name. If there is none, it ignores letter case, and returns the match if there
/// is only one.
#[doc(hidden)]
pub fn find_column<'a>(columns: &'a [Column], name: &str) -> Option<&'a Column> {
    if let Some(column) = columns.iter().find(|column| column.name() == name) {
        return Some(column);
    }
    let mut matches = columns.iter().filter(|column| column.name().to_lowercase() == name.trim().to_lowercase());
    match (matches.next(), matches.next()) {
        (Some(only), None) => Some(only),
        _ => None,
    }
}

pub(crate) fn edge_numbers<'a>(graph: &'a Graph, name: &str) -> Result<&'a Numbers, QueryError> {
    numbers("edge", graph.edge_columns(), name, &|row| format!("edge {row} ({})", graph.edge_name(row)))
}

pub(crate) fn vertex_numbers<'a>(graph: &'a Graph, name: &str) -> Result<&'a Numbers, QueryError> {
    numbers("vertex", graph.vertex_columns(), name, &|row| format!("vertex {}", graph.name(row)))
}

fn numbers<'a>(
    table: &str,
    columns: &'a [Column],
    name: &str,
    place: &dyn Fn(u32) -> String,
) -> Result<&'a Numbers, QueryError> {
    let Some(column) = find_column(columns, name) else {
        let numeric = columns.iter().filter(|column| column.numbers().is_some());
        return Err(QueryError::UnknownColumn {
            table: table.to_owned(),
            name: name.to_owned(),
            near: most_similar(name, columns.iter().map(Column::name)),
            numeric: numeric.map(|column| column.name().to_owned()).collect(),
        });
    };
    column.numbers().ok_or_else(|| {
        let cells = || (0..column.len()).map(|row| (row, column.cell(row))).filter(|(_, cell)| !cell.is_empty());
        let text_cell = cells().find(|(_, cell)| cell.parse::<Decimal>().is_err()).or_else(|| cells().next());
        match text_cell {
            Some((row, value)) => QueryError::TextColumn { column: name.to_owned(), place: place(row as u32), value },
            None => QueryError::Unsuitable(format!("Column “{name}” is empty.")),
        }
    })
}

/// Returns the candidate that is most similar to `name`, if it is similar enough that `name` may be a typing mistake.
fn most_similar<'a>(name: &str, candidates: impl Iterator<Item = &'a str>) -> Option<String> {
    let name = name.to_lowercase();
    let similarity = |candidate: &str| strsim::jaro_winkler(&name, &candidate.to_lowercase());
    let scored = candidates.map(|candidate| (similarity(candidate), candidate)).filter(|&(score, _)| score >= 0.75);
    scored.reduce(|best, next| if next.0 > best.0 { next } else { best }).map(|(_, candidate)| candidate.to_owned())
}

//! Opens a `.pathlens.json` file, and applies the flags that change its graph.

use std::collections::HashMap;
use std::sync::Arc;

use pathlens::document::Document;
use pathlens::formats::{self, Options, Source, Target};
use pathlens::graph::{Column, Edge, Graph, Numbers, Texts, VertexId};

use crate::failure::{Failure, Outcome};
use crate::import::import;
use crate::terminal;

pub fn open(source: Source, vertices: Option<Source>, options: &Options) -> Outcome<Document> {
    let refuse = |cause: &dyn ToString| Failure::refused(format!("{}: {}", source.name, cause.to_string()));
    let text = str::from_utf8(&source.bytes).map_err(|_| refuse(&"A saved graph must be in UTF-8."))?;
    let mut document = Document::from_json(text).map_err(|error| refuse(&error))?;
    drop(source.bytes);
    if vertices.is_none() && options.directed.is_none() {
        return Ok(document);
    }
    let graph = &document.graph;
    let mut columns = graph.vertex_columns().to_vec();
    for added in vertices.map(|table| read_columns(graph, table, options)).transpose()?.unwrap_or_default() {
        match columns.iter_mut().find(|column| column.name() == added.name()) {
            Some(column) => {
                terminal::warn(format_args!("The vertex table replaces the saved column “{}”.", added.name()));
                *column = added;
            }
            None => columns.push(added),
        }
    }
    let directed = |edge: &Edge| Edge { one_way: options.directed.unwrap_or(edge.one_way), ..*edge };
    let edges = graph.edges().iter().map(directed).collect();
    let changed = Graph::new(ids(graph), edges, columns, graph.edge_columns().to_vec());
    document.graph = Arc::new(changed.map_err(Failure::refused)?);
    Ok(document)
}

pub fn ids(graph: &Graph) -> Texts {
    (0..graph.vertex_count() as VertexId).map(|vertex| graph.id(vertex)).collect()
}

/// Reads a vertex table, and returns its columns in the order of the graph's vertices. The table is read together with
/// a file that lists only those vertices, so the reader treats it as it does for any other format.
fn read_columns(graph: &Graph, table: Source, options: &Options) -> Outcome<Vec<Column>> {
    let vertices_only = Graph::new(ids(graph), vec![], vec![], vec![]).map_err(Failure::refused)?;
    let vertex_file = Source::new("the saved graph", formats::write(&vertices_only, Target::Json).into_bytes());
    let name = table.name.clone();
    let joined = import(&[vertex_file, table], options)?.graph;
    let row_of: HashMap<_, _> = (0..joined.vertex_count()).map(|row| (joined.id(row as VertexId), row)).collect();
    let rows = (0..graph.vertex_count() as VertexId).map(|vertex| row_of.get(graph.id(vertex)).copied());
    let unknown_vertices = joined.vertex_count() - rows.clone().flatten().count();
    if unknown_vertices > 0 {
        terminal::warn(format_args!(
            "{name}: rows for vertices that the saved graph lacks are skipped ({unknown_vertices})."
        ));
    }
    let reorder = |column: &Column| match column.numbers() {
        Some(numbers) => {
            let values = rows.clone().map(|row| numbers.get(row?));
            Column::of_numbers(column.name(), Numbers::pack(values).0).with_unit(column.unit())
        }
        None => {
            let texts = rows.clone().map(|row| row.map(|row| column.cell(row)).unwrap_or_default());
            Column::of_texts(column.name(), texts.collect())
        }
    };
    Ok(joined.vertex_columns().iter().map(reorder).collect())
}

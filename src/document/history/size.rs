//! Estimates the memory that the large parts of a document use.

use crate::document::Document;
use crate::graph::{Column, Texts};

pub fn text_bytes(texts: &Texts) -> usize {
    texts.iter().map(|text| text.len() + size_of::<u32>()).sum()
}

pub fn document_bytes(Document { graph, placement, .. }: &Document) -> usize {
    let column_bytes = |column: &Column| column.texts().map_or(column.len() * size_of::<i64>(), text_bytes);
    let cells: usize = graph.vertex_columns().iter().chain(graph.edge_columns()).map(column_bytes).sum();
    text_bytes(&graph.ids) + size_of_val(graph.edges()) + cells + size_of_val(&*placement.points)
}

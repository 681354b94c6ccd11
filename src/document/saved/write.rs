//! Writes the saved form, one vertex or edge to a line.

use std::fmt::Write;

use serde::Serialize;

use super::{ONE_WAY, SaveError, TWO_WAY, VERSION};
use crate::document::Document;
use crate::graph::limits::MAX_SAVED_BYTES;
use crate::graph::{Column, VertexId};

impl Document {
    /// As [`Document::to_json`], but it returns an error if the file would be too large to open again.
    pub fn to_file(&self) -> Result<String, SaveError> {
        // The file repeats two ids for each edge, so it can be far larger than the graph. We check that before we build
        // it.
        let id_bytes = |vertex| self.graph.id(vertex).len() as u64;
        let end_id_bytes: u64 = self.graph.edges().iter().map(|edge| id_bytes(edge.from) + id_bytes(edge.to)).sum();
        if end_id_bytes > MAX_SAVED_BYTES as u64 {
            return Err(SaveError);
        }
        let json = self.to_json();
        if json.len() <= MAX_SAVED_BYTES { Ok(json) } else { Err(SaveError) }
    }

    /// Returns the text of a `.pathlens.json` file. [`Document::from_json`] reads it back to an equal document.
    pub fn to_json(&self) -> String {
        let graph = &*self.graph;
        let mut json = format!("{{\n  \"pathlens\": {VERSION}");
        write_member(&mut json, "about", &indented(&self.about));
        write_headings(&mut json, "vertex_columns", graph.vertex_columns());
        write_list(&mut json, "vertices", graph.vertex_count(), &|json, row| {
            json.push('[');
            write_string(json, graph.id(row as VertexId));
            if let Some(point) = self.placement.points.get(row) {
                _ = write!(json, ", [{}, {}]", point.x, point.y);
            }
            end_row(json, graph.vertex_columns(), row);
        });
        write_headings(&mut json, "edge_columns", graph.edge_columns());
        write_list(&mut json, "edges", graph.edges().len(), &|json, row| {
            let edge = graph.edges()[row];
            json.push('[');
            write_string(json, graph.id(edge.from));
            json.extend([", ", if edge.one_way { ONE_WAY } else { TWO_WAY }, ", "]);
            write_string(json, graph.id(edge.to));
            end_row(json, graph.edge_columns(), row);
        });
        write_member(&mut json, "on_map", &self.placement.on_map.to_string());
        write_member(&mut json, "inquiry", &indented(&self.settings));
        write_member(&mut json, "view", &indented(&self.view));
        json + "\n}\n"
    }
}

fn write_member(json: &mut String, name: &str, value: &str) {
    json.extend([",\n  \"", name, "\": ", value]);
}

fn indented(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("settings are plain data").replace('\n', "\n  ")
}

fn write_list(json: &mut String, name: &str, count: usize, write_item: &dyn Fn(&mut String, usize)) {
    write_member(json, name, "[");
    for index in 0..count {
        json.push_str(if index == 0 { "\n    " } else { ",\n    " });
        write_item(json, index);
    }
    json.push_str(if count == 0 { "]" } else { "\n  ]" });
}

fn write_headings(json: &mut String, name: &str, columns: &[Column]) {
    write_list(json, name, columns.len(), &|json, index| {
        let column = &columns[index];
        json.push_str("{\"name\": ");
        write_string(json, column.name());
        if !column.unit().is_empty() {
            json.push_str(", \"unit\": ");
            write_string(json, column.unit());
        }
        json.push_str(if column.texts().is_some() { ", \"text\": true}" } else { "}" });
    });
}

fn end_row(json: &mut String, columns: &[Column], row: usize) {
    for column in columns {
        json.push_str(", ");
        match (column.texts(), column.numbers().and_then(|numbers| numbers.get(row))) {
            (Some(texts), _) => write_string(json, texts.get(row)),
            (None, Some(number)) => _ = write!(json, "{number}"),
            (None, None) => json.push_str("null"),
        }
    }
    json.push(']');
}

fn write_string(json: &mut String, text: &str) {
    if text.bytes().any(|byte| byte < b' ' || byte == b'"' || byte == b'\\') {
        json.push_str(&indented(&text));
    } else {
        json.extend(["\"", text, "\""]);
    }
}

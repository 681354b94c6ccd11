//! The parts of the JSON output that all commands share. Long lists are written item by item, to save memory.

use std::io::{self, Write};

use pathlens::graph::{Graph, Path};
use pathlens::query::Answer;
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use crate::terminal::Out;

pub fn print(out: &mut Out, object: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, object)?;
    writeln!(out)
}

/// The JSON of an answer: the command's own fields, and then the fields that every answer has.
#[derive(Serialize)]
pub struct Report<Fields> {
    #[serde(flatten)]
    fields: Fields,
    left_out: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    out_of_budget: bool,
}

impl<Fields> Report<Fields> {
    pub fn new<Finding>(answer: &Answer<Finding>, fields: Fields) -> Self {
        let reason = answer.finding.as_ref().err().map(ToString::to_string);
        Self { fields, left_out: answer.left_out, reason, out_of_budget: answer.out_of_budget }
    }
}

/// Writes the items of an iterator as a JSON array.
pub struct List<Items>(pub Items);

impl<Items: Iterator<Item: Serialize> + Clone> Serialize for List<Items> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

/// Writes a path, with the ids of its vertices and the numbers of its edges.
#[derive(Clone, Copy)]
pub struct JsonPath<'a>(pub &'a Graph, pub &'a Path);

impl Serialize for JsonPath<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(graph, path) = self;
        let mut object = serializer.serialize_map(Some(2))?;
        object.serialize_entry("vertices", &List(path.vertices.iter().map(|&vertex| graph.id(vertex))))?;
        object.serialize_entry("edges", &path.edges)?;
        object.end()
    }
}

//! Reads and checks the saved form. Rows are kept as raw text until they are needed, so a number is never rounded to a
//! float.

use std::borrow::Cow;
use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use serde::de::{IgnoredAny, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

use super::{ONE_WAY, OpenError, TWO_WAY, VERSION};
use crate::document::{About, Document, Settings, View};
use crate::graph::limits::{MAX_EDGES, MAX_SAVED_BYTES, MAX_VERTICES};
use crate::graph::{Column, Decimal, Edge, Graph, Numbers, Texts, VertexId};
use crate::layout::arrange::{complete, is_in_range};
use crate::layout::{Placement, Point};
use crate::notation::words::excerpt;

#[derive(Deserialize)]
struct VersionOnly {
    pathlens: Option<u64>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, bound(deserialize = "'de: 'a"))]
struct File<'a> {
    pathlens: u64,
    about: About,
    vertex_columns: Vec<Heading>,
    vertices: RawList<'a>,
    edge_columns: Vec<Heading>,
    edges: RawList<'a>,
    on_map: bool,
    #[serde(rename = "inquiry")]
    settings: Settings,
    view: View,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Heading {
    name: String,
    #[serde(default)]
    unit: String,
    #[serde(default)]
    text: bool,
}

/// The items of a JSON array, as raw text. Once there are more items than any table may have, the rest are skipped.
#[derive(Default)]
struct RawList<'a>(Vec<&'a str>);

impl<'de: 'a, 'a> Deserialize<'de> for RawList<'a> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(RawList::default())
    }
}

impl<'de: 'a, 'a> Visitor<'de> for RawList<'a> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<Self, A::Error> {
        while self.0.len() <= MAX_EDGES {
            let Some(item) = items.next_element::<&RawValue>()? else { return Ok(self) };
            self.0.push(item.get());
        }
        while items.next_element::<IgnoredAny>()?.is_some() {}
        Ok(self)
    }
}

/// Returns true if the bytes look like a saved document, even a damaged one.
pub fn is_saved_document(bytes: &[u8]) -> bool {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let Some(members) = bytes.trim_ascii_start().strip_prefix(b"{") else { return false };
    let has_version = |text: &str| text.contains("\"pathlens\"") && matches!(version(text), Ok(Some(_)));
    members.trim_ascii_start().starts_with(b"\"pathlens\"") || str::from_utf8(bytes).is_ok_and(has_version)
}

fn version(json: &str) -> serde_json::Result<Option<u64>> {
    serde_json::from_str::<VersionOnly>(json).map(|found| found.pathlens)
}

impl Document {
    /// Opens the text of a `.pathlens.json` file. When it gives no positions, the placement is empty. O(size).
    pub fn from_json(json: &str) -> Result<Self, OpenError> {
        if json.len() > MAX_SAVED_BYTES {
            return Err(OpenError::TooLarge);
        }
        let json = json.trim_start_matches('\u{feff}');
        let file = match serde_json::from_str::<File>(json) {
            Ok(file) if file.pathlens == VERSION => file,
            other => return Err(open_error(json, other.err())),
        };
        if file.vertices.0.len() > MAX_VERTICES || file.edges.0.len() > MAX_EDGES {
            return Err(OpenError::TooLarge);
        }
        build_document(file).map_err(OpenError::Invalid)
    }
}

/// Explains why a file did not open. It checks the version first, because a newer file may differ in any way.
fn open_error(json: &str, error: Option<serde_json::Error>) -> OpenError {
    match (version(json), error) {
        (Ok(Some(newer)), _) if newer > VERSION => OpenError::Newer(newer),
        (Ok(Some(VERSION)) | Err(_), Some(error)) => OpenError::Invalid(error.to_string()),
        _ => OpenError::NotADocument,
    }
}

fn build_document(file: File) -> Result<Document, String> {
    let mut ids = Texts::default();
    let mut points = vec![];
    let vertex_columns = read_table("vertex", &file.vertices, file.vertex_columns, &mut |items| {
        ids.push(&items.first().and_then(|id| text(id)).ok_or("does not start with an id")?);
        let position = items.get(1).filter(|item| item.starts_with('['));
        points.push(
            position
                .map(|item| point(item).ok_or("has a position that is not [x, y], each within ±10¹²"))
                .transpose()?,
        );
        Ok(1 + usize::from(position.is_some()))
    })?;
    let by_id: HashMap<&str, VertexId> = ids.iter().zip(0..).collect();
    let mut edges = vec![];
    let edge_columns = read_table("edge", &file.edges, file.edge_columns, &mut |items| {
        let &[from, arrow @ (ONE_WAY | TWO_WAY), to, ..] = items else {
            return Err(format!("does not start with a vertex, {ONE_WAY} or {TWO_WAY}, and a vertex"));
        };
        let find = |end: &str| {
            let vertex = text(end).and_then(|id| by_id.get(&*id).copied());
            vertex.ok_or_else(|| format!("ends at {}, which is not among the vertices", excerpt(end)))
        };
        edges.push(Edge { from: find(from)?, to: find(to)?, one_way: arrow == ONE_WAY });
        Ok(3)
    })?;
    let graph = Graph::new(ids, edges, vertex_columns, edge_columns).map_err(|error| error.to_string())?;
    let placement = if points.iter().any(Option::is_some) {
        complete(&graph, points, file.on_map)
    } else {
        Placement { points: vec![], on_map: file.on_map }
    };
    let File { about, mut settings, view, .. } = file;
    if let Some(item) = settings.dangling_reference(&graph) {
        return Err(format!("the inquiry refers to {item}, which does not exist"));
    }
    settings.ensure_two_criteria(&graph);
    if !view.is_drawable() {
        return Err("the view's frame is empty or out of range".to_owned());
    }
    Ok(Document { about, graph: Arc::new(graph), placement: Arc::new(placement), settings, view, id: 0 })
}

/// Reads the first items of a row, which come before the column cells. Returns how many items it read.
type ReadStart<'a> = &'a mut dyn FnMut(&[&str]) -> Result<usize, String>;

fn read_table(
    noun: &str,
    rows: &RawList,
    headings: Vec<Heading>,
    read_start: ReadStart,
) -> Result<Vec<Column>, String> {
    let mut cells = vec![Texts::default(); headings.len()];
    let mut read_row = |row: &str| -> Result<(), String> {
        let RawList(items) = serde_json::from_str(row).map_err(|_| "is not a list")?;
        let items = &items[read_start(&items)?..];
        if items.len() != headings.len() {
            return Err(format!("should have {} cell(s), one for each column, not {}", headings.len(), items.len()));
        }
        for ((&item, heading), cells) in items.iter().zip(&headings).zip(&mut cells) {
            let cell = if item == "null" {
                Some("".into())
            } else if heading.text {
                text(item)
            } else {
                item.parse::<Decimal>().ok().map(|_| item.into())
            };
            let kind = if heading.text { "text" } else { "a number" };
            cells
                .push(&cell.ok_or_else(|| format!("has {} in “{}”, which needs {kind}", excerpt(item), heading.name))?);
        }
        Ok(())
    };
    for (index, row) in rows.0.iter().enumerate() {
        read_row(row).map_err(|fault| format!("{noun} {index}, {}, {fault}", excerpt(row)))?;
    }
    headings.into_iter().zip(cells).map(|(heading, cells)| column(heading, cells)).collect()
}

fn column(Heading { name, unit, text }: Heading, cells: Texts) -> Result<Column, String> {
    if text {
        return Ok(Column::of_texts(name, cells).with_unit(unit));
    }
    let (numbers, is_rounded) = Numbers::pack(cells.iter().map(|cell| cell.parse().ok()));
    if is_rounded {
        return Err(format!("the numbers in “{name}” span more than 18 digits; round them"));
    }
    Ok(Column::of_numbers(name, numbers).with_unit(unit))
}

/// Returns the text of a JSON string, or a JSON number exactly as it is written.
fn text(item: &str) -> Option<Cow<'_, str>> {
    match item.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(plain) if !plain.contains('\\') => Some(plain.into()),
        Some(_) => serde_json::from_str::<String>(item).ok().map(Cow::from),
        None => item.parse::<Decimal>().ok().map(|_| item.into()),
    }
}

fn point(item: &str) -> Option<Point> {
    serde_json::from_str(item).ok().filter(|&point| is_in_range(point))
}

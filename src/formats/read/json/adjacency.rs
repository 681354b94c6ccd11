//! Each vertex with its neighbours: `{"A": {"B": 4}}`, `{"A": ["B", "C"]}`, `{"A": [["B", 4]]}`, a list of such lists,
//! or Python's `{("A", "B"): 4}`.

use std::borrow::Cow;
use std::collections::HashSet;

use super::record::Record;
use super::value::{Members, Value};
use crate::formats::read::draft::{Draft, Item, YAxis};
use crate::formats::read::neighbours::join_mirrored_edges;
use crate::formats::read::report::{Line, LineFinder, Report, Result, WHOLE_FILE, error_at};
use crate::notation::number::is_number;
use crate::notation::words::is_among;

/// This many vertices are enough to recognise the layout.
const SAMPLE: usize = 200;
const NEIGHBOUR: [&str; 11] =
    ["to", "target", "node", "neighbor", "neighbour", "vertex", "dst", "dest", "destination", "id", "name"];

/// The names under which a vertex's record may keep its neighbours.
const LISTS: &str =
    "links neighbors neighbours adj adjacent adjacency edges connections out outgoing successors children";

/// Each vertex's name and list. In a list of lists, a vertex's name is its index.
fn heads(holder: Value<'_>) -> Result<Members<'_>> {
    if let Some(records) = vertex_records(holder)? {
        return Ok(records.into_iter().map(|vertex| (vertex.name, vertex.neighbours)).collect());
    }
    let mut members = holder.members()?;
    if holder.is_list() {
        members.iter_mut().enumerate().for_each(|(index, (name, _))| *name = index.to_string().into());
    }
    Ok(members)
}

/// A vertex such as `"P": {"xy": [0, 0], "links": […]}` or `{"id": "P", "neighbours": […]}`.
struct VertexRecord<'a> {
    name: Cow<'a, str>,
    neighbours: Value<'a>,
    /// Its other values.
    record: Record<'a>,
}

/// The members of `holder`, if each is a record that has a list of neighbours.
fn vertex_records(holder: Value<'_>) -> Result<Option<Vec<VertexRecord<'_>>>> {
    let members = holder.members()?;
    let mut records = vec![];
    for (key, value) in &members {
        let own = if value.is_object() { value.members()? } else { return Ok(None) };
        let Some(list) = own.iter().position(|(name, value)| is_among(name, LISTS) && value.has_members()) else {
            return Ok(None);
        };
        let mut record = Record { members: own, line: WHOLE_FILE, is_element: false };
        let (list_name, neighbours) = record.members.remove(list);
        // In `{"in": {"out": {"weight": 1}}, "out": {…}}`, “out” is a vertex.
        if records.is_empty() && members.iter().any(|(name, _)| *name == list_name) {
            return Ok(None);
        }
        let name = if key.is_empty() {
            record.take(&["id", "name", "node", "vertex"]).map(Value::text)
        } else {
            Some(key.clone())
        };
        let Some(name) = name else { return Ok(None) };
        records.push(VertexRecord { name, neighbours, record });
    }
    Ok(Some(records).filter(|records| !records.is_empty()))
}

pub fn has_vertex_records(holder: Value) -> Result<bool> {
    Ok(vertex_records(holder)?.is_some())
}

/// The vertices that have a list.
struct Heads<'a> {
    names: HashSet<&'a str>,
    /// Whether pairs are written as (weight, neighbour): the second item is always a vertex, and the first is not.
    has_weight_first: bool,
}

impl<'a> Heads<'a> {
    fn of(members: &'a Members) -> Result<Self> {
        let names: HashSet<_> = members.iter().map(|(name, _)| name.as_ref()).collect();
        let mut are_heads = [true; 2];
        for (_, list) in members.iter().take(SAMPLE).filter(|(_, list)| list.is_list()) {
            for (_, pair) in list.members()?.into_iter().take(SAMPLE).filter(|(_, pair)| pair.is_list()) {
                for (is_head, (_, item)) in are_heads.iter_mut().zip(pair.members()?) {
                    *is_head &= names.contains(item.text().as_ref());
                }
            }
        }
        Ok(Self { names, has_weight_first: are_heads == [false, true] })
    }
}

/// The two ends, when a key is a pair.
fn pair(key: &str) -> Option<[String; 2]> {
    let items = key.starts_with('[').then(|| Value::parse(key).ok()?.members().ok())??;
    <[_; 2]>::try_from(items).ok().map(|items| items.map(|(_, item)| item.text().into_owned()))
}

/// Returns a neighbour, and the values of the edge to it. `key` is empty for an item of a list.
fn entry<'a>(
    key: Cow<'a, str>,
    value: Value<'a>,
    heads: &Heads,
    line: Line,
) -> Result<Option<(Cow<'a, str>, Record<'a>)>> {
    if !key.is_empty() {
        return Ok(Some((key, Record::of(value, &["weight"], line)?)));
    }
    let mut record = Record::of(value, &["to", "weight"], line)?;
    // Code that uses a heap writes the weight first.
    if let [(_, first), (_, second)] = &mut record.members[..]
        && !first.is_string()
        && (second.is_string() || heads.has_weight_first)
        && heads.names.contains(second.text().as_ref())
    {
        std::mem::swap(first, second);
    }
    let has_ends = record.has_ends();
    let neighbour = record.take(&NEIGHBOUR).filter(|neighbour| !neighbour.has_members() && !has_ends);
    Ok(neighbour.map(|neighbour| (neighbour.text(), record)))
}

/// Whether this is an adjacency list: some neighbour has a list of its own, or every neighbour has just a number.
pub fn fits(holder: Value) -> Result<bool> {
    let members = heads(holder)?;
    if members.first().is_some_and(|(key, _)| pair(key).is_some()) {
        return Ok(true);
    }
    let known = Heads::of(&members)?;
    let is_list_of_lists = holder.is_list() && !has_vertex_records(holder)?;
    let mut is_linked = false;
    let mut are_weights = None;
    for (_, list) in members.iter().take(SAMPLE).filter(|(_, list)| !list.is_null()) {
        if !list.has_members() || (is_list_of_lists && !list.is_list()) {
            return Ok(false);
        }
        for (key, value) in list.members()?.into_iter().take(SAMPLE) {
            let is_weight = !key.is_empty() && is_number(&value.text()) && !value.is_string();
            // A list of lists of numbers is a matrix or a list of edges.
            if is_list_of_lists && !value.is_list() {
                return Ok(false);
            }
            let Some((neighbour, _)) = entry(key, value, &known, 0)? else { return Ok(false) };
            is_linked |= known.names.contains(neighbour.as_ref());
            are_weights = Some(are_weights.unwrap_or(true) && is_weight && !NEIGHBOUR.contains(&neighbour.as_ref()));
        }
    }
    Ok(is_linked || are_weights == Some(true))
}

pub fn read(text: &str, holder: Value, format: &str, stated: Option<bool>, report: &mut Report) -> Result<Draft> {
    let mut draft = Draft::new(format, true);
    let mut lines = LineFinder::new(text);
    let members = heads(holder)?;
    let known = Heads::of(&members)?;
    let add = |from: &str, to: &str, record: Record, draft: &mut Draft| {
        let edge = draft.edge_between(from, to, true, record.line)?;
        record.each_cell(|name, cell| draft.set(Item::Edge(edge), name, &cell, record.line))
    };
    if known.has_weight_first {
        report.warn("order", WHOLE_FILE, format_args!("each pair is taken as a weight and then a neighbour"));
    }
    for VertexRecord { name, neighbours, mut record } in vertex_records(holder)?.unwrap_or_default() {
        record.line = lines.at(neighbours.offset_in(text));
        let vertex = draft.vertex(&name, record.line)?;
        if let Some([x, y]) = record.take_position()? {
            draft.place(vertex, [&x.text(), &y.text()], YAxis::Up, record.line)?;
        }
        record.each_cell(|name, cell| draft.set(Item::Vertex(vertex), name, &cell, record.line))?;
    }
    let mut has_pairs = false;
    for (head, list) in &members {
        let line = lines.at(list.offset_in(text));
        if let Some([from, to]) = pair(head) {
            add(&from, &to, Record::of(*list, &["weight"], line)?, &mut draft)?;
            has_pairs = true;
            continue;
        }
        draft.vertex(head, line)?;
        if !list.has_members() && !list.is_null() {
            return Err(error_at(line, "expected the neighbours of a vertex"));
        }
        for (key, value) in list.members()? {
            let (to, record) =
                entry(key, value, &known, line)?.ok_or_else(|| error_at(line, "a neighbour here has no name"))?;
            add(head, &to, record, &mut draft)?;
        }
    }
    if stated != Some(true) {
        join_mirrored_edges(&mut draft, report);
    }
    if stated == Some(false) || has_pairs {
        draft.edges.iter_mut().for_each(|edge| edge.one_way = false);
        draft.preview.direction_stated = !has_pairs;
    }
    Ok(draft)
}

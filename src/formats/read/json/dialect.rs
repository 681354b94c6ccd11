//! Tells which way a JSON file holds its graph.

use super::record::Record;
use super::value::{self, Members, Value, member};
use super::{adjacency, geojson, node_link, python, rows};
use crate::formats::read::content::Content;
use crate::formats::read::report::{Report, Result, WHOLE_FILE, error_at};
use crate::formats::read::table::grid::Table;
use crate::formats::read::table::header;
use crate::formats::read::unsupported::OPENSTREETMAP;
use crate::notation::column_name::{is_position, is_vertex_key};
use crate::notation::end_names::named_pairs;
use crate::notation::words::is_named;

/// How many of an object's lists are tried.
const MAX_LISTS: usize = 20;

fn is_json(text: &str) -> bool {
    let mut text = text.trim_start();
    while text.starts_with("//") {
        text = text.split_once('\n').map_or("", |(_, rest)| rest.trim_start());
    }
    let inside = text.trim_start_matches(|letter: char| letter == '[' || letter.is_whitespace());
    let opens_object = inside.strip_prefix('{').is_some_and(|rest| rest.contains(['"', ':']) || rest.trim() == "}");
    opens_object || (text.starts_with('[') && inside.starts_with(['"', ']']))
}

/// `None` when the text is neither JSON nor a literal.
pub fn read(text: &str, report: &mut Report) -> Result<Option<Content>> {
    let mut broken = None;
    if is_json(text) {
        let json = value::prepare(text)?;
        match Value::parse(&json) {
            Ok(root) => return interpret(&json, root, "JSON", report).map(Some),
            Err(error) => broken = Some(error),
        }
    }
    if let Some(literal) = python::to_json(text, broken.is_some()) {
        let json = value::prepare(&literal)?;
        if let Ok(root) = Value::parse(&json) {
            let is_json_lines = broken.is_some() && text.trim_start().starts_with("{\"");
            return interpret(&json, root, if is_json_lines { "JSON" } else { "Python data" }, report).map(Some);
        }
    }
    broken.map_or(Ok(None), Err)
}

fn interpret<'a>(text: &'a str, root: Value<'a>, format: &str, report: &mut Report) -> Result<Content> {
    let mut holder = root;
    let mut stated = None;
    // The lists may be inside an object such as `data` or `graph`.
    let members = loop {
        let members = holder.members()?;
        if member(&members, &["osm3s"]).is_some() {
            return Err(error_at(WHOLE_FILE, OPENSTREETMAP));
        } else if let Some(features) = geojson::features(holder, &members)? {
            return geojson::read(text, &features, report);
        }
        stated = stated.or(node_link::direction(&members)?);
        let has_lists = member(&members, &node_link::NODES).or(member(&members, &node_link::LINKS)).is_some();
        let is_wrapper = members.iter().filter(|(_, value)| value.has_members()).count() == 1;
        let wrapped = member(&members, &["data", "result", "network"]).filter(|_| is_wrapper);
        match member(&members, &["elements", "graph"]).or(wrapped).filter(|inner| !has_lists && inner.has_members()) {
            Some(inner) => holder = inner,
            None => break members,
        }
    };
    let links = if holder.is_list() { Some(holder) } else { member(&members, &node_link::LINKS) };
    let inner = members.iter().filter(|(name, value)| value.is_object() && !is_named(name, "nodes vertices"));
    let candidates = match (links, member(&members, &node_link::NODES)) {
        (Some(links), _) => vec![links],
        (None, Some(nodes)) if adjacency::has_vertex_records(nodes)? => vec![nodes],
        (None, _) => [holder].into_iter().chain(inner.map(|&(_, value)| value).take(MAX_LISTS)).collect(),
    };
    for candidate in candidates {
        if adjacency::fits(candidate)? {
            return adjacency::read(text, candidate, format, stated, report).map(Content::Graph);
        }
    }
    let is_node_link = match links {
        Some(links) => has_usual_ends(links, holder.is_list())?,
        None => member(&members, &["adjacency"]).is_some(),
    };
    if !is_node_link && let Some((mut edges, vertices)) = tables(text, holder, &members, format)? {
        edges.is_one_way = stated == Some(true);
        return Ok(Content::Tables(edges, vertices));
    }
    node_link::read(text, holder, members, stated, report).map(Content::Graph)
}

/// Whether the first of these is an edge as d3, networkx or Cytoscape would write it.
fn has_usual_ends(links: Value, is_alone: bool) -> Result<bool> {
    let Some(&(_, first)) = links.members()?.first() else { return Ok(true) };
    if first.is_list() {
        return Ok(!is_alone || first.members()?.iter().any(|(_, item)| item.has_members()));
    }
    let record = Record::of(first, &["id"], WHOLE_FILE)?;
    Ok(record.is_element || record.has_ends() || record.members.len() < 2)
}

/// The list that holds the edges, under any name, and a list of the vertices at their ends.
fn tables<'a>(
    text: &'a str,
    holder: Value<'a>,
    members: &Members<'a>,
    format: &str,
) -> Result<Option<(Table, Option<Table>)>> {
    let alone = [("".into(), holder)];
    let lists = if holder.is_list() { &alone[..] } else { members };
    let mut tables = vec![];
    for (name, list) in lists.iter().filter(|(_, list)| list.is_list()).take(MAX_LISTS) {
        tables.extend(rows::table(text, name, *list, format)?);
    }
    let rank = |table: &Table| {
        let naming = named_pairs(&table.row(0).start()).into_iter().map(|(_, naming)| naming).max();
        (is_named(&table.name, "links edges arcs"), naming, !header::describes_vertices(table), table.len())
    };
    let could_hold_edges = |&index: &usize| !is_named(&tables[index].name, "nodes vertices");
    let Some(best) = (0..tables.len()).filter(could_hold_edges).max_by_key(|&index| rank(&tables[index])) else {
        return Ok(None);
    };
    let edges = tables.remove(best);
    let is_of_vertices = |table: &Table| {
        let has = |test: fn(&str) -> bool| table.row(0).cells().any(test);
        let is_named = is_named(&table.name, "nodes vertices stations stops cities airports places locations points");
        table.fixed_header == Some(true) && (is_named || (has(is_vertex_key) && has(is_position)))
    };
    Ok(Some((edges, tables.into_iter().find(is_of_vertices))))
}

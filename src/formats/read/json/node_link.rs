//! Node-link JSON, as d3, networkx, graphology and Cytoscape write it.

use std::collections::HashSet;

use super::record::Record;
use super::value::{Members, Value, member};

use crate::formats::read::draft::{Draft, Item, YAxis};
use crate::formats::read::limits::{EDGES, VERTICES};
use crate::formats::read::report::{LineFinder, Report, Result, WHOLE_FILE, error_at};
use crate::graph::VertexId;
use crate::notation::direction;

pub const NODES: [&str; 2] = ["nodes", "vertices"];
pub const LINKS: [&str; 3] = ["links", "edges", "arcs"];

struct NodeLink<'a> {
    text: &'a str,
    lines: LineFinder<'a>,
    draft: Draft,
}

/// `holder` is the object that has the lists of nodes and edges, or one list of both. `members` are its members.
pub fn read<'a>(
    text: &'a str,
    holder: Value<'a>,
    members: Members<'a>,
    stated: Option<bool>,
    report: &mut Report,
) -> Result<Draft> {
    let mut reader = NodeLink { text, lines: LineFinder::new(text), draft: Draft::new("Node-link JSON", false) };
    let (nodes, links) = if holder.is_list() { reader.sort_elements(members)? } else { lists(&members)? };
    VERTICES.check(nodes.len(), WHOLE_FILE)?;
    EDGES.check(links.len(), WHOLE_FILE)?;
    // Only d3 writes `links` and states no direction. It draws in SVG, so its y grows downward.
    let is_d3 = stated.is_none() && holder.is_object() && member(&holder.members()?, &["links"]).is_some();
    let (vertices, has_text_ids) = reader.add_vertices(&nodes, is_d3, report)?;
    let by_index = reader.ends_are_indices(&links, vertices.len(), has_text_ids, report)?;
    reader.draft.preview.direction_stated = stated.is_some();
    for (_, link) in links {
        reader.add_edge(link, by_index.then_some(&vertices), stated == Some(true))?;
    }
    reader.draft.close(report);
    Ok(reader.draft)
}

/// networkx says `directed`; graphology has a type, and its mixed graphs mark their undirected edges.
pub fn direction(members: &Members) -> Result<Option<bool>> {
    if let Some(directed) = member(members, &["directed"]) {
        return Ok(direction::one_way(&directed.text()));
    }
    let options = member(members, &["options"]).map_or(Ok(vec![]), Value::members)?;
    Ok(member(&options, &["type"]).map(|kind| kind.text() != "undirected"))
}

fn lists<'a>(members: &Members<'a>) -> Result<(Members<'a>, Members<'a>)> {
    let list = |names: &[&str]| member(members, names).filter(|list| list.is_list() || list.is_object());
    let nodes = list(&NODES);
    let links = list(&LINKS);
    if links.is_none() && (nodes.is_none() || member(members, &["adjacency"]).is_some()) {
        return Err(error_at(WHOLE_FILE, "this JSON has neither a list of edges nor the neighbours of each vertex"));
    }
    Ok((nodes.map_or(Ok(vec![]), Value::members)?, links.map_or(Ok(vec![]), Value::members)?))
}

impl<'a> NodeLink<'a> {
    fn record(&mut self, value: Value<'a>, unnamed: &[&'static str]) -> Result<Record<'a>> {
        Record::of(value, unnamed, self.lines.at(value.offset_in(self.text)))
    }

    fn link(&mut self, value: Value<'a>) -> Result<(Record<'a>, [Value<'a>; 2])> {
        let mut record = self.record(value, &["source", "target", "weight"])?;
        let ends =
            record.take_ends()?.ok_or_else(|| error_at(record.line, "this edge lacks a “source” or a “target”"))?;
        Ok((record, ends))
    }

    /// Splits one list into vertices and edges. Only Cytoscape puts vertices in such a list.
    fn sort_elements(&mut self, elements: Members<'a>) -> Result<(Members<'a>, Members<'a>)> {
        let mut nodes = vec![];
        let mut links = vec![];
        for element in elements {
            let record = self.record(element.1, &["id"])?;
            if record.is_element && !record.has_ends() {
                nodes.push(element);
            } else {
                links.push(element);
            }
        }
        Ok((nodes, links))
    }

    /// Returns the vertex at each index, and whether every id is a string.
    fn add_vertices(&mut self, nodes: &Members<'a>, is_d3: bool, report: &mut Report) -> Result<(Vec<VertexId>, bool)> {
        let mut seen = HashSet::new();
        let mut has_unique_names = true;
        for &(_, node) in nodes {
            let mut record = self.record(node, &["id"])?;
            has_unique_names = record.take(&["id", "key"]).is_none()
                && record.take(&["name", "label"]).is_some_and(|name| seen.insert(name.text()));
            if !has_unique_names {
                break;
            }
        }
        let mut vertices = vec![];
        let mut has_text_ids = true;
        for (index, (key, node)) in nodes.iter().enumerate() {
            let mut record = self.record(*node, &["id"])?;
            let own = if has_unique_names {
                member(&record.members, &["name", "label"])
            } else {
                record.take(&["id", "key"])
            };
            has_text_ids &= own.is_some_and(Value::is_string);
            let id =
                if key.is_empty() { own.map_or_else(|| index.to_string().into(), Value::text) } else { key.clone() };
            let vertex = self.draft.declare(&id, record.line, report)?;
            let axis = if is_d3 || record.is_element { YAxis::Down } else { YAxis::Up };
            if let Some([x, y]) = record.take_position()? {
                self.draft.place(vertex, [&x.text(), &y.text()], axis, record.line)?;
            }
            self.store(Item::Vertex(vertex), record)?;
            vertices.push(vertex);
        }
        Ok((vertices, has_text_ids))
    }

    /// Ends are indices when all are whole numbers in range, unless ids of the same type account for every one.
    fn ends_are_indices(
        &mut self,
        links: &Members<'a>,
        count: usize,
        has_text_ids: bool,
        report: &mut Report,
    ) -> Result<bool> {
        let mut all_are_ids = true;
        let mut any_is_id = false;
        for &(_, link) in links {
            for end in self.link(link)?.1 {
                let Some(index) = end.index().filter(|&index| index < count) else { return Ok(false) };
                let vertex = self.draft.ids.find(&end.text());
                all_are_ids &= vertex.is_some() && (end.is_string() || !has_text_ids);
                any_is_id |= vertex.is_some_and(|vertex| vertex as usize != index);
            }
        }
        let by_index = !all_are_ids;
        if by_index && any_is_id {
            report.warn(
                "indices",
                WHOLE_FILE,
                format_args!("the ends of edges are taken as positions in the list of nodes, not as ids"),
            );
        }
        Ok(by_index)
    }

    fn add_edge(&mut self, link: Value<'a>, by_index: Option<&Vec<VertexId>>, is_directed: bool) -> Result<()> {
        let (mut record, ends) = self.link(link)?;
        let line = record.line;
        let [from, to] = ends.map(|end| match by_index.zip(end.index()) {
            Some((vertices, index)) => Ok(vertices[index]),
            None => self.draft.vertex(&end.text(), line),
        });
        let mut flag = |name| record.take(&[name]).and_then(|flag| direction::one_way(&flag.text()));
        let stated = flag("directed").or(flag("undirected").map(|two_way| !two_way));
        self.draft.preview.direction_stated |= stated.is_some();
        let edge = self.draft.edge(from?, to?, stated.unwrap_or(is_directed), line)?;
        self.store(Item::Edge(edge), record)
    }

    fn store(&mut self, item: Item, record: Record) -> Result<()> {
        record.each_cell(|name, cell| self.draft.set(item, name, &cell, record.line))
    }
}

//! GraphML, with what yEd, Gephi, OSMnx and Graph Online add to it.

use std::collections::HashMap;

use super::draft::{Draft, Item, YAxis};
use super::fields::Kind;
use super::ids::Ids;
use super::limits::COLUMNS;
use super::report::{Line, Report, Result, error_at, quoted};
use super::xml::{self, Element, Visitor};
use crate::formats::renamed::{GRAPHML_ID_KEY, GRAPHML_KEY_PREFIX};
use crate::graph::{Decimal, Edge, EdgeId, LABEL, VertexId};
use crate::notation::direction;
use crate::notation::words::is_among;

#[derive(Default)]
struct Key {
    name: String,
    /// Its position among the vertex columns, and among the edge columns.
    columns: [Option<usize>; 2],
}

struct Graphml<'a, 'b> {
    draft: Draft,
    report: &'a mut Report<'b>,
    keys: HashMap<String, Key>,
    defaults: Vec<([Option<usize>; 2], String, Line)>,
    /// The id of the `<key>` or the key of the `<data>` that is open.
    key: String,
    /// The open nodes and edges; `None` for a graph, a port or a hyperedge.
    owners: Vec<Option<Item>>,
    /// Whether each open graph's edges are one-way by default.
    directions: Vec<bool>,
    graph_count: usize,
    /// The nesting depth inside a `<data>` element. Elements there belong to other programs, such as yEd.
    data_depth: usize,
    /// For each column that our own export renamed: whether it is of edges, its name in the file, and its real name.
    renamed_columns: Vec<(bool, String, String)>,
    /// The real ids of the vertices, if our own export had to change them.
    real_ids: HashMap<VertexId, String>,
    /// Whether the open item has a label. yEd may draw several, and we keep the first.
    is_labelled: bool,
}

pub fn read(text: &str, report: &mut Report) -> Result<Draft> {
    let mut reader = Graphml {
        draft: Draft::new("GraphML", false),
        report,
        keys: HashMap::new(),
        defaults: vec![],
        key: String::new(),
        owners: vec![],
        directions: vec![],
        graph_count: 0,
        data_depth: 0,
        renamed_columns: vec![],
        real_ids: HashMap::new(),
        is_labelled: false,
    };
    xml::walk(text, &mut reader)?;
    let Graphml { mut draft, defaults, renamed_columns, real_ids, .. } = reader;
    for ([of_vertices, of_edges], value, line) in defaults {
        of_vertices.map_or(Ok(()), |column| draft.vertex_fields.fill(column, draft.ids.len(), &value, line))?;
        of_edges.map_or(Ok(()), |column| draft.edge_fields.fill(column, draft.edges.len(), &value, line))?;
    }
    draft.close(report);
    for (is_of_edges, written, real) in renamed_columns {
        draft.fields(is_of_edges).rename(&written, &real);
    }
    if !real_ids.is_empty() {
        restore_ids(&real_ids, &mut draft);
    }
    Ok(draft)
}

/// If the file was edited so that two real ids are equal, the written ids stay.
fn restore_ids(real_ids: &HashMap<VertexId, String>, draft: &mut Draft) {
    let mut ids = Ids::default();
    for (vertex, written) in (0..).zip(draft.ids.iter()) {
        let id = real_ids.get(&vertex).map_or(written, String::as_str);
        if ids.contains(id) {
            return;
        }
        ids.add(id);
    }
    draft.ids = ids;
}

/// The column for a text that Graph Online draws on an edge.
fn graph_online_text(attribute: &str) -> Option<&str> {
    match attribute {
        "text" => Some(LABEL),
        "upText" => Some(attribute),
        _ => None,
    }
}

impl Visitor for Graphml<'_, '_> {
    fn open(&mut self, element: &Element) -> Result<()> {
        let line = element.line;
        if element.name == "graph" && self.directions.is_empty() && self.data_depth == 0 {
            self.graph_count += 1;
            if self.graph_count == 2 {
                self.report.warn("graphs", line, format_args!("another graph starts here; only the first is read"));
            }
        }
        if self.graph_count > 1 {
            return Ok(());
        }
        if self.data_depth > 0 {
            self.data_depth += 1;
            return match (element.name, self.owners.last()) {
                ("Geometry", Some(&Some(Item::Vertex(vertex)))) => self.place_centre(vertex, element),
                ("Arrows", Some(&Some(Item::Edge(edge)))) => {
                    self.follow_arrowheads(edge, element);
                    Ok(())
                }
                _ => Ok(()),
            };
        }
        match element.name {
            "key" => self.declare_key(element)?,
            "data" => {
                element.require("key")?.clone_into(&mut self.key);
                self.data_depth = 1;
            }
            "graph" => {
                let stated = element.get("edgedefault").and_then(direction::one_way);
                self.draft.preview.direction_stated |= stated.is_some();
                self.directions.push(stated.or(self.directions.last().copied()).unwrap_or(false));
                self.owners.push(None);
            }
            "node" => self.add_vertex(element)?,
            "edge" => self.add_edge(element)?,
            "hyperedge" => {
                self.report.warn("hyperedge", line, format_args!("a hyperedge is skipped"));
                self.owners.push(None);
            }
            "port" => self.owners.push(None),
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str, text: &str, line: Line) -> Result<()> {
        if self.graph_count > 1 {
            return Ok(());
        }
        let owner = self.owners.last().copied().flatten();
        let text = text.trim();
        if self.data_depth > 0 {
            self.data_depth -= 1;
            return match (name, owner) {
                _ if self.data_depth == 0 => self.store(owner, text, line),
                ("NodeLabel" | "EdgeLabel" | "Label.Text", Some(item)) if !self.is_labelled && !text.is_empty() => {
                    self.is_labelled = true;
                    self.draft.set(item, LABEL, text, line)
                }
                _ => Ok(()),
            };
        }
        match name {
            "default" if !text.is_empty() => {
                COLUMNS.check(self.defaults.len() / 2, line)?;
                self.defaults.extend(self.keys.get(&self.key).map(|key| (key.columns, text.to_owned(), line)));
            }
            "desc" if self.owners.is_empty() && self.key.starts_with(GRAPHML_KEY_PREFIX) => {
                COLUMNS.check(self.renamed_columns.len() / 2, line)?;
                if let Some(key) = self.keys.get(&self.key) {
                    self.renamed_columns.push((key.columns[1].is_some(), key.name.clone(), text.to_owned()));
                }
            }
            "graph" => {
                self.directions.pop();
                self.owners.pop();
            }
            "node" | "edge" | "hyperedge" | "port" => {
                self.owners.pop();
            }
            _ => {}
        }
        Ok(())
    }
}

impl Graphml<'_, '_> {
    fn declare_key(&mut self, element: &Element) -> Result<()> {
        element.require("id")?.clone_into(&mut self.key);
        let name = element.get("attr.name").unwrap_or(&self.key);
        let domain = element.get("for").unwrap_or("all");
        let mut key = Key { name: name.to_owned(), ..Key::default() };
        let tables = [("node", &mut self.draft.vertex_fields), ("edge", &mut self.draft.edge_fields)];
        for (column, (owner, fields)) in key.columns.iter_mut().zip(tables) {
            if (domain == owner || domain == "all") && element.get("yfiles.type").is_none() {
                let index = *column.insert(fields.column(name, element.line)?);
                if element.get("attr.type") == Some("boolean") {
                    fields.columns[index].kind = Kind::Text;
                }
            }
        }
        self.keys.insert(self.key.clone(), key);
        Ok(())
    }

    fn store(&mut self, owner: Option<Item>, text: &str, line: Line) -> Result<()> {
        // Files written by hand often use a key without declaring it.
        let name = self.keys.get(&self.key).map_or(&self.key, |key| &key.name);
        match owner {
            _ if text.is_empty() => {}
            Some(Item::Vertex(vertex)) if self.key == GRAPHML_ID_KEY => {
                self.real_ids.insert(vertex, text.to_owned());
            }
            Some(item) => self.draft.set(item, name, text, line)?,
            None if name == "crs" => self.draft.is_geographic = text.contains("4326") || text.contains("longlat"),
            None => {}
        }
        Ok(())
    }

    fn add_vertex(&mut self, element: &Element) -> Result<()> {
        let vertex = self.draft.declare(element.require("id")?, element.line, self.report)?;
        if let (Some(x), Some(y)) = (element.get("positionX"), element.get("positionY")) {
            self.draft.place(vertex, [x, y], YAxis::Down, element.line)?;
            self.enter(Item::Vertex(vertex), element, |name| match name {
                "mainText" => Some(LABEL),
                "upText" => Some(name),
                _ => None,
            })
        } else {
            self.enter(Item::Vertex(vertex), element, |name| (name != "id").then_some(name))
        }
    }

    fn add_edge(&mut self, element: &Element) -> Result<()> {
        let end = |name, older| element.get(older).map_or_else(|| element.require(name), Ok);
        let from = end("source", "vertex1")?;
        let to = end("target", "vertex2")?;
        let stated = element.get("directed").or(element.get("isDirect"));
        let unknown = |word| error_at(element.line, format!("“directed” must be true or false, not {}", quoted(word)));
        let stated = stated.map(|word| direction::one_way(word).ok_or_else(|| unknown(word))).transpose()?;
        self.draft.preview.direction_stated |= stated.is_some();
        let one_way = stated.or(self.directions.last().copied()).unwrap_or(false);
        let edge = Item::Edge(self.draft.edge_between(from, to, one_way, element.line)?);
        // Graph Online's other attributes are all about drawing. People often type a weight as `upText`, the text above
        // an edge.
        match element.get("useWeight") {
            Some("false") => self.enter(edge, element, graph_online_text),
            Some(_) => {
                self.enter(edge, element, |name| if name == "weight" { Some(name) } else { graph_online_text(name) })
            }
            None => self.enter(edge, element, |name| {
                let structure = "id source target vertex1 vertex2 directed isDirect sourceport targetport";
                (!is_among(name, structure)).then_some(name)
            }),
        }
    }

    /// Opens `item`, so that the following `<data>` belongs to it. Stores each XML attribute for which `column` returns
    /// a name.
    fn enter(&mut self, item: Item, element: &Element, column: fn(&str) -> Option<&str>) -> Result<()> {
        self.owners.push(Some(item));
        self.is_labelled = false;
        let own = element
            .attributes
            .iter()
            .filter(|(name, value)| !value.is_empty() && !name.contains([':', '.']) && *name != "xmlns");
        own.filter_map(|(name, value)| Some((column(name)?, value)))
            .try_for_each(|(name, value)| self.draft.set(item, name, value, element.line))
    }

    /// yEd calls every graph directed, and shows which way an edge runs only by its arrowheads.
    fn follow_arrowheads(&mut self, edge: EdgeId, arrows: &Element) {
        let edge = &mut self.draft.edges[edge as usize];
        let (direction, meaning) =
            match ["source", "target"].map(|end| arrows.get(end).is_some_and(|head| head != "none")) {
                _ if !edge.one_way => return,
                [false, true] => return,
                [true, false] => (edge.reversed(), "has its arrowhead at its source, so it is reversed"),
                _ => (Edge { one_way: false, ..*edge }, "has no arrowhead or two, so it is two-way"),
            };
        *edge = direction;
        self.report.warn("arrows", arrows.line, format_args!("this edge {meaning}"));
    }

    /// yEd gives the top left corner.
    fn place_centre(&mut self, vertex: VertexId, geometry: &Element) -> Result<()> {
        let number = |name| geometry.get(name)?.parse::<f64>().ok();
        let centre = |corner, size| Decimal::from_f64(number(corner)? + number(size).unwrap_or(0.0) / 2.0, 3);
        let (Some(x), Some(y)) = (centre("x", "width"), centre("y", "height")) else { return Ok(()) };
        self.draft.place(vertex, [&x.to_string(), &y.to_string()], YAxis::Down, geometry.line)
    }
}

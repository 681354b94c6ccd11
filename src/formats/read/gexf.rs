//! GEXF 1.1 to 1.3.

use std::collections::HashMap;

use super::draft::{Draft, Item, YAxis};
use super::fields::Kind;
use super::limits::COLUMNS;
use super::report::{Line, Report, Result, WHOLE_FILE, error_at, quoted};
use super::xml::{self, Element, Visitor};
use crate::graph::LABEL;
use crate::notation::column_name;
use crate::notation::direction;
use crate::notation::words::is_among;

struct Gexf<'a, 'b> {
    draft: Draft,
    report: &'a mut Report<'b>,
    is_directed: bool,
    /// The columns of the vertices' attributes, and of the edges', by id.
    attributes: [HashMap<String, usize>; 2],
    declares_for_edges: bool,
    last_declared: Option<usize>,
    defaults: Vec<(bool, usize, String, Line)>,
    has_numeric_edge_attribute: bool,
    has_own_weight: bool,
    /// The open nodes and edges.
    owners: Vec<Item>,
}

pub fn read(text: &str, report: &mut Report) -> Result<Draft> {
    let mut reader = Gexf {
        draft: Draft::new("GEXF", true),
        report,
        is_directed: false,
        attributes: Default::default(),
        declares_for_edges: false,
        last_declared: None,
        defaults: vec![],
        has_numeric_edge_attribute: false,
        has_own_weight: false,
        owners: vec![],
    };
    xml::walk(text, &mut reader)?;
    let Gexf { mut draft, defaults, has_numeric_edge_attribute, has_own_weight, .. } = reader;
    for (is_of_edges, column, value, line) in defaults {
        let rows = if is_of_edges { draft.edges.len() } else { draft.ids.len() };
        draft.fields(is_of_edges).fill(column, rows, &value, line)?;
    }
    // GEXF says that an omitted weight is 1. But if the edges have other numbers and no weights, a column of ones is
    // useless.
    if has_own_weight || !has_numeric_edge_attribute {
        let column = draft.edge_fields.column("weight", WHOLE_FILE)?;
        draft.edge_fields.fill(column, draft.edges.len(), "1", WHOLE_FILE)?;
    }
    draft.close(report);
    Ok(draft)
}

fn one_way(word: &str, line: Line) -> Result<bool> {
    direction::one_way(word)
        .ok_or_else(|| error_at(line, format!("{} is not directed, undirected or mutual", quoted(word))))
}

impl Visitor for Gexf<'_, '_> {
    fn open(&mut self, element: &Element) -> Result<()> {
        let line = element.line;
        match (element.name, self.owners.last().copied()) {
            ("graph", _) => self.is_directed = one_way(element.get("defaultedgetype").unwrap_or("undirected"), line)?,
            ("attributes", _) => self.declares_for_edges = element.get("class") == Some("edge"),
            ("attribute", _) => self.declare(element)?,
            ("node", _) => {
                let vertex = self.draft.declare(element.require("id")?, line, self.report)?;
                self.enter(Item::Vertex(vertex), element, &[LABEL])?;
            }
            ("edge", _) => {
                let one_way = element.get("type").map_or(Ok(self.is_directed), |word| one_way(word, line))?;
                let edge =
                    self.draft.edge_between(element.require("source")?, element.require("target")?, one_way, line)?;
                self.has_own_weight |= element.get("weight").is_some();
                self.enter(Item::Edge(edge), element, &["weight", LABEL, "kind"])?;
            }
            ("attvalue", Some(item)) => self.store(item, element)?,
            ("position", Some(Item::Vertex(vertex))) => {
                self.draft.place(vertex, [element.require("x")?, element.require("y")?], YAxis::Up, line)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str, text: &str, line: Line) -> Result<()> {
        match name {
            "node" | "edge" => {
                self.owners.pop();
            }
            "default" => {
                COLUMNS.check(self.defaults.len() / 2, line)?;
                let default = |column| (self.declares_for_edges, column, text.trim().to_owned(), line);
                self.defaults.extend(self.last_declared.take().map(default));
            }
            "attribute" => self.last_declared = None,
            _ => {}
        }
        Ok(())
    }
}

impl Gexf<'_, '_> {
    fn declare(&mut self, element: &Element) -> Result<()> {
        let id = element.require("id")?;
        let kind = element.get("type").unwrap_or("string");
        // Gephi declares a weight that changes over time as an attribute titled “Weight”.
        let name = if id == "weight" { id } else { element.get("title").unwrap_or(id) };
        let fields = self.draft.fields(self.declares_for_edges);
        let column = fields.column(name, element.line)?;
        if kind == "boolean" || kind.starts_with("list") {
            fields.columns[column].kind = Kind::Text;
        }
        let is_numeric = is_among(kind, "integer long float double short byte bigdecimal biginteger");
        self.has_numeric_edge_attribute |=
            self.declares_for_edges && is_numeric && !column_name::is_never_a_quantity(name);
        self.attributes[usize::from(self.declares_for_edges)].insert(id.to_owned(), column);
        self.last_declared = Some(column);
        Ok(())
    }

    fn enter(&mut self, item: Item, element: &Element, kept: &[&str]) -> Result<()> {
        self.owners.push(item);
        let mut values = kept.iter().filter_map(|name| Some((name, element.get(name)?)));
        values.try_for_each(|(name, value)| self.draft.set(item, name, value, element.line))
    }

    fn store(&mut self, item: Item, element: &Element) -> Result<()> {
        let id = element.get("id").map_or_else(|| element.require("for"), Ok)?;
        let value = element.require("value")?;
        let line = element.line;
        if ["start", "end", "timestamp"].iter().any(|bound| element.get(bound).is_some()) {
            self.report.warn(
                "dynamic",
                line,
                format_args!("of values that change over time, the last one listed is kept"),
            );
        }
        let (is_of_edges, row) = item.place();
        match self.attributes[usize::from(is_of_edges)].get(id) {
            Some(&column) => self.draft.fields(is_of_edges).put(column, row, value, line),
            None => self.draft.set(item, id, value, line),
        }
    }
}

//! GEXF 1.2, the version that Gephi and networkx both read.

use std::fmt::{self, Formatter};

use super::tables::{Field, Names, Tables};
use super::xml::{self, DECLARATION, Xml};
use crate::graph::LABEL;

/// networkx passes an edge's attributes along with a `key` of its own.
pub const NAMES: Names = Names { edge_reserved: "key networkx_key", ..Names::ANY };

const ROOT: &str =
    r#"<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">"#;

/// One table's fields, sorted by where GEXF keeps them.
struct Places<'a> {
    on_element: Vec<&'a Field<'a>>,
    position: Option<[&'a Field<'a>; 2]>,
    declared: Vec<&'a Field<'a>>,
}

pub fn write(out: &mut Formatter, tables: &Tables) -> fmt::Result {
    let vertices = Places::of_vertices(&tables.vertex_fields);
    let edges = Places::of_edges(&tables.edge_fields);
    let is_directed = tables.graph.is_directed();
    writeln!(out, "{DECLARATION}\n{ROOT}")?;
    if !tables.credit.is_empty() {
        writeln!(out, "  <meta><description>{}</description></meta>", Xml(tables.credit))?;
    }
    writeln!(out, r#"  <graph defaultedgetype="{}">"#, if is_directed { "directed" } else { "undirected" })?;
    vertices.declare(out, "node")?;
    edges.declare(out, "edge")?;
    writeln!(out, "    <nodes>")?;
    for (row, id) in tables.graph.ids.iter().enumerate() {
        write!(out, r#"      <node id="{}""#, Xml(id))?;
        vertices.finish(out, "node", row)?;
    }
    writeln!(out, "    </nodes>\n    <edges>")?;
    for (row, edge, [from, to]) in tables.edges() {
        let exception = if edge.one_way == is_directed { "" } else { r#" type="undirected""# };
        write!(out, r#"      <edge id="{row}" source="{}" target="{}"{exception}"#, Xml(from), Xml(to))?;
        edges.finish(out, "edge", row)?;
    }
    writeln!(out, "    </edges>\n  </graph>\n</gexf>")
}

impl<'a> Places<'a> {
    fn of_vertices(fields: &'a [Field<'a>]) -> Self {
        let axis = |name: &str| fields.iter().find(|field| field.name == name && is_full_of_numbers(field));
        let position = axis("x").zip(axis("y")).map(Into::into);
        let others = fields.iter().filter(|field| position.is_none() || !matches!(field.name.as_str(), "x" | "y"));
        let (on_element, declared) = others.partition(|field| is_label(field));
        Self { on_element, position, declared }
    }

    /// GEXF gives an edge with no `weight` the weight 1. So a column with blanks is written as a declared attribute.
    fn of_edges(fields: &'a [Field<'a>]) -> Self {
        let is_weight = |field: &Field| field.name == "weight" && is_full_of_numbers(field);
        let (on_element, declared) = fields.iter().partition(|field| is_label(field) || is_weight(field));
        Self { on_element, position: None, declared }
    }

    fn declare(&self, out: &mut Formatter, class: &str) -> fmt::Result {
        if self.declared.is_empty() {
            return Ok(());
        }
        writeln!(out, r#"    <attributes class="{class}">"#)?;
        for (index, field) in self.declared.iter().enumerate() {
            writeln!(
                out,
                r#"      <attribute id="{index}" title="{}" type="{}"/>"#,
                Xml(&field.name),
                xml::kind(field)
            )?;
        }
        writeln!(out, "    </attributes>")
    }

    /// Writes the rest of an element whose start tag is still open.
    fn finish(&self, out: &mut Formatter, element: &str, row: usize) -> fmt::Result {
        let value = |field: &Field| field.cell(row).map(xml::value);
        for (name, value) in self.on_element.iter().filter_map(|field| Some((&field.name, value(field)?))) {
            write!(out, r#" {name}="{value}""#)?;
        }
        write!(out, ">")?;
        let mut values = (0..).zip(&self.declared).filter_map(|(index, field)| Some((index, value(field)?))).peekable();
        if values.peek().is_some() {
            write!(out, "<attvalues>")?;
            values.try_for_each(|(index, value)| write!(out, r#"<attvalue for="{index}" value="{value}"/>"#))?;
            write!(out, "</attvalues>")?;
        }
        if let Some([Some(x), Some(y)]) = self.position.map(|axes| axes.map(value)) {
            write!(out, r#"<viz:position x="{x}" y="{y}" z="0"/>"#)?;
        }
        writeln!(out, "</{element}>")
    }
}

fn is_label(field: &Field) -> bool {
    field.name == LABEL && field.column.texts().is_some()
}

fn is_full_of_numbers(field: &Field) -> bool {
    field.column.numbers().is_some_and(|numbers| numbers.iter().all(|number| number.is_some()))
}

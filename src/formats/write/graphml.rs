//! GraphML.

use std::fmt::{self, Formatter};

use super::tables::{Field, Names, Tables};
use super::xml::{self, DECLARATION, Xml};

/// networkx would merge parallel edges that share a `key`, or refuse the file.
pub const NAMES: Names = Names { edge_reserved: "key", ..Names::ANY };

pub fn write(out: &mut Formatter, tables: &Tables) -> fmt::Result {
    writeln!(out, "{DECLARATION}\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">")?;
    for (owner, fields) in ["node", "edge"].into_iter().zip(tables.both()) {
        for (index, field) in fields.iter().enumerate() {
            let initial = &owner[..1];
            let name = Xml(&field.name);
            let kind = xml::kind(field);
            writeln!(out, r#"  <key id="{initial}{index}" for="{owner}" attr.name="{name}" attr.type="{kind}"/>"#)?;
        }
    }
    let is_directed = tables.graph.is_directed();
    writeln!(out, r#"  <graph edgedefault="{}">"#, if is_directed { "directed" } else { "undirected" })?;
    for (row, id) in tables.graph.ids.iter().enumerate() {
        write!(out, r#"    <node id="{}">"#, Xml(id))?;
        data(out, 'n', &tables.vertex_fields, row)?;
        writeln!(out, "</node>")?;
    }
    for (row, edge, [from, to]) in tables.edges() {
        let exception = if edge.one_way == is_directed { "" } else { r#" directed="false""# };
        write!(out, r#"    <edge source="{}" target="{}"{exception}>"#, Xml(from), Xml(to))?;
        data(out, 'e', &tables.edge_fields, row)?;
        writeln!(out, "</edge>")?;
    }
    writeln!(out, "  </graph>\n</graphml>")
}

fn data(out: &mut Formatter, initial: char, fields: &[Field], row: usize) -> fmt::Result {
    let mut cells = fields.iter().enumerate().filter_map(|(index, field)| Some((index, field.cell(row)?)));
    cells.try_for_each(|(index, cell)| write!(out, r#"<data key="{initial}{index}">{}</data>"#, xml::value(cell)))
}

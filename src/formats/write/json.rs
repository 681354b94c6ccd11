//! Node-link JSON, with one vertex or edge a line.

use std::fmt::{self, Display, Formatter};

use super::tables::{Cell, Field, Names, Tables, cells};

/// networkx would merge parallel edges that share a `key`.
pub const NAMES: Names = Names { vertex_reserved: "id", edge_reserved: "source target directed key", ..Names::ANY };

pub fn write(out: &mut Formatter, tables: &Tables) -> fmt::Result {
    let is_directed = tables.graph.is_directed();
    let is_multigraph = tables.is_multigraph();
    let credit = if tables.credit.is_empty() { String::new() } else { format!(r#""credit": {}"#, Json(tables.credit)) };
    write!(out, r#"{{"directed": {is_directed}, "multigraph": {is_multigraph}, "graph": {{{credit}}}, "nodes": ["#)?;
    for (row, id) in tables.graph.ids.iter().enumerate() {
        write!(out, r#"{}{{"id": {}"#, separator(row), Json(id))?;
        finish(out, &tables.vertex_fields, row)?;
    }
    write!(out, "\n], \"edges\": [")?;
    for (row, edge, [from, to]) in tables.edges() {
        let exception = if edge.one_way == is_directed { "" } else { r#", "directed": false"# };
        write!(out, r#"{}{{"source": {}, "target": {}{exception}"#, separator(row), Json(from), Json(to))?;
        finish(out, &tables.edge_fields, row)?;
    }
    writeln!(out, "\n]}}")
}

fn separator(row: usize) -> &'static str {
    if row == 0 { "\n  " } else { ",\n  " }
}

fn finish(out: &mut Formatter, fields: &[Field], row: usize) -> fmt::Result {
    cells(fields, row).try_for_each(|(name, cell)| match cell {
        Cell::Number(number) => write!(out, ", {}: {number}", Json(name)),
        Cell::Text(text) => write!(out, ", {}: {}", Json(name), Json(text)),
    })?;
    out.write_str("}")
}

struct Json<'a>(&'a str);

impl Display for Json<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        out.write_str(&serde_json::to_string(self.0).map_err(|_| fmt::Error)?)
    }
}

//! GML, in 7-bit ASCII with whole-number ids, as its specification asks.

use std::fmt::{self, Display, Formatter, Write};

use super::tables::{Cell, Names, Tables, cells};
use crate::graph::{Graph, LABEL, VertexId};

pub const NAMES: Names = Names {
    vertex_reserved: "id original_id graphics",
    edge_reserved: "source target directed key graphics",
    spelling: identifier,
};

/// An ASCII letter followed by letters, digits and underscores.
fn identifier(name: &str) -> String {
    let start = if name.starts_with(|first: char| first.is_ascii_alphabetic()) { "" } else { "column_" };
    start.chars().chain(name.chars().map(|letter| if letter.is_ascii_alphanumeric() { letter } else { '_' })).collect()
}

pub fn caveats(graph: &Graph) -> Vec<String> {
    let caveat = "GML ids are whole numbers, so the vertices are numbered from 0 and their ids are in “original_id”.";
    let hides_ids = !has_whole_ids(graph) && vertices(graph).any(|vertex| graph.id(vertex) != graph.name(vertex));
    if hides_ids { vec![caveat.to_owned()] } else { vec![] }
}

pub fn write(out: &mut Formatter, tables: &Tables) -> fmt::Result {
    let graph = tables.graph;
    let is_directed = graph.is_directed();
    let keeps_ids = has_whole_ids(graph);
    let id = |vertex: VertexId| if keeps_ids { graph.id(vertex).to_owned() } else { vertex.to_string() };
    writeln!(out, "graph [\n  directed {}", u8::from(is_directed))?;
    if !tables.credit.is_empty() {
        writeln!(out, "  comment {}", Gml(tables.credit))?;
    }
    if tables.is_multigraph() {
        writeln!(out, "  multigraph 1")?;
    }
    for vertex in vertices(graph) {
        // networkx wants a label on every vertex.
        let name = graph.name(vertex);
        write!(out, "  node [ id {} label {}", id(vertex), Gml(name))?;
        if !keeps_ids && graph.id(vertex) != name {
            write!(out, " original_id {}", Gml(graph.id(vertex)))?;
        }
        let (position, cells) = tables.position_and_cells(vertex as usize);
        if let Some([x, y]) = position {
            write!(out, " graphics [ x {x} y {y} ]")?;
        }
        finish(out, cells.filter(|&(name, _)| name != LABEL))?;
    }
    for (row, edge) in graph.edges().iter().enumerate() {
        let exception = if edge.one_way == is_directed { "" } else { " directed 0" };
        write!(out, "  edge [ source {} target {}{exception}", id(edge.from), id(edge.to))?;
        finish(out, cells(&tables.edge_fields, row))?;
    }
    writeln!(out, "]")
}

fn vertices(graph: &Graph) -> impl Iterator<Item = VertexId> {
    0..graph.vertex_count() as VertexId
}

fn has_whole_ids(graph: &Graph) -> bool {
    graph.ids.iter().all(|id| id.parse::<i32>().is_ok_and(|whole| whole.to_string() == id))
}

fn finish<'a>(out: &mut Formatter, mut cells: impl Iterator<Item = (&'a str, Cell<'a>)>) -> fmt::Result {
    cells.try_for_each(|(name, cell)| match cell {
        Cell::Number(number) => write!(out, " {name} {number}"),
        Cell::Text(text) => write!(out, " {name} {}", Gml(text)),
    })?;
    writeln!(out, " ]")
}

/// A string, with character references for all that GML leaves out.
struct Gml<'a>(&'a str);

impl Display for Gml<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        out.write_char('"')?;
        self.0.chars().try_for_each(|letter| match letter {
            '"' => out.write_str("&quot;"),
            '&' => out.write_str("&amp;"),
            ' '..='~' => out.write_char(letter),
            _ => write!(out, "&#{};", u32::from(letter)),
        })?;
        out.write_char('"')
    }
}

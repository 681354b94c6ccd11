//! One file for each format that is written. Each writes to a formatter, so a large graph can be streamed.

mod csv;
mod dot;
mod gexf;
mod gml;
mod graphml;
mod json;
mod tables;
mod xml;

use std::fmt::{self, Display, Formatter};

pub use csv::{BYTE_ORDER_MARK, write_table};
use tables::Tables;

use super::{Drawing, Target};
use crate::graph::Graph;
use crate::render::{standalone, tikz};

/// A graph as the text of a file. Numbers are exact, and text stays text in whatever opens the file.
///
/// ```
/// use pathlens::formats::{Target, write};
/// use pathlens::graph::{Column, Edge, Graph};
///
/// let edges = vec![Edge { from: 0, to: 1, one_way: true }];
/// let graph = Graph::new(["A", "B"].into_iter().collect(), edges, vec![], vec![Column::of_integers("km", &[7])])?;
/// assert_eq!(write(&graph, Target::Csv), "source,target,type,km\nA,B,Directed,7\n");
/// # Ok::<(), pathlens::graph::GraphError>(())
/// ```
pub fn write(graph: &Graph, target: Target) -> String {
    write_drawn(graph, &Drawing::default(), target)
}

/// As [`write()`], with the positions and the scene of `drawing`.
#[doc(hidden)]
pub fn write_drawn(graph: &Graph, drawing: &Drawing, target: Target) -> String {
    Export::new(graph, drawing, target).to_string()
}

/// A file ready to be written: display it for its text.
#[doc(hidden)]
pub struct Export<'a> {
    tables: Tables<'a>,
    drawing: &'a Drawing,
    target: Target,
}

impl<'a> Export<'a> {
    pub fn new(graph: &'a Graph, drawing: &'a Drawing, target: Target) -> Self {
        let names = match target {
            Target::Csv | Target::VertexCsv => &csv::NAMES,
            Target::Graphml => &graphml::NAMES,
            Target::Gexf => &gexf::NAMES,
            Target::Gml => &gml::NAMES,
            Target::Dot => &dot::NAMES,
            Target::Json => &json::NAMES,
            Target::Svg | Target::Tikz => &tables::Names::ANY,
        };
        let mut tables = Tables::new(graph, drawing, names);
        if target == Target::Dot {
            dot::rename_unsafe_weight(&mut tables);
        }
        Self { tables, drawing, target }
    }

    /// Gives CSV a byte-order mark and headings such as `fare ($)`, which suit a spreadsheet and not a script.
    #[must_use]
    pub fn for_spreadsheet(mut self) -> Self {
        self.tables.is_for_spreadsheet = matches!(self.target, Target::Csv | Target::VertexCsv);
        self
    }

    /// Whole sentences on what the format cannot hold of this graph.
    pub fn caveats(&self) -> Vec<String> {
        let graph = self.tables.graph;
        let tables = &self.tables;
        let (mut caveats, fields) = match self.target {
            Target::Svg => return vec![],
            Target::Tikz => return tikz::caveats(graph),
            Target::Csv => (csv::caveats(graph), [&tables.edge_fields[..], &[]]),
            Target::VertexCsv => (vec![], [&tables.vertex_fields[..], &[]]),
            Target::Graphml => ([xml::caveats(tables), graphml::caveats(tables)].concat(), tables.both()),
            Target::Gexf => (xml::caveats(tables), tables.both()),
            Target::Gml => (gml::caveats(graph), tables.both()),
            Target::Dot | Target::Json => (vec![], tables.both()),
        };
        caveats.extend(tables::caveats(fields.into_iter().flatten(), tables.is_for_spreadsheet));
        caveats.extend(tables::mixed_directions(graph, self.target));
        if matches!(self.target, Target::Csv | Target::VertexCsv) {
            caveats.extend(csv::credit_caveat(tables.credit));
        }
        caveats
    }
}

impl Display for Export<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let tables = &self.tables;
        match self.target {
            Target::Csv => csv::write_edges(out, tables),
            Target::VertexCsv => csv::write_vertices(out, tables),
            Target::Graphml => graphml::write(out, tables),
            Target::Gexf => gexf::write(out, tables),
            Target::Gml => gml::write(out, tables),
            Target::Dot => dot::write(out, tables),
            Target::Json => json::write(out, tables),
            Target::Svg => out.write_str(&standalone::svg(tables.graph, self.drawing)),
            Target::Tikz => tikz::write(out, tables.graph, self.drawing),
        }
    }
}

//! Writes paths and edges as text for people to read.

use std::io;

use pathlens::graph::{EdgeId, Graph, Path};
use pathlens::query::{ParallelEdges, find_column};

use crate::terminal::Heading::{Left, Right};
use crate::terminal::{self, Out};

pub struct PathFormatter<'a> {
    graph: &'a Graph,
    parallel: ParallelEdges,
}

impl<'a> PathFormatter<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self { graph, parallel: ParallelEdges::new(graph) }
    }

    /// Returns a path as `A → B (Qantas) → C`. The name in brackets appears only if several edges lead from A to B.
    pub fn line(&self, path: &Path) -> String {
        let stops = (0..path.edges.len()).map(|leg| self.arrival(path, leg));
        [self.graph.name(path.vertices[0]).to_owned()].into_iter().chain(stops).collect::<Vec<_>>().join(" → ")
    }

    /// Returns an edge as `A → B (Qantas)`.
    pub fn edge(&self, edge: EdgeId) -> String {
        with_name(self.graph.edge_name(edge), self.parallel.name(self.graph, self.graph.edge(edge).from, edge))
    }

    /// Returns the edge number, the start and the end of one leg of the path.
    pub fn leg(&self, path: &Path, leg: usize) -> [String; 3] {
        [path.edges[leg].to_string(), self.graph.name(path.vertices[leg]).to_owned(), self.arrival(path, leg)]
    }

    /// Returns the edge's cell in `column`.
    pub fn cell(&self, edge: EdgeId, column: &str) -> String {
        find_column(self.graph.edge_columns(), column).map(|cells| cells.cell(edge as usize)).unwrap_or_default()
    }

    /// Prints each edge of `path` in travel order, with its cell in `column`.
    pub fn legs(&self, out: &mut Out, path: &Path, column: &str) -> io::Result<()> {
        let rows = (0..path.edges.len()).map(|leg| {
            let [edge, from, to] = self.leg(path, leg);
            [edge, from, to, self.cell(path.edges[leg], column)]
        });
        terminal::table(out, [Right("edge"), Left("from"), Left("to"), Right(column)], rows)
    }

    fn arrival(&self, path: &Path, leg: usize) -> String {
        let name = self.parallel.name(self.graph, path.vertices[leg], path.edges[leg]);
        with_name(self.graph.name(path.vertices[leg + 1]).to_owned(), name)
    }
}

fn with_name(text: String, name: Option<String>) -> String {
    match name {
        Some(name) => format!("{text} ({name})"),
        None => text,
    }
}

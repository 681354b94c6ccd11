//! Builds the graphs of lesson pages, and looks up paths in them.
//! Only lessons supply the input, so a mistake in it panics.

use crate::document::{Document, Panel, Settings};
use crate::graph::{Column, Decimal, Edge, EdgeId, Graph, Path, VertexId};
use crate::layout::{Placement, Point};
use crate::query::{Answer, Ends, QueryError};
use crate::render::words::weight;
use crate::text::t;

pub fn example(json: &str) -> Document {
    Document::from_json(json).expect("the example is a sound document")
}

/// A graph of two-way edges with one column, asked about from its first vertex to its last.
pub fn sketch(
    title: &str,
    panel: Panel,
    column: &str,
    vertices: &[(&str, u16, u16)],
    edges: &[(&str, &str, i64)],
) -> Document {
    let find = |name| vertices.iter().position(|vertex| vertex.0 == name).expect("an edge names a vertex") as VertexId;
    let weights = Column::of_integers(column, &edges.iter().map(|&(.., weight)| weight).collect::<Vec<_>>());
    let edges = edges.iter().map(|&(from, to, _)| Edge { from: find(from), to: find(to), one_way: false }).collect();
    let graph = Graph::new(vertices.iter().map(|vertex| vertex.0).collect(), edges, vec![], vec![weights]);
    let points = vertices.iter().map(|&(_, x, y)| Point::new(x.into(), y.into())).collect();
    let ends = [0, vertices.len() as VertexId - 1];
    placed(title, panel, graph.expect("the names are distinct"), points, ends)
}

pub fn placed(title: &str, panel: Panel, graph: Graph, points: Vec<Point>, [from, to]: [VertexId; 2]) -> Document {
    let mut document = Document::between_far_ends(title, graph, Placement { points, on_map: false });
    document.about.credit = t!("The figures are illustrative.");
    document.about.illustrative = true;
    document.settings.panel = panel;
    (document.settings.from, document.settings.to) = (Some(from), Some(to));
    document
}

/// The same graph with another question.
pub fn asking(document: &Document, change: &dyn Fn(&mut Settings)) -> Document {
    let mut document = document.clone();
    change(&mut document.settings);
    document
}

/// The route through the vertices named in `stops`.
pub fn through(document: &Document, stops: &str) -> Path {
    let graph = &document.graph;
    let find = |name| (0..graph.vertex_count() as VertexId).find(|&vertex| graph.id(vertex) == name);
    let vertices: Vec<_> = stops.split(' ').map(|name| find(name).expect("a route names a vertex")).collect();
    let edge = |step: &[VertexId]| {
        let joins = |edge: &Edge| step == [edge.from, edge.to] || step == [edge.to, edge.from];
        graph.edges().iter().position(joins).expect("a route follows edges") as EdgeId
    };
    Path { edges: vertices.windows(2).map(edge).collect(), vertices }
}

/// The lessons' graphs have whole weights.
pub fn whole(value: Decimal) -> i64 {
    value.to_f64().round() as i64
}

pub fn weights(document: &Document, column: &str, edges: &[EdgeId]) -> Vec<i64> {
    edges.iter().map(|&edge| whole(weight(&document.graph, column, edge).expect("no weight is blank"))).collect()
}

pub fn ends_of(document: &Document) -> Ends {
    document.settings.ends().expect("a lesson's question has its ends")
}

pub fn found<Finding>(answer: Result<Answer<Finding>, QueryError>) -> Finding {
    answer.ok().and_then(|answer| answer.finding.ok()).expect("a lesson's question has an answer")
}

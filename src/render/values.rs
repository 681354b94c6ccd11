//! What an edge's label and tip say.

use super::highlights::Item;
use super::scene::Scene;
use super::words::{imprecise, place_name, remark, round_for_display, short_amount, weight};
use crate::graph::{Column, Decimal, EdgeId, Graph};
use crate::text::t;

pub const VALUE_SEPARATOR: &str = " · ";

/// An edge's values in the scene's columns, with a question mark for a blank. An imprecise weight is one value.
pub fn edge_values(graph: &Graph, scene: &Scene, edge: EdgeId) -> Vec<String> {
    values(graph, scene, edge, &|column, value| short_amount(graph, column, value))
}

fn values(graph: &Graph, scene: &Scene, edge: EdgeId, write: &dyn Fn(&str, Decimal) -> String) -> Vec<String> {
    let columns = scene.columns.iter().filter_map(|name| graph.edge_column(name));
    if scene.is_imprecise {
        let parts: Option<Vec<_>> = columns.map(|column| weight(graph, column.name(), edge)).collect();
        return vec![parts.map_or("?".to_owned(), |parts| imprecise(&parts, &|part| write("", part)))];
    }
    let tried = scene.trial.filter(|&(tried, _)| tried == edge).map(|(_, weight)| weight);
    let value = |column: &Column| match tried.or(weight(graph, column.name(), edge)) {
        Some(number) => write(column.name(), number),
        None => Some(column.cell(edge as usize)).filter(|text| !text.is_empty()).unwrap_or("?".to_owned()),
    };
    columns.map(value).collect()
}

/// Whether its label has fewer digits than its weights.
pub fn is_rounded(graph: &Graph, scene: &Scene, edge: EdgeId) -> bool {
    scene.columns.iter().filter_map(|column| weight(graph, column, edge)).any(|value| round_for_display(value) != value)
}

/// An item's name in full, and an edge's exact values.
pub fn describe(graph: &Graph, item: Item, scene: &Scene) -> String {
    let edge = match item {
        Item::Vertex(vertex) => return place_name(graph, vertex),
        Item::Edge(edge) => edge,
    };
    let exact = |column: &str, value| {
        graph.edge_column(column).map_or_else(|| Decimal::to_string(&value), |column| column.show(value))
    };
    let edge_name = full_name(graph, edge);
    let values = values(graph, scene, edge, &exact).join(VALUE_SEPARATOR);
    if values.is_empty() { edge_name } else { t!("{edge}: {values}", edge = edge_name, values) }
}

fn full_name(graph: &Graph, edge: EdgeId) -> String {
    match remark(graph, edge) {
        // Translators: {remark} is the edge's airline or street.
        Some(remark) => t!("{edge} ({remark})", edge = graph.edge_name(edge), remark),
        None => graph.edge_name(edge),
    }
}

pub fn weights_by_edge(graph: &Graph, scene: &Scene) -> Vec<(String, String)> {
    let entry = |edge| (full_name(graph, edge), edge_values(graph, scene, edge).join(VALUE_SEPARATOR));
    (0..graph.edges().len() as EdgeId).map(entry).collect()
}

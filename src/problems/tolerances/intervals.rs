//! Tolerances as intervals, and the table of them.

use std::sync::{Arc, OnceLock};

use crate::controls::{Cell, Rows};
use crate::graph::{Decimal, EdgeId, Graph};
use crate::problems::panel::{Found, Names};
use crate::query::tolerance::{Limit, Question};
use crate::render::words::weight;
use crate::text::{EdgeNoun, t};

/// The lowest and highest weight that an edge may take; `None` is unlimited.
pub fn interval(graph: &Graph, column: &str, limit: &Limit) -> [Option<Decimal>; 2] {
    let weight = weight(graph, column, limit.edge).unwrap_or_default();
    [limit.down.and_then(|down| weight.checked_sub(down)), limit.up.and_then(|up| weight.checked_add(up))]
}

/// The edges that have a weight and no limit, in order.
pub fn free_edges<'a>(graph: &'a Graph, column: &'a str, limits: &[Limit]) -> impl Iterator<Item = EdgeId> + use<'a> {
    let mut limited = vec![false; graph.edges().len()];
    limits.iter().for_each(|limit| limited[limit.edge as usize] = true);
    let numbers = graph.edge_column(column).and_then(|column| column.numbers());
    (0..limited.len())
        .filter(move |&edge| !limited[edge] && numbers.is_some_and(|numbers| numbers.units(edge).is_some()))
        .map(|edge| edge as EdgeId)
}

/// An edge's name, weight and the two ends of its interval.
pub fn cells(graph: &Graph, names: &Names, column: &str, edge: EdgeId, ends: [Option<Decimal>; 2]) -> Vec<Cell> {
    let number = |value| Cell::limit(graph, column, value);
    vec![Cell::text(names.edge(edge)), number(weight(graph, column, edge)), number(ends[0]), number(ends[1])]
}

/// A row for every edge that has a weight, with the tightest first.
pub fn rows(found: Arc<Found<Question>>, names: Names, edge_noun: EdgeNoun) -> Rows {
    let headers = [edge_noun.singular(), found.question.weight.clone(), t!("Down to"), t!("Up to")];
    let free = OnceLock::<Vec<EdgeId>>::new();
    Rows::new(&headers, found.graph.edges().len() - found.left_out, move |row| {
        let graph = &found.graph;
        let column = &found.question.weight;
        let limits = &found.finding.limits;
        let (edge, ends) = match limits.get(row) {
            Some(limit) => (limit.edge, interval(graph, column, limit)),
            None => {
                (free.get_or_init(|| free_edges(graph, column, limits).collect())[row - limits.len()], [None, None])
            }
        };
        (edge, cells(graph, &names, column, edge, ends))
    })
}

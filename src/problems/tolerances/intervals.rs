//! Tolerances as intervals, and the table of them.

use std::sync::{Arc, OnceLock};

use crate::controls::{Cell, Rows};
use crate::graph::{Decimal, EdgeId, Graph};
use crate::problems::panel::Found;
use crate::query::tolerance::{Limit, Objective, Question};
use crate::render::words::weight;

pub const OBJECTIVES: [(Objective, &str); 4] = [
    (Objective::Widest, "widest path"),
    (Objective::Minimax, "minimax path"),
    (Objective::Shortest, "shortest path"),
    (Objective::Tree, "heaviest spanning tree"),
];

pub fn objective_name(objective: Objective) -> &'static str {
    OBJECTIVES.iter().find(|&&(known, _)| known == objective).map_or("path", |&(_, name)| name)
}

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
pub fn cells(graph: &Graph, column: &str, edge: EdgeId, ends: [Option<Decimal>; 2]) -> Vec<Cell> {
    let number = |value| Cell::limit(graph, column, value);
    vec![Cell::text(graph.edge_name(edge)), number(weight(graph, column, edge)), number(ends[0]), number(ends[1])]
}

/// Every weighed edge, tightest first.
pub fn rows(found: Arc<Found<Question>>, edge_noun: &str) -> Rows {
    let (column, free) = (found.question.weight.clone(), OnceLock::<Vec<EdgeId>>::new());
    Rows::new(&[edge_noun, &column, "Down to", "Up to"], found.graph.edges().len() - found.left_out, move |row| {
        let (graph, column, limits) = (&found.graph, &found.question.weight, &found.finding.limits);
        let (edge, ends) = match limits.get(row) {
            Some(limit) => (limit.edge, interval(graph, column, limit)),
            None => {
                (free.get_or_init(|| free_edges(graph, column, limits).collect())[row - limits.len()], [None, None])
            }
        };
        (edge, cells(graph, column, edge, ends))
    })
}

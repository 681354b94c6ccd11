//! How many windows each least deviant method tests.

use super::case::{Datum, seeds};
use super::plans::{EDGE_COUNTS, FAMILIES};
use crate::graph::generate::{RandomColumn, Recipe, Shape};
use crate::graph::{Column, Edge, Graph};
use crate::query::{Ends, deviant};

const WEIGHT: &str = "weight";
const CLAIMED_POWER: f64 = 0.793;

/// Separate routes from `s`, vertex 0, to `t`, vertex 1. Route i is weighted i and i + `routes`.
pub fn two_edge_routes(routes: u32) -> Graph {
    let names = ["s", "t"].map(String::from).into_iter().chain((1..=routes).map(|route| format!("r{route}")));
    let edges = (1..=routes).flat_map(|route| [(0, route + 1), (route + 1, 1)]);
    let edges = edges.map(|(from, to)| Edge { from, to, one_way: false }).collect();
    let weights: Vec<i64> = (1..=routes).flat_map(|route| [route, route + routes]).map(i64::from).collect();
    Graph::new(names.collect(), edges, vec![], vec![Column::of_integers(WEIGHT, &weights)])
        .expect("the names are distinct and each edge has a weight")
}

pub fn tests(seed: u32, case: usize) -> Option<Vec<Datum>> {
    let family = case / EDGE_COUNTS.len();
    let edges = EDGE_COUNTS[case % EDGE_COUNTS.len()];
    let name = FAMILIES.get(family)?;
    let random = |seed| {
        let shape = Shape::Random { vertices: edges / 4 + 3, edges, one_way: false };
        let edge_columns = vec![RandomColumn::new(WEIGHT, 1, i64::from(edges) * 3 / 2)];
        Recipe { shape, edge_columns, vertex_columns: vec![], seed }.generate().ok()
    };
    let table = seeds(seed, case).find_map(|seed| {
        let graph = if family == 0 { two_edge_routes(edges / 2) } else { random(seed)? };
        deviant::table(&graph, Ends { from: 0, to: 1 }, WEIGHT, &mut |_| {}).ok()?.finding.ok()
    })?;
    let distinct = table.weights.len();
    let mut row = vec![Datum::named(name.text(), family), Datum::number(distinct)];
    row.extend(table.runs.iter().map(|run| Datum::number(run.tests)));
    row.push(Datum::number((distinct as f64).powf(CLAIMED_POWER).round()));
    Some(row)
}

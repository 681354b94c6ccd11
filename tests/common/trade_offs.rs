//! The criteria written straight from their definitions, and questions to put to both trade-off solvers.

use pathlens::graph::generate::{RandomColumn, Recipe, Shape};
use pathlens::graph::{Column, Decimal, Graph, Path};
use pathlens::query::{Aim, Avoid, Criterion};
use proptest::prelude::*;

use crate::common::{column, graphs, weight};

pub const STAGE_AIMS: &[Aim] = &[Aim::Sum, Aim::Widest, Aim::Minimax, Aim::Hops];
pub const AIMS: &[Aim] = &[Aim::Sum, Aim::Widest, Aim::Minimax, Aim::Hops, Aim::Range];

pub fn parse<const N: usize>(criteria: [&str; N]) -> [Criterion; N] {
    criteria.map(|text| text.parse().unwrap())
}

/// The same graph with a vertex column `fee`.
pub fn with_fees(graph: &Graph, fees: impl IntoIterator<Item = Option<Decimal>>) -> Graph {
    let ids = (0..graph.vertex_count() as u32).map(|vertex| graph.id(vertex)).collect();
    let fees = column("fee", fees.into_iter().take(graph.vertex_count()));
    Graph::new(ids, graph.edges().to_vec(), vec![fees], graph.edge_columns().to_vec()).unwrap()
}

pub fn with_edge_columns(graph: &Graph, added: impl IntoIterator<Item = Column>) -> Graph {
    let ids = (0..graph.vertex_count() as u32).map(|vertex| graph.id(vertex)).collect();
    let columns = graph.edge_columns().iter().cloned().chain(added).collect();
    Graph::new(ids, graph.edges().to_vec(), graph.vertex_columns().to_vec(), columns).unwrap()
}

/// Awkward graphs whose fees are on a finer scale than their weights.
pub fn graphs_with_fees(lowest: i64) -> impl Strategy<Value = Graph> {
    let fee = proptest::option::weighted(0.9, (0..5i128).prop_map(|step| Decimal::new(step * 5, 2)));
    (graphs(lowest), proptest::collection::vec(fee, 7)).prop_map(|(graph, fees)| with_fees(&graph, fees))
}

/// Columns `a` and `b` hold whole numbers from 0 to `highest`.
pub fn generated(shape: Shape, highest: i64, seed: u64) -> Graph {
    let columns = |names: &[&str]| names.iter().map(|name| RandomColumn::new(name, 0, highest)).collect();
    Recipe { shape, edge_columns: columns(&["a", "b"]), vertex_columns: columns(&["fee"]), seed }.generate().unwrap()
}

pub fn criteria(aims: &'static [Aim]) -> impl Strategy<Value = Criterion> {
    (proptest::sample::select(aims), proptest::sample::select(&["a", "b", "c"][..]), any::<bool>()).prop_map(
        |(aim, column, fees)| {
            let mut criterion = Criterion::new(aim, column);
            criterion.stop_cost = (fees && aim == Aim::Sum).then(|| "fee".to_owned());
            criterion
        },
    )
}

pub fn avoids() -> impl Strategy<Value = Avoid> {
    (proptest::collection::vec(0..9u32, 0..=1), proptest::collection::vec(0..20u32, 0..=1)).prop_map(
        |(vertices, edges)| {
            let mut avoid = Avoid::default();
            (avoid.vertices, avoid.edges) = (vertices, edges);
            avoid
        },
    )
}

pub fn columns(criteria: &[Criterion]) -> Vec<&str> {
    criteria.iter().filter(|criterion| criterion.aim != Aim::Hops).map(|criterion| &*criterion.column).collect()
}

fn stops(walk: &Path) -> &[u32] {
    &walk.vertices[1..walk.edges.len()]
}

pub fn respects(avoid: &Avoid, walk: &Path) -> bool {
    !walk.edges.iter().any(|edge| avoid.edges.contains(edge))
        && !stops(walk).iter().any(|stop| avoid.vertices.contains(stop))
}

pub fn value(graph: &Graph, criterion: &Criterion, walk: &Path) -> Decimal {
    let weights = || walk.edges.iter().map(|&edge| weight(graph, &criterion.column, edge).unwrap());
    match criterion.aim {
        Aim::Sum => {
            let fees = criterion.stop_cost.as_ref().map(|name| graph.vertex_column(name).unwrap().numbers().unwrap());
            let fees = stops(walk).iter().filter_map(|&stop| fees?.get(stop as usize));
            weights().chain(fees).fold(Decimal::ZERO, |total, cost| total.checked_add(cost).unwrap())
        }
        Aim::Widest => weights().min().unwrap(),
        Aim::Minimax => weights().max().unwrap(),
        Aim::Range => weights().max().unwrap().checked_sub(weights().min().unwrap()).unwrap(),
        _ => (walk.edges.len() as i64).into(),
    }
}

/// A value turned so that lower is better.
pub fn badness(criterion: &Criterion, value: Decimal) -> Decimal {
    if criterion.aim == Aim::Widest { Decimal::ZERO.checked_sub(value).unwrap() } else { value }
}

/// Dijkstra's search, keeping one best path to each vertex.
pub fn dijkstra(graph: &Graph, ends: pathlens::query::Ends, criteria: &[Criterion]) -> Path {
    let mut open = vec![(vec![], Path::along(graph.edges(), ends.from, vec![]))];
    let mut settled = vec![];
    loop {
        open.sort_by(|a, b| b.0.cmp(&a.0));
        let (_, path) = open.pop().unwrap();
        let at = *path.vertices.last().unwrap();
        if at == ends.to {
            return path;
        }
        settled.push(at);
        for (id, _) in (0..).zip(graph.edges()).filter(|(_, edge)| edge.from == at || (edge.to == at && !edge.one_way))
        {
            let longer = Path::along(graph.edges(), ends.from, [&path.edges[..], &[id]].concat());
            let scores = criteria.iter().map(|criterion| badness(criterion, value(graph, criterion, &longer)));
            open.push((scores.collect(), longer));
        }
        open.retain(|(_, path)| !settled.contains(path.vertices.last().unwrap()));
    }
}

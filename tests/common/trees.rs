//! Small awkward trees, and every path of one priced from the definition.

use pathlens::graph::{Decimal, Edge, Graph};
use pathlens::query::median::Question;
use proptest::prelude::*;

use super::{column, weight};

pub fn question() -> Question {
    Question::new("km", "homes")
}

/// Edges as `(from, to, tenths of a km)`, and each vertex's `(homes, jobs)`.
pub fn tree(edges: Vec<(u32, u32, i64)>, demands: Vec<(i64, i64)>) -> Graph {
    let km = column("km", edges.iter().map(|edge| Some(Decimal::new(edge.2.into(), 1))));
    let homes = column("homes", demands.iter().map(|demand| Some(demand.0.into())));
    let jobs = column("jobs", demands.iter().map(|demand| Some(demand.1.into())));
    let edges = edges.iter().map(|&(from, to, length)| Edge { from, to, one_way: length == 1 }).collect();
    Graph::new((0..demands.len()).map(|vertex| format!("v{vertex}")).collect(), edges, vec![homes, jobs], vec![km])
        .unwrap()
}

/// Stars, chains and bushes of up to 18 vertices in any numbering, with ties, zeros and one-way edges.
pub fn trees() -> impl Strategy<Value = Graph> {
    (1..=18u32, 0..4u32, prop_oneof![Just(1i64), Just(3), Just(20)])
        .prop_flat_map(|(size, style, most)| {
            let rows = proptest::collection::vec((0..1_000u32, 0..=most, 0..=most, 0..=most), size as usize);
            (Just(style), rows, Just((0..size).collect::<Vec<_>>()).prop_shuffle())
        })
        .prop_map(|(style, rows, names)| {
            let edge = |child: u32| {
                let (pick, length, ..) = rows[child as usize];
                let parent = [pick % child.min(2), child - 1, pick % child, child - 1 - pick % child.min(3)];
                (names[parent[style as usize] as usize], names[child as usize], length)
            };
            tree((1..rows.len() as u32).map(edge).collect(), rows.iter().map(|row| (row.2, row.3)).collect())
        })
}

/// A path's costs by homes and by jobs, and its length, all in tenths.
pub struct Priced {
    pub costs: [i64; 2],
    pub length: i64,
    pub ends: [u32; 2],
}

/// All n(n + 1)/2 paths, in the order of an answer about homes.
pub fn every_path(graph: &Graph) -> Vec<Priced> {
    let size = graph.vertex_count();
    // Floyd and Warshall's distances, as (length, edges).
    let mut apart = vec![vec![(i64::MAX / 4, 0); size]; size];
    (0..size).for_each(|vertex| apart[vertex][vertex] = (0, 0));
    for (id, edge) in (0..).zip(graph.edges()) {
        let step = (weight(graph, "km", id).unwrap().units_at(1).unwrap() as i64, 1);
        (apart[edge.from as usize][edge.to as usize], apart[edge.to as usize][edge.from as usize]) = (step, step);
    }
    let pairs = || (0..size).flat_map(|a| (0..size).map(move |b| (a, b)));
    for (via, (a, b)) in (0..size).flat_map(|via| pairs().map(move |pair| (via, pair))) {
        apart[a][b] = apart[a][b].min((apart[a][via].0 + apart[via][b].0, apart[a][via].1 + apart[via][b].1));
    }
    let price = |(a, b): (usize, usize)| {
        let on_path: Vec<_> = (0..size).filter(|&at| apart[a][at].1 + apart[at][b].1 == apart[a][b].1).collect();
        let cost = |name: &str| {
            let demands = graph.vertex_column(name).unwrap().numbers().unwrap().iter().flatten();
            let distance = |vertex: usize| on_path.iter().map(|&at| apart[vertex][at].0).min().unwrap();
            demands.enumerate().map(|(vertex, demand)| demand.to_f64() as i64 * distance(vertex)).sum()
        };
        Priced { costs: ["homes", "jobs"].map(cost), length: apart[a][b].0, ends: [a as u32, b as u32] }
    };
    let mut all: Vec<_> = pairs().filter(|(a, b)| a <= b).map(price).collect();
    all.sort_by_key(|p| (p.costs[0], p.length, apart[p.ends[0] as usize][p.ends[1] as usize].1, p.ends));
    all
}

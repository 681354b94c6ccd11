//! Small awkward graphs and brute force, shared by the property tests.

pub mod fronts;
pub mod trade_offs;
pub mod trees;

use pathlens::graph::{Column, Decimal, Edge, EdgeId, Graph, Numbers, Path, VertexId};
use pathlens::query::Ends;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Every generated graph has these two vertices.
pub const ENDS: Ends = Ends { from: 0, to: 1 };

/// The same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() }
}

pub fn number(text: &str) -> Decimal {
    text.parse().unwrap()
}

pub fn column(name: &str, values: impl IntoIterator<Item = Option<Decimal>>) -> Column {
    Column::of_numbers(name, Numbers::pack(values.into_iter().collect::<Vec<_>>().into_iter()).0)
}

/// Graphs of up to 7 vertices with ties, zeros, loops, blanks and parallel edges; all two-way, all one-way or mixed.
/// Columns `a`, `b` and `c` hold tenths from `lowest` up.
pub fn graphs(lowest: i64) -> impl Strategy<Value = Graph> {
    (2..=7u32, prop_oneof![Just(0.0), Just(0.4), Just(1.0)], prop_oneof![Just(2i64), Just(6), Just(40)])
        .prop_flat_map(move |(size, one_way, spread)| {
            let weight = proptest::option::weighted(0.97, lowest..=lowest + spread);
            let edge = (0..size, 0..size, proptest::bool::weighted(one_way), [weight.clone(), weight.clone(), weight]);
            (Just(size), proptest::collection::vec(edge, 0..=16))
        })
        .prop_map(|(size, rows)| {
            let edges = rows.iter().map(|&(from, to, one_way, _)| Edge { from, to, one_way }).collect();
            let tenths = |part: usize| rows.iter().map(move |row| row.3[part].map(|w| Decimal::new(w.into(), 1)));
            let columns = ["a", "b", "c"].iter().enumerate().map(|(part, name)| column(name, tenths(part))).collect();
            Graph::new((0..size).map(|vertex| format!("v{vertex}")).collect(), edges, vec![], columns).unwrap()
        })
}

/// A graph from text such as `s-a 1, a>t 3 20`: `-` is two-way, `>` one-way, and the numbers fill `a`, `b` and `c`.
pub fn sketch(text: &str) -> Graph {
    let mut ids = Vec::<&str>::new();
    let mut edges = vec![];
    let mut rows = vec![];
    for entry in text.split(',') {
        let mut words = entry.split_whitespace();
        let link = words.next().unwrap();
        let (from, to) = link.split_once(['-', '>']).unwrap();
        let [from, to] = [from, to].map(|id| {
            ids.iter().position(|&known| known == id).unwrap_or_else(|| {
                ids.push(id);
                ids.len() - 1
            }) as VertexId
        });
        edges.push(Edge { from, to, one_way: link.contains('>') });
        rows.push(words.map(|word| word.parse().ok()).collect::<Vec<Option<Decimal>>>());
    }
    let names = ["a", "b", "c"].into_iter().take(rows[0].len()).enumerate();
    let columns = names.map(|(part, name)| column(name, rows.iter().map(|row| row[part]))).collect();
    Graph::new(ids.into_iter().collect(), edges, vec![], columns).unwrap()
}

pub fn ends(graph: &Graph, from: &str, to: &str) -> Ends {
    let [from, to] = [from, to].map(|name| pathlens::query::find_vertex(graph, name).unwrap());
    Ends { from, to }
}

pub fn weight(graph: &Graph, column: &str, edge: EdgeId) -> Option<Decimal> {
    graph.edge_column(column).unwrap().numbers().unwrap().get(edge as usize)
}

/// Every simple path between the ends over edges that have a value in all of `columns`.
pub fn all_paths(graph: &Graph, ends: Ends, columns: &[&str]) -> Vec<Path> {
    let mut found = vec![];
    let mut open = vec![Path::along(graph.edges(), ends.from, vec![])];
    while let Some(path) = open.pop() {
        let at = *path.vertices.last().unwrap();
        if at == ends.to {
            found.push(path);
            continue;
        }
        for (id, edge) in (0..).zip(graph.edges()) {
            let leaves = edge.from == at || (edge.to == at && !edge.one_way);
            let weighed = columns.iter().all(|column| weight(graph, column, id).is_some());
            if leaves && weighed && !path.vertices.contains(&edge.other(at)) {
                open.push(Path::along(graph.edges(), ends.from, [&path.edges[..], &[id]].concat()));
            }
        }
    }
    found
}

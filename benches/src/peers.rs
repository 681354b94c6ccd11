//! The Rust peers. Each builds its own graph before the clock starts, and adds integers, as Pathlens does.

use petgraph::Direction::Incoming;
use petgraph::algo::dijkstra;
use petgraph::graph::{DiGraph, EdgeReference, NodeIndex};
use petgraph::visit::{EdgeFiltered, EdgeRef};
use serde_json::{Value, json};

use pathlens::graph::{Decimal, Graph, Numbers, VertexId};
use pathlens::query::Ends;

use crate::{clock, work};

/// Each way of travelling along an edge, with the edge's row.
fn arcs(graph: &Graph) -> impl Iterator<Item = (VertexId, VertexId, usize)> {
    let ways = graph.edges().iter().enumerate().flat_map(|(row, edge)| {
        [(edge.from, edge.to, row)].into_iter().chain((!edge.one_way).then_some((edge.to, edge.from, row)))
    });
    ways.filter(|(from, to, _)| from != to)
}

fn column(graph: &Graph, index: usize) -> &Numbers {
    graph.weights().nth(index).expect("enough numeric columns").1
}

fn units(numbers: &Numbers, row: usize) -> i64 {
    numbers.units(row).expect("a column with no blanks")
}

fn value(numbers: &Numbers, units: i64) -> f64 {
    Decimal::new(units.into(), numbers.scale()).to_f64()
}

/// `pathfinding`'s Yen. It takes a path for a list of vertices, so each repeat of an arc gets a vertex in its middle.
pub fn yen(graph: &Graph, pairs: &[Ends]) -> Vec<Value> {
    let weights = column(graph, 0);
    let mut successors: Vec<Vec<(VertexId, i64)>> = vec![vec![]; graph.vertex_count()];
    for (from, mut to, row) in arcs(graph) {
        if successors[from as usize].iter().any(|&(known, _)| known == to) {
            successors.push(vec![(to, 0)]);
            to = successors.len() as VertexId - 1;
        }
        successors[from as usize].push((to, units(weights, row)));
    }
    let time = |ends: &Ends| {
        let next = |&vertex: &VertexId| successors[vertex as usize].iter().copied();
        let run = |_: &mut ()| pathfinding::directed::yen::yen(&ends.from, next, |&at| at == ends.to, work::PATHS);
        let (ms, paths) = clock::median(|| (), run);
        json!({ "ms": ms, "answer": paths.iter().map(|path| value(weights, path.1)).collect::<Vec<_>>() })
    };
    pairs.iter().map(time).collect()
}

/// The front of cost against width: petgraph's Dijkstra, again and again, each time above the last bottleneck.
pub fn threshold_loop(graph: &Graph, pairs: &[Ends]) -> Vec<Value> {
    let (costs, widths) = (column(graph, 0), column(graph, 1));
    let weighted = arcs(graph).map(|(from, to, row)| (from, to, (units(costs, row), units(widths, row))));
    let network = DiGraph::<(), (i64, i64)>::from_edges(weighted);
    let time = |ends: &Ends| {
        let (ms, front) = clock::median(|| (), |_| front(&network, ends.from.into(), ends.to.into()));
        let points: Vec<_> = front.iter().map(|&(cost, width)| [value(costs, cost), value(widths, width)]).collect();
        json!({ "ms": ms, "answer": points })
    };
    pairs.iter().map(time).collect()
}

fn front(network: &DiGraph<(), (i64, i64)>, from: NodeIndex, to: NodeIndex) -> Vec<(i64, i64)> {
    let mut front: Vec<(i64, i64)> = vec![];
    loop {
        let floor = front.last().map_or(i64::MIN, |&(_, width)| width);
        let open = EdgeFiltered::from_fn(network, |arc| arc.weight().1 > floor);
        let totals = dijkstra(&open, from, Some(to), |arc| arc.weight().0);
        let Some(&cost) = totals.get(&to) else { return front };
        // `dijkstra` gives no path, so walk back along tight arcs. No cost is 0, so the walk ends.
        let mut at = to;
        let mut width = i64::MAX;
        while at != from {
            let is_tight = |arc: &EdgeReference<(i64, i64)>| {
                arc.weight().1 > floor && totals.get(&arc.source()) == Some(&(totals[&at] - arc.weight().0))
            };
            let arc = network.edges_directed(at, Incoming).find(is_tight).expect("a tight arc into a reached vertex");
            (at, width) = (arc.source(), width.min(arc.weight().1));
        }
        front.pop_if(|last| last.0 == cost);
        front.push((cost, width));
    }
}

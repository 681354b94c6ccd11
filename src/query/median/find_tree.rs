//! Finds the tree that a median question uses, or explains why the graph is not a tree.

use std::cmp::Reverse;

use crate::graph::{Adjacency, EdgeId, Graph, Numbers, VertexId};
use crate::query::{QueryError, Scope};
use crate::solve::median::Tree;
use crate::solve::search::{Total, fewest_edges};
use crate::solve::{UnionFind, spanning_forest};
use crate::text::group_thousands;

/// An error message names at most this many vertices of a cycle.
const MAX_NAMED_VERTICES: usize = 8;

/// Returns the tree, if the usable edges form one tree that has all the vertices.
pub fn as_tree(graph: &Graph, usable: &[EdgeId]) -> Option<Tree> {
    if usable.len() + 1 != graph.vertex_count() {
        return None;
    }
    Tree::new(graph.vertex_count(), graph.edges(), usable, 0)
}

/// Returns an error that names the first cycle, or else a vertex outside the largest component.
pub fn why_not_a_tree(graph: &Graph, usable: &[EdgeId], length: &str) -> QueryError {
    let mut sets = UnionFind::new(graph.vertex_count());
    if let Some(at) = usable.iter().position(|&id| !sets.union(graph.edge(id).from, graph.edge(id).to)) {
        return QueryError::Cycle(describe_cycle(graph, &usable[..at], usable[at]));
    }
    let main = main_component(graph, &mut sets, |_| 0);
    let outside = (0..graph.vertex_count() as VertexId).find(|&vertex| sets.find(vertex) != sets.find(main));
    let blanks = match graph.edges().len() - usable.len() {
        0 => String::new(),
        1 => format!(" once the edge with no {length} is left out"),
        count => format!(" once the {} edges with no {length} are left out", group_thousands(count)),
    };
    let outside = graph.name(outside.unwrap_or(main));
    let main = graph.name(main);
    QueryError::StrayComponent(format!("nothing joins {outside} to {main}{blanks}"))
}

fn describe_cycle(graph: &Graph, forest: &[EdgeId], closing: EdgeId) -> String {
    let edge = graph.edge(closing);
    let links = Adjacency::undirected(graph.vertex_count(), graph.edges(), |id| forest.binary_search(&id).is_ok());
    let around = fewest_edges(&links, edge.to, Some(edge.from), |_| true).path_to(edge.from).unwrap_or_default();
    let names: Vec<&str> = around.vertices.iter().take(MAX_NAMED_VERTICES).map(|&vertex| graph.name(vertex)).collect();
    match around.edges[..] {
        [] => format!("edge {closing} is a loop at {}", graph.name(edge.from)),
        [parallel] => {
            format!("edges {parallel} and {closing} both join {} and {}", graph.name(edge.from), graph.name(edge.to))
        }
        _ if around.vertices.len() <= MAX_NAMED_VERTICES => format!("{} – {} is a cycle", names.join(" – "), names[0]),
        _ => format!("{} – … is a cycle of {} vertices", names.join(" – "), group_thousands(around.vertices.len())),
    }
}

/// Returns the first vertex of the component with the most demand. A tie goes to the component with the most vertices.
fn main_component(graph: &Graph, sets: &mut UnionFind, demand: impl Fn(usize) -> i64) -> VertexId {
    let mut totals = vec![(0 as Total, 0u32); graph.vertex_count()];
    for vertex in 0..graph.vertex_count() {
        let total = &mut totals[sets.find(vertex as VertexId) as usize];
        *total = (total.0 + Total::from(demand(vertex)), total.1 + 1);
    }
    let vertices = 0..graph.vertex_count() as VertexId;
    vertices.min_by_key(|&vertex| Reverse(totals[sets.find(vertex) as usize])).unwrap_or_default()
}

/// Keeps in `usable` only the minimum spanning tree of the main component, and returns a vertex of that tree.
pub fn keep_spanning_tree(
    graph: &Graph,
    usable: &mut Vec<EdgeId>,
    lengths: &Numbers,
    demands: &Numbers,
    scope: &mut Scope,
) -> VertexId {
    let mut by_length: Vec<(i64, EdgeId)> = usable.iter().map(|&id| (lengths.raw()[id as usize], id)).collect();
    by_length.sort_unstable();
    let mut in_forest = vec![false; graph.edges().len()];
    let mut sets = UnionFind::new(graph.vertex_count());
    for id in spanning_forest(graph.vertex_count(), graph.edges(), by_length.iter().map(|&(_, id)| id)) {
        in_forest[id as usize] = sets.union(graph.edge(id).from, graph.edge(id).to);
    }
    let root = main_component(graph, &mut sets, |vertex| demands.units(vertex).unwrap_or(0));
    usable.retain(|&id| in_forest[id as usize] && sets.find(graph.edge(id).from) == sets.find(root));
    scope.notes.push(format!(
        "The graph is not a tree, so distances follow its minimum spanning tree: {} of its {} edges.",
        group_thousands(usable.len()),
        group_thousands(graph.edges().len())
    ));
    root
}

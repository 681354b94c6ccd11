//! Strongly connected components.

use crate::graph::{Adjacency, VertexId};

const UNSET: u32 = u32::MAX;

/// Returns, for each vertex, a vertex that represents its component. It uses the path-based algorithm, with no
/// recursion. O(V + E).
pub fn strong_components(adjacency: &Adjacency) -> Vec<VertexId> {
    let size = adjacency.vertex_count();
    let mut leaders = vec![UNSET; size];
    let mut positions = vec![UNSET; size];
    // `open` has the visited vertices that have no component yet. It is divided into runs that are known to be strongly
    // connected, and `run_starts` has the position at which each run starts.
    let mut open = Vec::<VertexId>::new();
    let mut run_starts = Vec::<u32>::new();
    let mut calls = vec![];
    for root in 0..size as VertexId {
        let mut entering = (positions[root as usize] == UNSET).then_some(root);
        loop {
            if let Some(vertex) = entering.take() {
                positions[vertex as usize] = open.len() as u32;
                run_starts.push(open.len() as u32);
                open.push(vertex);
                calls.push((vertex, adjacency.links(vertex).iter()));
            }
            let Some((vertex, links)) = calls.last_mut() else { break };
            match links.next().map(|link| link.to as usize) {
                Some(next) if positions[next] == UNSET => entering = Some(next as VertexId),
                Some(next) if leaders[next] == UNSET => {
                    while run_starts.pop_if(|start| *start > positions[next]).is_some() {}
                }
                Some(_) => {}
                None => {
                    if let Some(start) = run_starts.pop_if(|start| *start == positions[*vertex as usize]) {
                        open.drain(start as usize..).for_each(|member| leaders[member as usize] = *vertex);
                    }
                    calls.pop();
                }
            }
        }
    }
    leaders
}

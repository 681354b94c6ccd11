//! Finding a vertex by part of its name.

use crate::graph::{Graph, LABEL, VertexId};

const MAX_MATCHES: usize = 60;

/// Exact names first, then those that start with the text, then those that hold it.
pub fn matching_vertices(graph: &Graph, text: &str) -> Vec<VertexId> {
    let wanted = text.trim().as_bytes();
    let rank = |name: &str| match name.as_bytes() {
        _ if wanted.is_empty() => Some(0),
        name => name
            .windows(wanted.len())
            .position(|part| part.eq_ignore_ascii_case(wanted))
            .map(|at| if at > 0 { 2 } else { usize::from(name.len() > wanted.len()) }),
    };
    let labels = graph.vertex_column(LABEL).and_then(|column| column.texts());
    let mut ranks: [Vec<VertexId>; 3] = Default::default();
    for vertex in 0..graph.vertex_count() as VertexId {
        let by_label = labels.and_then(|labels| rank(labels.get(vertex as usize)));
        if let Some(found) = by_label.into_iter().chain(rank(graph.id(vertex))).min().map(|rank| &mut ranks[rank]) {
            found.extend((found.len() < 1_000).then_some(vertex));
        }
    }
    for found in &mut ranks {
        found.sort_by_key(|&vertex| {
            (
                graph.name(vertex).starts_with(|first: char| first.is_ascii_digit()).then(|| graph.name(vertex).len()),
                graph.name(vertex),
            )
        });
    }
    ranks.concat().into_iter().take(MAX_MATCHES).collect()
}

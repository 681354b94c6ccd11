//! Finds the edges that give a better bottleneck when only that one edge is improved.

use serde::{Deserialize, Serialize};

use super::{Question, Setup};
use crate::graph::{Decimal, EdgeId, Graph};
use crate::query::{Answer, QueryError};
use crate::solve::Links;
use crate::solve::search::highest_minimum;

/// An edge that gives a better bottleneck when it alone is improved.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Upgrade {
    /// The edge to improve.
    pub edge: EdgeId,
    /// The best value that improving this edge can give. It is `None` if the edge joins the ends directly, because
    /// there is then no limit.
    pub reaches: Option<Decimal>,
}

/// Returns the upgrades for a widest or minimax path, with the best first. O(E log V).
pub fn upgrades(graph: &Graph, question: &Question) -> Result<Answer<Vec<Upgrade>>, QueryError> {
    let setup = Setup::new(graph, question)?;
    let [from, to] = setup.require_ends(question.ends)?;
    let sign = setup.sign();
    let scope = &setup.scope;
    let width = |edge: EdgeId| Some(sign * setup.numbers.raw()[edge as usize]);
    let links = Links::new(scope.usable());
    let forward = &links.forward;
    let from_start = highest_minimum(forward, from, None, width);
    let to_end = highest_minimum(links.backward(), to, None, width);
    let best = from_start[to as usize];
    // We look for edges where the path from the start and the path to the end are both wider than the best path. Those
    // two paths cannot share a vertex or use the edge itself, or the best path would be wider.
    let mut gains: Vec<(i64, EdgeId)> = vec![];
    for vertex in (0..graph.vertex_count()).filter(|&vertex| from_start[vertex] > best) {
        let onward = forward.links(vertex as u32).iter().filter(|link| to_end[link.to as usize] > best);
        gains.extend(onward.map(|link| (!from_start[vertex].min(to_end[link.to as usize]), link.edge)));
    }
    gains.sort_unstable();
    let upgrade = |(inverted, edge): (i64, EdgeId)| Upgrade {
        edge,
        reaches: (!inverted != i64::MAX).then(|| setup.numbers.decimal(sign * !inverted)),
    };
    Ok(setup.conclude(question.ends, (best > i64::MIN).then(|| gains.into_iter().map(upgrade).collect())))
}

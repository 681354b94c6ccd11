//! The tolerances of a shortest path. No weight is negative, before or after it moves.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Analysis, Event, Limit, Network, UNLIMITED};
use crate::graph::{Adjacency, EdgeId, Path, VertexId};
use crate::solve::search::{SearchTree, Total, lowest_total};
use crate::solve::{Budget, Observer};

const UNREACHED: Total = Total::MAX;

/// Returns the shortest path that does not use the edge `barred`, and its length. A tie goes to the path with fewer
/// edges.
pub fn optimum(network: &Network, [from, to]: [VertexId; 2], barred: Option<EdgeId>) -> Option<(Path, Total)> {
    let (tree, totals) = search(network, network.forward(), from, Some(to), barred);
    Some((tree.path_to(to)?, totals[to as usize]))
}

/// Returns the edges of the tree of shortest paths from `root`.
pub fn tree(network: &Network, root: VertexId) -> Vec<EdgeId> {
    let (tree, _) = search(network, network.forward(), root, None, None);
    (0..network.vertex_count as VertexId).filter_map(|vertex| Some(tree.back(vertex)?.edge)).collect()
}

fn search(
    network: &Network,
    adjacency: &Adjacency,
    root: VertexId,
    until: Option<VertexId>,
    barred: Option<EdgeId>,
) -> (SearchTree, Vec<Total>) {
    let weights = &network.weights;
    lowest_total(adjacency, root, until, |link| (Some(link.edge) != barred).then(|| weights[link.edge as usize].into()))
}

/// Finds the shortest path and its tolerances. It takes O(E log E) on a two-way network. With one-way edges it can take
/// that long for each edge of the path, so it needs a `budget`.
pub fn analyse(
    network: &Network,
    [from, to]: [VertexId; 2],
    budget: &mut Budget,
    observer: &mut impl Observer<Event>,
) -> Option<Analysis> {
    let (tree, from_start) = search(network, network.forward(), from, None, None);
    let path = tree.path_to(to)?;
    let length = from_start[to as usize];
    let (tree_to_end, to_end) = search(network, network.backward(), to, None, None);
    observer.see(|| Event::Distances([from_start.clone(), to_end.clone()]));
    observer.see(|| Event::Chosen(path.clone(), length));

    let on_path = network.edge_flags(&path.edges);
    let mut analysis = Analysis { value: length, ..Analysis::default() };
    let mut least_excess = UNLIMITED;
    for (id, edge, weight) in network.usable().filter(|&(id, ..)| !on_path[id as usize]) {
        let around = |tail: VertexId, head: VertexId| from_start[tail as usize].saturating_add(to_end[head as usize]);
        let rest = around(edge.from, edge.to).min(if edge.one_way { UNREACHED } else { around(edge.to, edge.from) });
        if rest == UNREACHED {
            continue;
        }
        let excess = rest + Total::from(weight) - length;
        least_excess = least_excess.min(excess);
        // `rest` is the length from the start to this edge, plus the length from this edge to the end. If those two
        // paths share a vertex, they contain a whole path, so `rest` is at least `length`. So a smaller `rest` always
        // belongs to a simple path.
        analysis.add(Limit { down: if rest < length { excess } else { UNLIMITED }, ..Limit::free(id) }, observer);
    }

    let rejoin_positions = rejoin_positions(&tree_to_end, &path, network.vertex_count);
    let totals = vec![UNREACHED; network.vertex_count];
    let mut detours = Detours { network, on_path, to_end, rejoin_positions, totals, heap: BinaryHeap::new() };
    for (position, &edge) in path.edges.iter().enumerate() {
        let tail = path.vertices[position];
        detours.reach(tail, from_start[tail as usize]);
        let up = match detours.length_avoiding(position as u32, budget) {
            Some(UNREACHED) => UNLIMITED,
            Some(detour) => detour - length,
            None => {
                analysis.unsettled += 1;
                least_excess
            }
        };
        analysis.add(Limit { up, ..Limit::free(edge) }, observer);
    }
    Some(Analysis { path: Some(path), ..analysis })
}

/// Returns, for each vertex that reaches the end, the position at which its shortest path to the end first meets
/// `path`.
fn rejoin_positions(tree_to_end: &SearchTree, path: &Path, vertex_count: usize) -> Vec<u32> {
    const UNKNOWN: u32 = u32::MAX;
    let mut rejoin_positions = vec![UNKNOWN; vertex_count];
    let mut trail = vec![];
    (0..).zip(&path.vertices).for_each(|(position, &vertex)| rejoin_positions[vertex as usize] = position);
    for mut vertex in 0..vertex_count as VertexId {
        while rejoin_positions[vertex as usize] == UNKNOWN
            && let Some(link) = tree_to_end.back(vertex)
        {
            trail.push(vertex);
            vertex = link.to;
        }
        trail.drain(..).for_each(|passed| rejoin_positions[passed as usize] = rejoin_positions[vertex as usize]);
    }
    rejoin_positions
}

/// Finds the shortest detour around each edge of the path, with one A* search that uses no path edge. The search
/// continues for each path edge in turn, and adds the first vertex of that edge as another source.
///
/// The search pauses at the first vertex whose shortest path to the end rejoins the path after that edge. On a two-way
/// network, every other vertex that it takes from the heap has its true distance from the start, so no vertex is
/// expanded twice.
struct Detours<'a> {
    network: &'a Network,
    on_path: Vec<bool>,
    to_end: Vec<Total>,
    rejoin_positions: Vec<u32>,
    /// The best known length from the start to each vertex, plus that vertex's distance to the end.
    totals: Vec<Total>,
    heap: BinaryHeap<Reverse<(Total, VertexId)>>,
}

impl Detours<'_> {
    fn reach(&mut self, vertex: VertexId, distance: Total) {
        let total = distance.saturating_add(self.to_end[vertex as usize]);
        if total < self.totals[vertex as usize] {
            self.totals[vertex as usize] = total;
            self.heap.push(Reverse((total, vertex)));
        }
    }

    /// Returns the length of the shortest path that avoids the path's edge at `position`, or `None` if the budget has
    /// run out.
    fn length_avoiding(&mut self, position: u32, budget: &mut Budget) -> Option<Total> {
        while let Some(&Reverse((total, vertex))) = self.heap.peek() {
            let is_current = total == self.totals[vertex as usize];
            if is_current && self.rejoin_positions[vertex as usize] > position {
                return Some(total);
            }
            let links = if is_current { self.network.forward().links(vertex) } else { &[] };
            if !budget.spend(links.len() as u64) {
                return None;
            }
            self.heap.pop();
            let distance = total - self.to_end[vertex as usize];
            for link in links {
                if !self.on_path[link.edge as usize] {
                    self.reach(link.to, distance + Total::from(self.network.weights[link.edge as usize]));
                }
            }
        }
        Some(UNREACHED)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Edge;
    use crate::solve::Silent;

    #[test]
    fn a_spent_budget_leaves_safe_limits() {
        let edges = [(0, 1), (1, 2), (0, 1), (1, 2)].map(|(from, to)| Edge { from, to, one_way: true });
        let network = Network::new(3, &edges, |edge| Some([1, 1, 3, 9][edge as usize]));
        let within = |steps| {
            let analysis = analyse(&network, [0, 2], &mut Budget::new(steps, &mut |_| {}), &mut Silent).unwrap();
            let rises = analysis.limits.iter().map(|limit| limit.up).filter(|&up| up != UNLIMITED);
            (rises.collect::<Vec<_>>(), analysis.unsettled)
        };
        assert_eq!([within(100), within(2)], [(vec![2, 8], 0), (vec![2, 2], 1)]);
    }
}

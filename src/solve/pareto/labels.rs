//! The front of two sums, by bi-objective A*: partial paths leave a queue in order of their least possible totals, so
//! one comparison with the last path kept at a vertex decides whether a new one is dominated.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::front::{Exhausted, Run};
use super::{Event, Network, Point};
use crate::graph::{Link, Path, VertexId};
use crate::solve::Observer;
use crate::solve::measure::Costs;
use crate::solve::search::{Total, lowest_total};

/// With these the queue and the kept paths each stay within about 100 MB.
const MAX_WAITING: usize = 2_000_000;
const MAX_KEPT: usize = 8_000_000;
/// A trip through the queue takes about as long as scanning this many links for each level of its heap.
const STEPS_PER_LEVEL: usize = 6;

/// A partial path: the kept path numbered `parent`, and one more edge to `vertex`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Label {
    bounds: [Total; 2],
    edges: u32,
    parent: u32,
    edge: u32,
    vertex: VertexId,
}

/// A kept path's parent and last link. The start is number 0.
type Kept = (u32, Link);

pub(super) fn two_sums(
    network: &Network,
    costs: [&Costs; 2],
    run: &mut Run<impl Observer<Event>>,
) -> Result<(), Exhausted> {
    let (start, end) = (network.start, network.end);
    // A vertex's estimate includes its own stop, so a path pays for a stop as it leaves.
    let to_end =
        costs.map(|costs| lowest_total(network.backward(), end, None, |link| Some(costs.step(link.edge, link.to))).1);
    let estimates = |vertex: VertexId| [to_end[0][vertex as usize], to_end[1][vertex as usize]];
    // The second bound of the last path kept at each vertex. A vertex that cannot reach the end admits none.
    let mut to_beat: Vec<_> = to_end[0].iter().map(|&rest| if rest == Total::MAX { 0 } else { Total::MAX }).collect();
    let mut kept: Vec<Kept> = Vec::new();
    let mut queue =
        BinaryHeap::from([Reverse(Label { bounds: estimates(start), edges: 0, parent: 0, edge: 0, vertex: start })]);
    while let Some(Reverse(label)) = queue.pop() {
        let Label { bounds, vertex, .. } = label;
        let totals = [0, 1].map(|part| bounds[part] - estimates(vertex)[part]);
        let dominated = bounds[1] >= to_beat[vertex as usize].min(to_beat[end as usize]);
        let partial = |kept: &[Kept]| Point { scores: totals, path: path_of(label, kept) };
        if vertex != end || dominated {
            run.observer.see(|| Event::Label { partial: partial(&kept), bounds, dominated, waiting: queue.len() });
        }
        if dominated {
            continue;
        }
        to_beat[vertex as usize] = bounds[1];
        if vertex == end {
            run.add_sure(partial(&kept));
            if bounds[1] == estimates(start)[1] {
                break;
            }
            continue;
        }
        let parent = kept.len() as u32;
        kept.push((label.parent, Link { to: vertex, edge: label.edge }));
        for &Link { to, edge } in network.forward.links(vertex) {
            let bound =
                |part: usize| (totals[part] + costs[part].step(edge, vertex)).saturating_add(estimates(to)[part]);
            network.count(1);
            if bound(1) < to_beat[to as usize].min(to_beat[end as usize]) {
                let bounds = [bound(0), bound(1)];
                queue.push(Reverse(Label { bounds, edges: label.edges + 1, parent, edge, vertex: to }));
                network.count(STEPS_PER_LEVEL * queue.len().ilog2() as usize);
            }
        }
        run.pay_after_first(network)?;
        // Until the first point each vertex is kept once at most, so the graph's own size bounds the memory.
        if to_beat[end as usize] != Total::MAX && (queue.len() > MAX_WAITING || kept.len() > MAX_KEPT) {
            return Err(Exhausted);
        }
    }
    Ok(())
}

fn path_of(label: Label, kept: &[Kept]) -> Path {
    let mut path = Path { vertices: vec![label.vertex], edges: Vec::new() };
    let (mut parent, mut edge) = (label.parent, label.edge);
    for _ in 0..label.edges {
        let (grandparent, link) = kept[parent as usize];
        path.edges.push(edge);
        path.vertices.push(link.to);
        (parent, edge) = (grandparent, link.edge);
    }
    path.vertices.reverse();
    path.edges.reverse();
    path
}

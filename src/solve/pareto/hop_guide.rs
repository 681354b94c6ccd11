//! Cheapest paths with a limit on their edges, in a shrinking graph. As in [`super::guide`], one backward survey gives
//! estimates to later searches. Here the survey has one layer of distances for each number of edges that are left.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::network::Network;
use crate::graph::{EdgeId, Path, VertexId};
use crate::solve::measure::Costs;

/// This is above any total, and adding a total to it cannot overflow.
pub(super) const FAR: i64 = 1 << 61;
const MAX_CELLS: usize = 4_000_000;
/// About a tenth of a second of work.
const MAX_STEPS: usize = 40_000_000;
/// One push and one pop take about as long as scanning this many links.
const HEAP_STEPS: usize = 16;

/// The layers need too much memory, or the searches need too many steps.
pub(super) struct TooLarge;

/// A path from the start: the one numbered `parent`, and one more edge. Ties go to fewer edges.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Label {
    estimate: i64,
    hops: u32,
    parent: u32,
    edge: EdgeId,
    vertex: VertexId,
    total: i64,
}

pub(super) struct HopGuide<'a> {
    network: &'a Network,
    costs: &'a Costs<'a>,
    weights: &'a [i64],
    /// `to_end[k][v]` is a lower bound on the total from `v` to the end by at most `k` edges. For a larger `k`, use the
    /// last layer.
    to_end: Vec<Vec<i64>>,
    /// The number of the label last taken at each vertex, perhaps by an earlier search.
    latest: Vec<u32>,
    steps: usize,
    /// By this count of steps, the searches will have cost as much as the last survey.
    stale_at: usize,
}

impl<'a> HopGuide<'a> {
    pub fn new(network: &'a Network, costs: &'a Costs, weights: &'a [i64]) -> Self {
        Self { network, costs, weights, to_end: vec![], latest: vec![0; network.vertex_count()], steps: 0, stale_at: 0 }
    }

    pub fn count_steps(&mut self, steps: usize) -> Result<(), TooLarge> {
        self.steps += steps;
        if self.steps > MAX_STEPS { Err(TooLarge) } else { Ok(()) }
    }

    /// Returns the cheapest path with no weight above `high`, at most `hops` edges and a total of at most `ceiling`.
    /// Ties go to fewer edges. `high` must never rise from one call to the next.
    pub fn cheapest(&mut self, high: i64, hops: usize, ceiling: i64) -> Result<Option<Path>, TooLarge> {
        if self.steps < self.stale_at
            && let Ok(path) = self.search(high, hops, ceiling, self.stale_at)
        {
            return Ok(path);
        }
        self.survey(high)?;
        self.search(high, hops, ceiling, MAX_STEPS)
    }

    /// Runs Bellman–Ford from the end. A vertex that is no nearer than the start gets the start's distance, and its
    /// links are not scanned.
    fn survey(&mut self, high: i64) -> Result<(), TooLarge> {
        let network = self.network;
        let steps_before = self.steps;
        let rows = network.rows(true, &self.costs.edges, self.weights);
        let start = network.start as usize;
        let mut layer = vec![FAR; network.vertex_count()];
        let mut changed = vec![network.end];
        layer[network.end as usize] = 0;
        self.to_end.clear();
        while !changed.is_empty() {
            let mut next = layer.clone();
            let mut scanned = 0;
            for vertex in std::mem::take(&mut changed) {
                let rest = layer[vertex as usize];
                for step in if rest < next[start] { rows.steps_up_to(vertex, high) } else { &[] } {
                    let to = step.link.to as usize;
                    let total = rest + step.cost + self.costs.stop(step.link.to);
                    if total < next[to] {
                        if next[to] == layer[to] {
                            changed.push(step.link.to);
                        }
                        next[to] = total;
                    }
                    scanned += 1;
                }
            }
            let radius = layer[start];
            layer.iter_mut().for_each(|rest| *rest = radius.min(*rest));
            self.to_end.push(std::mem::replace(&mut layer, next));
            if self.to_end.len() * layer.len() > MAX_CELLS {
                return Err(TooLarge);
            }
            self.count_steps(scanned + layer.len() / 4)?;
        }
        self.stale_at = MAX_STEPS.min(2 * self.steps - steps_before);
        Ok(())
    }

    /// Runs A*, and fails once the count of steps passes `deadline`.
    fn search(&mut self, high: i64, hops: usize, mut ceiling: i64, deadline: usize) -> Result<Option<Path>, TooLarge> {
        let Self { network, costs, weights, to_end, latest, steps, .. } = self;
        let rows = network.rows(false, &costs.edges, weights);
        let mut heap = BinaryHeap::new();
        let mut taken = Vec::<Label>::new();
        heap.push(Reverse(Label { vertex: network.start, ..Label::default() }));
        while let Some(Reverse(label)) = heap.pop() {
            if label.vertex == network.end {
                return Ok(Some(path(label, &taken)));
            }
            let beats = |old: &Label| old.vertex == label.vertex && old.total <= label.total && old.hops <= label.hops;
            if label.hops as usize == hops || taken.get(latest[label.vertex as usize] as usize).is_some_and(beats) {
                continue;
            }
            let parent = taken.len() as u32;
            let so_far = label.total + costs.stop(label.vertex);
            latest[label.vertex as usize] = parent;
            taken.push(label);
            let rests = &to_end[(hops - label.hops as usize - 1).min(to_end.len() - 1)];
            for step in rows.steps_up_to(label.vertex, high) {
                let vertex = step.link.to;
                let total = so_far + step.cost;
                let estimate = total + rests[vertex as usize];
                if estimate <= ceiling {
                    if vertex == network.end {
                        ceiling = total;
                    }
                    heap.push(Reverse(Label {
                        estimate,
                        hops: label.hops + 1,
                        parent,
                        edge: step.link.edge,
                        vertex,
                        total,
                    }));
                    *steps += HEAP_STEPS;
                }
                *steps += 1;
            }
            if *steps > deadline {
                return Err(TooLarge);
            }
        }
        Ok(None)
    }
}

fn path(mut label: Label, taken: &[Label]) -> Path {
    let mut path = Path { vertices: vec![label.vertex], edges: vec![] };
    while label.hops > 0 {
        path.edges.push(label.edge);
        label = taken[label.parent as usize];
        path.vertices.push(label.vertex);
    }
    path.vertices.reverse();
    path.edges.reverse();
    path
}

//! Cheapest paths in a shrinking graph. One backward search, the *survey*, finds the distances to the end. Removing
//! edges never shortens a distance, so these stay lower bounds. Later searches use them as estimates (A*).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::network::Network;
use super::rows::Step;
use crate::graph::{Link, Path, VertexId};
use crate::solve::measure::Costs;

/// A total in the high bits and a count of edges in the low, so that ties go to fewer edges.
type Length = u128;
const EDGE_BITS: u32 = 32;
/// Labelling and queueing a vertex takes about as long as scanning this many links.
const STEPS_PER_VERTEX: usize = 16;

#[derive(Clone, Copy)]
struct Label {
    /// The length so far plus the estimate of the rest.
    length: Length,
    peak: i64,
    back: Link,
}

const UNREACHED: Label = Label { length: Length::MAX, peak: i64::MAX, back: Link { to: 0, edge: 0 } };

pub(super) struct Guide<'a> {
    network: &'a Network,
    costs: &'a Costs<'a>,
    weights: &'a [i64],
    to_end: Vec<Length>,
    labels: Vec<Label>,
    reached: Vec<VertexId>,
    heap: BinaryHeap<Reverse<(Length, i64, VertexId)>>,
    /// The links scanned by the last survey, minus those scanned by guided searches since.
    links_until_stale: usize,
}

impl<'a> Guide<'a> {
    pub fn new(network: &'a Network, costs: &'a Costs, weights: &'a [i64]) -> Self {
        let to_end = vec![0; network.vertex_count()];
        let labels = vec![UNREACHED; network.vertex_count()];
        Self {
            network,
            costs,
            weights,
            to_end,
            labels,
            reached: Vec::new(),
            heap: BinaryHeap::new(),
            links_until_stale: 0,
        }
    }

    /// Returns true once the guided searches have cost as much as a new survey would.
    pub fn is_stale(&self) -> bool {
        self.links_until_stale == 0
    }

    /// As [`Self::cheapest`], and also updates the estimates. Later windows must lie within this one.
    pub fn survey(&mut self, window: [i64; 2]) -> Option<Path> {
        self.to_end.fill(0);
        let (path, scanned) = self.search(window, true);
        // The search stopped at the start, and every vertex that it did not settle is at least as far.
        let radius = self.labels[self.network.start as usize].length;
        for (estimate, label) in self.to_end.iter_mut().zip(&self.labels) {
            *estimate = label.length.min(radius);
        }
        self.network.count_steps(self.to_end.len() / 4);
        self.links_until_stale = scanned;
        path
    }

    /// Returns the cheapest path over the edges weighted within `window`. Ties go to fewer edges, then to a lower peak.
    pub fn cheapest(&mut self, window: [i64; 2]) -> Option<Path> {
        let (path, scanned) = self.search(window, false);
        self.links_until_stale = self.links_until_stale.saturating_sub(scanned);
        path.map(|mut path| {
            path.vertices.reverse();
            path.edges.reverse();
            path
        })
    }

    /// Returns the path from the search's goal back to its root, and the number of links scanned.
    fn search(&mut self, [low, high]: [i64; 2], backward: bool) -> (Option<Path>, usize) {
        let Self { network, costs, weights, to_end, labels, reached, heap, .. } = self;
        let rows = network.rows(backward, &costs.edges, weights);
        let (root, goal) = if backward { (network.end, network.start) } else { (network.start, network.end) };
        reached.drain(..).for_each(|vertex| labels[vertex as usize] = UNREACHED);
        heap.clear();
        labels[root as usize] = Label { length: to_end[root as usize], peak: i64::MIN, ..UNREACHED };
        reached.push(root);
        heap.push(Reverse((to_end[root as usize], i64::MIN, root)));
        let mut scanned = 0;
        while let Some(Reverse((length, peak, vertex))) = heap.pop().filter(|entry| entry.0.2 != goal) {
            if (length, peak) != (labels[vertex as usize].length, labels[vertex as usize].peak) {
                continue;
            }
            let so_far = length - to_end[vertex as usize];
            let steps = rows.steps(vertex);
            scanned += steps.len();
            // In a dense graph, most links alone make the path longer than the best one. We skip them with no look-up.
            let most_cost = ((labels[goal as usize].length - so_far) >> EDGE_BITS).min(i64::MAX as Length) as i64;
            let open = steps.iter().take_while(|step| step.weight <= high);
            for &Step { weight, cost, link } in open.filter(|step| step.cost <= most_cost) {
                // Both directions pay for a stop on the edge that leaves it, so the estimates match the lengths.
                let cost = (cost + costs.stop(if backward { link.to } else { vertex })) as u64;
                let length = so_far + (Length::from(cost) << EDGE_BITS) + 1 + to_end[link.to as usize];
                if length > labels[link.to as usize].length.min(labels[goal as usize].length) || weight < low {
                    continue;
                }
                let known = &mut labels[link.to as usize];
                let peak = peak.max(weight);
                if (length, peak) < (known.length, known.peak) {
                    if known.length == Length::MAX {
                        reached.push(link.to);
                    }
                    *known = Label { length, peak, back: Link { to: vertex, edge: link.edge } };
                    heap.push(Reverse((length, peak, link.to)));
                } else if (peak, vertex) == (known.peak, known.back.to) {
                    // If parallel edges tie, we take the first in the file.
                    known.back.edge = known.back.edge.min(link.edge);
                }
            }
        }
        network.count_steps(scanned + STEPS_PER_VERTEX * reached.len());
        let path = (labels[goal as usize].length != Length::MAX).then(|| {
            let mut path = Path { vertices: vec![goal], edges: Vec::new() };
            let mut at = goal;
            while at != root {
                let back = labels[at as usize].back;
                path.vertices.push(back.to);
                path.edges.push(back.edge);
                at = back.to;
            }
            path
        });
        (path, scanned)
    }
}

//! Each vertex's links with their numbers beside them, so that a scan reads one place in memory.

use bytemuck::Zeroable;

use crate::graph::{Adjacency, Link, VertexId};
use crate::solve::Usable;
use crate::solve::measure::Costs;

#[derive(Clone, Copy)]
pub(super) struct Step {
    pub weight: i64,
    pub cost: i64,
    pub link: Link,
}

/// Each vertex's links are sorted by weight, so that a scan can stop at its threshold.
pub(super) struct Rows {
    starts: Vec<u32>,
    steps: Vec<Step>,
}

impl Rows {
    pub fn new(adjacency: &Adjacency, costs: &[i64], weights: &[i64]) -> Self {
        let mut starts = vec![0];
        let mut steps = Vec::with_capacity(adjacency.link_count());
        for vertex in 0..adjacency.vertex_count() as VertexId {
            let start = steps.len();
            let step =
                |&link: &Link| Step { weight: weights[link.edge as usize], cost: costs[link.edge as usize], link };
            steps.extend(adjacency.links(vertex).iter().map(step));
            steps[start..].sort_unstable_by_key(|step| step.weight);
            starts.push(steps.len() as u32);
        }
        Self { starts, steps }
    }

    #[inline]
    pub fn steps(&self, from: VertexId) -> &[Step] {
        &self.steps[self.starts[from as usize] as usize..self.starts[from as usize + 1] as usize]
    }

    #[inline]
    pub fn steps_up_to(&self, from: VertexId, high: i64) -> &[Step] {
        let steps = self.steps(from);
        &steps[..steps.partition_point(|step| step.weight <= high)]
    }
}

/// A backward link, and what it adds to each of two sums.
#[derive(Clone, Copy, Zeroable)]
pub(super) struct Priced<Cost> {
    pub to: VertexId,
    pub costs: [Cost; 2],
}

pub(super) enum PricedRows {
    /// Every cost fits in 32 bits, so every path's total fits in an `i64`.
    Narrow(Adjacency<Priced<u32>>),
    Wide(Adjacency<Priced<i64>>),
}

impl PricedRows {
    pub fn new(usable: Usable, [first, second]: [&Costs; 2]) -> Self {
        let price = |Link { to, edge }| -> [i64; 2] { [first.step(edge, to), second.step(edge, to)] };
        let mut bits = 0;
        let narrow = usable.backward(|link| {
            let [first, second] = price(link);
            bits |= first | second;
            Priced { to: link.to, costs: [first as u32, second as u32] }
        });
        match u32::try_from(bits) {
            Ok(_) => Self::Narrow(narrow),
            Err(_) => Self::Wide(usable.backward(|link| Priced { to: link.to, costs: price(link) })),
        }
    }
}

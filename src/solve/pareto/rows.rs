//! Each vertex's links with their numbers beside them, lowest weight first, so that a scan stops at its threshold.

use crate::graph::{Adjacency, Link, VertexId};

#[derive(Clone, Copy)]
pub(super) struct Step {
    pub weight: i64,
    pub cost: i64,
    pub link: Link,
}

pub(super) struct Rows {
    starts: Vec<u32>,
    steps: Vec<Step>,
}

impl Rows {
    pub fn new(adjacency: &Adjacency, costs: &[i64], weights: &[i64]) -> Self {
        let (mut starts, mut steps) = (vec![0], Vec::with_capacity(adjacency.link_count()));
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
}

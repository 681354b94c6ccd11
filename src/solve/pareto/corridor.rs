//! The part of the graph that a search for two sums has reached, stored compactly.
//!
//! Many partial paths leave the same vertex. For the first one, we compute what each link adds to the least possible
//! totals. The later paths read those numbers from one array.

use std::ops::Range;

use bytemuck::Zeroable;

use super::network::Network;
use super::rows::Priced;
use crate::graph::{Adjacency, EdgeId, VertexId};
use crate::solve::distances::Distances;
use crate::solve::length::Length;
use crate::solve::measure::Costs;

/// A vertex's index in [`Corridor::nodes`].
pub type NodeId = u32;
pub const END: NodeId = 0;
pub const START: NodeId = 1;

pub struct Node {
    pub vertex: VertexId,
    /// The node's part of [`Corridor::steps`], or `None` until a path leaves the node.
    steps: Option<Range<u32>>,
}

#[derive(Clone, Copy)]
pub struct Step<L> {
    /// For each sum: the best total to the end through this link, minus the best total through any link.
    pub excess: [L; 2],
    pub to: NodeId,
    pub edge: EdgeId,
}

pub(super) struct Corridor<'a, L, Cost> {
    pub nodes: Vec<Node>,
    /// By node: the second bound of the last path kept there.
    pub to_beat: Vec<L>,
    pub steps: Vec<Step<L>>,
    network: &'a Network,
    costs: [&'a Costs<'a>; 2],
    to_end: [Distances<'a, L, Priced<Cost>>; 2],
    /// By vertex: its node plus 1, or 0 if it has no node yet.
    node_numbers: Vec<u32>,
}

impl<'a, L: Length + From<i64> + From<Cost>, Cost: Copy + Zeroable> Corridor<'a, L, Cost> {
    pub fn new(network: &'a Network, backward: &'a Adjacency<Priced<Cost>>, costs: [&'a Costs<'a>; 2]) -> Self {
        let to_end = costs.map(|_| Distances::new(backward, network.end, L::default()));
        let node_numbers = vec![0; network.vertex_count()];
        let mut corridor = Self { nodes: vec![], to_beat: vec![], steps: vec![], network, costs, to_end, node_numbers };
        corridor.node(network.end);
        corridor.node(network.start);
        corridor
    }

    /// Returns the least total of each sum from `vertex` to the end, including the stop at `vertex`. Returns `None` if
    /// there is no path.
    pub fn estimates(&mut self, vertex: VertexId) -> Option<[L; 2]> {
        let mut estimate =
            |part: usize| self.to_end[part].get(vertex, |rest, link| (rest + link.costs[part].into(), link.to));
        Some([estimate(0)?, estimate(1)?])
    }

    /// Returns the indices of the steps that leave a node, in edge order.
    #[inline]
    pub fn steps_from(&mut self, node: NodeId) -> Range<u32> {
        self.nodes[node as usize].steps.clone().unwrap_or_else(|| self.add_steps(node))
    }

    #[inline(never)]
    fn add_steps(&mut self, node: NodeId) -> Range<u32> {
        let from = self.nodes[node as usize].vertex;
        let first = self.steps.len() as u32;
        let here = self.estimates(from).unwrap_or_default();
        for link in self.network.links.forward.links(from) {
            if !self.network.is_dead_end(from, link.to)
                && let Some(there) = self.estimates(link.to)
            {
                let excess = [0, 1].map(|part| there[part] + self.costs[part].step(link.edge, from) - here[part]);
                let to = self.node(link.to);
                self.steps.push(Step { excess, to, edge: link.edge });
            }
        }
        self.nodes[node as usize].steps.insert(first..self.steps.len() as u32).clone()
    }

    fn node(&mut self, vertex: VertexId) -> NodeId {
        let number = &mut self.node_numbers[vertex as usize];
        if *number == 0 {
            self.nodes.push(Node { vertex, steps: None });
            self.to_beat.push(L::MAX);
            *number = self.nodes.len() as u32;
        }
        *number - 1
    }
}

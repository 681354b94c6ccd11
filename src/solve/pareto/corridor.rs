//! The part of the graph that a search for two sums has met, laid out for being searched again and again.
//!
//! A vertex is left by many partial paths. The first one works out what each of its links adds to the least possible
//! totals, and the rest read that from one place.

use std::ops::Range;

use bytemuck::Zeroable;

use super::network::Network;
use super::rows::Priced;
use crate::graph::{Adjacency, EdgeId, VertexId};
use crate::solve::distances::Distances;
use crate::solve::length::Length;
use crate::solve::measure::Costs;

/// A vertex's place in [`Corridor::nodes`].
pub type NodeId = u32;
pub const END: NodeId = 0;
pub const START: NodeId = 1;

pub struct Node {
    pub vertex: VertexId,
    /// Its place in [`Corridor::steps`], once it has been left.
    steps: Option<Range<u32>>,
}

#[derive(Clone, Copy)]
pub struct Step<L> {
    /// How much worse than the best way from here the best way by this link is, for each sum.
    pub excess: [L; 2],
    pub to: NodeId,
    pub edge: EdgeId,
}

pub(super) struct Corridor<'a, L, Cost> {
    pub nodes: Vec<Node>,
    /// By node: the second bound of the last path kept there.
    pub to_beat: Vec<L>,
    pub steps: Vec<Step<L>>,
    forward: &'a Adjacency,
    costs: [&'a Costs<'a>; 2],
    to_end: [Distances<'a, L, Priced<Cost>>; 2],
    /// By vertex: one more than its node, or 0.
    places: Vec<u32>,
}

impl<'a, L: Length + From<i64> + From<Cost>, Cost: Copy + Zeroable> Corridor<'a, L, Cost> {
    pub fn new(network: &'a Network, backward: &'a Adjacency<Priced<Cost>>, costs: [&'a Costs<'a>; 2]) -> Self {
        let to_end = costs.map(|_| Distances::new(backward, network.end, L::default()));
        let forward = &network.links.forward;
        let places = vec![0; network.size()];
        let mut corridor = Self { nodes: vec![], to_beat: vec![], steps: vec![], forward, costs, to_end, places };
        corridor.node(network.end);
        corridor.node(network.start);
        corridor
    }

    /// The least that each sum can total from `vertex` on, its own stop included; `None` when it has no way to the end.
    pub fn estimates(&mut self, vertex: VertexId) -> Option<[L; 2]> {
        let mut estimate =
            |part: usize| self.to_end[part].get(vertex, |rest, link| (rest + link.costs[part].into(), link.to));
        Some([estimate(0)?, estimate(1)?])
    }

    /// The numbers of the steps that leave a node, in edge order.
    #[inline]
    pub fn leave(&mut self, node: NodeId) -> Range<u32> {
        self.nodes[node as usize].steps.clone().unwrap_or_else(|| self.open(node))
    }

    #[inline(never)]
    fn open(&mut self, node: NodeId) -> Range<u32> {
        let from = self.nodes[node as usize].vertex;
        let first = self.steps.len() as u32;
        let here = self.estimates(from).unwrap_or_default();
        for link in self.forward.links(from) {
            let is_end = link.to == self.nodes[END as usize].vertex;
            let is_dead_end = !is_end && self.forward.links(link.to).iter().all(|next| next.to == from);
            if !is_dead_end && let Some(there) = self.estimates(link.to) {
                let excess = [0, 1].map(|part| there[part] + self.costs[part].step(link.edge, from) - here[part]);
                let to = self.node(link.to);
                self.steps.push(Step { excess, to, edge: link.edge });
            }
        }
        self.nodes[node as usize].steps.insert(first..self.steps.len() as u32).clone()
    }

    fn node(&mut self, vertex: VertexId) -> NodeId {
        let place = &mut self.places[vertex as usize];
        if *place == 0 {
            self.nodes.push(Node { vertex, steps: None });
            self.to_beat.push(L::MAX);
            *place = self.nodes.len() as u32;
        }
        *place - 1
    }
}

//! The front of three sums, such as distance, time and hops.
//!
//! This is the search of [`super::many`], and it finds the same paths. That search spends most of its time waiting for
//! memory, so this one stores less. A total is stored in 32 bits, as its *excess* over the least total of that sum.
//! Paths leave the queue in order of the first sum, so a vertex only needs a [`Staircase`] of the other two.

use std::ops::Range;

use super::exits::Exits;
use super::front::{MAX_BYTES, MAX_POINTS};
use super::network::Network;
use super::problem::{Limited, Problem};
use super::staircase::Staircase;
use crate::graph::{EdgeId, Path, VertexId};
use crate::solve::queue::{Keyed, RadixQueue};
use crate::solve::search::Total;
use crate::solve::sparse::Sparse;
use crate::solve::{Budget, sort_by};

/// The limit on the edges of all the answer's paths. A front across a large city can have 15,000 paths of 500 edges.
const MAX_PATH_EDGES: usize = 10_000_000;
/// One push and one pop, with their tests of dominance, take about as long as scanning this many links.
const QUEUE_STEPS: usize = 12;
/// A row of effects has the three sums and the count of edges.
const ROW_WIDTH: usize = 4;
/// Stands for this excess and for every larger one.
const TOO_LARGE: u32 = u32::MAX;

/// A vertex's index in [`Search::nodes`].
type NodeId = u32;
const END: NodeId = 0;
const START: NodeId = 1;

/// A partial path. The order of the fields decides ties.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Label {
    /// For each sum, the least excess that the path can have at the end.
    excess: [u32; 3],
    edges: u32,
    trail: Trail,
    node: NodeId,
    /// A step back to this node is always dominated, so we skip its test.
    previous_node: NodeId,
}

impl Keyed for Label {
    #[inline]
    fn key(&self) -> i64 {
        self.excess[0].into()
    }
}

/// The kept path numbered `parent`, and one more step. The start is number 0.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Trail {
    parent: u32,
    step: u32,
}

/// A link, and what it adds to each excess.
#[derive(Clone, Copy)]
struct Step {
    edge: EdgeId,
    to: NodeId,
    excess: [u32; 3],
}

/// A vertex that the search has reached.
#[derive(Default)]
struct Node {
    /// The second and third excess of the paths kept here. At the end, these paths are the points.
    kept: Staircase,
    /// The node's part of [`Search::steps`]. It is set when the first path is kept here.
    steps: Range<u32>,
}

struct Search<'a> {
    network: &'a Network,
    exits: Exits<'a>,
    nodes: Vec<Node>,
    /// By node.
    vertices: Vec<VertexId>,
    /// By vertex: its node plus 1, or 0 if it has no node yet.
    node_numbers: Sparse<u32>,
    steps: Vec<Step>,
    trails: Vec<Trail>,
    staircase_bytes: usize,
}

/// As [`super::front_of_many`]. Returns `None` if the problem is of another kind, or an excess needs over 32 bits.
pub(super) fn front(network: &Network, problem: Problem, budget: &mut Budget) -> Option<(Vec<Path>, bool)> {
    let Problem { traded: traded @ [_, _, _], limited: [], timetable: None, .. } = problem else { return None };
    if !traded.iter().all(Limited::is_sum) {
        return None;
    }
    let mut exits = Exits::new(network, problem);
    let within_limits = |least: &Vec<Total>| (0..3).all(|sum| least[sum] <= traded[sum].limit);
    let Some(least) = exits.best_scores(network.start).filter(within_limits) else { return Some((vec![], true)) };
    let limits = [0, 1, 2].map(|sum| narrow(traded[sum].limit - least[sum]));
    Search::new(network, exits).run(limits, budget)
}

fn narrow(excess: Total) -> u32 {
    excess.try_into().unwrap_or(TOO_LARGE)
}

impl<'a> Search<'a> {
    fn new(network: &'a Network, exits: Exits<'a>) -> Self {
        let mut search = Self {
            network,
            exits,
            nodes: vec![],
            vertices: vec![],
            node_numbers: Sparse::new(network.vertex_count()),
            steps: vec![],
            trails: vec![],
            staircase_bytes: 0,
        };
        search.node(network.end);
        search.node(network.start);
        search
    }

    fn run(&mut self, limits: [u32; 3], budget: &mut Budget) -> Option<(Vec<Path>, bool)> {
        let mut queue = RadixQueue::new(Label { node: START, previous_node: START, ..Label::default() });
        let mut paths = vec![];
        let mut path_edges = 0;
        while let Some(label) = queue.pop() {
            if self.is_dominated(label.node, label.excess) {
                continue;
            }
            // A test with `TOO_LARGE` can show that a path is dominated, but such a path cannot be kept exactly.
            if label.excess.contains(&TOO_LARGE) {
                return None;
            }
            let bytes = queue.len() * size_of::<Label>() + self.bytes();
            let has_room = bytes < MAX_BYTES && paths.len() < MAX_POINTS && path_edges < MAX_PATH_EDGES;
            if !budget.spend(self.network.uncharged_steps.take()) || !has_room {
                return Some((paths, false));
            }
            self.keep(label);
            if label.node == END {
                path_edges += label.edges as usize;
                paths.push(self.path(label));
            } else {
                self.expand(label, limits, &mut queue);
            }
        }
        Some((paths, true))
    }

    /// Returns true if a point, or a path kept at `node`, is no worse in every sum.
    #[inline]
    fn is_dominated(&self, node: NodeId, [_, second, third]: [u32; 3]) -> bool {
        self.nodes[END as usize].kept.covers([second, third]) || self.nodes[node as usize].kept.covers([second, third])
    }

    fn keep(&mut self, Label { node, excess: [_, second, third], .. }: Label) {
        if node != END && self.nodes[node as usize].kept.is_empty() {
            self.add_steps(node);
        }
        let kept = &mut self.nodes[node as usize].kept;
        self.staircase_bytes -= kept.bytes();
        kept.insert([second, third]);
        self.staircase_bytes += kept.bytes();
    }

    /// Queues the path with each next step that may still lead to a new point.
    fn expand(&mut self, label: Label, limits: [u32; 3], queue: &mut RadixQueue<Label>) {
        let parent = self.trails.len() as u32;
        self.trails.push(label.trail);
        let indices = self.nodes[label.node as usize].steps.clone();
        let waiting = queue.len();
        for index in indices.clone() {
            let step = self.steps[index as usize];
            let excess = [0, 1, 2].map(|sum| label.excess[sum].saturating_add(step.excess[sum]));
            let is_allowed = step.to != label.previous_node && (0..3).all(|sum| excess[sum] <= limits[sum]);
            if is_allowed && !self.is_dominated(step.to, excess) {
                let trail = Trail { parent, step: index };
                queue.push(Label { excess, edges: label.edges + 1, trail, node: step.to, previous_node: label.node });
            }
        }
        self.network.count_steps(indices.len() + QUEUE_STEPS * (queue.len() - waiting));
    }

    #[inline(never)]
    fn add_steps(&mut self, node: NodeId) {
        let from = self.vertices[node as usize];
        let first = self.steps.len();
        for (&(link, _), effects) in self.exits.build_fan(from).iter(ROW_WIDTH) {
            if !self.network.is_dead_end(from, link.to) {
                let to = self.node(link.to);
                self.steps.push(Step { edge: link.edge, to, excess: [0, 1, 2].map(|sum| narrow(effects[sum])) });
            }
        }
        // Labels compare their steps' indices, and a tie must go to the lower edge.
        sort_by(&mut self.steps[first..], |one, other| one.edge.cmp(&other.edge));
        self.nodes[node as usize].steps = first as u32..self.steps.len() as u32;
    }

    fn node(&mut self, vertex: VertexId) -> NodeId {
        let number = self.node_numbers.get_mut(vertex);
        if *number == 0 {
            self.nodes.push(Node::default());
            self.vertices.push(vertex);
            *number = self.nodes.len() as u32;
        }
        *number - 1
    }

    fn bytes(&self) -> usize {
        self.staircase_bytes + size_of_val(&self.trails[..]) + size_of_val(&self.steps[..])
    }

    fn path(&self, label: Label) -> Path {
        let length = label.edges as usize;
        let mut path = Path { vertices: vec![self.network.start; length + 1], edges: vec![0; length] };
        let mut trail = label.trail;
        for position in (0..length).rev() {
            let step = self.steps[trail.step as usize];
            path.edges[position] = step.edge;
            path.vertices[position + 1] = self.vertices[step.to as usize];
            trail = self.trails[trail.parent as usize];
        }
        path
    }
}

//! The centroid decomposition: every path of one or more edges is a pair of arms of exactly one split.
//!
//! Subtree demands are summed once, from a fixed root. With `saving(v)` the total of length × demand below over the
//! edges from the root to v, the path from a to b that turns at c costs
//! `cost(root) + demand × depth(c) − saving(a) − saving(b)`. So no part is ever rooted or weighted again, and a part
//! stays one run of the preorder.

use std::ops::Range;

use super::Tree;
use crate::graph::VertexId;
use crate::solve::search::Total;

/// The path from a split's centre to `vertex`. Arms of one side are ordered as the paths they make with any one arm
/// of the other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Arm {
    /// The cost of the whole tree's demand with this arm alone as the path.
    pub cost: Total,
    pub length: Total,
    pub hops: u32,
    pub vertex: VertexId,
}

/// A path, ordered as answers are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Choice {
    pub cost: Total,
    pub length: Total,
    pub hops: u32,
    /// The lower vertex first.
    pub ends: [VertexId; 2],
}

impl Arm {
    /// The path of two arms that meet at `centre`.
    #[inline]
    pub fn join(&self, other: &Self, centre: &Self) -> Choice {
        Choice {
            cost: self.cost + other.cost - centre.cost,
            length: self.length + other.length,
            hops: self.hops + other.hops,
            ends: [self.vertex.min(other.vertex), self.vertex.max(other.vertex)],
        }
    }
}

/// A part of the tree cut in two at its centroid. In a part of one edge, the second side is the centre itself.
#[derive(Clone, Debug, Default)]
pub struct Split {
    /// The arm of no edges.
    pub centre: Arm,
    pub sides: [Vec<Arm>; 2],
}

#[derive(Clone, Copy, Default)]
struct Node {
    depth: Total,
    saving: Total,
    hops: u32,
    vertex: VertexId,
    /// The vertices of its subtree that are in its part.
    size: u32,
}

/// A connected set of edges: those above the nodes of `run`, which hang from `top`.
struct Part {
    top: Node,
    run: Range<usize>,
}

#[derive(Clone, Copy)]
struct Prices {
    root_cost: Total,
    demand: Total,
}

impl Prices {
    /// Makes the arms from `centre` that turn downwards at `fork`.
    #[inline]
    fn arms(self, centre: &Node, fork: &Node) -> impl Fn(&Node) -> Arm + use<> {
        let cost = self.root_cost + self.demand * fork.depth - centre.saving;
        let length = centre.depth - 2 * fork.depth;
        let hops = centre.hops.wrapping_sub(2 * fork.hops);
        move |node| Arm {
            cost: cost - node.saving,
            length: length + node.depth,
            hops: hops.wrapping_add(node.hops),
            vertex: node.vertex,
        }
    }
}

/// As `rotate_left`, which for items this large hops about memory. Swapping blocks reads it in order.
fn move_to_end(mut nodes: &mut [Node], mut count: usize) {
    while count > 0 && count < nodes.len() {
        let (moved, rest) = nodes.split_at_mut(count);
        let block = count.min(rest.len());
        moved[..block].swap_with_slice(&mut rest[..block]);
        count -= if block < count { block } else { 0 };
        nodes = &mut nodes[block..];
    }
}

/// Yields the splits in an order that depends on the tree's shape alone. O(n log n) time and O(n) memory.
pub struct Decomposition {
    nodes: Vec<Node>,
    prices: Prices,
    parts: Vec<Part>,
    /// The places from below the top of the current part down to its centroid.
    spine: Vec<usize>,
    split: Split,
}

impl Decomposition {
    /// Takes lengths and demands in the order of [`Tree::edges`] and [`Tree::vertices`].
    pub fn new(tree: &Tree, lengths: &[i64], demands: &[i64]) -> Self {
        let slots = &tree.slots;
        // Until the second pass, `saving` holds the demand of the subtree.
        let node = |(slot, &demand): (&super::tree::Slot, &i64)| Node {
            saving: demand.into(),
            vertex: slot.vertex,
            size: slot.size,
            ..Node::default()
        };
        let mut nodes: Vec<Node> = slots.iter().zip(demands).map(node).collect();
        for place in (1..nodes.len()).rev() {
            let below = nodes[place].saving;
            nodes[slots[place].parent as usize].saving += below;
        }
        let mut prices = Prices { root_cost: 0, demand: std::mem::take(&mut nodes[0].saving) };
        for place in 1..nodes.len() {
            let parent = nodes[slots[place].parent as usize];
            let length = Total::from(lengths[place - 1]);
            let node = &mut nodes[place];
            let saved = length * node.saving;
            prices.root_cost += saved;
            (node.depth, node.saving, node.hops) = (parent.depth + length, parent.saving + saved, parent.hops + 1);
        }
        let parts = (nodes.len() > 1).then(|| Part { top: nodes[0], run: 1..nodes.len() }).into_iter().collect();
        Self { nodes, prices, parts, spine: vec![], split: Split::default() }
    }

    /// The paths of one vertex.
    pub fn singles(&self) -> impl Iterator<Item = Choice> {
        self.nodes.iter().map(|node| {
            let arm = self.prices.arms(node, node)(node);
            arm.join(&arm, &arm)
        })
    }

    /// The share of the edges that no split to come will hold.
    pub fn share_done(&self) -> f32 {
        1.0 - self.parts.last().map_or(0, |part| part.run.end) as f32 / self.nodes.len() as f32
    }

    /// The caller may reorder and drop the arms.
    pub fn next_split(&mut self) -> Option<&mut Split> {
        let part = self.parts.pop()?;
        let (centre, children) = self.find_centroid(&part);
        let inner = if part.run.len() == 1 { children } else { self.balanced_run(children, part.run.len()) };
        self.measure_arms(&part, &centre, inner.clone());
        if part.run.len() == 1 {
            self.split.sides[1].push(self.split.centre);
        } else {
            self.spine.iter().for_each(|&place| self.nodes[place].size -= inner.len() as u32);
            move_to_end(&mut self.nodes[inner.start..part.run.end], inner.len());
            let border = part.run.end - inner.len();
            self.parts.push(Part { top: part.top, run: part.run.start..border });
            self.parts.push(Part { top: centre, run: border..part.run.end });
        }
        Some(&mut self.split)
    }

    /// Descends while one subtree holds over half the vertices. Gives the centroid and the run below it.
    fn find_centroid(&mut self, part: &Part) -> (Node, Range<usize>) {
        self.spine.clear();
        let mut below = part.run.clone();
        let mut place = part.run.start;
        while place < below.end {
            let size = self.nodes[place].size as usize;
            if 2 * size > part.run.len() + 1 {
                self.spine.push(place);
                below = place + 1..place + size;
                place += 1;
            } else {
                place += size;
            }
        }
        (self.spine.last().map_or(part.top, |&place| self.nodes[place]), below)
    }

    /// The one subtree, or the first few, nearest to half of `edges`. Neither side gets much over two thirds.
    fn balanced_run(&self, children: Range<usize>, edges: usize) -> Range<usize> {
        let imbalance = |run: &Range<usize>| (2 * run.len()).abs_diff(edges);
        let mut best = 0..0;
        let mut place = children.start;
        while place < children.end && imbalance(&best) > 1 {
            let end = place + self.nodes[place].size as usize;
            for run in [place..end, children.start..end] {
                if imbalance(&run) < imbalance(&best) {
                    best = run;
                }
            }
            place = end;
        }
        best
    }

    fn measure_arms(&mut self, part: &Part, centre: &Node, inner: Range<usize>) {
        let nodes = &self.nodes;
        let [inside, outside] = &mut self.split.sides;
        inside.clear();
        outside.clear();
        outside.reserve_exact(part.run.len() - inner.len());
        let mut fork = &part.top;
        let mut below = part.run.clone();
        for &place in &self.spine {
            let arm = self.prices.arms(centre, fork);
            let end = place + nodes[place].size as usize;
            outside.push(arm(fork));
            outside.extend(nodes[below.start..place].iter().chain(&nodes[end..below.end]).map(&arm));
            (fork, below) = (&nodes[place], place + 1..end);
        }
        let arm = self.prices.arms(centre, centre);
        outside.extend(nodes[below.start..inner.start].iter().chain(&nodes[inner.end..below.end]).map(&arm));
        inside.extend(nodes[inner].iter().map(&arm));
        self.split.centre = arm(centre);
    }
}

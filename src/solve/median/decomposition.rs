//! The centroid decomposition of a tree. A *split* cuts a part of the tree into two sides at its centroid. An *arm* is
//! a path from that centroid. Every path with at least one edge is a pair of arms in exactly one split.
//!
//! We root the tree once, and sum the demand of each subtree. The saving of an edge is its length × the demand below
//! it, and `saving(v)` is the total saving of the edges from the root to v. The path from a to b whose highest vertex
//! is c then costs `cost(root) + demand × depth(c) − saving(a) − saving(b)`. So no part needs a new root or new sums,
//! and each part stays one contiguous range of the nodes.

use std::ops::Range;

use super::Tree;
use crate::graph::VertexId;
use crate::solve::search::Total;

/// The path from a split's centre to `vertex`. If two arms of one side are joined to the same arm of the other side,
/// the two paths have the same order as the two arms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Arm {
    /// The cost for the whole tree if this arm alone is the path.
    pub cost: Total,
    pub length: Total,
    pub hops: u32,
    pub vertex: VertexId,
}

/// A path. The derived order is the order in which answers list paths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Choice {
    pub cost: Total,
    pub length: Total,
    pub hops: u32,
    /// The two ends, with the lower vertex number first.
    pub ends: [VertexId; 2],
}

impl Arm {
    /// Returns the path that is made of two arms that meet at `centre`.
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
    /// The arm with no edges, which is the centre alone.
    pub centre: Arm,
    pub sides: [Vec<Arm>; 2],
}

#[derive(Clone, Copy, Default)]
struct Node {
    depth: Total,
    saving: Total,
    hops: u32,
    vertex: VertexId,
    /// The number of vertices in this node's subtree that are in the same part.
    size: u32,
}

/// A connected set of edges. It has the edge from each node in `run` to that node's parent. `top` is its highest
/// vertex.
struct Part {
    top: Node,
    run: Range<usize>,
}

#[derive(Clone, Copy)]
struct CostFormula {
    root_cost: Total,
    demand: Total,
}

impl CostFormula {
    /// Returns a function that makes the arm from `centre` to a node. `fork` must be the highest vertex on that arm.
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

/// Moves the first `count` nodes to the end, as `rotate_left` does. For items this large, `rotate_left` jumps around in
/// memory. Swapping blocks reads the memory in order, which is faster.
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
    formula: CostFormula,
    parts: Vec<Part>,
    /// The positions of the nodes on the path from the current part's top to its centroid, without the top.
    path_to_centroid: Vec<usize>,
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
        let mut formula = CostFormula { root_cost: 0, demand: std::mem::take(&mut nodes[0].saving) };
        for place in 1..nodes.len() {
            let parent = nodes[slots[place].parent as usize];
            let length = Total::from(lengths[place - 1]);
            let node = &mut nodes[place];
            let saved = length * node.saving;
            formula.root_cost += saved;
            node.depth = parent.depth + length;
            node.saving = parent.saving + saved;
            node.hops = parent.hops + 1;
        }
        let parts = if nodes.len() > 1 { vec![Part { top: nodes[0], run: 1..nodes.len() }] } else { vec![] };
        Self { nodes, formula, parts, path_to_centroid: vec![], split: Split::default() }
    }

    /// Returns the paths that have only one vertex.
    pub fn singles(&self) -> impl Iterator<Item = Choice> {
        self.nodes.iter().map(|node| {
            let arm = self.formula.arms(node, node)(node);
            arm.join(&arm, &arm)
        })
    }

    /// Returns the fraction of the edges that are in no later split.
    pub fn share_done(&self) -> f32 {
        1.0 - self.parts.last().map_or(0, |part| part.run.end) as f32 / self.nodes.len() as f32
    }

    /// Returns the next split. The caller may reorder and remove its arms.
    pub fn next_split(&mut self) -> Option<&mut Split> {
        let part = self.parts.pop()?;
        let (centre, children) = self.find_centroid(&part);
        let inner = if part.run.len() == 1 { children } else { self.balanced_run(children, part.run.len()) };
        self.measure_arms(&part, &centre, inner.clone());
        if part.run.len() == 1 {
            self.split.sides[1].push(self.split.centre);
        } else {
            self.path_to_centroid.iter().for_each(|&place| self.nodes[place].size -= inner.len() as u32);
            move_to_end(&mut self.nodes[inner.start..part.run.end], inner.len());
            let border = part.run.end - inner.len();
            self.parts.push(Part { top: part.top, run: part.run.start..border });
            self.parts.push(Part { top: centre, run: border..part.run.end });
        }
        Some(&mut self.split)
    }

    /// Moves down while one subtree has more than half of the part's vertices. Returns the centroid and the range of
    /// the nodes below it.
    fn find_centroid(&mut self, part: &Part) -> (Node, Range<usize>) {
        self.path_to_centroid.clear();
        let mut below = part.run.clone();
        let mut place = part.run.start;
        while place < below.end {
            let size = self.nodes[place].size as usize;
            if 2 * size > part.run.len() + 1 {
                self.path_to_centroid.push(place);
                below = place + 1..place + size;
                place += 1;
            } else {
                place += size;
            }
        }
        (self.path_to_centroid.last().map_or(part.top, |&place| self.nodes[place]), below)
    }

    /// Chooses one side of the split: either one child's subtree or the first few subtrees, whichever has closest to
    /// half of `edges`. Neither side gets much more than two thirds.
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
        for &place in &self.path_to_centroid {
            let arm = self.formula.arms(centre, fork);
            let end = place + nodes[place].size as usize;
            outside.push(arm(fork));
            outside.extend(nodes[below.start..place].iter().chain(&nodes[end..below.end]).map(&arm));
            fork = &nodes[place];
            below = place + 1..end;
        }
        let arm = self.formula.arms(centre, centre);
        outside.extend(nodes[below.start..inner.start].iter().chain(&nodes[inner.end..below.end]).map(&arm));
        inside.extend(nodes[inner].iter().map(&arm));
        self.split.centre = arm(centre);
    }
}

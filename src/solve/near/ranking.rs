//! Lists simple paths in order of cost, by Yen's algorithm. A branch is searched only when its lower bound is the
//! lowest in the queue.
//!
//! A *branch* is the set of unlisted paths that follow a listed path up to one of its vertices, and leave it there.
//! That vertex is the *spur*. Every unlisted path is in exactly one branch, so the next path is the best path of some
//! branch.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::detour::{Detours, Outcome};
use super::tree::Tree;
use crate::graph::{EdgeId, Link, Path, VertexId};
use crate::solve::Budget;
use crate::solve::length::Length;

/// The memory limit. All listed paths and waiting detours together may have this many edges, and each edge takes about
/// 12 bytes.
const MAX_STORED_EDGES: usize = 12_000_000;
/// The fixed memory of a listed path, and of a waiting branch, counted in edges.
const PATH_OVERHEAD: usize = 24;
const BRANCH_OVERHEAD: usize = 6;
const OFF_PATH: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The list has as many paths as were asked for.
    Enough,
    /// No other path is within the bound.
    Exhausted,
    OutOfBudget,
}

/// Returns the first `count` paths from `start` that cost at most `bound`. The order of the paths does not depend on
/// `count`, `bound` or the budget.
pub fn rank<C: Length>(
    mut tree: Tree<C>,
    start: VertexId,
    bound: C,
    count: usize,
    budget: &mut Budget,
) -> (Vec<Path>, Ending) {
    let Some(best) = tree.remaining(start) else { return (vec![], Ending::Exhausted) };
    let mut ranking = Ranking::new(tree, start, best, bound);
    ranking.list(None, &[]);
    let ending = loop {
        if ranking.paths.len() >= count {
            break Ending::Enough;
        }
        let Some(Reverse(branch)) = ranking.queue.pop() else { break Ending::Exhausted };
        if !budget.spend(std::mem::take(&mut ranking.detours.work)) || ranking.stored_edges > MAX_STORED_EDGES {
            break Ending::OutOfBudget;
        }
        ranking.advance(branch);
    };
    (ranking.paths, ending)
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Branch<C> {
    /// The cost of the branch's best path once it is solved. Until then it is a lower bound.
    cost: C,
    path: u32,
    spur: u32,
    stage: Stage,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    New,
    Postponed,
    /// The branch's detour has been found, and this is its index in [`Ranking::solved`].
    Solved(u32),
}

/// Where a listed path came from, and its branches that are not yet queued.
struct Branching {
    /// The listed path that this path branched from, and the position of the spur on it.
    origin: Option<(u32, u32)>,
    /// The positions of the spurs, with the lowest bound last. We queue them one at a time, which keeps the queue
    /// short.
    spurs: Vec<u32>,
}

/// Look-up tables for the listed path whose branches we are working on.
struct CurrentPath<C> {
    path: Option<u32>,
    /// The position of each vertex on the path, or `OFF_PATH`.
    positions: Vec<u32>,
    /// The cost up to each position.
    travelled: Vec<C>,
}

struct Ranking<'a, C> {
    tree: Tree<'a, C>,
    start: VertexId,
    best: C,
    bound: C,
    paths: Vec<Path>,
    branchings: Vec<Branching>,
    queue: BinaryHeap<Reverse<Branch<C>>>,
    solved: Vec<Vec<Link>>,
    current: CurrentPath<C>,
    detours: Detours<C>,
    /// A flag for each edge. Flags are set only while `gather_exits` runs.
    taken: Vec<bool>,
    exits: Vec<(C, Link)>,
    /// A buffer for building the last part of a path.
    steps: Vec<Link>,
    stored_edges: usize,
}

impl<'a, C: Length> Ranking<'a, C> {
    fn new(tree: Tree<'a, C>, start: VertexId, best: C, bound: C) -> Self {
        let size = tree.forward.vertex_count();
        Self {
            start,
            best,
            bound,
            paths: vec![],
            branchings: vec![],
            queue: BinaryHeap::new(),
            solved: vec![],
            current: CurrentPath { path: None, positions: vec![OFF_PATH; size], travelled: vec![] },
            detours: Detours::new(size),
            taken: vec![false; tree.costs.len()],
            exits: vec![],
            steps: vec![],
            stored_edges: 0,
            tree,
        }
    }

    fn advance(&mut self, Branch { cost, path, spur, stage }: Branch<C>) {
        self.stored_edges -= BRANCH_OVERHEAD;
        if let Stage::Solved(slot) = stage {
            let steps = std::mem::take(&mut self.solved[slot as usize]);
            self.stored_edges -= steps.len();
            return self.list(Some((path, spur)), &steps);
        }
        self.make_current(path);
        if stage == Stage::New {
            self.queue_next_spur(path);
        }
        self.gather_exits(path, spur);
        // The search may go on until its excess over the best path has doubled. That limits how often one branch is
        // postponed and searched again.
        let cutoff = cost + (cost - self.best);
        let closed = |vertex: VertexId| self.current.positions[vertex as usize] <= spur;
        let from = self.paths[path as usize].vertices[spur as usize];
        match self.detours.search(&mut self.tree, from, self.exits.iter().copied(), closed, cutoff) {
            Outcome::Found(cost, steps) if cost <= self.bound => {
                self.enqueue(Branch { cost, path, spur, stage: Stage::Solved(self.solved.len() as u32) });
                self.stored_edges += steps.len();
                self.solved.push(steps);
            }
            Outcome::AtLeast(cost) if cost <= self.bound => {
                self.enqueue(Branch { cost, path, spur, stage: Stage::Postponed });
            }
            _ => {}
        }
    }

    fn enqueue(&mut self, branch: Branch<C>) {
        self.stored_edges += BRANCH_OVERHEAD;
        self.detours.work += 16;
        self.queue.push(Reverse(branch));
    }

    /// Lists a new path, and sorts its branches. The path leaves `origin` along `detour`, and then follows the tree to
    /// the end.
    fn list(&mut self, origin: Option<(u32, u32)>, detour: &[Link]) {
        let (vertices, edges) = match origin.map(|(path, spur)| (&self.paths[path as usize], spur as usize)) {
            Some((parent, shared)) => (&parent.vertices[..=shared], &parent.edges[..shared]),
            None => (&[self.start][..], &[][..]),
        };
        self.steps.clear();
        self.steps.extend(detour);
        let mut at = detour.last().map_or(self.start, |link| link.to);
        while let Some(step) = self.tree.next_link(at) {
            self.steps.push(step);
            at = step.to;
        }
        // We allocate each list once with its exact size, because unused capacity in every path could double the
        // memory.
        let path = Path {
            vertices: vertices.iter().copied().chain(self.steps.iter().map(|link| link.to)).collect(),
            edges: edges.iter().copied().chain(self.steps.iter().map(|link| link.edge)).collect(),
        };
        let index = self.paths.len() as u32;
        let length = path.edges.len();
        self.stored_edges += length + PATH_OVERHEAD;
        self.paths.push(path);
        self.branchings.push(Branching { origin, spurs: vec![] });
        self.make_current(index);
        let own_part = origin.map_or(0, |(_, spur)| spur)..length as u32;
        let mut spurs = Vec::with_capacity(own_part.len());
        spurs.extend(own_part.filter_map(|spur| Some((self.lower_bound(index, spur)?, spur))));
        spurs.sort_unstable();
        self.branchings[index as usize].spurs = spurs.iter().rev().map(|&(_, spur)| spur).collect();
        self.queue_next_spur(index);
    }

    fn queue_next_spur(&mut self, path: u32) {
        if let Some(spur) = self.branchings[path as usize].spurs.pop()
            && let Some(cost) = self.lower_bound(path, spur)
        {
            self.enqueue(Branch { cost, path, spur, stage: Stage::New });
        }
    }

    /// Returns a lower bound for a branch: the cost of its best exit plus the tree path from there. Returns `None` if
    /// that is above the bound.
    fn lower_bound(&mut self, path: u32, spur: u32) -> Option<C> {
        self.gather_exits(path, spur);
        self.exits.iter().map(|&(cost, _)| cost).min()
    }

    /// Finds the links by which a branch of the current path may leave its spur.
    fn gather_exits(&mut self, path: u32, spur: u32) {
        let links = self.tree.forward.links(self.paths[path as usize].vertices[spur as usize]);
        self.detours.work += 4 + 2 * links.len() as u64;
        self.mark_taken(path, spur);
        self.exits.clear();
        for &link in links {
            if !std::mem::take(&mut self.taken[link.edge as usize])
                && self.current.positions[link.to as usize] > spur
                && let Some(rest) = self.tree.via(link)
                && let cost = self.current.travelled[spur as usize] + rest
                && cost <= self.bound
            {
                self.exits.push((cost, link));
            }
        }
    }

    /// Marks the edges that listed paths already take from this spur: the edge of this path, and those of its ancestors
    /// that branched at the same spur.
    fn mark_taken(&mut self, mut path: u32, spur: u32) {
        loop {
            let edge: EdgeId = self.paths[path as usize].edges[spur as usize];
            self.taken[edge as usize] = true;
            match self.branchings[path as usize].origin {
                Some((parent, at)) if at == spur => path = parent,
                _ => return,
            }
        }
    }

    fn make_current(&mut self, index: u32) {
        let current = &mut self.current;
        match current.path.replace(index) {
            Some(old) if old == index => return,
            Some(old) => {
                self.paths[old as usize].vertices.iter().for_each(|&at| current.positions[at as usize] = OFF_PATH)
            }
            None => {}
        }
        let path = &self.paths[index as usize];
        (0..).zip(&path.vertices).for_each(|(position, &vertex)| current.positions[vertex as usize] = position);
        let mut total = C::default();
        current.travelled.clear();
        current.travelled.extend(path.edges.iter().map(|&edge| {
            let after = total + self.tree.costs[edge as usize];
            std::mem::replace(&mut total, after)
        }));
        self.detours.work += path.edges.len() as u64 / 2;
    }
}

//! Simple paths in order: Yen's scheme, searching a spur only when its lower bound reaches the head of the queue.
//!
//! A *branch* is the set of unlisted paths that follow a listed path to one of its vertices, the *spur*, and leave it
//! there. The branches partition the unlisted paths, so the next path is the best of some branch.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::detour::{Detours, Outcome};
use super::tree::Tree;
use crate::graph::{EdgeId, Link, Path, VertexId};
use crate::solve::Budget;
use crate::solve::length::Length;

/// The edges that all listed paths and waiting detours may hold together, at about 12 bytes each.
const MAX_HELD: usize = 12_000_000;
/// The fixed memory of a listed path, and of a waiting branch, counted in edges.
const PATH_OVERHEAD: usize = 24;
const BRANCH_OVERHEAD: usize = 6;
const OFF_PATH: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// As many as were asked for.
    Enough,
    /// No other path is within the bound.
    Exhausted,
    OutOfBudget,
}

/// The first `count` paths from `start` that cost at most `bound`. The order depends on neither, nor on the budget.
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
        if !budget.spend(std::mem::take(&mut ranking.detours.work)) || ranking.held > MAX_HELD {
            break Ending::OutOfBudget;
        }
        ranking.advance(branch);
    };
    (ranking.paths, ending)
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Branch<C> {
    /// Exact once solved, and a lower bound until then.
    cost: C,
    path: u32,
    spur: u32,
    stage: Stage,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Fresh,
    Postponed,
    /// With its place in [`Ranking::solved`].
    Solved(u32),
}

/// Where a listed path came from, and its branches that are not yet queued.
struct Family {
    /// The path it left, and the position at which it did.
    origin: Option<(u32, u32)>,
    /// Spur positions, most promising last. Queuing them one at a time keeps the queue short.
    spurs: Vec<u32>,
}

/// One listed path, laid out for looking up.
struct Focus<C> {
    path: Option<u32>,
    /// By vertex.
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
    families: Vec<Family>,
    queue: BinaryHeap<Reverse<Branch<C>>>,
    solved: Vec<Vec<Link>>,
    focus: Focus<C>,
    detours: Detours<C>,
    /// By edge; set only while the exits of one branch are gathered.
    taken: Vec<bool>,
    exits: Vec<(C, Link)>,
    /// Room to put the end of a path together.
    steps: Vec<Link>,
    held: usize,
}

impl<'a, C: Length> Ranking<'a, C> {
    fn new(tree: Tree<'a, C>, start: VertexId, best: C, bound: C) -> Self {
        let size = tree.forward.vertex_count();
        Self {
            start,
            best,
            bound,
            paths: vec![],
            families: vec![],
            queue: BinaryHeap::new(),
            solved: vec![],
            focus: Focus { path: None, positions: vec![OFF_PATH; size], travelled: vec![] },
            detours: Detours::new(size),
            taken: vec![false; tree.costs.len()],
            exits: vec![],
            steps: vec![],
            held: 0,
            tree,
        }
    }

    fn advance(&mut self, Branch { cost, path, spur, stage }: Branch<C>) {
        self.held -= BRANCH_OVERHEAD;
        if let Stage::Solved(slot) = stage {
            let steps = std::mem::take(&mut self.solved[slot as usize]);
            self.held -= steps.len();
            return self.list(Some((path, spur)), &steps);
        }
        self.look_at(path);
        if stage == Stage::Fresh {
            self.queue_next_spur(path);
        }
        self.gather_exits(path, spur);
        // Doubling the excess over the best path bounds how often one branch is put off and searched again.
        let patience = cost + (cost - self.best);
        let closed = |vertex: VertexId| self.focus.positions[vertex as usize] <= spur;
        let from = self.paths[path as usize].vertices[spur as usize];
        match self.detours.search(&mut self.tree, from, self.exits.iter().copied(), closed, patience) {
            Outcome::Found(cost, steps) if cost <= self.bound => {
                self.enqueue(Branch { cost, path, spur, stage: Stage::Solved(self.solved.len() as u32) });
                self.held += steps.len();
                self.solved.push(steps);
            }
            Outcome::AtLeast(cost) if cost <= self.bound => {
                self.enqueue(Branch { cost, path, spur, stage: Stage::Postponed });
            }
            _ => {}
        }
    }

    fn enqueue(&mut self, branch: Branch<C>) {
        self.held += BRANCH_OVERHEAD;
        self.detours.work += 16;
        self.queue.push(Reverse(branch));
    }

    /// Lists the path that leaves `origin` by `detour` and is finished by the tree, and ranks its branches.
    fn list(&mut self, origin: Option<(u32, u32)>, detour: &[Link]) {
        let (vertices, edges) = match origin.map(|(path, spur)| (&self.paths[path as usize], spur as usize)) {
            Some((parent, shared)) => (&parent.vertices[..=shared], &parent.edges[..shared]),
            None => (&[self.start][..], &[][..]),
        };
        self.steps.clear();
        self.steps.extend(detour);
        let mut at = detour.last().map_or(self.start, |link| link.to);
        while let Some(step) = self.tree.onward(at) {
            self.steps.push(step);
            at = step.to;
        }
        // Each list is allocated once and exactly, since spare room in every path would double the memory.
        let path = Path {
            vertices: vertices.iter().copied().chain(self.steps.iter().map(|link| link.to)).collect(),
            edges: edges.iter().copied().chain(self.steps.iter().map(|link| link.edge)).collect(),
        };
        let index = self.paths.len() as u32;
        let length = path.edges.len();
        self.held += length + PATH_OVERHEAD;
        self.paths.push(path);
        self.families.push(Family { origin, spurs: vec![] });
        self.look_at(index);
        let own_part = origin.map_or(0, |(_, spur)| spur)..length as u32;
        let mut spurs = Vec::with_capacity(own_part.len());
        spurs.extend(own_part.filter_map(|spur| Some((self.lower_bound(index, spur)?, spur))));
        spurs.sort_unstable();
        self.families[index as usize].spurs = spurs.iter().rev().map(|&(_, spur)| spur).collect();
        self.queue_next_spur(index);
    }

    fn queue_next_spur(&mut self, path: u32) {
        if let Some(spur) = self.families[path as usize].spurs.pop()
            && let Some(cost) = self.lower_bound(path, spur)
        {
            self.enqueue(Branch { cost, path, spur, stage: Stage::Fresh });
        }
    }

    /// The cost of the branch's best path if the tree could finish it, unless even that is out of bounds.
    fn lower_bound(&mut self, path: u32, spur: u32) -> Option<C> {
        self.gather_exits(path, spur);
        self.exits.iter().map(|&(cost, _)| cost).min()
    }

    /// Finds the links by which a branch of the path in focus may leave its spur.
    fn gather_exits(&mut self, path: u32, spur: u32) {
        let links = self.tree.forward.links(self.paths[path as usize].vertices[spur as usize]);
        self.detours.work += 4 + 2 * links.len() as u64;
        self.mark_taken(path, spur);
        self.exits.clear();
        for &link in links {
            if !std::mem::take(&mut self.taken[link.edge as usize])
                && self.focus.positions[link.to as usize] > spur
                && let Some(rest) = self.tree.via(link)
                && let cost = self.focus.travelled[spur as usize] + rest
                && cost <= self.bound
            {
                self.exits.push((cost, link));
            }
        }
    }

    /// Marks the edges by which this path, and the paths it descends from at the same spur, left that spur.
    fn mark_taken(&mut self, mut path: u32, spur: u32) {
        loop {
            let edge: EdgeId = self.paths[path as usize].edges[spur as usize];
            self.taken[edge as usize] = true;
            match self.families[path as usize].origin {
                Some((parent, at)) if at == spur => path = parent,
                _ => return,
            }
        }
    }

    fn look_at(&mut self, index: u32) {
        let focus = &mut self.focus;
        match focus.path.replace(index) {
            Some(old) if old == index => return,
            Some(old) => {
                self.paths[old as usize].vertices.iter().for_each(|&at| focus.positions[at as usize] = OFF_PATH)
            }
            None => {}
        }
        let path = &self.paths[index as usize];
        (0..).zip(&path.vertices).for_each(|(position, &vertex)| focus.positions[vertex as usize] = position);
        let mut total = C::default();
        focus.travelled.clear();
        focus.travelled.extend(path.edges.iter().map(|&edge| {
            let after = total + self.tree.costs[edge as usize];
            std::mem::replace(&mut total, after)
        }));
        self.detours.work += path.edges.len() as u64 / 2;
    }
}

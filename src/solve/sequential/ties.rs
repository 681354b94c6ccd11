//! Lists the surviving simple paths in order, by Lawler's method. The search of each branch is delayed until its result
//! is needed.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::rc::Rc;

use super::Survivors;
use crate::graph::{Path, VertexId};
use crate::solve::Budget;
use crate::solve::search::fewest_edges;

/// Storing one branch, or one edge of a listed path, counts as this many steps.
const STORAGE_STEPS: u64 = 25;
/// The memory limit on the waiting branches plus the edges of the listed paths. Each takes up to 40 bytes.
const MAX_STORED_ITEMS: usize = 12_000_000;

/// The paths that follow the first `shared` arcs of a listed path and then take the arc `turn`.
struct Branch {
    /// No path of the branch has fewer arcs.
    length: usize,
    listed: Rc<[u32]>,
    shared: usize,
    turn: u32,
}

impl Branch {
    fn prefix(&self) -> impl Iterator<Item = u32> {
        self.listed[..self.shared].iter().copied().chain([self.turn])
    }
}

/// The order is reversed, because `BinaryHeap` gives the greatest item first. No branch's prefix starts with another
/// branch's prefix, so comparing prefixes gives the order of the whole paths.
impl Ord for Branch {
    fn cmp(&self, other: &Self) -> Ordering {
        let common = if Rc::ptr_eq(&self.listed, &other.listed) { self.shared.min(other.shared) } else { 0 };
        other.length.cmp(&self.length).then_with(|| other.prefix().skip(common).cmp(self.prefix().skip(common)))
    }
}

impl PartialOrd for Branch {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Branch {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Branch {}

impl Survivors {
    /// Returns the surviving path with the fewest edges. A tie goes to the path with the lower edge number at the first
    /// difference.
    pub fn first_path(&self) -> Path {
        self.path(&self.arcs_to_end(self.start).collect::<Vec<_>>())
    }

    /// Returns the first `count` simple paths in the order of [`Self::first_path`], and false if a limit stopped the
    /// listing early. Each path adds at most E branches, and a branch costs at most two breadth-first searches.
    pub fn paths(&self, count: usize, budget: &mut Budget) -> (Vec<Path>, bool) {
        let mut paths = Vec::new();
        let mut branches = BinaryHeap::new();
        let mut visited = vec![false; self.size];
        let mut listed_edges = 0;
        let mut next: Option<(Vec<u32>, usize)> = Some((self.arcs_to_end(self.start).collect(), 0));
        loop {
            if let Some((arcs, fixed)) = next.take() {
                paths.push(self.path(&arcs));
                if paths.len() >= count {
                    return (paths, true);
                }
                let stored = branches.len();
                let length = arcs.len();
                self.add_branches(arcs.into(), fixed, &mut visited, &mut branches);
                listed_edges += length;
                let has_room = branches.len() + listed_edges <= MAX_STORED_ITEMS;
                if !budget.spend((branches.len() - stored + length) as u64 * STORAGE_STEPS) || !has_room {
                    return (paths, branches.is_empty());
                }
            }
            let Some(branch) = branches.pop() else { return (paths, true) };
            let (arcs, steps) = self.complete_path(branch.prefix().collect(), &mut visited);
            if !budget.spend(steps as u64) {
                return (paths, false);
            }
            match arcs {
                Some(arcs) if arcs.len() == branch.length => next = Some((arcs, branch.shared + 1)),
                Some(arcs) => branches.push(Branch { length: arcs.len(), ..branch }),
                None => {}
            }
        }
    }

    /// Adds a branch for every way to leave `listed` after its first `fixed` arcs.
    fn add_branches(&self, listed: Rc<[u32]>, fixed: usize, visited: &mut [bool], branches: &mut BinaryHeap<Branch>) {
        for (shared, &taken) in listed.iter().enumerate() {
            let at = self.arcs[taken as usize].from;
            visited[at as usize] = true;
            let turns = if shared < fixed { &[] } else { self.forward.links(at) };
            for link in turns.iter().filter(|link| link.edge != taken && !visited[link.to as usize]) {
                let length = shared + 1 + self.to_end[link.to as usize] as usize;
                branches.push(Branch { length, listed: listed.clone(), shared, turn: link.edge });
            }
        }
        self.mark(&listed, visited, false);
    }

    /// Returns the first simple path that starts with `arcs`, and the steps that the search took.
    fn complete_path(&self, mut arcs: Vec<u32>, visited: &mut [bool]) -> (Option<Vec<u32>>, usize) {
        let at = self.arcs[arcs[arcs.len() - 1] as usize].to;
        self.mark(&arcs, visited, true);
        let free = |arc: u32| !visited[self.arcs[arc as usize].to as usize];
        let (rest, steps) = if self.arcs_to_end(at).all(free) {
            (Some(self.arcs_to_end(at).collect()), arcs.len())
        } else {
            let detour = fewest_edges(&self.forward, at, Some(self.end), free).path_to(self.end);
            (detour.map(|path| path.edges), self.size + self.arcs.len())
        };
        self.mark(&arcs, visited, false);
        let whole = rest.map(|rest| {
            arcs.extend(rest);
            arcs
        });
        (whole, steps)
    }

    fn mark(&self, arcs: &[u32], visited: &mut [bool], mark: bool) {
        arcs.iter().for_each(|&arc| visited[self.arcs[arc as usize].from as usize] = mark);
    }

    /// Returns the arcs of the first path from `vertex` to the end, in the order of [`Self::first_path`].
    fn arcs_to_end(&self, vertex: VertexId) -> impl Iterator<Item = u32> {
        let closer = move |at: VertexId| {
            self.forward.links(at).iter().find(|link| self.to_end[link.to as usize] < self.to_end[at as usize])
        };
        std::iter::successors(closer(vertex), move |link| closer(link.to)).map(|link| link.edge)
    }

    fn path(&self, arcs: &[u32]) -> Path {
        let arcs = arcs.iter().map(|&arc| self.arcs[arc as usize]);
        let vertices = [self.start].into_iter().chain(arcs.clone().map(|arc| arc.to)).collect();
        Path { vertices, edges: arcs.map(|arc| arc.edge).collect() }
    }
}

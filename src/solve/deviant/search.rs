//! Breadth-first searches from the start. A method runs very many of them, so each one resets only the vertices that
//! the last one visited.

use std::ops::Range;

use super::{Narrowest, Window, Windows};
use crate::graph::{Adjacency, Edge, Path, VertexId};
use crate::solve::search::{SearchTree, fewest_edges};

/// The budget for finding which of the tied windows has the path with the fewest edges. It has a fixed part and a part
/// for each edge.
const TIE_STEPS: u64 = 4_000_000;
const TIE_STEPS_PER_EDGE: u64 = 8;

pub struct Searcher<'a> {
    windows: &'a Windows<'a>,
    adjacency: Adjacency,
    seen: Vec<bool>,
    /// The vertices seen, in order.
    queue: Vec<VertexId>,
    steps: u64,
}

impl<'a> Searcher<'a> {
    pub fn new(windows: &'a Windows<'a>) -> Self {
        let adjacency = Adjacency::forward(windows.vertex_count, windows.edges, |edge| windows.is_usable(edge));
        Self { windows, adjacency, seen: vec![false; windows.vertex_count], queue: vec![], steps: 0 }
    }

    /// Returns the number of links that were scanned since the last call.
    pub fn take_steps(&mut self) -> u64 {
        std::mem::take(&mut self.steps)
    }

    /// The vertices that the last search saw before it ended.
    pub fn reached(&self) -> &[VertexId] {
        &self.queue
    }

    /// Tests a window. Returns the fewest edges of a path within `window`, or `None` if there is no such path.
    pub fn hops(&mut self, window: Window) -> Option<u32> {
        self.restart();
        let mut head = 0;
        let mut hops = 0;
        while head < self.queue.len() {
            hops += 1;
            for position in std::mem::replace(&mut head, self.queue.len())..head {
                let links = self.adjacency.links(self.queue[position]);
                self.steps += links.len() as u64;
                for link in links {
                    if self.windows.holds(window, link.edge) && !self.seen[link.to as usize] {
                        if link.to == self.windows.ends[1] {
                            return Some(hops);
                        }
                        self.seen[link.to as usize] = true;
                        self.queue.push(link.to);
                    }
                }
            }
        }
        None
    }

    /// Adds one edge to the search. If the edge leads to a new vertex, the search continues from there along all edges
    /// whose ranks are in `ranks`.
    #[inline]
    pub(super) fn add_edge(&mut self, edge: Edge, ranks: &Range<u32>) {
        let has_seen_from = self.seen[edge.from as usize];
        let has_seen_to = self.seen[edge.to as usize];
        self.steps += 1;
        if (has_seen_from != has_seen_to) & (has_seen_from | !edge.one_way) {
            self.continue_from(if has_seen_from { edge.to } else { edge.from }, ranks);
        }
    }

    fn continue_from(&mut self, entry: VertexId, ranks: &Range<u32>) {
        let mut head = self.queue.len();
        self.seen[entry as usize] = true;
        self.queue.push(entry);
        while head < self.queue.len() && !self.has_arrived() {
            let links = self.adjacency.links(self.queue[head]);
            self.steps += links.len() as u64;
            head += 1;
            for link in links {
                if !self.seen[link.to as usize] && ranks.contains(&self.windows.ranks[link.edge as usize]) {
                    self.seen[link.to as usize] = true;
                    self.queue.push(link.to);
                }
            }
        }
    }

    #[inline]
    pub(super) fn has_arrived(&self) -> bool {
        self.seen[self.windows.ends[1] as usize]
    }

    /// Forgets all but the first `count` vertices seen.
    pub(super) fn rewind(&mut self, count: usize) {
        self.queue.drain(count..).for_each(|vertex| self.seen[vertex as usize] = false);
    }

    /// Returns the search tree of all vertices that the start reaches within `window`.
    pub fn explore(&self, window: Window) -> SearchTree {
        fewest_edges(&self.adjacency, self.windows.ends[0], None, |edge| self.windows.holds(window, edge))
    }

    /// Returns the path with the fewest edges in any of the tied windows. If that is a tie too, the lowest window wins.
    pub fn choose(&mut self, Narrowest { mut tied, .. }: Narrowest) -> Option<Path> {
        tied.sort_unstable();
        tied.dedup();
        let mut best = (u32::MAX, *tied.first()?);
        if tied.len() > 1 {
            self.steps = 0;
            let allowance = TIE_STEPS + TIE_STEPS_PER_EDGE * self.windows.edges.len() as u64;
            for window in tied {
                best = best.min((self.hops(window)?, window));
                if self.steps > allowance {
                    break;
                }
            }
        }
        self.explore(best.1).path_to(self.windows.ends[1])
    }

    pub(super) fn restart(&mut self) {
        self.rewind(0);
        self.queue.push(self.windows.ends[0]);
        self.seen[self.windows.ends[0] as usize] = true;
    }
}

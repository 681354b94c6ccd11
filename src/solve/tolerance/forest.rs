//! Builds the maximum spanning forest, and finds each edge's replacement. This is Kaymakov and Malyshev's
//! preprocessing.
//!
//! For a forest edge e, the replacement L(e) is the heaviest other edge across the cut that removing e makes. For any
//! other edge e, the replacement U(e) is the lightest forest edge on the cycle that adding e makes.

use super::weighted::Weighted;
use super::{Analysis, Event, Limit};
use crate::graph::{Adjacency, Edge, EdgeId, Link, Path, VertexId};
use crate::solve::order::sort_by_weight;
use crate::solve::search::Total;
use crate::solve::{MergeTree, Observer};

const NONE: u32 = u32::MAX;

/// A maximum spanning forest. It ignores directions. Among edges of equal weight, it prefers the lower edge number.
pub struct SpanningForest {
    /// The forest's edges in the order in which Kruskal's algorithm took them, which is heaviest first.
    pub edges: Vec<EdgeId>,
    sets: MergeTree,
    /// For each vertex, the position in `edges` of the edge whose union gave this vertex a parent in `sets`.
    merged_at: Vec<u32>,
    /// Each vertex's link towards the root of its tree, and its depth there.
    up: Vec<Link>,
    depths: Vec<u32>,
    in_forest: Vec<bool>,
    /// L(e) for each forest edge that has one.
    replacements: Vec<EdgeId>,
}

impl SpanningForest {
    /// Builds the forest and finds the replacements. O(E log V).
    pub(super) fn new(network: &Weighted, observer: &mut impl Observer<Event>) -> Self {
        let size = network.vertex_count;
        let mut forest = Self {
            edges: vec![],
            sets: MergeTree::new(size),
            merged_at: vec![NONE; size],
            up: vec![Link { to: NONE, edge: NONE }; size],
            depths: vec![0; size],
            in_forest: vec![false; network.edges.len()],
            replacements: vec![NONE; network.edges.len()],
        };
        let skipped = forest.run_kruskal(network, observer);
        forest.find_parents(network);
        forest.find_replacements(&skipped, observer);
        forest
    }

    /// Runs Kruskal's algorithm. Returns the edges that it skipped, with the heaviest first.
    fn run_kruskal(&mut self, network: &Weighted, observer: &mut impl Observer<Event>) -> Vec<(EdgeId, Edge)> {
        let mut order: Vec<_> = network.usable().map(|(id, _, weight)| (-weight, id)).collect();
        sort_by_weight(&mut order);
        let mut skipped: Vec<_> = order.iter().map(|&(_, id)| (id, network.edges[id as usize])).collect();
        skipped.retain(|&(id, Edge { from, to, .. })| {
            let Some(child) = self.sets.union(from, to) else {
                observer.see(|| Event::Skipped { edge: id, weakest: self.weakest_between(from, to).unwrap_or(id) });
                return true;
            };
            self.merged_at[child as usize] = self.edges.len() as u32;
            self.in_forest[id as usize] = true;
            self.edges.push(id);
            observer.see(|| Event::Taken(id));
            false
        });
        skipped
    }

    fn find_parents(&mut self, network: &Weighted) {
        let adjacency = Adjacency::undirected(network.vertex_count, &network.edges, |id| self.in_forest[id as usize]);
        let roots = (0..).zip(&self.merged_at).filter(|&(_, &merge)| merge == NONE);
        let mut open: Vec<VertexId> = roots.map(|(vertex, _)| vertex).collect();
        while let Some(vertex) = open.pop() {
            let arrival = self.up[vertex as usize].edge;
            for link in adjacency.links(vertex).iter().filter(|link| link.edge != arrival) {
                self.up[link.to as usize] = Link { to: vertex, edge: link.edge };
                self.depths[link.to as usize] = self.depths[vertex as usize] + 1;
                open.push(link.to);
            }
        }
    }

    /// Finds L(e) for every forest edge. It takes the skipped edges, heaviest first. Each becomes the replacement of
    /// the forest edges on its cycle that have none yet. Those forest edges are then contracted, so none is visited
    /// twice.
    fn find_replacements(&mut self, skipped: &[(EdgeId, Edge)], observer: &mut impl Observer<Event>) {
        let mut tops: Vec<_> = (0..self.up.len() as VertexId).collect();
        for &(by, Edge { from, to, .. }) in skipped {
            let mut deeper = top(&mut tops, from);
            let mut other = top(&mut tops, to);
            while deeper != other {
                if self.depths[deeper as usize] < self.depths[other as usize] {
                    std::mem::swap(&mut deeper, &mut other);
                }
                let Link { to: parent, edge } = self.up[deeper as usize];
                self.replacements[edge as usize] = by;
                observer.see(|| Event::Replaced { edge, by });
                tops[deeper as usize] = parent;
                deeper = top(&mut tops, parent);
            }
        }
    }

    /// Returns the lightest edge on the forest's path between two vertices. It is the edge whose union first connected
    /// them. O(log V).
    pub(super) fn weakest_between(&self, mut first: VertexId, mut second: VertexId) -> Option<EdgeId> {
        let mut merge = NONE;
        while first != second {
            if self.merged_at[first as usize] > self.merged_at[second as usize] {
                std::mem::swap(&mut first, &mut second);
            }
            merge = self.merged_at[first as usize];
            first = self.sets.parent(first)?;
        }
        self.edges.get(merge as usize).copied()
    }

    /// Returns a label for each vertex. Two vertices have the same label if edges heavier than `floor` connect them.
    /// O(V).
    pub(super) fn components_above(&self, network: &Weighted, floor: i64) -> Vec<VertexId> {
        self.sets.roots_after(self.edges.partition_point(|&edge| network.weights[edge as usize] > floor))
    }

    pub(super) fn contains(&self, edge: EdgeId) -> bool {
        self.in_forest[edge as usize]
    }

    /// Returns L(e) for a forest edge, and U(e) for any other edge.
    pub fn replacement(&self, network: &Weighted, edge: EdgeId) -> Option<EdgeId> {
        if self.contains(edge) {
            return Some(self.replacements[edge as usize]).filter(|&by| by != NONE);
        }
        let Edge { from, to, .. } = network.edges[edge as usize];
        network.weight(edge).and_then(|_| self.weakest_between(from, to))
    }

    /// Returns the tolerances within which the forest stays a maximum one, and its path between `ends`.
    pub fn analyse(
        &self,
        network: &Weighted,
        ends: Option<[VertexId; 2]>,
        observer: &mut impl Observer<Event>,
    ) -> Analysis {
        let mut analysis = Analysis { path: ends.and_then(|ends| self.path(network, ends)), ..Analysis::default() };
        for (edge, _, weight) in network.usable() {
            let mut limit = Limit::free(edge);
            if let Some(replacement) = self.replacement(network, edge) {
                let side = if self.contains(edge) { &mut limit.down } else { &mut limit.up };
                *side = weight.abs_diff(network.weights[replacement as usize]).into();
            }
            if self.contains(edge) {
                analysis.value += Total::from(weight);
            }
            analysis.add(limit, observer);
        }
        analysis
    }

    fn path(&self, network: &Weighted, ends: [VertexId; 2]) -> Option<Path> {
        self.weakest_between(ends[0], ends[1])?;
        let mut at = ends;
        let mut halves = [vec![], vec![]];
        while at[0] != at[1] {
            let deeper = usize::from(self.depths[at[0] as usize] < self.depths[at[1] as usize]);
            let link = self.up[at[deeper] as usize];
            halves[deeper].push(link.edge);
            at[deeper] = link.to;
        }
        halves[1].reverse();
        Some(Path::along(&network.edges, ends[0], halves.concat()))
    }
}

/// Returns the highest vertex that `vertex` has been contracted with. It shortens the links on the way, by path
/// halving.
fn top(tops: &mut [VertexId], mut vertex: VertexId) -> VertexId {
    while tops[vertex as usize] != vertex {
        tops[vertex as usize] = tops[tops[vertex as usize] as usize];
        vertex = tops[vertex as usize];
    }
    vertex
}

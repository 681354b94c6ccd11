//! The maximum spanning forest and each edge's replacement: Kaymakov and Malyshev's preprocessing.

use super::weighted::Weighted;
use super::{Analysis, Event, Limit};
use crate::graph::{Adjacency, Edge, EdgeId, Link, Path, VertexId};
use crate::solve::order::sort_by_weight;
use crate::solve::search::Total;
use crate::solve::{MergeTree, Observer};

const NONE: u32 = u32::MAX;

/// Directions are ignored, and of equal edges the earlier is taken first.
pub struct SpanningForest {
    /// Heaviest first, as Kruskal's method took them.
    pub edges: Vec<EdgeId>,
    sets: MergeTree,
    /// For each vertex, the position in `edges` of the one that hung it under another in `sets`.
    merged_at: Vec<u32>,
    /// Each vertex's link towards the root of its tree, and its depth there.
    up: Vec<Link>,
    depths: Vec<u32>,
    in_forest: Vec<bool>,
    /// L(e) for each forest edge that has one.
    stand_ins: Vec<EdgeId>,
}

impl SpanningForest {
    /// O(E log V).
    pub(super) fn new(network: &Weighted, observer: &mut impl Observer<Event>) -> Self {
        let size = network.vertex_count;
        let mut forest = Self {
            edges: vec![],
            sets: MergeTree::new(size),
            merged_at: vec![NONE; size],
            up: vec![Link { to: NONE, edge: NONE }; size],
            depths: vec![0; size],
            in_forest: vec![false; network.edges.len()],
            stand_ins: vec![NONE; network.edges.len()],
        };
        let spare = forest.grow(network, observer);
        forest.root(network);
        forest.find_stand_ins(&spare, observer);
        forest
    }

    /// Kruskal's method. Returns the edges that it skipped, heaviest first.
    fn grow(&mut self, network: &Weighted, observer: &mut impl Observer<Event>) -> Vec<(EdgeId, Edge)> {
        let mut order: Vec<_> = network.usable().map(|(id, _, weight)| (-weight, id)).collect();
        sort_by_weight(&mut order);
        let mut spare: Vec<_> = order.iter().map(|&(_, id)| (id, network.edges[id as usize])).collect();
        spare.retain(|&(id, Edge { from, to, .. })| {
            let Some(hung) = self.sets.union(from, to) else {
                observer.see(|| Event::Skipped { edge: id, weakest: self.weakest_between(from, to).unwrap_or(id) });
                return true;
            };
            self.merged_at[hung as usize] = self.edges.len() as u32;
            self.in_forest[id as usize] = true;
            self.edges.push(id);
            observer.see(|| Event::Taken(id));
            false
        });
        spare
    }

    fn root(&mut self, network: &Weighted) {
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

    /// Each spare edge, heaviest first, serves the forest edges on its cycle that are not served yet. Those that are
    /// get contracted, so none is walked twice.
    fn find_stand_ins(&mut self, spare: &[(EdgeId, Edge)], observer: &mut impl Observer<Event>) {
        let mut tops: Vec<_> = (0..self.up.len() as VertexId).collect();
        for &(by, Edge { from, to, .. }) in spare {
            let (mut deeper, mut other) = (top(&mut tops, from), top(&mut tops, to));
            while deeper != other {
                if self.depths[deeper as usize] < self.depths[other as usize] {
                    std::mem::swap(&mut deeper, &mut other);
                }
                let Link { to: parent, edge } = self.up[deeper as usize];
                self.stand_ins[edge as usize] = by;
                observer.see(|| Event::Replaced { edge, by });
                tops[deeper as usize] = parent;
                deeper = top(&mut tops, parent);
            }
        }
    }

    /// The lightest edge on the forest's path between two vertices: the one that first joined them. O(log V).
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

    /// A label for each vertex, shared by those that edges heavier than `floor` join. O(V).
    pub(super) fn components_above(&self, network: &Weighted, floor: i64) -> Vec<VertexId> {
        self.sets.roots_after(self.edges.partition_point(|&edge| network.weights[edge as usize] > floor))
    }

    pub(super) fn contains(&self, edge: EdgeId) -> bool {
        self.in_forest[edge as usize]
    }

    /// L(e) for a forest edge, and U(e) for another.
    pub fn replacement(&self, network: &Weighted, edge: EdgeId) -> Option<EdgeId> {
        if self.contains(edge) {
            return Some(self.stand_ins[edge as usize]).filter(|&by| by != NONE);
        }
        let Edge { from, to, .. } = network.edges[edge as usize];
        network.weight(edge).and_then(|_| self.weakest_between(from, to))
    }

    /// The forest's own tolerances, and its path between `ends`.
    pub fn analyse(
        &self,
        network: &Weighted,
        ends: Option<[VertexId; 2]>,
        observer: &mut impl Observer<Event>,
    ) -> Analysis {
        let mut analysis = Analysis { path: ends.and_then(|ends| self.path(network, ends)), ..Analysis::default() };
        for (edge, _, weight) in network.usable() {
            let mut limit = Limit::free(edge);
            if let Some(rival) = self.replacement(network, edge) {
                let side = if self.contains(edge) { &mut limit.down } else { &mut limit.up };
                *side = weight.abs_diff(network.weights[rival as usize]).into();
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

/// The highest vertex contracted with `vertex`, halving the way there.
fn top(tops: &mut [VertexId], mut vertex: VertexId) -> VertexId {
    while tops[vertex as usize] != vertex {
        tops[vertex as usize] = tops[tops[vertex as usize] as usize];
        vertex = tops[vertex as usize];
    }
    vertex
}

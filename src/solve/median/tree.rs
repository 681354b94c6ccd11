//! A rooted tree laid out in preorder, so that every subtree is one run of memory.

use std::ops::Range;

use crate::graph::{Edge, EdgeId, Path, VertexId};
use crate::solve::search::Total;

/// A vertex at its place in the preorder. The root is at place 0, and has no parent or edge.
#[derive(Clone, Copy, Default)]
pub(super) struct Slot {
    pub vertex: VertexId,
    /// The parent's place.
    pub parent: u32,
    pub edge: EdgeId,
    /// The vertices of its subtree, itself included.
    pub size: u32,
}

pub struct Tree {
    pub(super) slots: Vec<Slot>,
    /// By vertex.
    places: Vec<u32>,
}

/// A vertex while leaves are peeled. It holds the XOR of its neighbours and of its edges, so a leaf reads off the one
/// that remains, and no adjacency lists are needed.
#[derive(Clone, Copy, Default)]
struct Stub {
    degree: u32,
    neighbour: VertexId,
    edge: EdgeId,
    descendants: u32,
}

impl Tree {
    /// Roots the `kept` edges, whatever their direction, or gives `None` if they hold a cycle. Without a cycle they
    /// must all be joined to `root`. O(V).
    pub fn new(vertex_count: usize, edges: &[Edge], kept: &[EdgeId], root: VertexId) -> Option<Self> {
        let mut stubs = vec![Stub::default(); vertex_count];
        for &id in kept {
            let Edge { from, to, .. } = edges[id as usize];
            for (end, other) in [(from, to), (to, from)] {
                let stub = &mut stubs[end as usize];
                *stub =
                    Stub { degree: stub.degree + 1, neighbour: stub.neighbour ^ other, edge: stub.edge ^ id, ..*stub };
            }
        }
        // One edge too many keeps the root from ever being a leaf.
        stubs[root as usize].degree += 2;
        // Which vertices are leaves is unpredictable, and a wrong guess stalls on a cache miss. So each is written to
        // the queue, and kept or not without a branch.
        let mut peeled = vec![0; vertex_count + 1];
        let mut head = 0;
        let mut tail = 0;
        for (vertex, stub) in (0..).zip(&stubs) {
            peeled[tail] = vertex;
            tail += usize::from(stub.degree == 1);
        }
        while head < tail {
            let leaf = peeled[head];
            head += 1;
            let Stub { degree: 1, neighbour, edge, descendants } = stubs[leaf as usize] else { return None };
            let parent = &mut stubs[neighbour as usize];
            let earlier = parent.descendants;
            *parent = Stub {
                degree: parent.degree - 1,
                neighbour: parent.neighbour ^ leaf,
                edge: parent.edge ^ edge,
                descendants: earlier + descendants + 1,
            };
            peeled[tail] = neighbour;
            tail += usize::from(parent.degree == 1);
            // A peeled vertex has no use for its degree, which now holds how far after its parent it sits.
            stubs[leaf as usize].degree = earlier + 1;
        }
        (tail == kept.len()).then(|| Self::lay_out(&stubs, &peeled[..tail], root))
    }

    fn lay_out(stubs: &[Stub], peeled: &[VertexId], root: VertexId) -> Self {
        let size = peeled.len() + 1;
        let mut slots = vec![Slot { vertex: root, size: size as u32, ..Slot::default() }; size];
        let mut places = vec![0; stubs.len()];
        for &vertex in peeled.iter().rev() {
            let Stub { degree: offset, neighbour, edge, descendants } = stubs[vertex as usize];
            let parent = places[neighbour as usize];
            places[vertex as usize] = parent + offset;
            slots[(parent + offset) as usize] = Slot { vertex, parent, edge, size: descendants + 1 };
        }
        Self { slots, places }
    }

    pub fn vertex_count(&self) -> usize {
        self.slots.len()
    }

    /// The vertices in preorder.
    pub fn vertices(&self) -> impl Iterator<Item = VertexId> {
        self.slots.iter().map(|slot| slot.vertex)
    }

    /// The edge above each vertex but the root, in preorder.
    pub fn edges(&self) -> impl Iterator<Item = EdgeId> {
        self.slots[1..].iter().map(|slot| slot.edge)
    }

    /// The places of a vertex and of everything below it.
    pub fn subtree(&self, vertex: VertexId) -> Range<usize> {
        let place = self.places[vertex as usize] as usize;
        place..place + self.slots[place].size as usize
    }

    /// The path between two vertices, in time proportional to its edges.
    pub fn path(&self, ends: [VertexId; 2]) -> Path {
        let [mut near, mut far] = ends.map(|vertex| self.places[vertex as usize]);
        let mut path = Path::default();
        let mut descent = vec![];
        while near != far {
            // The later of two places is never an ancestor of the other, so it must climb.
            let slot = self.slots[near.max(far) as usize];
            if near > far {
                path.vertices.push(slot.vertex);
                path.edges.push(slot.edge);
                near = slot.parent;
            } else {
                descent.push((slot.vertex, slot.edge));
                far = slot.parent;
            }
        }
        path.vertices.push(self.slots[near as usize].vertex);
        path.vertices.extend(descent.iter().rev().map(|&(vertex, _)| vertex));
        path.edges.extend(descent.iter().rev().map(|&(_, edge)| edge));
        path
    }

    /// The length of the longest path, given the lengths in the order of [`Self::edges`].
    pub fn diameter(&self, lengths: &[i64]) -> Total {
        let mut heights = vec![0 as Total; self.slots.len()];
        let mut longest = 0;
        for place in (1..self.slots.len()).rev() {
            let reach = heights[place] + Total::from(lengths[place - 1]);
            let above = &mut heights[self.slots[place].parent as usize];
            longest = longest.max(*above + reach);
            *above = reach.max(*above);
        }
        longest
    }
}

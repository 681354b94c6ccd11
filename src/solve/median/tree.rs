//! A rooted tree that is stored in preorder, so that every subtree is one contiguous range. A vertex's *place* is its
//! position in that order.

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
    /// The number of vertices in its subtree, including itself.
    pub size: u32,
}

pub struct Tree {
    pub(super) slots: Vec<Slot>,
    /// The place of each vertex.
    places: Vec<u32>,
}

/// The state of a vertex while we remove leaves one by one. It holds the XOR of its remaining neighbours, and the XOR
/// of its remaining edges. For a leaf these are its only neighbour and edge, so we need no adjacency lists.
#[derive(Clone, Copy, Default)]
struct VertexState {
    degree: u32,
    neighbour: VertexId,
    edge: EdgeId,
    descendants: u32,
}

impl Tree {
    /// Builds the tree of the `kept` edges, ignoring their directions. Returns `None` if they have a cycle. If they
    /// have no cycle, they must all be connected to `root`. O(V).
    pub fn new(vertex_count: usize, edges: &[Edge], kept: &[EdgeId], root: VertexId) -> Option<Self> {
        let mut states = vec![VertexState::default(); vertex_count];
        for &id in kept {
            let Edge { from, to, .. } = edges[id as usize];
            for (end, other) in [(from, to), (to, from)] {
                let state = &mut states[end as usize];
                *state = VertexState {
                    degree: state.degree + 1,
                    neighbour: state.neighbour ^ other,
                    edge: state.edge ^ id,
                    ..*state
                };
            }
        }
        // We raise the root's degree, so that the root is never removed as a leaf.
        states[root as usize].degree += 2;
        // The processor cannot predict which vertices are leaves, and a wrong guess is slow. So we write every vertex
        // to the queue, and advance `tail` only for a leaf, with no branch.
        let mut removed = vec![0; vertex_count + 1];
        let mut head = 0;
        let mut tail = 0;
        for (vertex, state) in (0..).zip(&states) {
            removed[tail] = vertex;
            tail += usize::from(state.degree == 1);
        }
        while head < tail {
            let leaf = removed[head];
            head += 1;
            let VertexState { degree: 1, neighbour, edge, descendants } = states[leaf as usize] else { return None };
            let parent = &mut states[neighbour as usize];
            let earlier = parent.descendants;
            *parent = VertexState {
                degree: parent.degree - 1,
                neighbour: parent.neighbour ^ leaf,
                edge: parent.edge ^ edge,
                descendants: earlier + descendants + 1,
            };
            removed[tail] = neighbour;
            tail += usize::from(parent.degree == 1);
            // A removed vertex no longer needs its degree. We reuse that field for its offset from its parent in the
            // preorder.
            states[leaf as usize].degree = earlier + 1;
        }
        (tail == kept.len()).then(|| Self::lay_out(&states, &removed[..tail], root))
    }

    fn lay_out(states: &[VertexState], removed: &[VertexId], root: VertexId) -> Self {
        let size = removed.len() + 1;
        let mut slots = vec![Slot { vertex: root, size: size as u32, ..Slot::default() }; size];
        let mut places = vec![0; states.len()];
        for &vertex in removed.iter().rev() {
            let VertexState { degree: offset, neighbour, edge, descendants } = states[vertex as usize];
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

    /// Returns the edge from each vertex to its parent, in preorder. The root has none.
    pub fn edges(&self) -> impl Iterator<Item = EdgeId> {
        self.slots[1..].iter().map(|slot| slot.edge)
    }

    /// Returns the places of all vertices in the subtree of `vertex`.
    pub fn subtree(&self, vertex: VertexId) -> Range<usize> {
        let place = self.places[vertex as usize] as usize;
        place..place + self.slots[place].size as usize
    }

    /// Returns the path between two vertices. The time is proportional to the number of its edges.
    pub fn path(&self, ends: [VertexId; 2]) -> Path {
        let [mut near, mut far] = ends.map(|vertex| self.places[vertex as usize]);
        let mut path = Path::default();
        let mut descent = vec![];
        while near != far {
            // The vertex with the later place cannot be an ancestor of the other one, so we move it to its parent.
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

    /// Returns the length of the longest path. `lengths` must be in the order of [`Self::edges`].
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

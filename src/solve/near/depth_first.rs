//! Nayeem and Pal's depth-first search, with corrections. It can spend exponential time in dead ends. So it is an
//! iterator over its own steps, and the caller may stop at any point.

use super::network::Network;
use crate::graph::{Link, Path, VertexId};
use crate::solve::search::Total;

#[derive(Clone, Copy, Debug)]
pub enum Event {
    /// The search tried the next link from the vertex on top of the stack. `travelled` is the centre of the path up to
    /// `from`.
    Tried { from: VertexId, link: Link, travelled: Total, verdict: Verdict },
    /// The vertex had no links left, and came off the stack.
    Popped(VertexId),
}

/// What the search decided about a link. Each number is the lowest centre that a path through the link could have.
#[derive(Clone, Copy, Debug)]
pub enum Verdict {
    OnStack,
    DeadEnd,
    TooLong(Total),
    Pushed(Total),
    Arrived,
}

pub struct DepthFirst<'a> {
    network: &'a Network,
    bound: Total,
    stack: Path,
    /// For each vertex on the stack, this holds how many of its links were tried, and the centre of the path up to it.
    frames: Vec<(usize, Total)>,
    on_stack: Vec<bool>,
}

impl<'a> DepthFirst<'a> {
    pub fn new(network: &'a Network, bound: Total) -> Self {
        let mut on_stack = vec![false; network.forward.vertex_count()];
        on_stack[network.start as usize] = true;
        let stack = Path { vertices: vec![network.start], edges: vec![] };
        Self { network, bound, stack, frames: vec![(0, 0)], on_stack }
    }

    pub fn stack(&self) -> &Path {
        &self.stack
    }

    fn follow(&mut self, link: Link, travelled: Total) -> Verdict {
        if self.on_stack[link.to as usize] {
            return Verdict::OnStack;
        }
        let Some(rest) = self.network.remaining(link.to) else { return Verdict::DeadEnd };
        let travelled = travelled + self.network.costs[link.edge as usize].centre;
        let estimate = travelled + rest.centre;
        if estimate > self.bound {
            return Verdict::TooLong(estimate);
        }
        if link.to == self.network.end {
            return Verdict::Arrived;
        }
        self.on_stack[link.to as usize] = true;
        self.stack.vertices.push(link.to);
        self.stack.edges.push(link.edge);
        self.frames.push((0, travelled));
        Verdict::Pushed(estimate)
    }
}

impl Iterator for DepthFirst<'_> {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let from = *self.stack.vertices.last()?;
        let (tried, travelled) = self.frames.last_mut()?;
        let Some(&link) = self.network.forward.links(from).get(*tried) else {
            self.on_stack[from as usize] = false;
            self.stack.vertices.pop();
            self.stack.edges.pop();
            self.frames.pop();
            return Some(Event::Popped(from));
        };
        *tried += 1;
        let travelled = *travelled;
        Some(Event::Tried { from, link, travelled, verdict: self.follow(link, travelled) })
    }
}

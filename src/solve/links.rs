//! The usable edges, ready to be searched from either end.

use crate::graph::Adjacency;

pub struct Links {
    pub forward: Adjacency,
    backward: Option<Adjacency>,
}

impl Links {
    /// `backward` may be left out when every edge is two-way.
    pub fn new(forward: Adjacency, backward: Option<Adjacency>) -> Self {
        Self { forward, backward }
    }

    pub fn backward(&self) -> &Adjacency {
        self.backward.as_ref().unwrap_or(&self.forward)
    }

    pub fn is_directed(&self) -> bool {
        self.backward.is_some()
    }
}

//! DOT's subgraphs. One with a name can be opened again inside the same parent, and keeps its vertices and defaults.

use std::borrow::Cow;
use std::collections::HashMap;
use std::rc::Rc;

use indexmap::{IndexMap, IndexSet};

use crate::graph::VertexId;

pub type Attributes<'a> = IndexMap<Cow<'a, str>, Cow<'a, str>>;

/// What `node [...]` and `edge [...]` have set so far. A subgraph shares its parent's until it changes them.
#[derive(Clone, Default)]
pub struct Defaults<'a> {
    pub of_vertices: Rc<Attributes<'a>>,
    pub of_edges: Rc<Attributes<'a>>,
}

impl<'a> Defaults<'a> {
    pub fn set(&mut self, are_of_edges: bool, attributes: &Attributes<'a>) {
        if !attributes.is_empty() {
            let own = if are_of_edges { &mut self.of_edges } else { &mut self.of_vertices };
            Rc::make_mut(own).extend(attributes.clone());
        }
    }
}

#[derive(Default)]
pub struct Subgraph<'a> {
    pub members: IndexSet<VertexId>,
    /// The defaults that it has set itself.
    pub own: Defaults<'a>,
}

/// The graph or a subgraph, while it is open.
#[derive(Clone, Default)]
pub struct Scope<'a> {
    /// Differs for each subgraph, and is the same each time that a named one is opened.
    id: usize,
    pub depth: usize,
    pub defaults: Defaults<'a>,
}

#[derive(Default)]
pub struct Subgraphs<'a> {
    ids: HashMap<(usize, Cow<'a, str>), usize>,
    named: HashMap<usize, Subgraph<'a>>,
    count: usize,
}

impl<'a> Subgraphs<'a> {
    pub fn open(&mut self, name: Option<Cow<'a, str>>, parent: &Scope<'a>) -> Scope<'a> {
        self.count += 1;
        let mut scope = Scope { id: self.count, depth: parent.depth + 1, defaults: parent.defaults.clone() };
        if let Some(name) = name {
            scope.id = *self.ids.entry((parent.id, name)).or_insert(scope.id);
            let own = &self.named.entry(scope.id).or_default().own;
            scope.defaults.set(false, &own.of_vertices);
            scope.defaults.set(true, &own.of_edges);
        }
        scope
    }

    /// What is remembered of a subgraph, if it has a name.
    pub fn named(&mut self, scope: &Scope) -> Option<&mut Subgraph<'a>> {
        self.named.get_mut(&scope.id)
    }
}

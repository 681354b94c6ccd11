//! All that a presenter may read.

use std::sync::Arc;

use super::answers::Answers;
use super::memory::{Memory, Slot};
use super::names::Names;
use super::reaction::{Control, Reaction, Request};
use crate::controls::{Input, Kind, Link, Shared, VertexChoice, WHOLE_CITY, Widget, group, vertex_picker};
use crate::document::{About, Settings, likely_criteria};
use crate::graph::{EdgeId, Graph, VertexId};
use crate::query::Criterion;
use crate::render::charts::Marked;
use crate::render::{Item, Scene};
use crate::solve::UnionFind;
use crate::text::{EdgeNoun, t};

const CRITERIA: Slot<Option<Vec<Criterion>>> = Slot::new("likely-criteria");
const NAMES: Slot<Option<Names>> = Slot::new("names");
const IS_FOREST: Slot<Option<bool>> = Slot::new("is-forest");

pub struct Context<'a> {
    pub graph: &'a Arc<Graph>,
    /// Changes whenever the graph does.
    pub graph_revision: u32,
    pub about: &'a About,
    pub settings: &'a Settings,
    pub answers: &'a Answers,
    pub memory: &'a Memory,
    pub hover: Option<Item>,
    pub selection: &'a [Item],
}

impl Context<'_> {
    pub fn edge_noun(&self) -> EdgeNoun<'_> {
        self.about.edge_noun()
    }

    /// Calls `work_out` once for each revision of the graph, because it reads the whole graph.
    fn cached<T: Clone + 'static>(&self, slot: Slot<Option<T>>, work_out: impl FnOnce() -> T) -> T {
        let known = self.memory.recall_about(slot, &self.graph_revision.to_le_bytes());
        known.unwrap_or_else(|| {
            let value = work_out();
            self.memory.store(slot, Some(value.clone()));
            value
        })
    }

    /// A criterion for each column that is worth trading, the likeliest first, and then the count of edges.
    pub fn likely_criteria(&self) -> Vec<Criterion> {
        self.cached(CRITERIA, || likely_criteria(self.graph))
    }

    pub fn names(&self) -> Names {
        self.cached(NAMES, || Names::new(self.graph))
    }

    /// Whether the graph has no cycle.
    pub fn is_forest(&self) -> bool {
        let edges = self.graph.edges();
        let size = self.graph.vertex_count();
        let has_no_cycle = || {
            let mut parts = UnionFind::new(size);
            edges.iter().all(|edge| parts.union(edge.from, edge.to))
        };
        edges.len() < size && self.cached(IS_FOREST, has_no_cycle)
    }

    /// If the graph has no cycle, a sentence which says that this is why there is only one path.
    pub fn only_path_reason(&self) -> Option<String> {
        if !self.is_forest() {
            None
        } else if self.graph.edges().len() + 1 == self.graph.vertex_count() {
            Some(t!("The graph is a tree, so no other path joins these ends."))
        } else {
            Some(t!("The graph has no cycle, so no other path joins these ends."))
        }
    }

    pub fn selected_edge(&self) -> Option<EdgeId> {
        self.selection.last()?.edge()
    }

    /// A scene with the ends filled and the edges labelled by `columns`.
    pub fn base_scene(&self, columns: Vec<String>) -> Scene {
        Scene { columns, ends: self.settings.from.into_iter().chain(self.settings.to).collect(), ..Scene::default() }
    }

    /// The link whose keys are the canvas's edges.
    pub fn edge_link(&self) -> Link<Reaction> {
        Link::new(
            Marked { lit: self.hover.and_then(Item::edge), chosen: self.selected_edge() },
            |panel: &mut Reaction, edge| panel.request(Request::Hover(edge.map(Item::Edge))),
            |panel, edge| panel.request(Request::Select(Item::Edge(edge))),
        )
    }

    /// A link whose keys are the caller's own. The one pointed at is kept in `lit`, while the graph stays the same.
    pub fn choice_link(
        &self,
        lit: Slot<Option<u32>>,
        chosen: Option<u32>,
        pick: impl Fn(&mut Reaction, u32) + Send + Sync + 'static,
    ) -> Link<Reaction> {
        let marked = Marked { lit: self.memory.recall_about(lit, &self.graph_revision.to_le_bytes()), chosen };
        Link::new(marked, move |panel: &mut Reaction, key| panel.memory.store(lit, key), pick)
    }

    pub fn vertex_picker(
        &self,
        id: &'static str,
        name: String,
        chosen: Option<VertexId>,
        pick: impl Fn(&mut Reaction, VertexId) + Send + Sync + 'static,
    ) -> Control {
        self.picker(id, name, chosen.map_or("", |vertex| self.graph.name(vertex)).to_owned(), false, pick)
    }

    /// With `offers_cities`, `pick` may receive a vertex plus [`WHOLE_CITY`], which stands for the vertex's city.
    pub fn picker(
        &self,
        id: &'static str,
        name: String,
        chosen: String,
        offers_cities: bool,
        pick: impl Fn(&mut Reaction, u32) + Send + Sync + 'static,
    ) -> Control {
        let hover = |panel: &mut Reaction, key: Option<u32>| {
            panel.request(Request::Hover(key.map(|key| Item::Vertex(key & !WHOLE_CITY))))
        };
        let choice = VertexChoice { graph: Shared(self.graph.clone()), chosen, offers_cities };
        vertex_picker(id, name, choice, Link::new(Marked::default(), hover, pick).handler)
    }

    /// A section that folds away. Its content exists, and asks its questions, only while it is open.
    pub fn disclosure(
        &self,
        id: &'static str,
        title: String,
        starts_open: bool,
        content: &dyn Fn() -> Vec<Control>,
    ) -> Control {
        let slot = Slot::new(id);
        let is_open = self.memory.recall::<Option<bool>>(slot).unwrap_or(starts_open);
        self.memory.store(slot, Some(is_open));
        let toggled = move |panel: &mut Reaction, input| panel.memory.store(slot, Some(input == Input::Check(true)));
        let children = if is_open { vec![group("", content())] } else { vec![] };
        Widget::new(id.into(), Kind::Disclosure { title, is_open }, children, Some(Arc::new(toggled)))
    }
}

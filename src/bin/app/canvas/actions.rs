//! What mouse, touch, keys and menus can each do to the graph.

use std::cell::{Cell, RefCell};

use leptos::prelude::*;
use pathlens::document::{Document, Edit};
use pathlens::graph::{EdgeId, VertexId};
use pathlens::layout::{Item, Point};

use super::{canvas, inline};
use crate::state::app;
use crate::words::count;

/// A new vertex, its edge and that edge's weights undo together.
pub const DRAWING: &str = "drawing";

thread_local! {
    static CLIPBOARD: RefCell<Option<Document>> = const { RefCell::new(None) };
    /// The end as drawing last set it. Until the user picks another, it follows the newest vertex.
    static DRAWN_END: Cell<Option<(u32, VertexId)>> = const { Cell::new(None) };
}

fn vertex_count() -> VertexId {
    app().graph.read_untracked().vertex_count() as VertexId
}

fn edge_count() -> EdgeId {
    app().graph.read_untracked().edges().len() as EdgeId
}

/// Adds a vertex at a screen position, as the start of an undo step.
pub fn add_vertex(at: Point) -> Option<VertexId> {
    canvas().viewport.hold();
    app().end_stroke();
    let vertex = vertex_count();
    app().apply_in(DRAWING, Edit::AddVertex { at: canvas().frame().camera.to_plane(at) }).then_some(())?;
    let lineage = app().lineage.get_untracked();
    let ends = app().asking(|settings| {
        if settings.from.is_none() {
            settings.from = Some(vertex);
        } else if settings.to.is_none_or(|end| DRAWN_END.get() == Some((lineage, end))) {
            settings.to = Some(vertex);
            DRAWN_END.set(Some((lineage, vertex)));
        }
    });
    app().apply_in(DRAWING, ends);
    app().announcement.set(format!("Added {}", app().graph.read_untracked().name(vertex)));
    Some(vertex)
}

pub fn connect(from: VertexId, to: VertexId) {
    app().end_stroke();
    add_edge(from, to);
}

pub fn connect_to_new(from: VertexId, at: Point) -> Option<VertexId> {
    add_vertex(at).inspect(|&to| add_edge(from, to))
}

fn add_edge(from: VertexId, to: VertexId) {
    let edge = edge_count();
    if app().apply_in(DRAWING, Edit::AddEdge { from, to, one_way: app().draws_one_way.get_untracked() }) {
        inline::open(Item::Edge(edge), None);
    }
}

/// Makes `vertex` the start or the end. Taking the other end's vertex swaps the two.
pub fn set_end(vertex: VertexId, is_start: bool) {
    DRAWN_END.set(None);
    app().ask(|settings| {
        let (this, other) =
            if is_start { (&mut settings.from, &mut settings.to) } else { (&mut settings.to, &mut settings.from) };
        if *other == Some(vertex) {
            *other = *this;
        }
        *this = Some(vertex);
    });
    canvas().picks_end.set(false);
}

/// Clicks choose the start and the end in turn.
pub fn pick_end(vertex: VertexId) {
    let is_start = !canvas().picks_end.get_untracked();
    if is_start || app().settings.read_untracked().from != Some(vertex) {
        set_end(vertex, is_start);
        canvas().picks_end.set(is_start);
    }
}

pub fn toggle_selected(item: Item) {
    let mut selection = app().selection.write();
    match selection.iter().position(|&selected| selected == item) {
        Some(place) => _ = selection.remove(place),
        None => selection.push(item),
    }
}

pub fn select_all() {
    app().selection.set((0..vertex_count()).map(Item::Vertex).collect());
}

/// The selection, or else what is pointed at.
pub fn subjects() -> Vec<Item> {
    let selection = app().selection.get_untracked();
    if selection.is_empty() { app().hover.get_untracked().into_iter().collect() } else { selection }
}

/// The subjects that are vertices, with where they are on the plane.
pub fn placed(items: &[Item]) -> Vec<(VertexId, Point)> {
    let placement = app().placement.get_untracked();
    let place = |item: &Item| match *item {
        Item::Vertex(vertex) => Some((vertex, *placement.points.get(vertex as usize)?)),
        Item::Edge(_) => None,
    };
    items.iter().filter_map(place).collect()
}

/// Moves vertices from where they were by a screen distance.
pub fn shift(vertices: &[(VertexId, Point)], by: Point) {
    let by = by * (1.0 / canvas().frame().camera.zoom);
    app().apply_in("move", Edit::Move(vertices.iter().map(|&(vertex, point)| (vertex, point + by)).collect()));
}

fn subject_edges() -> Vec<EdgeId> {
    subjects().into_iter().filter_map(Item::edge).collect()
}

pub fn delete() {
    let items = subjects();
    canvas().viewport.hold();
    let said = format!("Deleted {}", count(items.len(), "item"));
    if !items.is_empty() && app().apply(Edit::Remove(items)) {
        app().announcement.set(said);
    }
}

pub fn reverse() {
    app().apply(Edit::Reverse(subject_edges()));
}

pub fn toggle_one_way() {
    let edges = subject_edges();
    let one_way = !edges.iter().all(|&edge| app().graph.read_untracked().edge(edge).one_way);
    app().apply(Edit::SetOneWay { edges, one_way });
}

/// Keeps the subjects for [`paste`], and returns them.
pub fn copy() -> Option<Document> {
    let items = Some(subjects()).filter(|items| !items.is_empty())?;
    let fragment = app().document().fragment(&items);
    app().tell(format!("Copied {}.", count(fragment.graph.vertex_count(), "vertex")));
    CLIPBOARD.set(Some(fragment.clone()));
    Some(fragment)
}

pub fn copied() -> Option<Document> {
    CLIPBOARD.with_borrow(Clone::clone)
}

/// Pastes with the first vertex at a screen position, or else just beside the original, and selects the result.
pub fn paste(fragment: Document, at: Option<Point>) {
    let (frame, first_new) = (canvas().frame(), vertex_count());
    let Some(&anchor) = fragment.placement.points.first() else { return };
    let mut beside = frame.camera.to_screen(anchor) + Point::new(40.0, 40.0);
    while frame.vertex_at(beside, 4.0).is_some() {
        beside = beside + Point::new(40.0, 40.0);
    }
    let at = at.unwrap_or(if frame.screen.contains(beside) { beside } else { frame.screen.centre() });
    canvas().viewport.hold();
    if app().apply(Edit::Paste { fragment: Box::new(fragment), offset: frame.camera.to_plane(at) - anchor }) {
        app().selection.set((first_new..vertex_count()).map(Item::Vertex).collect());
    }
}

/// A click, a tap or Space on `item`, when a lesson or exercise is listening. Returns whether one was.
pub fn offer_pick(item: Item) -> bool {
    canvas().on_pick.get_value().map(|listener| listener(item)).is_some()
}

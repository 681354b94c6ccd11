//! What mouse, touch, keys and menus can each do to the graph.

use super::inline;
use crate::document::{Document, Edit};
use crate::graph::{EdgeId, VertexId};
use crate::layout::{Camera, Point, projected, stored};
use crate::page::editing::{self, apply, apply_in, hold_view};
use crate::page::effect::Effect;
use crate::page::model::canvas::Tool;
use crate::page::scene::frame;
use crate::page::state::{Page, UndoGroup};
use crate::render::Item;
use crate::text::t;

const DRAWING: Option<UndoGroup> = Some(UndoGroup::Drawing);

fn vertex_count(page: &Page) -> VertexId {
    page.graph().vertex_count() as VertexId
}

pub fn set_tool(page: &mut Page, tool: Tool) {
    (page.tools.tool, page.tools.picks_end) = (tool, false);
    page.effect(Effect::Focus("#canvas"));
}

/// Adds a vertex at a screen position, as the start of an undo step.
pub fn add_vertex(page: &mut Page, at: Point) -> Option<VertexId> {
    hold_view(page);
    page.work.undo_group = None;
    let vertex = vertex_count(page);
    let at = page.viewport.drawn.position_at(at);
    apply_in(page, DRAWING, Edit::AddVertex { at }).then_some(())?;
    let settings = &page.document().settings;
    if settings.from.is_none() {
        editing::change_settings(page, DRAWING, |settings| settings.from = Some(vertex));
    } else if settings.to.is_none() || settings.to == page.interaction.drawn_end {
        editing::change_settings(page, DRAWING, |settings| settings.to = Some(vertex));
        page.interaction.drawn_end = Some(vertex);
    }
    page.shell.announcement = t!("Added {vertex}", vertex = page.graph().name(vertex));
    Some(vertex)
}

/// The nearest free place on the screen, preferring a zigzag to the right so that later edges do not overlap.
pub fn free_spot(page: &Page, near: Option<Item>) -> Point {
    let frame = frame(page);
    let step = (frame.screen.size().x / 6.0).clamp(70.0, 140.0);
    let origin = near.map_or(frame.screen.centre() - Point::new(2.0 * step, 0.0), |item| frame.centre_of(item));
    let rise = if origin.y < frame.screen.centre().y { 0.9 } else { -0.9 };
    let headings = [(0.0, 0.0), (0.8, rise), (0.8, -rise), (0.0, rise), (0.0, -rise), (-0.8, rise), (-0.8, -rise)];
    let spots = || (1..40).flat_map(|ring| headings.map(|(x, y)| origin + Point::new(x, y) * (step * f64::from(ring))));
    let is_free = |spot: &Point| frame.vertex_at(*spot, step * 0.4).is_none();
    let in_sight = spots().filter(|&spot| frame.screen.grown(-60.0).contains(spot)).find(is_free);
    in_sight.or_else(|| spots().find(is_free)).unwrap_or(origin)
}

pub fn connect(page: &mut Page, from: VertexId, to: VertexId) {
    page.work.undo_group = None;
    add_edge(page, from, to);
}

pub fn connect_to_new(page: &mut Page, from: VertexId, at: Point) -> Option<VertexId> {
    add_vertex(page, at).inspect(|&to| add_edge(page, from, to))
}

fn add_edge(page: &mut Page, from: VertexId, to: VertexId) {
    let edge = page.graph().edges().len() as EdgeId;
    if apply_in(page, DRAWING, Edit::AddEdge { from, to, one_way: page.tools.draws_one_way }) {
        inline::open(page, Item::Edge(edge), None);
    }
}

/// Clicks choose the start and the end in turn.
pub fn pick_end(page: &mut Page, vertex: VertexId) {
    let is_start = !page.tools.picks_end;
    if is_start || page.document().settings.from != Some(vertex) {
        editing::set_end(page, vertex, is_start);
        page.tools.picks_end = is_start;
    }
}

pub fn toggle_selected(page: &mut Page, item: Item) {
    let selection = &mut page.interaction.selection;
    match selection.iter().position(|&selected| selected == item) {
        Some(place) => _ = selection.remove(place),
        None => selection.push(item),
    }
}

pub fn select_all(page: &mut Page) {
    page.interaction.selection = (0..vertex_count(page)).map(Item::Vertex).collect();
}

/// The selection, or else what is pointed at.
pub fn subjects(page: &Page) -> Vec<Item> {
    if page.selection().is_empty() { page.interaction.hover.into_iter().collect() } else { page.selection().to_vec() }
}

/// The items that are vertices, with where they are on the plane.
pub fn placed(page: &Page, items: &[Item]) -> Vec<(VertexId, Point)> {
    let points = &page.document().placement.points;
    items.iter().filter_map(|item| item.vertex()).map(|vertex| (vertex, points[vertex as usize])).collect()
}

/// Moves vertices from where they were by a screen distance.
pub fn shift(page: &mut Page, vertices: &[(VertexId, Point)], by: Point) {
    let Camera { zoom, pole, .. } = page.viewport.drawn;
    let moved = |point: Point| stored(pole, projected(pole, point) + by * (1.0 / zoom));
    let moves = vertices.iter().map(|&(vertex, point)| (vertex, moved(point))).collect();
    apply_in(page, Some(UndoGroup::Moving), Edit::Move(moves));
}

fn subject_edges(page: &Page) -> Vec<EdgeId> {
    subjects(page).into_iter().filter_map(Item::edge).collect()
}

pub fn delete(page: &mut Page) {
    let items = subjects(page);
    hold_view(page);
    let said = t!("Deleted {count} item" | "Deleted {count} items", count = items.len());
    if !items.is_empty() && apply(page, Edit::Remove(items)) {
        page.shell.announcement = said;
    }
}

pub fn reverse(page: &mut Page) {
    apply(page, Edit::Reverse(subject_edges(page)));
}

pub fn toggle_one_way(page: &mut Page) {
    let edges = subject_edges(page);
    let one_way = !edges.iter().all(|&edge| page.graph().edge(edge).one_way);
    apply(page, Edit::SetOneWay { edges, one_way });
}

/// Keeps the subjects for [`paste`], and returns them.
pub fn copy(page: &mut Page) -> Option<&Document> {
    let items = Some(subjects(page)).filter(|items| !items.is_empty())?;
    let fragment = page.document().fragment(&items);
    page.tell(t!("Copied {count} vertex." | "Copied {count} vertices.", count = fragment.graph.vertex_count()));
    Some(page.tools.clipboard.insert(fragment))
}

/// Pastes with the first vertex at a screen position, or else just beside the original, and selects the result.
pub fn paste(page: &mut Page, fragment: Document, at: Option<Point>) {
    let (frame, first_new) = (frame(page), vertex_count(page));
    let Some(&anchor) = fragment.placement.points.first() else { return };
    let mut beside = frame.camera.show(anchor) + Point::new(40.0, 40.0);
    while frame.vertex_at(beside, 4.0).is_some() {
        beside = beside + Point::new(40.0, 40.0);
    }
    let at = at.unwrap_or(if frame.screen.contains(beside) { beside } else { frame.screen.centre() });
    hold_view(page);
    if apply(page, Edit::Paste { fragment: Box::new(fragment), offset: frame.camera.position_at(at) - anchor }) {
        page.interaction.selection = (first_new..vertex_count(page)).map(Item::Vertex).collect();
    }
}

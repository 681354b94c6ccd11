//! The scene and its picture, derived from the state.

use std::sync::Arc;

use super::jobs;
use super::model::cached::Cached;
use super::model::queue::Purpose;
use super::state::Page;
use crate::controls::Shared;
use crate::layout::Point;
use crate::render::{self, Frame, Item, Labelling, Markup, Medium, Painting, Role, Scene, Svg, land};

/// What an exercise, a step or a lesson shows in place of the answer.
fn scene_override(page: &Page) -> Option<Scene> {
    let bare = || page.panel.scene.bare();
    if let Some(quiz) = page.quiz() {
        return Some(quiz.scene(&page.panel.scene));
    }
    if let Some(player) = page.player() {
        return Some(player.step().map_or_else(bare, |(trace, step)| step.scene(trace, &page.panel.scene)));
    }
    // A lesson may show a wrong path, until its graph or its question is changed.
    let lesson = page.lesson()?;
    let now = page.document();
    let is_as_opened = Arc::ptr_eq(&now.graph, &lesson.opened.graph) && now.settings == lesson.opened.settings;
    Some(lesson.slide()?.scene.as_ref().filter(|_| is_as_opened)?.over(&page.panel.scene))
}

pub fn scene(page: &Page) -> Arc<Scene> {
    match scene_override(page) {
        Some(scene) => page.pictures.scene_override.get(scene.clone(), || Arc::new(scene)),
        None => page.panel.scene.clone(),
    }
}

fn shared_frame(page: &Page) -> Shared<Frame> {
    let document = page.document();
    let viewport = &page.viewport;
    let revision = page.work.revisions.graph;
    // Beside a large diagram, the graph has no room for large type.
    let is_inset = viewport.has_no_tools && viewport.screen.size().x < 560.0;
    let medium = if page.shell.is_presenting && !is_inset { Medium::Projector } else { Medium::Screen };
    let key = (revision, Shared(document.placement.clone()), viewport.drawn, viewport.screen, medium);
    page.pictures.frame.get(key, || {
        let lanes = page.pictures.lanes.get(revision, || render::fan_out(&document.graph));
        let (graph, placement) = (document.graph.clone(), document.placement.clone());
        let mut frame = Frame::new(graph, placement, lanes, viewport.drawn, viewport.screen, medium);
        frame.covered = viewport.covered(if page.shell.is_presenting { 1.3 } else { 1.0 }, page.host.is_touch());
        Shared(Arc::new(frame))
    })
}

pub fn frame(page: &Page) -> Arc<Frame> {
    shared_frame(page).0
}

pub fn painting(page: &Page) -> Shared<Painting> {
    let (frame, scene) = (shared_frame(page), scene(page));
    let labelling = match page.player() {
        Some(_) => Labelling::Steady,
        None if Arc::ptr_eq(&scene, &page.panel.scene) => Labelling::WithList,
        None => Labelling::Plain,
    };
    page.pictures
        .painting
        .get((frame.clone(), Shared(scene.clone())), || Shared(Arc::new(render::paint(&frame.0, &scene, labelling))))
}

/// Returns the drawing of a large graph's plain edges and vertices, and true if detail was left out.
pub fn backdrop(page: &Page) -> (Shared<Markup>, bool) {
    let frame = shared_frame(page);
    page.pictures.backdrop.get(frame.clone(), || {
        let mut svg = Svg::for_page();
        let is_reduced = render::backdrop(&frame.0, &mut svg);
        (Shared(Arc::new(svg.markup)), is_reduced)
    })
}

pub fn land(page: &Page) -> Shared<Markup> {
    let frame = shared_frame(page);
    page.pictures.land_markup.get(frame.clone(), || {
        let mut svg = Svg::for_page();
        page.pictures.land.paint(&frame.0, 1.5, &mut svg);
        Shared(Arc::new(svg.markup))
    })
}

/// Fetches the coasts when a map first needs them.
pub fn request_land(page: &mut Page) {
    if page.document().placement.on_map
        && let Some(level) = page.pictures.land.level_for(&frame(page))
        && !std::mem::replace(&mut page.pictures.land_requested[level], true)
    {
        jobs::fetch(page, Purpose::Always, land::FILES[level], move |page, file| {
            if let Some(file) = file {
                page.pictures.land.read(level, &file);
                page.pictures.land_markup = Cached::default();
            }
        });
    }
}

/// What lies under `at`: a vertex, else a label, else a highlighted edge, else any edge. A large graph's plain edges
/// are searched only when `thorough`, so that hovering stays quick.
pub fn item_at(page: &Page, at: Point, hit_radius: f64, thorough: bool) -> Option<Item> {
    let (frame, scene) = (frame(page), scene(page));
    let labelled =
        || painting(page).0.label_boxes.iter().find_map(|&(bounds, edge)| edge.filter(|_| bounds.contains(at)));
    let marks = scene.highlights.marks.iter();
    let mut stressed = marks.filter_map(|&(item, role)| item.edge().filter(|_| role >= Role::Alternative));
    let any = if thorough || frame.is_piecewise() { frame.graph.edges().len() as u32 } else { 0 };
    frame.vertex_at(at, hit_radius + 2.0).map(Item::Vertex).or_else(|| {
        let edge = labelled().or_else(|| frame.edge_at(at, hit_radius, &mut stressed));
        edge.or_else(|| frame.edge_at(at, hit_radius, &mut (0..any))).map(Item::Edge)
    })
}

//! Keeping the answer in view.

use std::sync::Arc;

use crate::controls::Shared;
use crate::document::{Document, View};
use crate::graph::EdgeId;
use crate::layout::{Bounds, Point};
use crate::page::editing;
use crate::page::effect::{Effect, Timer};
use crate::page::model::canvas::{Gesture, Tool};
use crate::page::model::viewport::Followed;
use crate::page::scene::frame;
use crate::page::state::Page;
use crate::render::{Item, Scene, Subject};

/// A smaller graph is shown whole when its route must be brought into view.
const MAX_SHOWN_WHOLE: usize = 200;

fn subject<'a>(Document { graph, placement, .. }: &'a Document, scene: &'a Scene) -> Subject<'a> {
    Subject::new(graph, placement, scene)
}

/// Shows all of the graph.
pub fn fit(page: &mut Page) {
    let subject = subject(page.document(), &page.panel.scene);
    show(page, View { frame: subject.whole(), pole: subject.pole });
}

fn show(page: &mut Page, view: View) {
    page.viewport.focus = view.frame.map(|_| (Shared(page.document().placement.clone()), view));
    match page.document().view.frame {
        Some(_) => editing::fit_view(page),
        None => {
            page.effect(Effect::CancelTimer(Timer::ViewAtRest));
            page.viewport.restore(page.work.editor.document());
        }
    }
}

/// New ends bring their route into view. Another route between the same ends does so only while the user has not
/// set the view. Nothing moves under a user who is drawing, dragging, or between the clicks on a start and an end.
pub fn follow_answer(page: &mut Page) {
    let document = page.document().clone();
    let scene = page.panel.scene.clone();
    let is_mid_gesture = page.tools.picks_end || !matches!(page.interaction.gesture, Gesture::Idle);
    let is_known = Arc::ptr_eq(&page.viewport.followed.scene.0, &scene)
        && Arc::ptr_eq(&page.viewport.followed.placement.0, &document.placement);
    if is_known || is_mid_gesture || page.panel.answers.is_busy() || page.viewport.screen.size().x == 0.0 {
        return;
    }
    let ends = [document.settings.from, document.settings.to];
    let route = scene.route();
    let now = Followed {
        placement: Shared(document.placement.clone()),
        scene: Shared(scene.clone()),
        ends,
        route: route.clone(),
    };
    let before = std::mem::replace(&mut page.viewport.followed, now);
    let is_fresh = !Arc::ptr_eq(&before.placement.0, &document.placement);
    let has_own_view = document.view.frame.is_some();
    let has_new_ends = !is_fresh && before.ends != ends;
    let subject = subject(&document, &scene);
    let is_due = if has_own_view { has_new_ends } else { is_fresh || has_new_ends || before.route != route };
    if !is_due || page.tools.tool == Tool::Draw || (is_fresh && !document.placement.on_map) {
        return;
    }
    let pole = subject.pole;
    // The map is flat again for new ends, but does not change back and forth among the routes between the same ones.
    let needs_other_map = if page.viewport.camera.pole.is_some() { has_new_ends } else { pole.is_some() };
    if is_fresh || needs_other_map || (has_new_ends && !has_own_view && subject.is_large_map()) {
        show(page, View { frame: subject.best(), pole });
    } else if !is_in_view(page, &Subject { pole: page.viewport.camera.pole, ..subject }, &route) {
        let is_close_up = !document.placement.on_map && document.graph.edges().len() > MAX_SHOWN_WHOLE;
        show(page, View { frame: is_close_up.then(|| subject.answer()).flatten().or_else(|| subject.best()), pole });
    }
}

fn is_in_view(page: &Page, subject: &Subject, route: &[EdgeId]) -> bool {
    let viewport = &page.viewport;
    let frame = frame(page);
    let clear = Bounds { min: Point::new(0.0, viewport.toolbar_height()), ..viewport.screen }.grown(-10.0);
    let seen = viewport.camera.visible_area(clear);
    let holds_ends =
        subject.scene.ends.iter().all(|&end| !frame.has(Item::Vertex(end)) || clear.contains(frame.point(end)));
    holds_ends
        && !subject.is_cut(route, seen.centre().x)
        && subject.extent(route, seen.centre().x).is_none_or(|route| seen.holds(route))
}

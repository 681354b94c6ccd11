//! Mouse, pen and touch.

use super::{actions, camera, gauge, inline, menu};
use crate::graph::VertexId;
use crate::layout::{Bounds, Point};
use crate::page::editing;
use crate::page::effect::{Effect, Timer};
use crate::page::learn::{player, quiz};
use crate::page::message::{Modifiers, Pointer, PointerKind};
use crate::page::model::canvas::{Gesture, Tool};
use crate::page::scene::{frame, item_at};
use crate::page::state::Page;
use crate::problems::presenter;
use crate::render::Item;
use crate::render::overlay::Sketch;

const LONG_PRESS_MILLISECONDS: u32 = 500;

/// Returns how many pixels a pointer may miss its target by. A finger is less exact than a mouse.
fn hit_radius(pointer: Pointer) -> f64 {
    if pointer.kind == PointerKind::Touch { 12.0 } else { 5.0 }
}

pub fn press(page: &mut Page, pointer: Pointer) {
    page.viewport.settle();
    let interaction = &mut page.interaction;
    interaction.sketch = None;
    if pointer.is_primary {
        interaction.pointers.clear();
    }
    interaction.pointers.push((pointer.id, pointer.at));
    if interaction.pointers.len() > 1 || pointer.is_middle_button {
        interaction.gesture = Gesture::Pan;
        return;
    }
    page.interaction.gesture = Gesture::Press(pointer.at, item_at(page, pointer.at, hit_radius(pointer), true));
    page.effect(match pointer.kind {
        PointerKind::Mouse => Effect::CancelTimer(Timer::LongPress),
        PointerKind::Pen | PointerKind::Touch => Effect::SetTimer(Timer::LongPress, LONG_PRESS_MILLISECONDS),
    });
}

pub fn long_press(page: &mut Page) {
    if let Gesture::Press(at, item) = page.interaction.gesture {
        page.interaction.gesture = Gesture::Idle;
        menu::open(page, at, item);
    }
}

pub fn moved(page: &mut Page, pointer: Pointer) {
    let at = pointer.at;
    let down = &mut page.interaction.pointers;
    let Some(index) = down.iter().position(|&(id, _)| id == pointer.id) else {
        page.interaction.hover = item_at(page, at, hit_radius(pointer), false);
        return;
    };
    let (_, last) = std::mem::replace(&mut down[index], (pointer.id, at));
    if down.len() == 2 {
        let (_, still) = down[1 - index];
        camera::pan(page, (at - last) * 0.5);
        let factor = (at - still).length().max(1.0) / (last - still).length().max(1.0);
        return camera::zoom(page, at.towards(still, 0.5), factor);
    }
    match page.interaction.gesture {
        Gesture::Press(start, item) if (at - start).length() > hit_radius(pointer) => {
            page.interaction.gesture = begin_drag(page, start, item, pointer.modifiers);
            drag(page, start, pointer);
        }
        _ => drag(page, last, pointer),
    }
}

fn begin_drag(page: &mut Page, start: Point, item: Option<Item>, modifiers: Modifiers) -> Gesture {
    let is_selected = item.is_some_and(|item| page.selection().contains(&item));
    match item {
        Some(Item::Vertex(vertex)) if page.tools.tool == Tool::Draw && !modifiers.alt => Gesture::Connect(vertex),
        // In a dense graph nearly every press is on a vertex, and the user usually wants to pan.
        Some(item @ Item::Vertex(_)) if is_selected || frame(page).vertices.len() <= 1_000 => {
            editing::hold_view(page);
            page.work.undo_group = None;
            let moved = if is_selected { page.selection() } else { std::slice::from_ref(&item) };
            Gesture::Move(start, actions::placed(page, moved))
        }
        _ if modifiers.shift => Gesture::Marquee(start),
        _ => gauge::grip(page, start).map_or(Gesture::Pan, Gesture::Gauge),
    }
}

fn drag(page: &mut Page, last: Point, pointer: Pointer) {
    let at = pointer.at;
    match page.interaction.gesture.clone() {
        Gesture::Idle | Gesture::Press(..) => {}
        Gesture::Pan => camera::pan(page, at - last),
        Gesture::Gauge(grip) => gauge::drag(page, grip, at),
        Gesture::Move(start, vertices) if frame(page).is_piecewise() => actions::shift(page, &vertices, at - start),
        Gesture::Move(..) => page.interaction.sketch = Some(Sketch::Ghost(at)),
        Gesture::Marquee(start) => page.interaction.sketch = Some(Sketch::Marquee(start, at)),
        Gesture::Connect(from) => {
            page.interaction.hover = frame(page).vertex_at(at, hit_radius(pointer) + 6.0).map(Item::Vertex);
            page.interaction.sketch = Some(Sketch::Edge(from, at));
        }
    }
}

pub fn release(page: &mut Page, pointer: Pointer) {
    page.interaction.pointers.retain(|&(id, _)| id != pointer.id);
    if !page.interaction.pointers.is_empty() {
        return;
    }
    let at = pointer.at;
    let frame = frame(page);
    let gesture = std::mem::take(&mut page.interaction.gesture);
    abandon(page);
    let settings = &page.document().settings;
    let ends = matches!(gesture, Gesture::Press(..)).then_some([settings.from, settings.to]);
    page.interaction.clicks = [page.interaction.clicks[1], ends];
    match gesture {
        Gesture::Idle | Gesture::Pan | Gesture::Gauge(_) => {}
        Gesture::Press(start, item) => click(page, start, item, pointer.modifiers.shift || pointer.modifiers.command),
        Gesture::Move(start, vertices) => {
            actions::shift(page, &vertices, at - start);
            page.work.undo_group = None;
        }
        Gesture::Connect(from) => match frame.vertex_at(at, hit_radius(pointer) + 6.0) {
            Some(to) if to != from => actions::connect(page, from, to),
            None if frame.screen.contains(at) => _ = actions::connect_to_new(page, from, at),
            _ => {}
        },
        Gesture::Marquee(start) => {
            let area = Bounds::of([start, at]).unwrap_or_default();
            let inside =
                (0..frame.graph.vertex_count() as VertexId).filter(|&vertex| area.contains(frame.point(vertex)));
            page.interaction.selection = inside.map(Item::Vertex).collect();
        }
    }
}

pub fn abandon(page: &mut Page) {
    let interaction = &mut page.interaction;
    (interaction.pointers, interaction.gesture, interaction.sketch) = (vec![], Gesture::Idle, None);
}

fn click(page: &mut Page, at: Point, item: Option<Item>, adds: bool) {
    let is_drawing = page.tools.tool == Tool::Draw;
    let Some(item) = item else {
        (page.interaction.selection, page.tools.picks_end) = (vec![], false);
        if is_drawing {
            actions::add_vertex(page, at);
        }
        return;
    };
    if adds {
        return actions::toggle_selected(page, item);
    }
    if page.quiz().is_some() {
        return quiz::pick(page, item);
    }
    if player::pick(page, item) {
        return;
    }
    page.interaction.selection = vec![item];
    let has_ends = presenter(page.document().settings.panel).has_ends;
    match item {
        Item::Edge(_) if is_drawing => inline::open(page, item, None),
        Item::Vertex(vertex) if !is_drawing && has_ends => actions::pick_end(page, vertex),
        _ => {}
    }
}

pub fn double_click(page: &mut Page, at: Point) {
    // Firefox counts a click and a quick drag as a double click.
    let [Some([from, to]), Some(_)] = page.interaction.clicks else { return };
    let Some(item) = item_at(page, at, 5.0, true).filter(|_| page.quiz().is_none()) else { return };
    // The first click of the double click chose a start or an end, which the user did not want.
    if page.tools.tool == Tool::Select {
        editing::change_settings(page, None, |settings| (settings.from, settings.to) = (from, to));
    }
    page.tools.picks_end = false;
    inline::open(page, item, None);
}

pub fn context_menu(page: &mut Page, at: Point) {
    // A long press or the menu key may have opened it already.
    if page.shell.menu.is_none() {
        abandon(page);
        page.viewport.settle();
        menu::open(page, at, item_at(page, at, 8.0, true));
    }
}

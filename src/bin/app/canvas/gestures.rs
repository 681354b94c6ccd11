//! Mouse, pen and touch.

use leptos::prelude::*;
use pathlens::document::Panel;
use pathlens::graph::VertexId;
use pathlens::layout::{Bounds, Item, Point};
use wasm_bindgen::JsCast;
use web_sys::{Element, MouseEvent, PointerEvent, WheelEvent};

use super::overlay::Sketch;
use super::{actions, canvas, inline, menu};
use crate::browser::{Delay, focus, pointer_in};
use crate::state::{Tool, app};

const LONG_PRESS_MILLISECONDS: u64 = 500;

#[derive(Clone, Default)]
enum Gesture {
    /// Nothing, or the rest of a gesture that has been dealt with.
    #[default]
    Idle,
    /// Down, and not yet moved far enough to be a drag.
    Press(Point, Option<Item>),
    Pan,
    Move(Point, Vec<(VertexId, Point)>),
    Connect(VertexId),
    Marquee(Point),
}

#[derive(Clone, Copy)]
pub struct Pointers {
    down: StoredValue<Vec<(i32, Point)>>,
    gesture: StoredValue<Gesture>,
    long_press: Delay,
    /// The start and the end before each of the last two gestures, where that was a click.
    clicks: StoredValue<[Option<[Option<VertexId>; 2]>; 2]>,
}

fn surface(event: &MouseEvent) -> Element {
    event.current_target().expect("an event being handled").unchecked_into()
}

fn position(event: &MouseEvent) -> Point {
    pointer_in(&surface(event), event)
}

/// How far off a pointer may be: fingers are blunter than a mouse.
fn slack(event: &PointerEvent) -> f64 {
    if event.pointer_type() == "touch" { 12.0 } else { 5.0 }
}

impl Pointers {
    pub fn new() -> Self {
        Self {
            down: StoredValue::default(),
            gesture: StoredValue::default(),
            long_press: Delay::new(),
            clicks: StoredValue::default(),
        }
    }

    pub fn press(self, event: &PointerEvent) {
        if event.button() > 1 {
            return;
        }
        // The browser would move the focus after the release, away from the weight field that a new edge opens.
        event.prevent_default();
        focus("#canvas");
        _ = surface(event).set_pointer_capture(event.pointer_id());
        let at = position(event);
        canvas().viewport.settle();
        canvas().sketch.set(None);
        if event.is_primary() {
            self.down.write_value().clear();
        }
        self.down.write_value().push((event.pointer_id(), at));
        if self.down.read_value().len() > 1 || event.button() == 1 {
            self.long_press.cancel();
            return self.gesture.set_value(Gesture::Pan);
        }
        let item = canvas().item_at(at, slack(event), true);
        self.gesture.set_value(Gesture::Press(at, item));
        if event.pointer_type() != "mouse" {
            self.long_press.run(LONG_PRESS_MILLISECONDS, move || {
                self.gesture.set_value(Gesture::Idle);
                menu::open(at, item);
            });
        }
    }

    pub fn moved(self, event: &PointerEvent) {
        let at = position(event);
        let down = self.down.get_value();
        let Some(index) = down.iter().position(|pointer| pointer.0 == event.pointer_id()) else {
            return app().point_at(canvas().item_at(at, slack(event), false));
        };
        let last = std::mem::replace(&mut self.down.write_value()[index].1, at);
        if let [first, second] = down[..] {
            let still = if index == 0 { second.1 } else { first.1 };
            canvas().viewport.pan((at - last) * 0.5);
            return canvas()
                .viewport
                .zoom(at.towards(still, 0.5), (at - still).length().max(1.0) / (last - still).length().max(1.0));
        }
        match self.gesture.get_value() {
            Gesture::Press(start, item) if (at - start).length() > slack(event) => {
                self.long_press.cancel();
                self.gesture.set_value(begin_drag(start, item, event));
                self.drag(start, at, event);
            }
            _ => self.drag(last, at, event),
        }
    }

    fn drag(self, last: Point, at: Point, event: &PointerEvent) {
        match self.gesture.get_value() {
            Gesture::Idle | Gesture::Press(..) => {}
            Gesture::Pan => canvas().viewport.pan(at - last),
            Gesture::Move(start, vertices) if canvas().frame().is_piecewise() => actions::shift(&vertices, at - start),
            Gesture::Move(..) => canvas().sketch.set(Some(Sketch::Ghost(at))),
            Gesture::Marquee(start) => canvas().sketch.set(Some(Sketch::Marquee(start, at))),
            Gesture::Connect(from) => {
                app().point_at(canvas().frame().vertex_at(at, slack(event) + 6.0).map(Item::Vertex));
                canvas().sketch.set(Some(Sketch::Edge(from, at)));
            }
        }
    }

    pub fn release(self, event: &PointerEvent) {
        self.down.write_value().retain(|pointer| pointer.0 != event.pointer_id());
        if !self.down.read_value().is_empty() {
            return;
        }
        let (at, gesture, frame) = (position(event), self.gesture.get_value(), canvas().frame());
        self.abandon();
        let ends = matches!(gesture, Gesture::Press(..))
            .then(|| app().settings.with_untracked(|settings| [settings.from, settings.to]));
        self.clicks.update_value(|clicks| *clicks = [clicks[1], ends]);
        match gesture {
            Gesture::Idle | Gesture::Pan => {}
            Gesture::Press(start, item) => {
                click(start, item, event.shift_key() || event.ctrl_key() || event.meta_key())
            }
            Gesture::Move(start, vertices) => {
                actions::shift(&vertices, at - start);
                app().end_stroke();
            }
            Gesture::Connect(from) => match frame.vertex_at(at, slack(event) + 6.0) {
                Some(to) if to == from => {}
                Some(to) => actions::connect(from, to),
                None if frame.screen.contains(at) => _ = actions::connect_to_new(from, at),
                None => {}
            },
            Gesture::Marquee(start) => {
                let area = Bounds::of([start, at]).unwrap_or_default();
                let inside =
                    (0..frame.graph.vertex_count() as VertexId).filter(|&vertex| area.contains(frame.point(vertex)));
                app().selection.set(inside.map(Item::Vertex).collect());
            }
        }
    }

    pub fn abandon(self) {
        self.long_press.cancel();
        self.down.write_value().clear();
        self.gesture.set_value(Gesture::Idle);
        canvas().sketch.set(None);
    }

    pub fn double_click(self, event: &MouseEvent) {
        // Firefox counts a click and a quick drag as a double click.
        let [Some([from, to]), Some(_)] = self.clicks.get_value() else { return };
        let item = canvas().item_at(position(event), 5.0, true).filter(|_| canvas().on_pick.read_value().is_none());
        let Some(item) = item else { return };
        // Its first click chose an end, which was not what was meant.
        if app().tool.get_untracked() == Tool::Select {
            app().ask(|settings| (settings.from, settings.to) = (from, to));
        }
        canvas().picks_end.set(false);
        inline::open(item, None);
    }

    pub fn context_menu(self, event: &MouseEvent) {
        event.prevent_default();
        // A long press or the menu key may have opened it already.
        if app().menu.read_untracked().is_none() {
            self.abandon();
            canvas().viewport.settle();
            menu::open(position(event), canvas().item_at(position(event), 8.0, true));
        }
    }
}

fn begin_drag(start: Point, item: Option<Item>, event: &PointerEvent) -> Gesture {
    match item {
        Some(Item::Vertex(vertex)) if app().tool.get_untracked() == Tool::Draw && !event.alt_key() => {
            Gesture::Connect(vertex)
        }
        // In a crowd nearly every press lands on a vertex, and what is meant is a pan.
        Some(item @ Item::Vertex(_))
            if canvas().frame().vertices.len() <= 1_000 || app().selection.read_untracked().contains(&item) =>
        {
            let selection = app().selection.get_untracked();
            canvas().viewport.hold();
            app().end_stroke();
            Gesture::Move(start, actions::placed(&if selection.contains(&item) { selection } else { vec![item] }))
        }
        _ if event.shift_key() => Gesture::Marquee(start),
        _ => Gesture::Pan,
    }
}

fn click(at: Point, item: Option<Item>, adds: bool) {
    let is_drawing = app().tool.get_untracked() == Tool::Draw;
    let Some(item) = item else {
        app().selection.set(vec![]);
        canvas().picks_end.set(false);
        if is_drawing {
            actions::add_vertex(at);
        }
        return;
    };
    if adds {
        return actions::toggle_selected(item);
    }
    if actions::offer_pick(item) {
        return;
    }
    app().selection.set(vec![item]);
    match item {
        Item::Edge(_) if is_drawing => inline::open(item, None),
        Item::Vertex(vertex) if !is_drawing && app().settings.read_untracked().panel != Panel::Median => {
            actions::pick_end(vertex)
        }
        _ => {}
    }
}

pub fn wheel(event: &WheelEvent) {
    // Inside another page the wheel belongs to that page, unless Ctrl is held.
    if app().embedded.get_untracked() && !event.ctrl_key() && !event.meta_key() {
        return;
    }
    event.prevent_default();
    let pixels = event.delta_y() * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
    // A trackpad's pinch arrives as small wheel steps with Ctrl.
    let exponent = pixels * if event.ctrl_key() { -0.01 } else { -0.002 };
    canvas().viewport.zoom(position(event), exponent.clamp(-0.5, 0.5).exp());
}

//! The keyboard, while the canvas has the focus. What is pointed at serves as its cursor.

use leptos::prelude::*;
use pathlens::graph::{EdgeId, VertexId};
use pathlens::layout::{Item, Point};
use web_sys::KeyboardEvent;

use super::frame::nearest;
use super::overlay::Sketch;
use super::{actions, canvas, inline, menu};
use crate::state::app;
use crate::words::describe;

thread_local! {
    /// The vertex that the cursor was last on; its edges are the ones that E steps through.
    static ANCHOR: std::cell::Cell<Option<VertexId>> = const { std::cell::Cell::new(None) };
}

pub fn press(event: &KeyboardEvent) {
    let key = event.key();
    let steers_steps = app().step.get_untracked().is_some() && (key.starts_with("Arrow") || key == " ");
    if event.ctrl_key() || event.meta_key() || event.alt_key() || steers_steps {
        return;
    }
    canvas().viewport.settle();
    if act(&key, event.shift_key()) {
        event.prevent_default();
        event.stop_propagation();
    }
}

fn act(key: &str, shift: bool) -> bool {
    let cursor = app().hover.get_untracked().or_else(|| app().selection.read_untracked().last().copied());
    let cursor = cursor.filter(|&item| canvas().frame().has(item));
    let vertex = if let Some(Item::Vertex(vertex)) = cursor { Some(vertex) } else { None };
    let connecting = if let Some(Sketch::Edge(from, _)) = canvas().sketch.get_untracked() { Some(from) } else { None };
    let key = if key.len() == 1 { key.to_ascii_lowercase() } else { key.to_owned() };
    match (key.as_str(), vertex, cursor) {
        ("ArrowLeft", ..) => arrow(Point::new(-1.0, 0.0), cursor, shift),
        ("ArrowRight", ..) => arrow(Point::new(1.0, 0.0), cursor, shift),
        ("ArrowUp", ..) => arrow(Point::new(0.0, -1.0), cursor, shift),
        ("ArrowDown", ..) => arrow(Point::new(0.0, 1.0), cursor, shift),
        ("n", ..) => add_vertex(cursor, connecting),
        ("c" | "Enter", Some(to), _) if connecting.is_some() => {
            canvas().sketch.set(None);
            connecting.into_iter().for_each(|from| actions::connect(from, to));
        }
        ("c", Some(from), _) => {
            canvas().sketch.set(Some(Sketch::Edge(from, canvas().frame().point(from))));
            app().tell("Arrow keys choose the other end and Enter joins them. N joins a new vertex.");
        }
        ("e", _, Some(item)) => next_edge(item),
        ("s", Some(vertex), _) => actions::set_end(vertex, true),
        ("t", Some(vertex), _) => actions::set_end(vertex, false),
        ("r", ..) => actions::reverse(),
        ("o", ..) => actions::toggle_one_way(),
        ("Enter" | " ", _, Some(item)) if actions::offer_pick(item) => {}
        ("Enter" | "F2", _, Some(item)) => inline::open(item, None),
        (" ", _, Some(item)) => actions::toggle_selected(item),
        ("Delete" | "Backspace", ..) => actions::delete(),
        ("m" | "ContextMenu", ..) => {
            let frame = canvas().frame();
            menu::open(cursor.map_or(frame.screen.centre(), |item| frame.centre_of(item)), cursor);
        }
        (typed, _, Some(edge @ Item::Edge(_))) if typed.len() == 1 && "0123456789.".contains(typed) => {
            inline::open(edge, Some(typed))
        }
        ("+" | "=", ..) => canvas().viewport.zoom_middle(1.3),
        ("-", ..) => canvas().viewport.zoom_middle(1.0 / 1.3),
        ("Escape", ..) => {
            canvas().sketch.set(None);
            canvas().picks_end.set(false);
            app().selection.set(vec![]);
            return false;
        }
        _ => return false,
    }
    true
}

fn go_to(item: Item) {
    let frame = canvas().frame();
    canvas().viewport.reveal(frame.camera.to_plane(frame.centre_of(item)));
    app().point_at(Some(item));
    app().announcement.set(describe(&frame.graph, item, &app().scene.read_untracked().columns));
    if let Item::Vertex(vertex) = item {
        ANCHOR.set(Some(vertex));
        if let Some(Sketch::Edge(from, _)) = canvas().sketch.get_untracked() {
            canvas().sketch.set(Some(Sketch::Edge(from, canvas().frame().point(vertex))));
        }
    }
}

fn arrow(direction: Point, cursor: Option<Item>, moves: bool) {
    let frame = canvas().frame();
    if moves {
        let vertices = actions::placed(&actions::subjects());
        canvas().viewport.hold();
        return if vertices.is_empty() {
            canvas().viewport.pan(direction * -60.0)
        } else {
            actions::shift(&vertices, direction * 16.0)
        };
    }
    let start = app().settings.read_untracked().from.map(Item::Vertex);
    let origin = cursor.or(start).map_or(frame.screen.centre(), |item| frame.centre_of(item));
    // A step aside counts double, so that the vertex most nearly in line wins.
    let effort = |vertex: VertexId| {
        let step = frame.point(vertex) - origin;
        let (ahead, aside) = (step.dot(direction), step.dot(direction.left()).abs());
        (cursor.is_none() || ahead > 0.5).then_some((vertex, ahead.abs() + 2.0 * aside))
    };
    if let Some(vertex) = nearest(&mut (0..frame.graph.vertex_count() as VertexId).filter_map(effort), f64::INFINITY) {
        go_to(Item::Vertex(vertex));
    }
}

fn next_edge(cursor: Item) {
    let graph = app().graph.get_untracked();
    let touches = |edge: EdgeId, vertex: VertexId| [graph.edge(edge).from, graph.edge(edge).to].contains(&vertex);
    let (anchor, first) = match cursor {
        Item::Vertex(vertex) => (vertex, 0),
        Item::Edge(edge) => {
            (ANCHOR.get().filter(|&vertex| touches(edge, vertex)).unwrap_or(graph.edge(edge).from), edge + 1)
        }
    };
    ANCHOR.set(Some(anchor));
    let next = (first..graph.edges().len() as EdgeId).find(|&edge| touches(edge, anchor));
    go_to(next.map_or(Item::Vertex(anchor), Item::Edge));
}

fn add_vertex(cursor: Option<Item>, connecting: Option<VertexId>) {
    let at = canvas().free_spot(cursor);
    canvas().sketch.set(None);
    let added = match connecting {
        Some(from) => actions::connect_to_new(from, at),
        None => actions::add_vertex(at),
    };
    added.into_iter().for_each(|vertex| go_to(Item::Vertex(vertex)));
}

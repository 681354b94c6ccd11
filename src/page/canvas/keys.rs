//! The keyboard, while the canvas has the focus. What is pointed at serves as its cursor.

use super::{actions, camera, follow, inline, menu};
use crate::graph::{EdgeId, VertexId};
use crate::layout::Point;
use crate::page::editing;
use crate::page::learn::quiz;
use crate::page::message::Key;
use crate::page::model::canvas::Tool;
use crate::page::scene::frame;
use crate::page::state::Page;
use crate::render::overlay::Sketch;
use crate::render::values::describe;
use crate::render::{Item, nearest};
use crate::text::t;

/// Returns whether the key was used. Single letters act only on the canvas, so that dictation and screen readers do not
/// press them by accident.
pub fn on_key(page: &mut Page, Key { name, modifiers }: &Key) -> bool {
    let name = if name.len() == 1 { name.to_ascii_lowercase() } else { name.clone() };
    if modifiers.command && name == "a" {
        actions::select_all(page);
        return true;
    }
    if modifiers.command || (page.player().is_some() && (name.starts_with("Arrow") || name == " ")) {
        return false;
    }
    page.viewport.settle();
    let cursor = page.interaction.hover.or(page.selection().last().copied());
    let connecting = if let Some(Sketch::Edge(from, _)) = page.interaction.sketch { Some(from) } else { None };
    match (name.as_str(), cursor, connecting) {
        ("ArrowLeft", ..) => arrow(page, Point::new(-1.0, 0.0), cursor, modifiers.shift),
        ("ArrowRight", ..) => arrow(page, Point::new(1.0, 0.0), cursor, modifiers.shift),
        ("ArrowUp", ..) => arrow(page, Point::new(0.0, -1.0), cursor, modifiers.shift),
        ("ArrowDown", ..) => arrow(page, Point::new(0.0, 1.0), cursor, modifiers.shift),
        ("n", ..) => add_vertex(page, cursor, connecting),
        ("c" | "Enter", Some(Item::Vertex(to)), Some(from)) => {
            page.interaction.sketch = None;
            actions::connect(page, from, to);
        }
        ("c", Some(Item::Vertex(from)), None) => {
            page.interaction.sketch = Some(Sketch::Edge(from, frame(page).point(from)));
            page.tell(t!("Arrow keys choose the other end and Enter joins them. N joins a new vertex."));
        }
        ("e", Some(item), _) => next_edge(page, item),
        ("s", Some(Item::Vertex(vertex)), _) => editing::set_end(page, vertex, true),
        ("t", Some(Item::Vertex(vertex)), _) => editing::set_end(page, vertex, false),
        ("r", ..) => actions::reverse(page),
        ("o", ..) => actions::toggle_one_way(page),
        ("Enter" | " ", Some(item), _) if page.quiz().is_some() => quiz::pick(page, item),
        ("Enter" | "F2", Some(item), _) => inline::open(page, item, None),
        (" ", Some(item), _) => actions::toggle_selected(page, item),
        ("Delete" | "Backspace", ..) => actions::delete(page),
        ("m" | "ContextMenu", ..) => {
            let frame = frame(page);
            menu::open(page, cursor.map_or(frame.screen.centre(), |item| frame.centre_of(item)), cursor);
        }
        (typed, Some(edge @ Item::Edge(_)), _) if typed.len() == 1 && "0123456789.".contains(typed) => {
            inline::open(page, edge, Some(typed))
        }
        ("+" | "=", ..) => camera::zoom_middle(page, 1.3),
        ("-", ..) => camera::zoom_middle(page, 1.0 / 1.3),
        ("v", ..) => actions::set_tool(page, Tool::Select),
        ("d", ..) => actions::set_tool(page, Tool::Draw),
        ("f", ..) => follow::fit(page),
        ("p", ..) => page.shell.is_presenting ^= true,
        ("Escape", ..) => {
            (page.interaction.sketch, page.interaction.selection, page.tools.picks_end) = (None, vec![], false);
            return false;
        }
        _ => return false,
    }
    true
}

fn go_to(page: &mut Page, item: Item) {
    let before = frame(page);
    camera::reveal(page, before.camera.to_plane(before.centre_of(item)));
    page.interaction.hover = Some(item);
    page.shell.announcement = describe(&before.graph, item, &page.panel.scene);
    if let Item::Vertex(vertex) = item {
        page.interaction.anchor = Some(vertex);
        if let Some(Sketch::Edge(from, _)) = page.interaction.sketch {
            page.interaction.sketch = Some(Sketch::Edge(from, frame(page).point(vertex)));
        }
    }
}

fn arrow(page: &mut Page, direction: Point, cursor: Option<Item>, moves: bool) {
    if moves {
        let vertices = actions::placed(page, &actions::subjects(page));
        editing::hold_view(page);
        return if vertices.is_empty() {
            camera::pan(page, direction * -60.0)
        } else {
            actions::shift(page, &vertices, direction * 16.0)
        };
    }
    let frame = frame(page);
    let start = page.document().settings.from.map(Item::Vertex);
    let origin = cursor.or(start).map_or(frame.screen.centre(), |item| frame.centre_of(item));
    // Sideways distance counts double, so that we prefer the vertex that lies most nearly in the arrow's direction.
    let effort = |vertex: VertexId| {
        let step = frame.point(vertex) - origin;
        let ahead = step.dot(direction);
        let aside = step.dot(direction.left()).abs();
        (cursor.is_none() || ahead > 0.5).then_some((vertex, ahead.abs() + 2.0 * aside))
    };
    if let Some(vertex) = nearest(&mut (0..frame.graph.vertex_count() as VertexId).filter_map(effort), f64::INFINITY) {
        go_to(page, Item::Vertex(vertex));
    }
}

fn next_edge(page: &mut Page, cursor: Item) {
    let graph = page.graph().clone();
    let touches = |edge: EdgeId, vertex: VertexId| [graph.edge(edge).from, graph.edge(edge).to].contains(&vertex);
    let (anchor, first) = match cursor {
        Item::Vertex(vertex) => (vertex, 0),
        Item::Edge(edge) => {
            (page.interaction.anchor.filter(|&vertex| touches(edge, vertex)).unwrap_or(graph.edge(edge).from), edge + 1)
        }
    };
    page.interaction.anchor = Some(anchor);
    let next = (first..graph.edges().len() as EdgeId).find(|&edge| touches(edge, anchor));
    go_to(page, next.map_or(Item::Vertex(anchor), Item::Edge));
}

fn add_vertex(page: &mut Page, cursor: Option<Item>, connecting: Option<VertexId>) {
    let at = actions::free_spot(page, cursor);
    page.interaction.sketch = None;
    let added = match connecting {
        Some(from) => actions::connect_to_new(page, from, at),
        None => actions::add_vertex(page, at),
    };
    if let Some(vertex) = added {
        go_to(page, Item::Vertex(vertex));
    }
}

//! Labels, placed most important first; one that finds no room is left out.

use std::cmp::Reverse;

use pathlens::graph::{EdgeId, VertexId};
use pathlens::layout::{Bounds, BoxGrid, Item, Point, Role};

use super::paint::Painter;
use crate::markup::{Markup, clipped, text_width};
use crate::scene::role_class;
use crate::words::edge_values;

/// With more edges in sight than this, only the highlighted ones are labelled.
const ALL_EDGES: usize = 60;
const MAX_TRIES: usize = 400;

pub struct Labels<'a> {
    painter: &'a Painter<'a>,
    markup: &'a mut Markup,
    room: BoxGrid,
    font: f64,
    edge_labels: Vec<(Bounds, EdgeId)>,
}

impl<'a> Labels<'a> {
    /// `vertices` are those drawn, least important first. Returns where the edge labels went.
    pub fn write(
        painter: &'a Painter<'a>,
        vertices: &[VertexId],
        caption: Option<([Point; 2], &str)>,
        markup: &'a mut Markup,
    ) -> Vec<(Bounds, EdgeId)> {
        let frame = painter.frame;
        let font = frame.scale * if frame.screen.size().x < 500.0 { 11.5 } else { 13.0 };
        let mut labels = Self { painter, markup, room: BoxGrid::new(frame.screen), font, edge_labels: vec![] };
        let in_sight = vertices.iter().rev().copied().filter(|&vertex| frame.screen.contains(frame.point(vertex)));
        let (mut leading, mut minor): (Vec<_>, Vec<_>) = in_sight.partition(|&vertex| {
            painter.is_end(vertex) || painter.role(vertex) >= Role::Path || labels.note(Item::Vertex(vertex)).is_some()
        });
        let sparse = leading.len() + minor.len() <= 40 || frame.discs;
        for &vertex in leading
            .iter()
            .filter(|&&vertex| sparse || leading.len() < 16 || painter.is_end(vertex))
            .chain(minor.iter().filter(|_| sparse))
        {
            let size = painter.radius(vertex) * 1.7;
            labels.room.insert(Bounds::around(frame.point(vertex), Point::new(size, size)), 0);
        }
        // The stops of a long path would bury it in names, so they wait their turn.
        if leading.len() > 16 && !sparse {
            leading.retain(|&vertex| painter.is_end(vertex));
        }
        if sparse {
            leading.append(&mut minor);
        }
        leading.iter().for_each(|&vertex| _ = labels.vertex(vertex, 1.0));
        let edges = labels.edges_to_label();
        let margin = if edges.len() > 24 && !frame.discs { 8.0 } else { 1.0 };
        edges.into_iter().for_each(|edge| labels.edge(edge, margin));
        if let Some((places, caption)) = caption {
            labels.caption(places, caption);
        }
        labels.landmarks(if vertices.len() < frame.vertices.len() { frame.vertices.clone() } else { minor }, &leading);
        labels.edge_labels
    }

    fn note(&self, item: Item) -> Option<&'a str> {
        let notes = self.painter.scene.highlights.notes.iter().take(MAX_TRIES);
        notes.into_iter().find(|note| note.0 == item).map(|note| note.1.as_str())
    }

    fn edges_to_label(&self) -> Vec<EdgeId> {
        let Painter { frame, scene, edge_roles, .. } = self.painter;
        let noted = scene.highlights.notes.iter().take(MAX_TRIES).map(|note| note.0);
        let marked = scene.highlights.marks.iter().rev().filter(|mark| mark.1 >= Role::Path).map(|mark| mark.0);
        let in_sight = (0..edge_roles.len() as EdgeId).filter(|&edge| frame.may_cross(edge, frame.screen));
        let limit = if frame.discs { 4 * ALL_EDGES } else { ALL_EDGES };
        let all: Vec<_> = if frame.vertices.len() <= 300 { in_sight.take(limit + 1).collect() } else { vec![] };
        let rest = all.iter().filter(|_| all.len() <= limit).map(|&edge| Item::Edge(edge));
        let wanted = scene.trial.iter().map(|trial| Item::Edge(trial.0)).chain(noted).chain(marked).chain(rest);
        let mut edges = vec![];
        for item in wanted.filter(|&item| frame.has(item)).take(5 * MAX_TRIES) {
            match item {
                Item::Edge(edge)
                    if edges.len() < MAX_TRIES && frame.may_cross(edge, frame.screen) && !edges.contains(&edge) =>
                {
                    edges.push(edge)
                }
                _ => {}
            }
        }
        edges
    }

    /// Names a few well-connected vertices of a crowded graph.
    fn landmarks(&mut self, mut vertices: Vec<VertexId>, named: &[VertexId]) {
        let frame = self.painter.frame;
        if vertices.is_empty() || frame.graph.edges().len() > 200_000 && frame.vertices.len() > 300 {
            return;
        }
        let mut degrees = vec![0u32; frame.graph.vertex_count()];
        for edge in frame.graph.edges() {
            degrees[edge.from as usize] += 1;
            degrees[edge.to as usize] += 1;
        }
        vertices.sort_by_key(|&vertex| {
            (Reverse(self.painter.role(vertex) == Role::Alternative), Reverse(degrees[vertex as usize]))
        });
        let allowed = (frame.screen.size().x * frame.screen.size().y / 55_000.0) as usize;
        let margin = if vertices.len() > 150 { 40.0 } else { 8.0 };
        let unnamed = vertices.into_iter().filter(|vertex| !named.contains(vertex)).take(MAX_TRIES);
        unnamed.filter(|&vertex| self.vertex(vertex, margin)).take(allowed).for_each(drop);
    }

    fn vertex(&mut self, vertex: VertexId, margin: f64) -> bool {
        let painter = self.painter;
        let name = if painter.inner_font(vertex).is_some() { "" } else { painter.frame.graph.name(vertex) };
        let note = self.note(Item::Vertex(vertex)).unwrap_or_default();
        let text = clipped(name, self.font, 170.0) + if name.is_empty() || note.is_empty() { "" } else { " " } + note;
        if text.is_empty() {
            return false;
        }
        let size = Point::new(text_width(&text, self.font), self.font * 1.15);
        let reach = size * 0.5 + Point::new(1.0, 1.0) * (painter.radius(vertex) + 3.0);
        let sides =
            [(0.0, 1.0), (0.0, -1.0), (1.0, 0.0), (-1.0, 0.0), (0.9, 0.9), (-0.9, 0.9), (0.9, -0.9), (-0.9, -0.9)];
        let choices = sides
            .map(|(x, y)| Bounds::around(painter.frame.point(vertex) + Point::new(x * reach.x, y * reach.y), size));
        let Some(place) = self.room.claim(&choices, margin) else { return false };
        let strong = painter.is_end(vertex) || painter.role(vertex) >= Role::Path;
        let class = if name.is_empty() {
            "label note"
        } else if strong {
            "label strong"
        } else {
            "label"
        };
        self.markup.tag("text", class).at(place.centre()).number("font-size", self.font).text(&text);
        true
    }

    fn edge(&mut self, edge: EdgeId, margin: f64) {
        let Painter { frame, scene, edge_roles, .. } = self.painter;
        let trial = scene.trial.as_ref().filter(|trial| trial.0 == edge).map(|trial| trial.1.clone());
        let value = trial.unwrap_or_else(|| edge_values(&frame.graph, &scene.columns, edge));
        let note = self.note(Item::Edge(edge)).unwrap_or_default();
        if value.is_empty() && note.is_empty() {
            return;
        }
        let (role, curve, font) = (edge_roles[edge as usize], frame.curve(edge), self.font);
        let note_width = if note.is_empty() { 0.0 } else { text_width(note, font * 0.92) + font * 0.45 };
        let value_width = text_width(&value, font);
        let padding = font * if frame.discs && frame.radius >= 18.0 { 0.62 } else { 0.36 };
        let size = Point::new(value_width + note_width + 2.0 * padding, font * 0.75 + 2.0 * padding);
        let mut choices: Vec<_> = [0.5, 0.4, 0.6, 0.3, 0.7].map(|share| Bounds::around(curve.at(share), size)).into();
        // A label as long as its edge would hide it, so it steps aside.
        let (chord, stressed) = (curve.0[3] - curve.0[0], role > Role::Path || !note.is_empty());
        let across = chord.unit().left();
        if !frame.discs && chord.length() < 1.4 * (across.y.abs() * size.x + across.x.abs() * size.y) {
            choices.clear();
        }
        if stressed || frame.discs || !choices.is_empty() {
            let aside = across * ((across.x.abs() * size.x + across.y.abs() * size.y) / 2.0 + 6.0);
            choices.extend([1.0, -1.0].map(|side| Bounds::around(curve.at(0.5) + aside * side, size)));
        }
        let Some(place) = self.room.claim(&choices, if role > Role::Path { 1.0 } else { margin }) else { return };
        self.edge_labels.push((place, edge));
        self.markup.tag("g", &format!("pill {}", role_class(role))).open();
        self.markup.rect("", place, size.y / 2.0);
        let start = Point::new(place.min.x + padding, place.centre().y);
        self.markup
            .tag("text", "")
            .at(start + Point::new(value_width / 2.0, 0.0))
            .number("font-size", font)
            .text(&value);
        if !note.is_empty() {
            let end = Point::new(place.max.x - padding, start.y);
            self.markup.tag("text", "note end").at(end).number("font-size", font * 0.92).text(note);
        }
        self.markup.end_group();
    }

    fn caption(&mut self, places: [Point; 2], caption: &str) {
        let font = self.font * 0.95;
        let size = Point::new(text_width(caption, font), font * 1.2);
        let shifts = [
            Point::new(size.x / 2.0 + 10.0, 0.0),
            Point::new(-size.x / 2.0 - 10.0, 0.0),
            Point::new(0.0, -font),
            Point::new(0.0, font),
        ];
        let choices: Vec<_> =
            places.iter().flat_map(|&at| shifts.map(|shift| Bounds::around(at + shift, size))).collect();
        if let Some(place) = self.room.claim(&choices, 2.0) {
            self.markup.tag("text", "label caption").at(place.centre()).number("font-size", font).text(caption);
        }
    }
}

//! Labels, placed most important first; one that finds no room is left out.

use super::frame::Medium;
use super::highlights::{Item, Role};
use super::painter::{Painter, sort_by_rank};
use super::pill::Pill;
use super::text::{clipped, text_width};
use super::words::edge_values;
use crate::graph::{EdgeId, VertexId};
use crate::layout::{Bounds, BoxGrid, Point};

/// With more edges in sight than this, only the highlighted ones are labelled.
const ALL_EDGES: usize = 30;
const MAX_TRIES: usize = 400;

pub struct Label {
    pub bounds: Bounds,
    pub content: Content,
}

pub enum Content {
    /// A vertex's name or note, or the cut's caption.
    Text {
        class: &'static str,
        text: String,
        font: f64,
    },
    Weight {
        edge: EdgeId,
        role: Role,
        pill: Pill,
    },
}

/// `vertices` are those drawn, least important first. `caption` has the places near which it may go.
pub fn place_labels(painter: &Painter, vertices: &[VertexId], caption: Option<([Point; 2], &str)>) -> Vec<Label> {
    Placer::place(painter, vertices, caption)
}

struct Placer<'a> {
    painter: &'a Painter<'a>,
    room: BoxGrid,
    /// What a label should not cover if it can help it: the chosen path, and dots.
    keep_clear: BoxGrid,
    font: f64,
    placed: Vec<Label>,
}

impl<'a> Placer<'a> {
    fn place(painter: &'a Painter<'a>, vertices: &[VertexId], caption: Option<([Point; 2], &str)>) -> Vec<Label> {
        let frame = painter.frame;
        let font = frame.scale * if frame.screen.size().x < 500.0 { 11.5 } else { 13.0 };
        let (room, keep_clear) = (BoxGrid::new(frame.screen), path_cover(painter));
        let mut labels = Self { painter, room, keep_clear, font, placed: vec![] };
        let in_sight = vertices.iter().rev().copied().filter(|&vertex| frame.screen.contains(frame.point(vertex)));
        let (mut leading, minor): (Vec<_>, Vec<_>) = in_sight.partition(|&vertex| {
            frame.discs
                || painter.is_end(vertex)
                || painter.role(vertex) >= Role::Path
                || labels.note(Item::Vertex(vertex)).is_some()
        });
        let is_sparse = leading.len() + minor.len() <= if frame.medium == Medium::Paper { 300 } else { 40 };
        // The stops of a long path would bury it in names.
        if leading.len() > 12 && !is_sparse && !frame.discs {
            leading.retain(|&vertex| painter.is_end(vertex));
        }
        for &vertex in leading.iter().chain(minor.iter().filter(|_| is_sparse)) {
            let size = painter.radius(vertex) * 1.7;
            labels.room.insert(Bounds::around(frame.point(vertex), Point::new(size, size)), 0);
        }
        // A handful of places all deserve their names; in a larger crowd the path's values come first.
        let early = if leading.len() + minor.len() <= 20 { minor.len() } else { 0 };
        leading.iter().chain(&minor[..early]).for_each(|&vertex| _ = labels.vertex(vertex, 1.0, true));
        let (stressed, rest): (Vec<_>, Vec<_>) = labels.edges_to_label().into_iter().partition(|&edge| {
            painter.edge_roles[edge as usize] >= Role::Path || labels.note(Item::Edge(edge)).is_some()
        });
        let margin = if stressed.len() + rest.len() > 24 && !frame.discs { 14.0 } else { 1.0 };
        // In a crowd, a few notes off the path say enough.
        let mut allowance =
            if !rest.is_empty() || frame.discs || frame.graph.edges().len() <= 80 { MAX_TRIES } else { 5 };
        for edge in stressed {
            let is_off_path = painter.edge_roles[edge as usize] < Role::Path;
            if !is_off_path || allowance > 0 {
                labels.edge(edge, margin);
            }
            allowance = allowance.saturating_sub(is_off_path.into());
        }
        minor[early..].iter().filter(|_| is_sparse).for_each(|&vertex| _ = labels.vertex(vertex, 1.0, false));
        rest.into_iter().for_each(|edge| labels.edge(edge, margin));
        if let Some((places, caption)) = caption {
            labels.caption(places, caption);
        }
        if !is_sparse && !frame.discs {
            labels.landmarks(&leading);
        }
        labels.placed
    }

    /// Takes the first free place that covers nothing, or when `insists` any free place.
    fn claim(&mut self, choices: &[Bounds], margin: f64, insists: bool) -> Option<Bounds> {
        let clear: Vec<_> =
            choices.iter().copied().filter(|&choice| self.keep_clear.overlapping(choice).next().is_none()).collect();
        self.room.claim(&clear, margin).or_else(|| self.room.claim(if insists { choices } else { &[] }, margin))
    }

    fn note(&self, item: Item) -> Option<&'a str> {
        let mut notes = self.painter.scene.highlights.notes.iter().take(MAX_TRIES);
        notes.find(|(noted, _)| *noted == item).map(|(_, note)| note.as_str())
    }

    fn edges_to_label(&self) -> Vec<EdgeId> {
        let Painter { frame, scene, edge_roles, .. } = self.painter;
        let noted = scene.highlights.notes.iter().take(MAX_TRIES).map(|&(item, _)| item);
        let marked = scene.highlights.marks.iter().rev().filter(|(_, role)| *role >= Role::Path).map(|&(item, _)| item);
        let in_sight = (0..edge_roles.len() as EdgeId).filter(|&edge| frame.may_cross(edge, frame.screen));
        let limit = if frame.discs || frame.medium == Medium::Paper { 8 * ALL_EDGES } else { ALL_EDGES };
        let all: Vec<_> = if frame.vertices.len() <= 300 { in_sight.take(limit + 1).collect() } else { vec![] };
        let rest = all.iter().filter(|_| all.len() <= limit).map(|&edge| Item::Edge(edge));
        let wanted = scene.trial.iter().map(|&(edge, _)| Item::Edge(edge)).chain(noted).chain(marked).chain(rest);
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
    fn landmarks(&mut self, named: &[VertexId]) {
        let frame = self.painter.frame;
        let mut vertices = frame.vertices.clone();
        if frame.graph.edges().len() > 200_000 {
            return;
        }
        for &vertex in vertices.iter().filter(|_| frame.vertices.len() <= 300) {
            self.keep_clear
                .insert(Bounds::around(frame.point(vertex), Point::default()).grown(self.painter.radius(vertex)), 0);
        }
        let mut degrees = vec![0u32; frame.graph.vertex_count()];
        for edge in frame.graph.edges() {
            degrees[edge.from as usize] += 1;
            degrees[edge.to as usize] += 1;
        }
        sort_by_rank(&mut vertices, &|vertex| {
            !degrees[vertex as usize] >> u32::from(self.painter.role(vertex) == Role::Alternative)
        });
        let allowed = (frame.screen.size().x * frame.screen.size().y / 70_000.0) as usize;
        let margin = if vertices.len() > 150 { 64.0 } else { 8.0 };
        let unnamed = vertices.into_iter().filter(|vertex| !named.contains(vertex)).take(MAX_TRIES);
        unnamed.filter(|&vertex| self.vertex(vertex, margin, false)).take(allowed).for_each(drop);
    }

    fn vertex(&mut self, vertex: VertexId, margin: f64, insists: bool) -> bool {
        let painter = self.painter;
        let name = if painter.inner_font(vertex).is_some() { "" } else { painter.frame.graph.name(vertex) };
        let size = painter.size_label(vertex);
        let note = self.note(Item::Vertex(vertex)).or(size.as_deref()).unwrap_or_default();
        let widest = if painter.frame.medium == Medium::Paper { 340.0 } else { 170.0 };
        let text = clipped(name, self.font, widest) + if name.is_empty() || note.is_empty() { "" } else { " " } + note;
        if text.is_empty() {
            return false;
        }
        let size = Point::new(text_width(&text, self.font), self.font * 1.15);
        let reach = size * 0.5 + Point::new(1.0, 1.0) * (painter.radius(vertex) + 3.0);
        let sides =
            [(0.0, 1.0), (0.0, -1.0), (1.0, 0.0), (-1.0, 0.0), (0.9, 0.9), (-0.9, 0.9), (0.9, -0.9), (-0.9, -0.9)];
        let choices = sides
            .map(|(x, y)| Bounds::around(painter.frame.point(vertex) + Point::new(x * reach.x, y * reach.y), size));
        let Some(place) = self.claim(&choices, margin, insists) else { return false };
        let strong = painter.is_end(vertex) || painter.role(vertex) >= Role::Path;
        let class = if name.is_empty() {
            "label note"
        } else if strong {
            "label strong"
        } else {
            "label"
        };
        self.placed.push(Label { bounds: place, content: Content::Text { class, text, font: self.font } });
        true
    }

    fn edge(&mut self, edge: EdgeId, margin: f64) {
        let Painter { frame, scene, edge_roles, .. } = self.painter;
        let trial = scene.trial.as_ref().filter(|(tried, _)| *tried == edge).map(|(_, value)| value.clone());
        let value = trial.unwrap_or_else(|| edge_values(&frame.graph, &scene.columns, edge));
        let note = self.note(Item::Edge(edge)).unwrap_or_default();
        if value.is_empty() && note.is_empty() {
            return;
        }
        let (role, curve) = (edge_roles[edge as usize], frame.curve(edge));
        let (chord, is_stressed) = (curve.0[3] - curve.0[0], role > Role::Path || !note.is_empty());
        let across = chord.unit().left();
        let covers = |size: Point| across.y.abs() * size.x + across.x.abs() * size.y;
        let mut pill = Pill::in_a_row(value, note.to_owned(), self.font, frame.discs && frame.radius >= 18.0);
        if frame.discs && pill.size.x > (chord.length() - 2.0 * frame.radius) * 0.7 {
            pill = pill.stacked();
        }
        let margin = if role > Role::Path { 1.0 } else { margin };
        // A label as long as its edge would hide it, so it steps aside.
        let on_edge = [0.5, 0.4, 0.6, 0.3, 0.7].map(|share| Bounds::around(curve.at(share), pill.size));
        let fits = frame.discs || chord.length() >= 2.2 * covers(pill.size);
        let place = self.room.claim(if fits { &on_edge } else { &[] }, margin).or_else(|| {
            let gap = (across.x.abs() * pill.size.x + across.y.abs() * pill.size.y) / 2.0
                + if frame.discs { 0.0 } else { 5.0 };
            let further = if role >= Role::Path && !frame.discs { gap + 16.0 } else { gap };
            let spots = [(0.5, gap), (0.3, gap), (0.7, gap), (0.5, further), (0.3, further), (0.7, further)];
            let beside = spots
                .map(|(share, gap)| [gap, -gap].map(|gap| Bounds::around(curve.at(share) + across * gap, pill.size)));
            (is_stressed || chord.length() > 40.0).then(|| self.claim(beside.as_flattened(), margin, is_stressed))?
        });
        if let Some(place) = place {
            self.placed.push(Label { bounds: place, content: Content::Weight { edge, role, pill } });
        }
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
        if let Some(place) = self.claim(&choices, 2.0, false) {
            let content = Content::Text { class: "label caption", text: caption.to_owned(), font };
            self.placed.push(Label { bounds: place, content });
        }
    }
}

fn path_cover(painter: &Painter) -> BoxGrid {
    let (frame, mut cover) = (painter.frame, BoxGrid::new(painter.frame.screen));
    let on_path = painter.scene.highlights.marks.iter().rev().filter_map(|&mark| match mark {
        (Item::Edge(edge), role) if role.is_on_path() && frame.has(mark.0) && frame.may_cross(edge, frame.screen) => {
            Some(edge)
        }
        _ => None,
    });
    for curve in on_path.take(MAX_TRIES).map(|edge| frame.curve(edge)) {
        let pieces = ((curve.0[3] - curve.0[0]).length() / 8.0).clamp(1.0, 200.0) as u32;
        (0..=pieces).for_each(|piece| {
            cover.insert(Bounds::around(curve.at(f64::from(piece) / f64::from(pieces)), Point::new(3.0, 3.0)), 0)
        });
    }
    cover
}

//! A graph fitted to a page, with the labels that have room: what SVG and TikZ both draw. Lengths are in pixels.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::pen::Pen;
use crate::formats::Drawing;
use crate::graph::{Column, EdgeId, Graph, VertexId};
use crate::layout::curves::{Curve, lanes};
use crate::layout::{Bounds, Item, Point, Role, arrange};

pub const FONT_SIZE: f64 = 13.0;
const LONGEST_LABEL: usize = 48;
/// Names go inside their vertices only in graphs as small as this, and only when all are as short as this.
const MOST_DISCS: usize = 60;
const LONGEST_NAME_IN_DISC: usize = 6;

/// Text with a place of its own: a weight on its edge, or a name or note beside its vertex.
pub struct Label {
    pub item: Item,
    pub role: Role,
    pub text: String,
    pub note: String,
    pub bounds: Bounds,
    /// How far along its edge it sits, from 0 to 1.
    pub share: f64,
}

pub struct Scene<'a> {
    pub graph: &'a Graph,
    pub points: Vec<Point>,
    pub vertex_roles: Vec<Role>,
    pub edge_roles: Vec<Role>,
    /// The roles in use, in drawing order.
    pub roles: BTreeSet<Role>,
    /// Whether each vertex is a disc with its name inside, and not a dot.
    pub discs: bool,
    pub labels: Vec<Label>,
    /// From 1 down to a quarter, as the vertices crowd together.
    dot_scale: f64,
    /// As that, and lower too when each vertex has many edges; but never so low that a line fades away.
    line_scale: f64,
    lanes: Vec<f32>,
}

impl<'a> Scene<'a> {
    /// Fits the vertices into a square of at most `largest_side`.
    pub fn new(graph: &'a Graph, drawing: &Drawing, largest_side: f64) -> Self {
        let (vertex_count, edge_count) = (graph.vertex_count(), graph.edges().len());
        let is_placed = drawing.placement.points.len() == vertex_count;
        let mut points = if is_placed { drawing.placement.points.clone() } else { arrange::place(graph).points };
        let side = (230.0 * (vertex_count.max(edge_count / 2) as f64).sqrt()).min(largest_side);
        let extent = Bounds::of(points.iter().copied()).unwrap_or_default();
        let longest = extent.size().x.max(extent.size().y);
        let scale = if longest > 0.0 { side / longest } else { 1.0 };
        points.iter_mut().for_each(|point| *point = (*point - extent.min) * scale);

        let (vertex_roles, edge_roles) = drawing.highlights.roles(vertex_count, edge_count);
        let mut roles = BTreeSet::new();
        roles.extend(vertex_roles.iter().chain(&edge_roles));
        let spacing = typical_length(graph, &points).min(side / (vertex_count.max(1) as f64).sqrt());
        let dot_scale = (spacing / 60.0).clamp(0.25, 1.0);
        let mut scene = Self {
            graph,
            discs: discs_fit(graph, &points),
            points,
            vertex_roles,
            edge_roles,
            roles,
            labels: vec![],
            dot_scale,
            line_scale: (3.0 * vertex_count as f64 / edge_count.max(1) as f64).min(dot_scale).max(0.4),
            lanes: lanes(graph.edges()),
        };
        scene.labels = scene.place_labels(drawing);
        scene
    }

    pub fn vertices_in(&self, role: Role) -> impl Iterator<Item = VertexId> {
        having(&self.vertex_roles, role)
    }

    pub fn edges_in(&self, role: Role) -> impl Iterator<Item = EdgeId> {
        having(&self.edge_roles, role)
    }

    pub fn pen(&self, role: Role) -> Pen {
        let pen = Pen::of(role);
        Pen { width: pen.width * kept_bold(self.line_scale, role), ..pen }
    }

    pub fn dot_radius(&self, role: Role) -> f64 {
        5.5 * kept_bold(self.dot_scale, role)
    }

    pub fn radius(&self, vertex: VertexId) -> f64 {
        if self.discs {
            disc_radius(self.graph.name(vertex))
        } else {
            self.dot_radius(self.vertex_roles[vertex as usize])
        }
    }

    pub fn curve(&self, id: EdgeId) -> Curve {
        let edge = self.graph.edge(id);
        // A loop reaches further from a disc, to leave room for its label.
        let lane = self.lanes[id as usize] + f32::from(self.discs && edge.from == edge.to);
        Curve::of(edge, self.points[edge.from as usize], self.points[edge.to as usize], lane, 0.0)
    }

    /// The box that holds all that is drawn.
    pub fn bounds(&self) -> Bounds {
        let corners = |bounds: Bounds| [bounds.min, bounds.max];
        let vertices = (0..self.points.len() as VertexId).flat_map(|vertex| corners(self.vertex_bounds(vertex)));
        let curves = (0..self.lanes.len() as EdgeId).map(|edge| self.curve(edge)).filter(|curve| !curve.is_straight());
        let bends = curves.flat_map(|curve| [0.25, 0.5, 0.75].map(|share| curve.at(share)));
        let labels = self.labels.iter().flat_map(|label| corners(label.bounds));
        Bounds::of(vertices.chain(bends).chain(labels)).unwrap_or_default().grown(16.0)
    }

    fn vertex_bounds(&self, vertex: VertexId) -> Bounds {
        Bounds::around(self.points[vertex as usize], Point::default()).grown(self.radius(vertex))
    }

    /// Labels take room in turn, those of stressed items first; one that finds none is dropped.
    fn place_labels(&self, drawing: &Drawing) -> Vec<Label> {
        let columns: Vec<_> = drawing.label_columns.iter().filter_map(|name| self.graph.edge_column(name)).collect();
        let notes = &drawing.highlights.notes;
        let note_of: BTreeMap<_, _> = notes.iter().map(|(item, note)| (*item, note.as_str())).collect();
        let (names_all, weighs_all) = (self.dot_scale >= 0.4, self.line_scale >= 0.6);
        let mut room = Room::default();
        for vertex in 0..self.points.len() as VertexId {
            if names_all || self.vertex_roles[vertex as usize].is_on_path() {
                room.take(self.vertex_bounds(vertex));
            }
        }
        let mut labels = vec![];
        for &role in self.roles.iter().rev() {
            let items = self.vertices_in(role).map(Item::Vertex).chain(self.edges_in(role).map(Item::Edge));
            for item in items {
                let note = note_of.get(&item).copied().unwrap_or_default();
                let is_stressed = role >= Role::Alternative || !note.is_empty();
                let text = match item {
                    Item::Vertex(_) if self.discs => String::new(),
                    Item::Vertex(vertex) if names_all || is_stressed => self.graph.name(vertex).to_owned(),
                    Item::Edge(edge) if weighs_all || is_stressed => edge_text(&columns, edge),
                    _ => continue,
                };
                labels.extend(self.place(item, role, shortened(&text), shortened(note), &mut room));
            }
        }
        labels
    }

    fn place(&self, item: Item, role: Role, text: String, note: String, room: &mut Room) -> Option<Label> {
        if text.is_empty() && note.is_empty() {
            return None;
        }
        let width = text_width(&text) + text_width(&note) + if note.is_empty() { 0.0 } else { 4.0 };
        let spots = match item {
            Item::Vertex(vertex) => {
                let (size, gap) = (Point::new(width, FONT_SIZE + 2.0), self.radius(vertex) + 7.0);
                [(0.0, -1.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 0.0)].map(|(right, down)| {
                    let offset = Point::new(right * (size.x / 2.0 + gap), down * (size.y / 2.0 + gap));
                    (0.0, Bounds::around(self.points[vertex as usize] + offset, size))
                })
            }
            Item::Edge(edge) => {
                let (size, curve) = (Point::new((width + 12.0).max(22.0), FONT_SIZE + 7.0), self.curve(edge));
                [0.5, 0.38, 0.62, 0.28].map(|share| (share, Bounds::around(curve.at(share), size)))
            }
        };
        let (share, bounds) = spots.into_iter().find(|&(_, bounds)| room.is_free(bounds))?;
        room.take(bounds);
        Some(Label { item, role, text, note, bounds, share })
    }
}

/// What an answer stresses stays bold however crowded the rest is.
fn kept_bold(scale: f64, role: Role) -> f64 {
    if role >= Role::Alternative { scale.max(0.7) } else { scale }
}

/// The median length of a sample of the edges, loops aside.
fn typical_length(graph: &Graph, points: &[Point]) -> f64 {
    let sample = graph.edges().iter().step_by(1 + graph.edges().len() / 1000).filter(|edge| edge.from != edge.to);
    let mut lengths: Vec<_> =
        sample.map(|edge| (points[edge.from as usize] - points[edge.to as usize]).length() as u32).collect();
    lengths.sort_unstable();
    lengths.get(lengths.len() / 2).map_or(f64::INFINITY, |&length| length.into())
}

fn having(roles: &[Role], wanted: Role) -> impl Iterator<Item = u32> {
    (0..).zip(roles).filter(move |&(_, &role)| role == wanted).map(|(id, _)| id)
}

fn discs_fit(graph: &Graph, points: &[Point]) -> bool {
    let vertices = 0..points.len() as VertexId;
    let are_apart = |first: VertexId, second: VertexId| {
        let needed = disc_radius(graph.name(first)) + disc_radius(graph.name(second)) + 12.0;
        (points[first as usize] - points[second as usize]).length() >= needed
    };
    points.len() <= MOST_DISCS
        && vertices.clone().all(|vertex| graph.name(vertex).chars().count() <= LONGEST_NAME_IN_DISC)
        && vertices.clone().all(|first| (0..first).all(|second| are_apart(first, second)))
}

fn disc_radius(name: &str) -> f64 {
    (text_width(name) / 2.0 + 6.0).max(16.0)
}

fn edge_text(columns: &[&Column], edge: EdgeId) -> String {
    let cell = |column: &&Column| match column.numbers() {
        Some(numbers) => numbers.get(edge as usize).map(|number| column.show(number)),
        None => Some(column.cell(edge as usize)).filter(|text| !text.is_empty()),
    };
    columns.iter().filter_map(cell).collect::<Vec<_>>().join(" · ")
}

fn shortened(text: &str) -> String {
    match text.char_indices().nth(LONGEST_LABEL) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// An estimate, since the font is the viewer's.
fn text_width(text: &str) -> f64 {
    let ems = |letter: char| match letter {
        ' ' | '.' | ',' | '·' | 'i' | 'j' | 'l' | 'I' | '\'' => 0.34,
        'm' | 'w' | 'M' | 'W' | '\u{2190}'.. => 1.0,
        'A'..='Z' => 0.74,
        _ => 0.64,
    };
    text.chars().map(ems).sum::<f64>() * FONT_SIZE
}

/// The small squares of the page that something already covers.
#[derive(Default)]
struct Room(HashSet<(i32, i32)>);

impl Room {
    fn is_free(&self, bounds: Bounds) -> bool {
        Self::squares(bounds).all(|square| !self.0.contains(&square))
    }

    fn take(&mut self, bounds: Bounds) {
        self.0.extend(Self::squares(bounds));
    }

    fn squares(Bounds { min, max }: Bounds) -> impl Iterator<Item = (i32, i32)> {
        let [left, right, top, bottom] = [min.x, max.x, min.y, max.y].map(|length| (length / 4.0).floor() as i32);
        (left..=right).flat_map(move |column| (top..=bottom).map(move |row| (column, row)))
    }
}

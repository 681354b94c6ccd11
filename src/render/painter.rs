//! A scene laid over a frame: each item's role, size and shape, whatever it is then written as.

use super::frame::{Frame, LEAST_FONT, Medium};
use super::highlights::{Item, Role};
use super::outline::Outline;
use super::scene::Scene;
use super::text::text_width;
use super::words::shown;
use crate::graph::{EdgeId, Numbers, VertexId};
use crate::layout::{EdgePath, Point};

const MAX_PLAIN_ELEMENTS: usize = 300;
/// If a very large graph has more marked vertices in sight than this, only its ends are drawn.
const MAX_MARKED_VERTICES: usize = 200;

/// How crowded a drawing is, which decides how thin its plain edges are.
#[derive(Clone, Copy, PartialEq)]
pub enum Density {
    Discs,
    Dotted,
    Crowded,
    Tangled,
}

pub struct Painter<'a> {
    pub frame: &'a Frame,
    pub scene: &'a Scene,
    vertex_roles: Vec<Role>,
    pub edge_roles: Vec<Role>,
    /// The column that sizes the vertices, and its largest value.
    sizes: Option<(&'a Numbers, f64)>,
}

impl<'a> Painter<'a> {
    pub fn new(frame: &'a Frame, scene: &'a Scene) -> Self {
        let (vertex_roles, edge_roles) = scene.highlights.roles(frame.graph.vertex_count(), frame.graph.edges().len());
        let sizes = scene.sized_by.as_ref().and_then(|name| frame.graph.vertex_column(name)?.numbers());
        let sizes = sizes.and_then(|sizes| Some((sizes, sizes.bounds()?.1.to_f64()))).filter(|&(_, most)| most > 0.0);
        Self { frame, scene, vertex_roles, edge_roles, sizes }
    }

    pub fn density(&self) -> Density {
        match self.edge_roles.len() {
            _ if self.frame.discs => Density::Discs,
            ..=80 => Density::Dotted,
            edges if edges <= 3 * self.vertex_roles.len() => Density::Crowded,
            _ => Density::Tangled,
        }
    }

    pub fn role(&self, vertex: VertexId) -> Role {
        self.vertex_roles[vertex as usize]
    }

    pub fn is_end(&self, vertex: VertexId) -> bool {
        self.scene.ends.contains(&vertex)
    }

    pub fn radius(&self, vertex: VertexId) -> f64 {
        let Frame { radius, discs, scale, .. } = *self.frame;
        if let Some((sizes, most)) = self.sizes {
            let share = (sizes.get(vertex as usize).unwrap_or_default().to_f64().max(0.0) / most).sqrt();
            let is_tight = self.frame.vertices.len() > 250 || self.frame.screen.size().x < 500.0;
            let growth = if is_tight { 1.4 } else { 3.0 };
            return radius * if discs { 0.75 + 0.6 * share } else { 0.6 + growth * share };
        }
        match (discs, self.is_end(vertex)) {
            (true, is_end) => self.frame.disc_radius(vertex, is_end),
            (false, true) => 7.5 * scale,
            (false, false) if self.role(vertex) >= Role::Path => radius + 1.5 * scale,
            (false, false) => radius,
        }
    }

    /// The value that sizes a vertex, when the graph is small enough to show them all.
    pub fn size_label(&self, vertex: VertexId) -> Option<String> {
        let graph = &self.frame.graph;
        let column = graph.vertex_column(self.scene.sized_by.as_ref()?).filter(|_| graph.vertex_count() <= 30)?;
        Some(format!("({})", shown(column, column.numbers()?.get(vertex as usize)?)))
    }

    /// The font size at which a vertex's name fits inside its disc.
    pub fn inner_font(&self, vertex: VertexId) -> Option<f64> {
        let size = (self.frame.radius * 0.72).clamp(11.0, 14.5 * self.frame.scale);
        let room = self.radius(vertex) * 2.0;
        let width = text_width(self.frame.graph.name(vertex), 1.0);
        let fitting = if size * width <= room - 6.0 { size } else { size.min((room - 4.9) / width) };
        (self.frame.discs && fitting >= LEAST_FONT).then_some(fitting)
    }

    /// Whether the vertex needs its own element, and not only its dot in the backdrop. A thousand elements cost the
    /// browser several frames.
    fn stands_out(&self, vertex: VertexId) -> bool {
        let is_crowd = self.frame.vertices.len() > MAX_PLAIN_ELEMENTS && self.frame.medium != Medium::Paper;
        !is_crowd || self.sizes.is_some() || self.role(vertex) != Role::Plain
    }

    /// Least important first. In a large graph the backdrop has the plain vertices.
    pub fn drawn_vertices(&self) -> Vec<VertexId> {
        let frame = self.frame;
        let few = frame.draws_each_of(frame.vertices.len());
        let marked = self.scene.highlights.marks.iter().filter_map(|&(item, _)| match item {
            Item::Vertex(vertex) if frame.has(item) && frame.sheet.contains(frame.point(vertex)) => Some(vertex),
            _ => None,
        });
        let mut vertices: Vec<VertexId> = if frame.is_piecewise() {
            (0..frame.graph.vertex_count() as VertexId).collect()
        } else if few {
            frame.vertices.iter().copied().filter(|&vertex| self.stands_out(vertex)).collect()
        } else {
            let marked: Vec<_> = marked.take(MAX_MARKED_VERTICES + 1).collect();
            if marked.len() <= MAX_MARKED_VERTICES { marked } else { vec![] }
        };
        vertices.extend(self.scene.ends.iter().filter(|&&end| frame.has(Item::Vertex(end))));
        sort_by_rank(&mut vertices, &|vertex| {
            if self.is_end(vertex) { 2 } else { (self.role(vertex) >= Role::Path).into() }
        });
        vertices.dedup();
        vertices
    }

    /// The edges to draw, by role. In a large graph the backdrop has those that are not marked.
    pub fn edges_by_role(&self) -> Vec<(Role, Vec<EdgeId>)> {
        let frame = self.frame;
        let highlights = &self.scene.highlights;
        let mut layers: Vec<(Role, Vec<EdgeId>)> = vec![];
        let mut add = |edge: EdgeId, role: Role| match layers.iter_mut().find(|(known, _)| *known == role) {
            Some((_, edges)) => edges.push(edge),
            None => layers.insert(layers.partition_point(|(known, _)| *known < role), (role, vec![edge])),
        };
        if frame.is_piecewise() {
            (0..).zip(&self.edge_roles).for_each(|(edge, &role)| add(edge, role));
        } else {
            // An edge marked several times is taken once, at its first mark.
            let mut waiting = self.edge_roles.clone();
            for &(item, _) in &highlights.marks {
                if let Item::Edge(edge) = item
                    && let Some(role) = waiting.get_mut(edge as usize).filter(|role| **role != highlights.other_edges)
                {
                    add(edge, std::mem::replace(role, highlights.other_edges));
                }
            }
        }
        layers
    }

    /// An edge's line. Its arrowhead goes in `heads`, if it has one and there is room.
    pub fn edge_shape(&self, id: EdgeId, role: Role, heads: &mut Outline) -> EdgePath {
        let frame = self.frame;
        let bold = role >= Role::Path;
        let edge = frame.graph.edge(id);
        let edge_path = frame.edge_path(id);
        let plain_head = if frame.discs { 11.0 } else { 7.0 };
        let head = frame.scale * if bold { 14.0 } else { plain_head };
        let clearance = self.radius(edge.to) + 1.5;
        let is_short = edge_path.chord().length() <= clearance + head * if frame.discs { 1.5 } else { 3.5 };
        if !edge.one_way || !(bold || frame.shows_arrows) || (is_short && edge.from != edge.to) {
            return edge_path;
        }
        let [tip, base] =
            [clearance, clearance + head * 0.8].map(|radius| edge_path.share_at_distance_from_end(radius));
        let point = edge_path.at(tip);
        let heading = (edge_path.at(tip) - edge_path.at(base)).unit();
        let back = point - heading * head;
        let wing = heading.left() * (head * 0.42);
        for shift in [Some(Point::default()), edge_path.wrap_offset].into_iter().flatten() {
            heads.polyline(&[point, back + wing, back - wing].map(|corner| corner + shift));
        }
        edge_path.up_to(base)
    }

    /// Whether some edge, or some marked vertex, is drawn in this role. The ends are blue with or without a path.
    pub fn shows(&self, role: Role) -> bool {
        let stands_out = |(vertex, &own)| own == role && !(role == Role::Path && self.is_end(vertex));
        self.edge_roles.contains(&role) || (role != Role::Plain && (0..).zip(&self.vertex_roles).any(stands_out))
    }
}

/// Sorts by rank and then by number. Plain integers sort fastest, and need no sorting code of their own.
pub fn sort_by_rank(vertices: &mut Vec<VertexId>, rank: &dyn Fn(VertexId) -> u32) {
    let mut ranked: Vec<u64> =
        vertices.iter().map(|&vertex| u64::from(rank(vertex)) << 32 | u64::from(vertex)).collect();
    ranked.sort_unstable();
    *vertices = ranked.into_iter().map(|entry| entry as VertexId).collect();
}

//! The graph and its highlights as markup.

use pathlens::graph::{EdgeId, VertexId};
use pathlens::layout::{Bounds, Item, Role};

use super::cut::draw_cut;
use super::frame::{Frame, PIECEWISE};
use super::labels::Labels;
use super::layer::PLACEHOLDER;
use super::merged::merged_edges;
use crate::markup::{Markup, Outline, text_width};
use crate::scene::{Scene, role_class};

/// A scene laid over a frame.
pub struct Painter<'a> {
    pub frame: &'a Frame,
    pub scene: &'a Scene,
    vertex_roles: Vec<Role>,
    pub edge_roles: Vec<Role>,
    /// The column that sizes the vertices, and its largest value.
    sizes: Option<(&'a pathlens::graph::Numbers, f64)>,
}

/// The drawing in layers, lowest first. The plain layers have one piece for each edge or vertex of a small graph.
#[derive(Default)]
pub struct Painting {
    pub class: String,
    pub plain_edges: Vec<String>,
    pub stressed_edges: Markup,
    pub plain_vertices: Vec<String>,
    pub stressed_vertices: Markup,
    pub labels: Markup,
    /// Where each edge's label went, since clicking a label picks its edge.
    pub edge_labels: Vec<(Bounds, EdgeId)>,
}

pub fn paint(frame: &Frame, scene: &Scene) -> Painting {
    let (vertex_roles, edge_roles) = scene.highlights.roles(frame.graph.vertex_count(), frame.graph.edges().len());
    let sizes = scene.sized_by.as_ref().and_then(|name| frame.graph.vertex_column(name)?.numbers());
    let sizes = sizes.and_then(|sizes| Some((sizes, sizes.bounds()?.1.to_f64()))).filter(|&(_, most)| most > 0.0);
    let painter = Painter { frame, scene, vertex_roles, edge_roles, sizes };
    let density = match frame.graph.edges().len() {
        _ if frame.discs => "discs",
        ..=80 => "dotted",
        edges if edges <= 3 * frame.graph.vertex_count() => "dotted crowded",
        _ => "dotted crowded tangled",
    };
    let mut painting = Painting { class: format!("graph {density}"), ..Painting::default() };
    painter.edges(&mut painting);
    let caption = scene
        .cut
        .as_ref()
        .and_then(|cut| Some((draw_cut(frame, cut, &mut painting.stressed_edges)?, cut.caption.as_str())));
    let vertices = painter.drawn_vertices();
    painter.vertices(&vertices, &mut painting);
    painting.edge_labels = Labels::write(&painter, &vertices, caption, &mut painting.labels);
    painting
}

impl Painter<'_> {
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
            (true, true) => self.frame.end_radius(),
            (true, false) => radius,
            (false, true) => 7.5 * scale,
            (false, false) if self.role(vertex) >= Role::Path => radius + 1.5 * scale,
            (false, false) => radius,
        }
    }

    /// The value that sizes a vertex, when the graph is small enough to show them all.
    pub fn size_label(&self, vertex: VertexId) -> Option<String> {
        let graph = &self.frame.graph;
        let column = graph.vertex_column(self.scene.sized_by.as_ref()?).filter(|_| graph.vertex_count() <= 30)?;
        Some(format!("({})", column.show(column.numbers()?.get(vertex as usize)?)))
    }

    /// The font size at which a vertex's name fits inside its disc.
    pub fn inner_font(&self, vertex: VertexId) -> Option<f64> {
        let size = (self.frame.radius * 0.72).clamp(11.0, 14.5 * self.frame.scale);
        let room = self.radius(vertex) * 2.0 - 6.0;
        let fits = |&size: &f64| size >= 10.0 && text_width(self.frame.graph.name(vertex), size) <= room;
        [size, size * 0.88, size * 0.76].into_iter().find(fits).filter(|_| self.frame.discs)
    }

    /// In a large graph the backdrop has the plain vertices.
    fn drawn_vertices(&self) -> Vec<VertexId> {
        let frame = self.frame;
        let few = frame.vertices.len() <= PIECEWISE;
        let marked = self.scene.highlights.marks.iter().filter_map(|&(item, _)| match item {
            Item::Vertex(vertex) if frame.has(item) && frame.sheet.contains(frame.point(vertex)) => Some(vertex),
            _ => None,
        });
        let mut vertices: Vec<VertexId> = match () {
            () if frame.is_piecewise() => (0..frame.graph.vertex_count() as VertexId).collect(),
            () if few => frame.vertices.clone(),
            () => Some(marked.take(201).collect::<Vec<_>>()).filter(|marked| marked.len() <= 200).unwrap_or_default(),
        };
        vertices.extend(self.scene.ends.iter().filter(|&&end| frame.has(Item::Vertex(end))));
        sort_by_rank(&mut vertices, &|vertex| {
            if self.is_end(vertex) { 2 } else { (self.role(vertex) >= Role::Path).into() }
        });
        vertices.dedup();
        vertices
    }

    fn vertex(&self, vertex: VertexId, markup: &mut Markup) {
        let (graph, at) = (&self.frame.graph, self.frame.point(vertex));
        let class =
            format!("vertex {}{}", role_class(self.role(vertex)), if self.is_end(vertex) { " end" } else { "" });
        markup.tag("g", &class).attribute("data-vertex", graph.id(vertex)).open();
        markup.circle("", at, self.radius(vertex));
        if let Some(size) = self.inner_font(vertex) {
            markup.tag("text", "").at(at).number("font-size", size).text(graph.name(vertex));
        }
        markup.end_group();
    }

    fn vertices(&self, drawn: &[VertexId], painting: &mut Painting) {
        let is_piecewise = self.frame.is_piecewise();
        painting.plain_vertices = vec![PLACEHOLDER.to_owned(); if is_piecewise { drawn.len() } else { 0 }];
        for &vertex in drawn {
            if is_piecewise && !self.is_end(vertex) && self.role(vertex) < Role::Path {
                let mut piece = Markup::default();
                self.vertex(vertex, &mut piece);
                painting.plain_vertices[vertex as usize] = piece.0;
            } else {
                self.vertex(vertex, &mut painting.stressed_vertices);
            }
        }
    }

    /// The edges to draw, by role. In a large graph the backdrop has those that are not marked.
    fn layers(&self) -> Vec<(Role, Vec<EdgeId>)> {
        let (frame, highlights) = (self.frame, &self.scene.highlights);
        let mut layers: Vec<(Role, Vec<EdgeId>)> = vec![];
        let mut add = |edge: EdgeId, role: Role| match layers.iter_mut().find(|layer| layer.0 == role) {
            Some(layer) => layer.1.push(edge),
            None => layers.insert(layers.partition_point(|layer| layer.0 < role), (role, vec![edge])),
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

    fn edges(&self, painting: &mut Painting) {
        let (frame, markup) = (self.frame, &mut painting.stressed_edges);
        painting.plain_edges =
            vec![PLACEHOLDER.to_owned(); if frame.is_piecewise() { self.edge_roles.len() } else { 0 }];
        for (role, edges) in self.layers() {
            let class = format!("edges {}", role_class(role));
            if edges.len() > PIECEWISE {
                let outline = merged_edges(frame, &mut edges.iter().copied(), edges.len()).0;
                markup
                    .tag("path", &(class + " merged"))
                    .flag("data-on-path", role.is_on_path())
                    .outline(&outline)
                    .close();
                continue;
            }
            let mut heads = Outline::default();
            for edge in edges {
                let mut piece = Markup::default();
                let outline = self.edge_outline(edge, role, &mut heads);
                piece
                    .tag("path", &class)
                    .number("data-edge", edge.into())
                    .flag("data-on-path", role.is_on_path())
                    .outline(&outline)
                    .close();
                match painting.plain_edges.get_mut(edge as usize).filter(|_| role <= Role::Candidate) {
                    Some(plain) => *plain = piece.0,
                    None => markup.0.push_str(&piece.0),
                }
            }
            markup.path(&(class + " heads"), &heads);
        }
    }

    /// An edge's line. Its arrowhead, if there is room for one, is added to `heads`.
    fn edge_outline(&self, id: EdgeId, role: Role, heads: &mut Outline) -> Outline {
        let (frame, bold) = (self.frame, role >= Role::Path);
        let (edge, mut curve, mut outline) = (frame.graph.edge(id), frame.curve(id), Outline::default());
        if edge.one_way && (bold || frame.shows_arrows) {
            let head = frame.scale
                * if bold {
                    14.0
                } else if frame.discs {
                    11.0
                } else {
                    7.0
                };
            let clearance = self.radius(edge.to) + 1.5;
            let needed = clearance + head * if frame.discs { 1.5 } else { 3.5 };
            if edge.from == edge.to || (curve.0[3] - curve.0[0]).length() > needed {
                heads.polyline(curve.stopping_short(clearance).arrowhead(head));
                curve = curve.stopping_short(clearance + head * 0.8);
            }
        }
        outline.curve(curve);
        outline
    }
}

/// Sorts by rank and then by number. Plain integers sort fastest, and need no sorting code of their own.
pub fn sort_by_rank(vertices: &mut Vec<VertexId>, rank: &dyn Fn(VertexId) -> u32) {
    let mut ranked: Vec<u64> =
        vertices.iter().map(|&vertex| u64::from(rank(vertex)) << 32 | u64::from(vertex)).collect();
    ranked.sort_unstable();
    *vertices = ranked.into_iter().map(|entry| entry as VertexId).collect();
}

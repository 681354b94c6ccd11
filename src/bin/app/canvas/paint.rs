//! The graph and its highlights as markup.

use pathlens::graph::{EdgeId, VertexId};
use pathlens::layout::{Bounds, Item, Point, Role, cut_line};

use super::frame::{Frame, PIECEWISE};
use super::labels::Labels;
use super::merged::merged_edges;
use crate::markup::{Markup, Outline, text_width};
use crate::scene::{Cut, Scene, role_class};

/// A scene laid over a frame.
pub struct Painter<'a> {
    pub frame: &'a Frame,
    pub scene: &'a Scene,
    vertex_roles: Vec<Role>,
    pub edge_roles: Vec<Role>,
    /// The column that sizes the vertices, and its largest value.
    sizes: Option<(&'a pathlens::graph::Numbers, f64)>,
}

/// The markup, and where each edge's label went, since clicking a label picks its edge.
pub fn paint(frame: &Frame, scene: &Scene) -> (Markup, Vec<(Bounds, EdgeId)>) {
    let (vertex_roles, edge_roles) = scene.highlights.roles(frame.graph.vertex_count(), frame.graph.edges().len());
    let sizes = scene.sized_by.as_ref().and_then(|name| frame.graph.vertex_column(name)?.numbers());
    let sizes = sizes.and_then(|sizes| Some((sizes, sizes.bounds()?.1.to_f64()))).filter(|&(_, most)| most > 0.0);
    let painter = Painter { frame, scene, vertex_roles, edge_roles, sizes };
    let mut markup = Markup::default();
    let crowded = frame.graph.edges().len() > 80 && !frame.discs;
    let density = if !crowded {
        ""
    } else if frame.graph.edges().len() > 3 * frame.graph.vertex_count() {
        "crowded tangled"
    } else {
        "crowded"
    };
    markup.tag("g", &format!("graph {} {density}", if frame.discs { "discs" } else { "dotted" })).open();
    painter.edges(&mut markup);
    let caption = scene.cut.as_ref().and_then(|cut| Some((painter.cut(cut, &mut markup)?, cut.caption.as_str())));
    let vertices = painter.drawn_vertices();
    vertices.iter().for_each(|&vertex| painter.vertex(vertex, &mut markup));
    let edge_labels = Labels::write(&painter, &vertices, caption, &mut markup);
    markup.end_group();
    (markup, edge_labels)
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
            return radius * if discs { 0.75 + 0.6 * share } else { 0.6 + 3.0 * share };
        }
        match (discs, self.is_end(vertex)) {
            (true, true) => self.frame.end_radius(),
            (true, false) => radius,
            (false, true) => 7.5 * scale,
            (false, false) if self.role(vertex) >= Role::Path => radius + 1.5 * scale,
            (false, false) => radius,
        }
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

    fn edges(&self, markup: &mut Markup) {
        let others = self.scene.highlights.other_edges;
        let mut layers: Vec<(Role, Vec<EdgeId>)> = vec![];
        for (edge, &role) in (0..).zip(&self.edge_roles) {
            if role == others && !self.frame.is_piecewise() {
                continue;
            }
            match layers.iter_mut().find(|layer| layer.0 == role) {
                Some(layer) => layer.1.push(edge),
                None => layers.insert(layers.partition_point(|layer| layer.0 < role), (role, vec![edge])),
            }
        }
        for (role, edges) in layers {
            markup.tag("g", &format!("edges {}", role_class(role))).open();
            if edges.len() <= PIECEWISE {
                self.edge_pieces(role, &edges, markup);
            } else {
                let outline = merged_edges(self.frame, edges).0;
                markup.tag("path", "merged").flag("data-on-path", role.is_on_path()).outline(&outline).close();
            }
            markup.end_group();
        }
    }

    fn edge_pieces(&self, role: Role, edges: &[EdgeId], markup: &mut Markup) {
        let frame = self.frame;
        let bold = role >= Role::Path;
        let head = frame.scale
            * if bold {
                14.0
            } else if frame.discs {
                11.0
            } else {
                7.0
            };
        let mut heads = Outline::default();
        for &id in edges {
            let (edge, mut curve, mut outline) = (frame.graph.edge(id), frame.curve(id), Outline::default());
            let clearance = self.radius(edge.to) + 1.5;
            let has_room = edge.from == edge.to
                || (curve.0[3] - curve.0[0]).length() > clearance + head * if frame.discs { 1.5 } else { 3.5 };
            if edge.one_way && has_room && (bold || frame.shows_arrows) {
                heads.polyline(curve.stopping_short(clearance).arrowhead(head));
                curve = curve.stopping_short(clearance + head * 0.8);
            }
            outline.curve(curve);
            markup
                .tag("path", "")
                .number("data-edge", id.into())
                .flag("data-on-path", role.is_on_path())
                .outline(&outline)
                .close();
        }
        markup.path("heads", &heads);
    }

    /// Draws one line through the cut where that is truthful, else a tick on each edge. Returns places for a caption.
    fn cut(&self, cut: &Cut, markup: &mut Markup) -> Option<[Point; 2]> {
        let frame = self.frame;
        let known = |&&(edge, near): &&(EdgeId, VertexId)| frame.has(Item::Edge(edge)) && frame.has(Item::Vertex(near));
        let crossing: Vec<_> = cut.edges.iter().filter(known).take(PIECEWISE).copied().collect();
        let span =
            |&(edge, near): &(EdgeId, VertexId)| [near, frame.graph.edge(edge).other(near)].map(|end| frame.point(end));
        let spans: Vec<_> = crossing.iter().map(span).collect();
        let line = (frame.discs && frame.is_piecewise()).then(|| {
            let others = (0..).zip(frame.graph.edges()).filter(|(id, _)| crossing.iter().all(|(edge, _)| edge != id));
            let others: Vec<_> = others.map(|(_, edge)| [frame.point(edge.from), frame.point(edge.to)]).collect();
            cut_line(&spans, &others, 110.0).or_else(|| cut_line(&spans, &others, 40.0))
        });
        if let Some(line) = line.flatten() {
            markup.path("cut", &smooth(&line));
            return Some([line[0], line[line.len() - 1]]);
        }
        let mut ticks = Outline::default();
        for (&(edge, _), &[near, far]) in crossing.iter().zip(&spans) {
            let (at, across) =
                (frame.curve(edge).at(if frame.discs { 0.3 } else { 0.5 }), (far - near).unit().left() * 9.0);
            ticks.polyline([at + across, at - across]);
        }
        markup.path("cut ticks", &ticks);
        let at = frame.curve(crossing.first()?.0).at(0.5);
        Some([at - Point::new(0.0, 34.0), at + Point::new(0.0, 34.0)])
    }
}

/// Sorts by rank and then by number. Plain integers sort fastest, and need no sorting code of their own.
pub fn sort_by_rank(vertices: &mut Vec<VertexId>, rank: &dyn Fn(VertexId) -> u32) {
    let mut ranked: Vec<u64> =
        vertices.iter().map(|&vertex| u64::from(rank(vertex)) << 32 | u64::from(vertex)).collect();
    ranked.sort_unstable();
    *vertices = ranked.into_iter().map(|entry| entry as VertexId).collect();
}

/// A Catmull-Rom spline through `points`.
fn smooth(points: &[Point]) -> Outline {
    let mut outline = Outline::default();
    let tangent =
        |index: usize| (points[(index + 1).min(points.len() - 1)] - points[index.saturating_sub(1)]) * (1.0 / 6.0);
    for (index, pair) in points.windows(2).enumerate() {
        outline.curve(pathlens::layout::curves::Curve([
            pair[0],
            pair[0] + tangent(index),
            pair[1] - tangent(index + 1),
            pair[1],
        ]));
    }
    outline
}

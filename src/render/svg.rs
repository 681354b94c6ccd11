//! The graph as SVG elements, whose classes say how each looks.

use super::cut::draw_cut;
use super::frame::Frame;
use super::highlights::{Item, Role};
use super::labels::{Content, Labelling, place_labels};
use super::land::hide_beyond;
use super::legend::{self, LegendKey};
use super::markup::{Markup, Outline};
use super::merged::merged_edges;
use super::painter::{Density, Painter};
use super::scene::Scene;
use super::surface::Surface;
use super::values::{describe, is_rounded, weights_by_edge};
use crate::graph::{EdgeId, VertexId};
use crate::layout::Bounds;

/// Stands in for an element that is drawn in a higher layer, so that the others keep their places.
const PLACEHOLDER: &str = "<g class=\"\"/>";
/// Over a backdrop, more edges of one role share an element, since each costs the browser time in every frame.
const MAX_STRESSED_ELEMENTS: usize = 40;

/// The drawing in layers, lowest first. The plain layers have one piece for each edge or vertex of a small graph, so
/// that a page can replace only those that change. Every piece starts with its class.
#[derive(Debug, Default, PartialEq)]
pub struct Painting {
    pub class: &'static str,
    pub cut: Markup,
    pub plain_edges: Vec<String>,
    pub stressed_edges: Markup,
    pub plain_vertices: Vec<String>,
    pub stressed_vertices: Markup,
    pub labels: Markup,
    /// Where each label went, and the edge that it belongs to.
    pub label_boxes: Vec<(Bounds, Option<EdgeId>)>,
    /// The edges whose labels have a gauge.
    pub gauged: Vec<EdgeId>,
    /// Every edge with its weights, when a small graph's labels would bury it.
    pub listed: Vec<(String, String)>,
    pub legend: Vec<LegendKey>,
}

pub fn paint(frame: &Frame, scene: &Scene, labelling: Labelling) -> Painting {
    write(&Painter::new(frame, scene), labelling)
}

pub(super) fn write(painter: &Painter, labelling: Labelling) -> Painting {
    let class = match painter.density() {
        Density::Discs if painter.frame.graph.is_dense() => "graph discs tangled",
        Density::Discs => "graph discs",
        Density::Dotted => "graph dotted",
        Density::Crowded => "graph dotted crowded",
        Density::Tangled => "graph dotted crowded tangled",
    };
    let mut painting = Painting { class, legend: legend::keys(painter), ..Painting::default() };
    edges(painter, &mut painting);
    hide_beyond(painter.frame, &mut painting.stressed_edges);
    let caption = draw_cut(painter, &mut painting.cut);
    let drawn = painter.drawn_vertices();
    let graph = &painter.frame.graph;
    vertices(painter, &drawn, &mut painting);
    let (labels, is_listing) = place_labels(painter, &drawn, caption, labelling);
    painting.listed = if is_listing { weights_by_edge(graph, painter.scene) } else { vec![] };
    labels.iter().for_each(|label| label.draw_leader(&mut painting.labels));
    for label in labels {
        let edge = match label.content {
            Content::Text { class, text, font } => {
                painting.labels.words(class, label.bounds.centre(), font, &text);
                None
            }
            Content::Weight { edge, role, pill } => {
                let exact =
                    is_rounded(graph, painter.scene, edge).then(|| describe(graph, Item::Edge(edge), painter.scene));
                pill.write(edge, label.bounds, role, exact, &mut painting.labels);
                painting.gauged.extend(pill.gauge.map(|_| edge));
                Some(edge)
            }
        };
        painting.label_boxes.push((label.bounds, edge));
    }
    painting
}

fn vertex(painter: &Painter, vertex: VertexId, markup: &mut Markup) {
    let graph = &painter.frame.graph;
    let at = painter.frame.point(vertex);
    let class = ["vertex ", painter.role(vertex).class(), if painter.is_end(vertex) { " end" } else { "" }].concat();
    markup.tag("g", &class).attribute("data-vertex", graph.id(vertex)).open();
    markup.circle("", at, painter.radius(vertex));
    if let Some(size) = painter.inner_font(vertex) {
        markup.tag("text", "").at(at).number("font-size", size).text(graph.name(vertex));
    }
    markup.end("g");
}

fn vertices(painter: &Painter, drawn: &[VertexId], painting: &mut Painting) {
    let is_piecewise = painter.frame.is_piecewise();
    painting.plain_vertices = vec![PLACEHOLDER.to_owned(); if is_piecewise { drawn.len() } else { 0 }];
    for &id in drawn {
        if is_piecewise && !painter.is_end(id) && painter.role(id) < Role::Path {
            let mut piece = Markup::default();
            vertex(painter, id, &mut piece);
            painting.plain_vertices[id as usize] = piece.0;
        } else {
            vertex(painter, id, &mut painting.stressed_vertices);
        }
    }
}

fn edges(painter: &Painter, painting: &mut Painting) {
    let frame = painter.frame;
    let markup = &mut painting.stressed_edges;
    let pieces = if frame.is_piecewise() { painter.edge_roles.len() } else { 0 };
    painting.plain_edges = vec![PLACEHOLDER.to_owned(); pieces];
    for (role, edges) in painter.edges_by_role() {
        let class = ["edges ", role.class()].concat();
        if !frame.draws_each_of(edges.len()) {
            let (outline, _) = merged_edges(frame, &mut edges.iter().copied(), edges.len());
            markup.tag("path", &(class + " merged")).flag("data-on-path", role.is_on_path()).outline(&outline).close();
            continue;
        }
        let mut heads = Outline::default();
        if pieces == 0 && edges.len() > MAX_STRESSED_ELEMENTS {
            let mut outline = Outline::default();
            edges.iter().for_each(|&edge| outline.edge_path(&painter.edge_shape(edge, role, &mut heads)));
            markup.tag("path", &class).flag("data-on-path", role.is_on_path()).outline(&outline).close();
        } else {
            for edge in edges {
                let (mut piece, mut outline) = (Markup::default(), Outline::default());
                outline.edge_path(&painter.edge_shape(edge, role, &mut heads));
                let tag = piece.tag("path", &class).number("data-edge", edge.into());
                tag.flag("data-on-path", role.is_on_path()).outline(&outline).close();
                match painting.plain_edges.get_mut(edge as usize).filter(|_| role <= Role::Candidate) {
                    Some(plain) => *plain = piece.0,
                    None => markup.0.push_str(&piece.0),
                }
            }
        }
        markup.path(&(class + " heads"), &heads);
    }
}

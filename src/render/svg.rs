//! The graph as SVG elements, for the page or for a file.

use super::cut::draw_cut;
use super::frame::Frame;
use super::highlights::{Item, Role};
use super::labels::{Content, Labelling, place_labels};
use super::land::hide_beyond;
use super::legend::{self, LegendKey};
use super::markup::Markup;
use super::merged::merged_edges;
use super::outline::Outline;
use super::painter::{Density, Painter};
use super::scene::Scene;
use super::style::Style;
use super::surface::{Classes, Piece, Styling, Surface, Svg};
use super::values::{describe, is_rounded, weights_by_edge};
use crate::graph::{EdgeId, VertexId};
use crate::layout::Bounds;

/// In a large graph, more edges of one role than this share one element. Each element costs time in every frame.
const MAX_STRESSED_ELEMENTS: usize = 40;

/// The drawing in layers, lowest first. The plain layers have one piece for each edge or vertex of a small graph, so
/// that a page can replace only those that change.
#[derive(Debug, Default, PartialEq)]
pub struct Painting {
    pub class: &'static str,
    pub cut: Markup,
    pub plain_edges: Vec<Piece>,
    pub stressed_edges: Markup,
    pub plain_vertices: Vec<Piece>,
    pub stressed_vertices: Markup,
    pub labels: Markup,
    /// Where each label went, and the edge that it belongs to.
    pub label_boxes: Vec<(Bounds, Option<EdgeId>)>,
    /// The edges whose labels have a gauge.
    pub gauged: Vec<EdgeId>,
    /// Every edge with its weights, when labels would hide too much of a small graph.
    pub listed: Vec<(String, String)>,
    pub legend: Vec<LegendKey>,
}

pub fn paint(frame: &Frame, scene: &Scene, labelling: Labelling) -> Painting {
    write(&Painter::new(frame, scene), labelling, &Classes)
}

pub(super) fn write(painter: &Painter, labelling: Labelling, styling: &dyn Styling) -> Painting {
    let class = match painter.density() {
        Density::Discs if painter.frame.graph.is_dense() => "graph discs tangled",
        Density::Discs => "graph discs",
        Density::Dotted => "graph dotted",
        Density::Crowded => "graph dotted crowded",
        Density::Tangled => "graph dotted crowded tangled",
    };
    let mut painting = Painting { class, legend: legend::keys(painter), ..Painting::default() };
    edges(painter, styling, &mut painting);
    let mut svg = Svg::new(styling);
    let caption = draw_cut(painter, &mut svg);
    painting.cut = svg.markup;
    let drawn = painter.drawn_vertices();
    let graph = &painter.frame.graph;
    vertices(painter, &drawn, styling, &mut painting);
    let (labels, is_listing) = place_labels(painter, &drawn, caption, labelling);
    if is_listing {
        painting.listed = weights_by_edge(graph, painter.scene);
    }
    let mut svg = Svg::new(styling);
    labels.iter().for_each(|label| label.draw_leader(&mut svg));
    for label in labels {
        let edge = match label.content {
            Content::Text { style, text, font } => {
                svg.text(style, label.bounds.centre(), font, &text);
                None
            }
            Content::Weight { edge, role, pill } => {
                let exact =
                    is_rounded(graph, painter.scene, edge).then(|| describe(graph, Item::Edge(edge), painter.scene));
                pill.write(edge, label.bounds, role, exact, &mut svg);
                if pill.gauge.is_some() {
                    painting.gauged.push(edge);
                }
                Some(edge)
            }
        };
        painting.label_boxes.push((label.bounds, edge));
    }
    painting.labels = svg.markup;
    painting
}

fn vertex(painter: &Painter, vertex: VertexId, styling: &dyn Styling) -> Piece {
    let graph = &painter.frame.graph;
    let at = painter.frame.point(vertex);
    let role = painter.role(vertex);
    let is_end = painter.is_end(vertex);
    let mut svg = Svg::new(styling);
    svg.markup.rest_of_tag("g").attribute("data-vertex", graph.id(vertex)).open();
    svg.circle(Style::Disc { role, is_end }, at, painter.radius(vertex));
    if let Some(font) = painter.inner_font(vertex) {
        svg.text(Style::DiscName { is_end }, at, font, graph.name(vertex));
    }
    svg.markup.end("g");
    Piece { name: "g", style: Style::Vertex { role, is_end }, rest: svg.markup }
}

fn vertices(painter: &Painter, drawn: &[VertexId], styling: &dyn Styling, painting: &mut Painting) {
    let is_piecewise = painter.frame.is_piecewise();
    let mut stressed = Svg::new(styling);
    painting.plain_vertices = vec![Piece::placeholder(); if is_piecewise { drawn.len() } else { 0 }];
    for &id in drawn {
        let piece = vertex(painter, id, styling);
        if is_piecewise && !painter.is_end(id) && painter.role(id) < Role::Path {
            painting.plain_vertices[id as usize] = piece;
        } else {
            stressed.piece(&piece);
        }
    }
    painting.stressed_vertices = stressed.markup;
}

fn edges(painter: &Painter, styling: &dyn Styling, painting: &mut Painting) {
    let frame = painter.frame;
    let pieces = if frame.is_piecewise() { painter.edge_roles.len() } else { 0 };
    let mut stressed = Svg::new(styling);
    painting.plain_edges = vec![Piece::placeholder(); pieces];
    for (role, edges) in painter.edges_by_role() {
        let is_on_path = role.is_on_path();
        if !frame.draws_each_of(edges.len()) {
            let (outline, _) = merged_edges(frame, &mut edges.iter().copied(), edges.len());
            stressed.tag("path", Style::MergedEdges(role)).flag("data-on-path", is_on_path).path(&outline, None);
            continue;
        }
        let style = Style::Edge(role);
        let mut heads = Outline::default();
        let mut outline = Outline::default();
        if pieces == 0 && edges.len() > MAX_STRESSED_ELEMENTS {
            edges.iter().for_each(|&edge| outline.edge_path(&painter.edge_shape(edge, role, &mut heads)));
            stressed.tag("path", style).flag("data-on-path", is_on_path).path(&outline, None);
        } else {
            for edge in edges {
                outline.clear();
                outline.edge_path(&painter.edge_shape(edge, role, &mut heads));
                let mut piece = Piece { name: "path", style, rest: Markup::default() };
                let tag = piece.rest.rest_of_tag("path").number("data-edge", edge.into());
                tag.flag("data-on-path", is_on_path).path(&outline, None);
                match painting.plain_edges.get_mut(edge as usize) {
                    Some(plain) if role <= Role::Candidate => *plain = piece,
                    _ => stressed.piece(&piece),
                }
            }
        }
        stressed.path(Style::Arrowheads(role), &heads, None);
    }
    hide_beyond(frame, &mut stressed);
    painting.stressed_edges = stressed.markup;
}

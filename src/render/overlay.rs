//! What changes with the pointer: hover, selection, and the gesture under way.

use super::frame::{Frame, PIECEWISE};
use super::highlights::Item;
use super::markup::Markup;
use super::outline::Outline;
use super::scene::Scene;
use super::style::Style;
use super::surface::{Surface, Svg};
use super::text::{clipped, text_width};
use super::values::{describe, is_rounded};
use crate::graph::VertexId;
use crate::layout::{Bounds, Point};

/// A gesture's preview, in screen positions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sketch {
    /// An edge being drawn from a vertex.
    Edge(VertexId, Point),
    Marquee(Point, Point),
    /// Where a vertex of a large graph will land.
    Ghost(Point),
}

/// Drawn under the graph, around what is selected or pointed at.
pub fn glow(frame: &Frame, scene: &Scene, selection: &[Item], hover: Option<Item>) -> Markup {
    let mut svg = Svg::for_page();
    let selected = selection.iter().take(PIECEWISE).map(|&item| (item, Style::Selected));
    for (item, style) in selected.chain(hover.map(|item| (item, Style::Hovered))).filter(|&(item, _)| frame.has(item)) {
        match item {
            Item::Vertex(vertex) => {
                let radius = if frame.discs { frame.disc_radius(vertex, scene.ends.contains(&vertex)) } else { 7.0 };
                svg.circle(style, frame.point(vertex), radius + 7.0);
            }
            Item::Edge(edge) => {
                let mut outline = Outline::default();
                outline.edge_path(&frame.edge_path(edge));
                svg.path(style, &outline, None);
            }
        }
    }
    svg.markup
}

/// Drawn over the graph: the gesture, or else the name of what is pointed at.
pub fn top(frame: &Frame, scene: &Scene, sketch: Option<Sketch>, hover: Option<Item>) -> Markup {
    let mut svg = Svg::for_page();
    match sketch {
        Some(Sketch::Edge(from, to)) if frame.has(Item::Vertex(from)) => {
            let start = frame.point(from) + (to - frame.point(from)).unit() * frame.radius;
            svg.path(Style::Sketch, &Outline::through(&[start, to]), None);
            svg.circle(Style::Sketch, to, 4.0);
        }
        Some(Sketch::Marquee(corner, opposite)) => {
            svg.rect(Style::Marquee, Bounds::of([corner, opposite]).unwrap_or_default(), 3.0);
        }
        Some(Sketch::Ghost(at)) => svg.circle(Style::Sketch, at, 7.0),
        _ => {
            // A graph of discs has all its labels already, so only a rounded number needs a tip.
            let says_more =
                |item: Item| !frame.discs || item.edge().is_some_and(|edge| is_rounded(&frame.graph, scene, edge));
            if let Some(item) = hover.filter(|&item| frame.has(item) && says_more(item)) {
                tooltip(frame, scene, item, &mut svg);
            }
        }
    }
    svg.markup
}

fn tooltip(frame: &Frame, scene: &Scene, item: Item, svg: &mut Svg) {
    let font = 13.0 * frame.scale;
    let screen = frame.screen;
    let text = clipped(&describe(&frame.graph, item, scene), font, screen.size().x - 40.0);
    let size = Point::new(text_width(&text, font) + 16.0, font + 12.0);
    let at = frame.centre_of(item) - Point::new(0.0, size.y + 4.0);
    let centre = Point::new(at.x.min(screen.max.x - size.x / 2.0 - 4.0).max(size.x / 2.0 + 4.0), at.y);
    svg.rect(Style::Tooltip, Bounds::around(centre, size), 6.0);
    svg.text(Style::Tooltip, centre, font, &text);
}

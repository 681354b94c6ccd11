//! The cut that proves a bottleneck.

use super::frame::{Frame, PIECEWISE};
use super::highlights::Item;
use super::markup::{Markup, Outline};
use super::scene::Cut;
use crate::graph::{EdgeId, VertexId};
use crate::layout::curves::Curve;
use crate::layout::{Point, cut_line};

/// Draws one line through the cut where that is truthful, else a tick on each edge. Returns places for a caption.
pub fn draw_cut(frame: &Frame, cut: &Cut, markup: &mut Markup) -> Option<[Point; 2]> {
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

/// A Catmull-Rom spline through `points`.
fn smooth(points: &[Point]) -> Outline {
    let mut outline = Outline::default();
    let tangent =
        |index: usize| (points[(index + 1).min(points.len() - 1)] - points[index.saturating_sub(1)]) * (1.0 / 6.0);
    for (index, pair) in points.windows(2).enumerate() {
        outline.curve(Curve([pair[0], pair[0] + tangent(index), pair[1] - tangent(index + 1), pair[1]]));
    }
    outline
}

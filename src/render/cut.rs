//! The cut that proves a bottleneck.

use super::highlights::{Item, Role};
use super::merged::merged_edges;
use super::outline::Outline;
use super::painter::{Density, Painter};
use super::scene::Cut;
use super::style::Style;
use super::surface::Surface;
use crate::graph::{EdgeId, VertexId};
use crate::layout::curves::Curve;
use crate::layout::{EdgePath, Point, cut_line};

/// Shades one side of the scene's cut, and draws a line along it if one can cross only the cut's edges. Returns the
/// caption, with the places near which it may go.
pub fn draw_cut<'a>(painter: &Painter<'a>, surface: &mut dyn Surface) -> Option<([Point; 2], &'a str)> {
    let frame = painter.frame;
    let cut = painter.scene.cut.as_ref()?;
    if let Some(apart) = &painter.scene.apart {
        shade(painter, apart, Style::SecondSide, surface);
    }
    let is_shaded = shade(painter, cut, Style::Side, surface);
    if let Some(line) = dividing_line(painter, cut, &is_shaded) {
        surface.path(Style::CutLine, &smooth(&line), None);
        let beyond = |end: usize, next: usize| line[end] + (line[end] - line[next]).unit() * 22.0;
        return Some(([beyond(0, 1), beyond(line.len() - 1, line.len() - 2)], &cut.caption));
    }
    let at = frame.edge_path(*cut.edges.first().filter(|&&edge| frame.has(Item::Edge(edge)))?).at(0.5);
    Some(([at - Point::new(0.0, 56.0), at + Point::new(0.0, 56.0)], &cut.caption))
}

/// One thick stroke over the side's vertices, and over those edges between them that pass no vertex of the other.
/// Returns, by vertex, whether it is on that side.
fn shade(painter: &Painter, cut: &Cut, style: Style, surface: &mut dyn Surface) -> Vec<bool> {
    let frame = painter.frame;
    let mut is_shaded = vec![false; frame.graph.vertex_count()];
    for &vertex in cut.side.iter().filter(|&&vertex| frame.has(Item::Vertex(vertex))) {
        is_shaded[vertex as usize] = true;
    }
    let (shaded, others): (Vec<VertexId>, Vec<_>) =
        frame.vertices.iter().partition(|&&vertex| is_shaded[vertex as usize]);
    let reach = match shaded.len() {
        _ if frame.discs => frame.end_radius() + (frame.end_radius() * 0.6).min(frame.screen.size().x * 0.022),
        // A side of a few vertices must still show from under the end's dot.
        ..=6 => 18.0 * frame.scale,
        _ => (frame.span * 0.45).clamp(6.0, 16.0 * frame.scale),
    };
    let is_inside =
        |&id: &EdgeId| [frame.graph.edge(id).from, frame.graph.edge(id).to].iter().all(|&end| is_shaded[end as usize]);
    // A set that a search has grown has no edges across it, and is held together by the edges that it has taken.
    let holds = |&edge: &EdgeId| {
        !cut.edges.is_empty() || !matches!(painter.edge_roles[edge as usize], Role::Dimmed | Role::Plain | Role::Active)
    };
    let is_clear = |&edge: &EdgeId| {
        let passes = |edge_path: EdgePath| {
            others.iter().any(|&other| edge_path.distance_to(frame.point(other)) < reach + frame.radius)
        };
        frame.graph.edges().len() > 200 || !passes(frame.edge_path(edge))
    };
    let count = if painter.density() == Density::Tangled { 0 } else { frame.graph.edges().len() };
    let (mut outline, _) =
        merged_edges(frame, &mut (0..count as EdgeId).filter(is_inside).filter(holds).filter(is_clear), count);
    shaded.iter().for_each(|&vertex| outline.dot(frame.point(vertex)));
    surface.path(style, &outline, Some(reach * 2.0));
    is_shaded
}

fn dividing_line(painter: &Painter, cut: &Cut, is_shaded: &[bool]) -> Option<Vec<Point>> {
    let frame = Some(painter.frame).filter(|frame| frame.discs && frame.is_piecewise())?;
    let mut crossing = vec![];
    let mut others = vec![];
    for (id, edge) in (0..).zip(frame.graph.edges()) {
        let ends = if is_shaded[edge.from as usize] { [edge.from, edge.to] } else { [edge.to, edge.from] };
        let spans = if cut.edges.contains(&id) { &mut crossing } else { &mut others };
        spans.push(ends.map(|end| frame.point(end)));
    }
    [0.5, 0.22].into_iter().find_map(|share| cut_line(&crossing, &others, (frame.span * share).min(90.0)))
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

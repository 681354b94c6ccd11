//! The canvas's SVG as a file. Classes become attributes, since slide programs often drop style sheets.

use super::highlights::Role;
use super::painter::{Density, Painter};
use super::pen::{BLUE, INK, MUTED, ORANGE, Pen};
use super::scene::Scene;
use super::{paper, svg};
use crate::graph::{EdgeId, Graph, VertexId};
use crate::layout::{Bounds, Placement, Point};

const LARGEST_SIDE: f64 = 1200.0;

pub fn svg(graph: &Graph, placement: &Placement, scene: &Scene) -> String {
    let frame = paper::frame(graph, placement, LARGEST_SIDE);
    let painter = Painter::new(&frame, scene);
    let painting = svg::write(&painter);
    let bounds = covered(&painter, painting.label_boxes.iter().map(|&(bounds, _)| bounds));
    let (Point { x, y }, Point { x: width, y: height }) = (bounds.min, bounds.size());
    let size = format!(r#"width="{width:.0}" height="{height:.0}""#);
    let mut file = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{x:.0} {y:.0} {width:.0} {height:.0}" role="img" font-family="Inter, Helvetica, Arial, sans-serif" text-anchor="middle" stroke-linecap="round">
<title>Graph (vertices: {}, edges: {})</title>
<rect x="{x:.0}" y="{y:.0}" {size} fill="#fff"/>"##,
        graph.vertex_count(),
        graph.edges().len()
    );
    let mut roles: Vec<_> = painter.edges_by_role().into_iter().map(|(role, _)| role).collect();
    roles.extend(scene.highlights.marks.iter().map(|&(_, role)| role).chain([Role::Plain]));
    roles.sort_unstable();
    roles.dedup();
    let layers = [
        painting.plain_edges.concat(),
        painting.stressed_edges.0,
        painting.plain_vertices.concat(),
        painting.stressed_vertices.0,
        painting.labels.0,
    ];
    let mut group = "";
    // Text is escaped, so every `<` starts a tag, and the renderer writes each tag's class first.
    for tag in layers.iter().flat_map(|layer| layer.split('<').skip(1)) {
        let Some((name, (class, rest))) =
            tag.split_once(" class=\"").and_then(|(name, rest)| Some((name, rest.split_once('"')?)))
        else {
            group = if tag.starts_with("/g") { "" } else { group };
            file.extend(["<", tag]);
            continue;
        };
        if name == "g" && class.is_empty() {
            continue;
        }
        group = if name == "g" { class } else { group };
        let styled = if group.is_empty() { class } else { group };
        let role = roles.iter().copied().find(|role| styled.contains(role.class())).unwrap_or_default();
        file.extend(["\n<", name, &attributes(name, class, styled, role, painter.density()), rest]);
    }
    file + "\n</svg>\n"
}

/// The look of an element with `class`. `styled` is the class of its group, or its own where it has none.
fn attributes(name: &str, class: &str, styled: &str, role: Role, density: Density) -> String {
    let Pen { colour, width, dashed, .. } = Pen::of(role, density);
    let (kind, is_end) = (styled.split(' ').next().unwrap_or_default(), styled.ends_with(" end"));
    let text = |colour: &str, weight: u32| format!(r##" dy="0.35em" fill="#{colour}" font-weight="{weight}""##);
    let halo = r##" stroke="#fff" stroke-width="3.5" stroke-linejoin="round" paint-order="stroke""##;
    match (kind, name) {
        (_, "g") => format!(r#" class="{class}""#),
        ("edges", _) if class.ends_with("heads") => format!(r##" fill="#{colour}""##),
        ("edges", _) => {
            let dashes = if dashed { r#" stroke-dasharray="6 6""# } else { "" };
            format!(r##" fill="none" stroke="#{colour}" stroke-width="{width:.1}"{dashes}"##)
        }
        ("cut", _) => {
            let dashes = if class == "cut" { r#" stroke-dasharray="2 5""# } else { "" };
            format!(r##" fill="none" stroke="#{ORANGE}" stroke-width="1.8"{dashes}"##)
        }
        ("vertex", "text") => text(if is_end { "fff" } else { INK }, 600),
        ("vertex", _) if is_end => format!(r##" fill="#{BLUE}""##),
        ("vertex", _) if density == Density::Discs || role >= Role::Path => {
            format!(r##" fill="#fff" stroke="#{}" stroke-width="2.2""##, Pen::vertex_colour(role))
        }
        ("vertex", _) => format!(r##" fill="#{}""##, Pen::vertex_colour(role)),
        ("pill", "rect") => format!(r##" fill="#fff" stroke="#{colour}""##),
        ("pill", _) if class == "note end" => text(MUTED, 400) + r#" text-anchor="end""#,
        ("pill", _) if class == "note" || role == Role::Dimmed => text(MUTED, 400),
        ("pill", _) => text(INK, 600),
        _ if class == "label strong" => text(INK, 600) + halo,
        _ => text(if class == "label caption" { ORANGE } else { MUTED }, 400) + halo,
    }
}

/// The box that holds all that is drawn.
fn covered(painter: &Painter, labels: impl Iterator<Item = Bounds>) -> Bounds {
    let frame = painter.frame;
    let disc = |vertex| Bounds::around(frame.point(vertex), Point::default()).grown(painter.radius(vertex));
    let boxes = (0..frame.graph.vertex_count() as VertexId).map(disc).chain(labels);
    let curves = (0..frame.graph.edges().len() as EdgeId).map(|edge| frame.curve(edge));
    let bends = curves.filter(|curve| !curve.is_straight()).flat_map(|curve| [0.25, 0.5, 0.75].map(|at| curve.at(at)));
    Bounds::of(boxes.flat_map(|bounds| [bounds.min, bounds.max]).chain(bends)).unwrap_or_default().grown(16.0)
}

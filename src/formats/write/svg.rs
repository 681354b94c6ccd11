//! A standalone SVG picture. It uses attributes and no style sheet, which slide programs often drop.

use std::fmt::{self, Display, Formatter};

use super::pen::{INK, MUTED, Pen};
use super::scene::{FONT_SIZE, Label, Scene};
use super::xml::Xml;
use crate::formats::Drawing;
use crate::graph::{EdgeId, Graph};
use crate::layout::curves::Curve;
use crate::layout::{Item, Point, Role};

const LARGEST_SIDE: f64 = 1200.0;
/// From the middle of a line of text down to its baseline.
const BASELINE: f64 = FONT_SIZE * 0.35;

pub fn write(out: &mut Formatter, graph: &Graph, drawing: &Drawing) -> fmt::Result {
    let scene = Scene::new(graph, drawing, LARGEST_SIDE);
    let bounds = scene.bounds();
    let (Point { x, y }, Point { x: width, y: height }) = (bounds.min, bounds.size());
    let size = format!(r#"width="{width:.0}" height="{height:.0}""#);
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{x:.0} {y:.0} {width:.0} {height:.0}" role="img" font-family="Inter, Helvetica, Arial, sans-serif" font-size="{FONT_SIZE}" text-anchor="middle">"#
    )?;
    writeln!(out, "<title>Graph (vertices: {}, edges: {})</title>", graph.vertex_count(), graph.edges().len())?;
    writeln!(out, r##"<rect x="{x:.0}" y="{y:.0}" {size} fill="#fff"/>"##)?;
    // Plain dots go under the stressed edges, which they would otherwise bury in a crowded graph.
    let is_under = |role: Role| !scene.discs && role <= Role::Plain;
    for &role in &scene.roles {
        edges(out, &scene, role)?;
        if is_under(role) {
            vertices(out, &scene, role)?;
        }
    }
    scene.roles.iter().filter(|&&role| !is_under(role)).try_for_each(|&role| vertices(out, &scene, role))?;
    scene.labels.iter().try_for_each(|placed| label(out, placed))?;
    writeln!(out, "</svg>")
}

fn edges(out: &mut Formatter, scene: &Scene, role: Role) -> fmt::Result {
    let Pen { name, colour, width, dashed } = scene.pen(role);
    let dashes = if dashed { r#" stroke-dasharray="8 5""# } else { "" };
    writeln!(out, r##"<g class="edges {name}" fill="none" stroke="#{colour}" stroke-width="{width:.2}"{dashes}>"##)?;
    scene.edges_in(role).try_for_each(|id| edge(out, scene, id, colour, width))?;
    writeln!(out, "</g>")
}

fn edge(out: &mut Formatter, scene: &Scene, id: EdgeId, colour: &str, width: f64) -> fmt::Result {
    let (edge, whole) = (scene.graph.edge(id), scene.curve(id));
    let mut line = whole;
    if edge.one_way {
        let (radius, size) = (scene.radius(edge.to) + 1.0, (width * 6.0).min(width * 2.0 + 7.0));
        let [tip, left, right] = whole.stopping_short(radius).arrowhead(size).map(At);
        writeln!(out, r##"<path d="M{tip} {left} {right}z" fill="#{colour}" stroke="none"/>"##)?;
        // A thick line that ran to the tip would blunt it.
        line = whole.stopping_short(radius + size * 0.8);
    }
    let Curve(points) = line;
    let [start, first, second, end] = points.map(At);
    if whole.is_straight() {
        writeln!(out, r#"<path d="M{start} {end}"/>"#)
    } else {
        writeln!(out, r#"<path d="M{start}C{first} {second} {end}"/>"#)
    }
}

fn vertices(out: &mut Formatter, scene: &Scene, role: Role) -> fmt::Result {
    let Pen { name, colour, .. } = Pen::of(role);
    let colour = if role == Role::Plain { MUTED } else { colour };
    if scene.discs {
        let width = if role > Role::Plain { 3.0 } else { 1.6 };
        writeln!(out, r##"<g class="vertices {name}" fill="#fff" stroke="#{colour}" stroke-width="{width}">"##)?;
    } else {
        writeln!(out, r##"<g class="vertices {name}" fill="#{colour}">"##)?;
    }
    for vertex in scene.vertices_in(role) {
        let Point { x, y } = scene.points[vertex as usize];
        writeln!(out, r#"<circle cx="{x:.1}" cy="{y:.1}" r="{:.1}"/>"#, scene.radius(vertex))?;
        if scene.discs {
            let (y, name) = (y + BASELINE, Xml(scene.graph.name(vertex)));
            writeln!(
                out,
                r##"<text x="{x:.1}" y="{y:.1}" fill="#{INK}" stroke="none" font-weight="600">{name}</text>"##
            )?;
        }
    }
    writeln!(out, "</g>")
}

fn label(out: &mut Formatter, Label { item, role, text, note, bounds, .. }: &Label) -> fmt::Result {
    let (Point { x, y }, Point { x: width, y: height }) = (bounds.min, bounds.size());
    let frame = match item {
        Item::Edge(_) => format!(r##"rx="10" stroke="#{}""##, Pen::of(*role).colour),
        Item::Vertex(_) => r#"rx="3" fill-opacity="0.8""#.to_owned(),
    };
    writeln!(out, r##"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" fill="#fff" {frame}/>"##)?;
    let Point { x, y } = bounds.centre() + Point::new(0.0, BASELINE);
    let colour = if *role == Role::Dimmed { MUTED } else { INK };
    let weight = if *role > Role::Plain { r#" font-weight="600""# } else { "" };
    write!(out, r##"<text x="{x:.1}" y="{y:.1}" fill="#{colour}"{weight}>{}"##, Xml(text))?;
    if !note.is_empty() {
        write!(out, r##" <tspan fill="#{MUTED}" font-weight="400">{}</tspan>"##, Xml(note))?;
    }
    writeln!(out, "</text>")
}

#[derive(Clone, Copy)]
struct At(Point);

impl Display for At {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(out, "{:.1},{:.1}", self.0.x, self.0.y)
    }
}

//! A TikZ picture made to be edited: named nodes, one style for each role, and nothing outside its environment.

mod shapes;

use std::collections::{BTreeSet, HashMap};
use std::fmt::{self, Formatter};

use shapes::{At, POINTS_PER_PIXEL, Shapes};

use super::colours::{BLUE, Colour, MUTED};
use super::cut::draw_cut;
use super::highlights::Role;
use super::labels::{Content, Label, Labelling, place_labels};
use super::land::hide_beyond;
use super::legend;
use super::look::Pen;
use super::outline::Outline;
use super::painter::Painter;
use super::paper::{Drawing, Paper};
use super::pill::Pill;
use super::style::Style;
use super::surface::Surface;
use super::tex::{self, Tex};
use crate::graph::{EdgeId, Graph, VertexId};
use crate::layout::Point;
use crate::text::t;

/// At this scale the picture fits the text of an A4 page, and the labels' font is about 8 points.
const LARGEST_SIDE: f64 = 580.0;
/// Vertices and edges that pdflatex has memory for, with a margin.
const MOST_ITEMS: usize = 5_000;

const OPENING: &str = r"% Compile with pdflatex, or paste the tikzpicture into a document that loads the same two packages.
\IfFileExists{standalone.cls}{\documentclass[border=6pt]{standalone}}{\documentclass{article}\pagestyle{empty}}
\usepackage[T1]{fontenc}
\usepackage{tikz}
\begin{document}\noindent
\begin{tikzpicture}[scale=1, font=\footnotesize, >=stealth]";

pub fn caveats(graph: &Graph) -> Vec<String> {
    if graph.vertex_count() + graph.edges().len() <= MOST_ITEMS {
        return vec![];
    }
    vec![t!("pdflatex may run out of memory on a picture this large. Use lualatex, or export SVG.")]
}

pub fn write(out: &mut Formatter, graph: &Graph, drawing: &Drawing) -> fmt::Result {
    let paper = Paper::new(graph, drawing, LARGEST_SIDE);
    let painter = paper.painter();
    let mut body = Shapes { text: String::new(), colours: BTreeSet::new(), density: painter.density() };
    paper.draw_ground(3.0, &mut body);
    let caption = draw_cut(&painter, &mut body);
    let mut vertices = painter.drawn_vertices();
    let (labels, _) = place_labels(&painter, &vertices, caption, Labelling::Plain);
    let picture = paper.picture(labels.iter().map(|label| label.bounds));
    vertices.retain(|&vertex| paper.frame.sheet.contains(paper.frame.point(vertex)));
    vertices.sort_unstable();
    body.text.extend(vertices.iter().map(|&vertex| node(&painter, vertex)));
    let mut anchors = HashMap::new();
    let edges = painter.edges_by_role().into_iter().flat_map(|(_, edges)| edges);
    for id in edges.filter(|&edge| paper.frame.may_cross(edge, picture)) {
        let is_its_own = |label: &&Label| matches!(label.content, Content::Weight { edge, .. } if edge == id);
        let anchor = labels.iter().find(is_its_own).map(|label| share_nearest(&painter, id, label.bounds.centre()));
        match edge_between_nodes(&painter, id, &vertices, anchor) {
            Some(line) => {
                body.text += &line;
                anchors.extend(anchor.map(|share| (id, share)));
            }
            None => free_edge(&painter, id, &mut body),
        }
    }
    hide_beyond(&paper.frame, &mut body);
    // Labels come last, so that no edge is drawn over one.
    labels.iter().for_each(|label| label.draw_leader(&mut body));
    labels.iter().for_each(|placed| label(&painter, placed, &anchors, &mut body));
    if paper.is_window {
        let (min, max) = (At(picture.min), At(picture.max));
        body.text = format!("  \\begin{{scope}}\n  \\clip {min} rectangle {max};\n{}  \\end{{scope}}\n", body.text);
    }
    paper.draw_words(picture, &legend::keys(&painter), 12.5, &mut body);
    writeln!(out, "{OPENING}")?;
    for &colour in &body.colours {
        define_colour(out, &colour.to_string(), colour)?;
    }
    styles(out, &painter)?;
    if tex::needs_fallback(&body.text) {
        writeln!(out, "{}", tex::FALLBACK)?;
    }
    writeln!(out, "{}\\end{{tikzpicture}}\n\\end{{document}}", body.text)
}

fn define_colour(out: &mut Formatter, name: &str, colour: Colour) -> fmt::Result {
    writeln!(out, r"  \definecolor{{pl-{name}}}{{HTML}}{{{}}}", colour.to_string().to_uppercase())
}

fn styles(out: &mut Formatter, painter: &Painter) -> fmt::Result {
    let mut roles = BTreeSet::new();
    roles.extend((0..painter.frame.graph.vertex_count() as VertexId).map(|vertex| painter.role(vertex)));
    roles.extend(&painter.edge_roles);
    let pens = roles.iter().map(|&role| (role, Pen::of(role, painter.density())));
    for (name, colour) in pens.clone().map(|(_, pen)| (pen.name, pen.colour)).chain([("note", MUTED), ("end", BLUE)]) {
        define_colour(out, name, colour)?;
    }
    writeln!(out, r"  \tikzset{{")?;
    for (role, Pen { name, width, is_dashed, .. }) in pens {
        let width = width * POINTS_PER_PIXEL * 0.8;
        let dashes = if is_dashed { ", dashed" } else { "" };
        writeln!(out, "    {name} edge/.style={{pl-{name}, line width={width:.2}pt{dashes}}},")?;
        let colour = if role == Role::Plain { "note" } else { name };
        let look = if painter.frame.discs {
            format!("draw=pl-{colour}, fill=white, line width={}pt", if role > Role::Plain { 1.4 } else { 0.7 })
        } else {
            format!("fill=pl-{colour}")
        };
        let size = painter.frame.radius * 2.0 * POINTS_PER_PIXEL;
        writeln!(out, "    {name} vertex/.style={{circle, {look}, inner sep=0pt, minimum size={size:.1}pt}},")?;
    }
    writeln!(out, "    path end/.style={{draw=pl-end, fill=pl-end, text=white}},")?;
    writeln!(out, r"    weight/.style={{fill=white, rounded corners=4pt, inner sep=2.5pt, align=center}},")?;
    writeln!(out, "    name tag/.style={{fill=white, fill opacity=0.8, text opacity=1, inner sep=1pt}},")?;
    writeln!(out, "  }}")
}

fn node(painter: &Painter, vertex: VertexId) -> String {
    let frame = painter.frame;
    let radius = painter.radius(vertex);
    let mut style = format!("{} vertex", Pen::of(painter.role(vertex), painter.density()).name);
    if painter.is_end(vertex) {
        style += ", path end";
    }
    if radius != frame.radius {
        style += &format!(", minimum size={:.1}pt", radius * 2.0 * POINTS_PER_PIXEL);
    }
    let name = Tex(painter.inner_font(vertex).map_or("", |_| frame.graph.name(vertex)));
    format!("  \\node[{style}] (v{vertex}) at {} {{{name}}};\n", At(frame.point(vertex)))
}

/// An edge that follows its nodes when they are moved, if it is one curve and both are there. `anchor` is how far
/// along it its label hangs.
fn edge_between_nodes(painter: &Painter, id: EdgeId, nodes: &[VertexId], anchor: Option<f64>) -> Option<String> {
    let edge = painter.frame.graph.edge(id);
    let edge_path = painter.frame.edge_path(id);
    let has_nodes = [edge.from, edge.to].iter().all(|end| nodes.binary_search(end).is_ok());
    let curve = edge_path
        .curves()
        .next()
        .filter(|_| has_nodes && edge_path.wrap_offset.is_none() && edge_path.curves().count() == 1)?;
    let style = Pen::of(painter.edge_roles[id as usize], painter.density()).name;
    let [start, first, second, end] = curve.0;
    let line = if curve.is_straight() {
        "--".to_owned()
    } else {
        // Controls that are relative to the ends follow a vertex that is moved.
        format!(".. controls +{} and +{} ..", At(first - start), At(second - end))
    };
    let arrow = if edge.one_way { ", ->" } else { "" };
    let anchor = anchor.map(|share| format!(" coordinate[pos={share}] (e{id})")).unwrap_or_default();
    Some(format!("  \\draw[{style} edge{arrow}] (v{}) {line} (v{}){anchor};\n", edge.from, edge.to))
}

/// A great circle, or an edge that leaves the picture.
fn free_edge(painter: &Painter, id: EdgeId, body: &mut Shapes) {
    let role = painter.edge_roles[id as usize];
    let mut line = Outline::default();
    let mut head = Outline::default();
    line.edge_path(&painter.edge_shape(id, role, &mut head));
    let style = Pen::of(role, painter.density()).name;
    body.text += &format!("  \\draw[{style} edge] {};\n", shapes::path(&line));
    body.path(Style::Arrowheads(role), &head, None);
}

fn share_nearest(painter: &Painter, edge: EdgeId, point: Point) -> f64 {
    let gap = |share: &f64| (painter.frame.edge_path(edge).at(*share) - point).length();
    [0.5, 0.4, 0.6, 0.3, 0.7].into_iter().min_by(|first, second| gap(first).total_cmp(&gap(second))).unwrap_or(0.5)
}

fn label(painter: &Painter, label: &Label, anchors: &HashMap<EdgeId, f64>, body: &mut Shapes) {
    let (edge, role, pill) = match &label.content {
        Content::Weight { edge, role, pill } => (*edge, *role, pill),
        Content::Text { style, text, .. } => {
            let colour = body.text_colour(*style);
            body.text +=
                &format!("  \\node[name tag, text={colour}] at {} {{{}}};\n", At(label.bounds.centre()), Tex(text));
            return;
        }
    };
    let mut text = String::new();
    for (index, (part, style)) in pill.parts(role).enumerate() {
        if index == 0 {
            text += &Tex(part).to_string();
        } else {
            // The braces keep a line that starts with `[` from being read as an option.
            text += if pill.is_stacked { r"\\{}" } else { Pill::separator(index, style) };
            text += &format!(r"\textcolor{{{}}}{{{}}}", body.text_colour(style), Tex(part));
        }
    }
    let centre = pill.text_centre(label.bounds);
    let colour = Pen::of(role, painter.density()).name;
    let place = match anchors.get(&edge).map(|&share| centre - painter.frame.edge_path(edge).at(share)) {
        Some(aside) if aside.length() < 1.0 => format!("(e{edge})"),
        Some(aside) => format!("([shift={{{}}}]e{edge})", At(aside)),
        None => At(centre).to_string(),
    };
    let mut style = format!("weight, draw=pl-{colour}");
    if pill.gauge.is_some() {
        body.rect(Style::PillBox(role), label.bounds, pill.rounding());
        pill.draw_gauge(label.bounds, role, body);
        style = "align=center, inner sep=0pt".to_owned();
    }
    let size = if pill.font < 12.0 { "tiny" } else { "scriptsize" };
    body.text += &format!("  \\node[{style}, font=\\{size}] at {place} {{{text}}};\n");
}

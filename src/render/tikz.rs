//! A TikZ picture made to be edited: named nodes, one style for each role, and nothing outside its environment.

use std::collections::{BTreeSet, HashMap};
use std::fmt::{self, Display, Formatter};

use super::highlights::Role;
use super::labels::{Content, Label, place_labels};
use super::painter::Painter;
use super::paper;
use super::pen::{BLUE, MUTED, Pen};
use super::scene::Scene;
use super::tex::{self, Tex};
use crate::graph::{EdgeId, Graph, VertexId};
use crate::layout::{Placement, Point};

/// At this scale the picture fits the text of an A4 page, and the labels' font is about 8 points.
const LARGEST_SIDE: f64 = 580.0;
const CM_PER_PIXEL: f64 = 0.02;
const POINTS_PER_PIXEL: f64 = CM_PER_PIXEL * 28.45;
/// Vertices and edges that pdflatex has memory for, with a margin.
const MOST_ITEMS: usize = 5_000;

const OPENING: &str = r"% Compile with pdflatex, or paste the tikzpicture into a document that loads the same two packages.
\IfFileExists{standalone.cls}{\documentclass[border=6pt]{standalone}}{\documentclass{article}\pagestyle{empty}}
\usepackage[T1]{fontenc}
\usepackage{tikz}
\begin{document}\noindent
\begin{tikzpicture}[scale=1, font=\footnotesize, >=stealth]";

pub fn caveats(graph: &Graph) -> Vec<String> {
    let is_large = graph.vertex_count() + graph.edges().len() > MOST_ITEMS;
    let caveat = "pdflatex may run out of memory on a picture this large. Use lualatex, or export SVG.";
    is_large.then(|| caveat.to_owned()).into_iter().collect()
}

pub fn write(out: &mut Formatter, graph: &Graph, placement: &Placement, scene: &Scene) -> fmt::Result {
    let frame = paper::frame(graph, placement, LARGEST_SIDE);
    let painter = Painter::new(&frame, scene);
    let labels = place_labels(&painter, &painter.drawn_vertices(), None);
    let mut body = String::new();
    for vertex in 0..graph.vertex_count() as VertexId {
        body += &node(&painter, vertex);
    }
    let anchor = |label: &Label| match label.content {
        Content::Weight { edge, .. } => Some((edge, share_nearest(&painter, edge, label.bounds.centre()))),
        Content::Text { .. } => None,
    };
    let anchors: HashMap<EdgeId, f64> = labels.iter().filter_map(anchor).collect();
    for id in painter.edges_by_role().into_iter().flat_map(|(_, edges)| edges) {
        body += &edge(&painter, id, anchors.get(&id));
    }
    // Labels come last, so that no edge is drawn over one.
    body.extend(labels.iter().map(|placed| label(&painter, placed, &anchors)));
    writeln!(out, "{OPENING}")?;
    styles(out, &painter)?;
    if tex::needs_fallback(&body) {
        writeln!(out, "{}", tex::FALLBACK)?;
    }
    writeln!(out, "{body}\\end{{tikzpicture}}\n\\end{{document}}")
}

fn styles(out: &mut Formatter, painter: &Painter) -> fmt::Result {
    let mut roles = BTreeSet::new();
    roles.extend((0..painter.frame.graph.vertex_count() as VertexId).map(|vertex| painter.role(vertex)));
    roles.extend(&painter.edge_roles);
    let pens = roles.iter().map(|&role| (role, Pen::of(role, painter.density())));
    for (name, colour) in pens.clone().map(|(_, pen)| (pen.name, pen.colour)).chain([("note", MUTED), ("end", BLUE)]) {
        writeln!(out, r"  \definecolor{{pl-{name}}}{{HTML}}{{{}}}", colour.to_uppercase())?;
    }
    writeln!(out, r"  \tikzset{{")?;
    for (role, Pen { name, width, dashed, .. }) in pens {
        let (width, dashes) = (width * POINTS_PER_PIXEL * 0.8, if dashed { ", dashed" } else { "" });
        writeln!(out, "    {name} edge/.style={{pl-{name}, line width={width:.2}pt{dashes}}},")?;
        let colour = if role == Role::Plain { "note" } else { name };
        let look = match painter.frame.discs {
            true => {
                format!("draw=pl-{colour}, fill=white, line width={}pt", if role > Role::Plain { 1.4 } else { 0.7 })
            }
            false => format!("fill=pl-{colour}"),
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
    let (frame, radius) = (painter.frame, painter.radius(vertex));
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

/// `anchor` is how far along it its label hangs.
fn edge(painter: &Painter, id: EdgeId, anchor: Option<&f64>) -> String {
    let (edge, curve) = (painter.frame.graph.edge(id), painter.frame.curve(id));
    let style = Pen::of(painter.edge_roles[id as usize], painter.density()).name;
    let [start, first, second, end] = curve.0;
    let line = match curve.is_straight() {
        true => "--".to_owned(),
        // Controls that are relative to the ends follow a vertex that is moved.
        false => format!(".. controls +{} and +{} ..", At(first - start), At(second - end)),
    };
    let arrow = if edge.one_way { ", ->" } else { "" };
    let anchor = anchor.map(|share| format!(" coordinate[pos={share}] (e{id})")).unwrap_or_default();
    format!("  \\draw[{style} edge{arrow}] (v{}) {line} (v{}){anchor};\n", edge.from, edge.to)
}

fn share_nearest(painter: &Painter, edge: EdgeId, point: Point) -> f64 {
    let gap = |share: &f64| (painter.frame.curve(edge).at(*share) - point).length();
    [0.5, 0.4, 0.6, 0.3, 0.7].into_iter().min_by(|first, second| gap(first).total_cmp(&gap(second))).unwrap_or(0.5)
}

fn label(painter: &Painter, label: &Label, anchors: &HashMap<EdgeId, f64>) -> String {
    let (edge, role, pill) = match &label.content {
        Content::Weight { edge, role, pill } => (edge, *role, pill),
        Content::Text { text, .. } => {
            return format!("  \\node[name tag] at {} {{{}}};\n", At(label.bounds.centre()), Tex(text));
        }
    };
    let aside = label.bounds.centre() - painter.frame.curve(*edge).at(anchors[edge]);
    let shift = if aside.length() < 1.0 { String::new() } else { format!("[shift={{{}}}]", At(aside)) };
    let part = |(text, class): (&str, &str)| match class {
        "note" => format!(r"\textcolor{{pl-note}}{{{}}}", Tex(text)),
        _ => Tex(text).to_string(),
    };
    let text = match pill.is_stacked {
        // The braces keep a line that starts with `[` from being read as an option.
        true => pill.lines().map(part).collect::<Vec<_>>().join(r"\\{}"),
        false if pill.note.is_empty() => part((&pill.value, "")),
        false => [part((&pill.value, "")), part((&pill.note, "note"))].join(" "),
    };
    let colour = Pen::of(role, painter.density()).name;
    format!("  \\node[weight, font=\\scriptsize, draw=pl-{colour}] at ({shift}e{edge}) {{{text}}};\n")
}

/// A coordinate in centimetres, with y upward.
struct At(Point);

impl Display for At {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(out, "({:.2}, {:.2})", self.0.x * CM_PER_PIXEL, (0.0 - self.0.y) * CM_PER_PIXEL)
    }
}

//! A TikZ picture made to be edited: named nodes, one style for each role, and nothing outside its environment.

use std::collections::HashMap;
use std::fmt::{self, Display, Formatter};

use super::pen::{MUTED, Pen};
use super::scene::{Label, Scene};
use super::tex::{self, Tex};
use crate::formats::Drawing;
use crate::graph::{EdgeId, Graph};
use crate::layout::{Item, Point, Role};

/// At this scale the picture fits the text of an A4 page, and the scene's font is about 8 points.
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

pub fn write(out: &mut Formatter, graph: &Graph, drawing: &Drawing) -> fmt::Result {
    let scene = Scene::new(graph, drawing, LARGEST_SIDE);
    writeln!(out, "{OPENING}")?;
    styles(out, &scene)?;
    let names = (0..graph.vertex_count() as u32).filter(|_| scene.discs).map(|vertex| graph.name(vertex));
    let labels = scene.labels.iter().flat_map(|label| [label.text.as_str(), &label.note]);
    if names.chain(labels).any(tex::needs_fallback) {
        writeln!(out, "{}", tex::FALLBACK)?;
    }
    for (vertex, (&point, &role)) in (0..).zip(scene.points.iter().zip(&scene.vertex_roles)) {
        let name = Tex(if scene.discs { graph.name(vertex) } else { "" });
        writeln!(out, r"  \node[{} vertex] (v{vertex}) at {} {{{name}}};", Pen::of(role).name, At(point))?;
    }
    let on_edge = |label| if let &Label { item: Item::Edge(edge), .. } = label { Some((edge, label)) } else { None };
    let weights: HashMap<EdgeId, &Label> = scene.labels.iter().filter_map(on_edge).collect();
    for id in scene.roles.iter().flat_map(|&role| scene.edges_in(role)) {
        edge(out, &scene, id, weights.get(&id).copied())?;
    }
    // Labels come last, so that no edge is drawn over one.
    for label in &scene.labels {
        match label.item {
            Item::Edge(edge) => write!(out, r"  \node[weight, draw=pl-{}] at (e{edge})", Pen::of(label.role).name)?,
            Item::Vertex(_) => write!(out, r"  \node[name tag] at {}", At(label.bounds.centre()))?,
        }
        write!(out, " {{{}", Tex(&label.text))?;
        if !label.note.is_empty() {
            write!(out, r" \textcolor{{pl-note}}{{{}}}", Tex(&label.note))?;
        }
        writeln!(out, "}};")?;
    }
    writeln!(out, "\\end{{tikzpicture}}\n\\end{{document}}")
}

fn styles(out: &mut Formatter, scene: &Scene) -> fmt::Result {
    let pens = scene.roles.iter().map(|&role| (role, scene.pen(role)));
    for (name, colour) in pens.clone().map(|(_, pen)| (pen.name, pen.colour)).chain([("note", MUTED)]) {
        writeln!(out, r"  \definecolor{{pl-{name}}}{{HTML}}{{{}}}", colour.to_uppercase())?;
    }
    writeln!(out, r"  \tikzset{{")?;
    for (role, Pen { name, width, dashed, .. }) in pens {
        let (width, dashes) = (width * POINTS_PER_PIXEL * 0.8, if dashed { ", dashed" } else { "" });
        writeln!(out, "    {name} edge/.style={{pl-{name}, line width={width:.2}pt{dashes}}},")?;
        let colour = if role == Role::Plain { "note" } else { name };
        write!(out, "    {name} vertex/.style={{circle, ")?;
        if scene.discs {
            let width = if role > Role::Plain { 1.4 } else { 0.7 };
            writeln!(out, "draw=pl-{colour}, fill=white, line width={width}pt, inner sep=1.5pt, minimum size=18pt}},")?;
        } else {
            let size = scene.dot_radius(role) * 2.0 * POINTS_PER_PIXEL;
            writeln!(out, "fill=pl-{colour}, inner sep=0pt, minimum size={size:.1}pt}},")?;
        }
    }
    writeln!(out, r"    weight/.style={{fill=white, rounded corners=4pt, inner sep=2.5pt, font=\scriptsize}},")?;
    writeln!(out, "    name tag/.style={{fill=white, fill opacity=0.8, text opacity=1, inner sep=1pt}},")?;
    writeln!(out, "  }}")
}

fn edge(out: &mut Formatter, scene: &Scene, id: EdgeId, label: Option<&Label>) -> fmt::Result {
    let (edge, curve) = (scene.graph.edge(id), scene.curve(id));
    let (style, arrow) = (Pen::of(scene.edge_roles[id as usize]).name, if edge.one_way { ", ->" } else { "" });
    write!(out, r"  \draw[{style} edge{arrow}] (v{}) ", edge.from)?;
    let [start, first, second, end] = curve.0;
    if curve.is_straight() {
        write!(out, "--")?;
    } else {
        // Controls that are relative to the ends follow a vertex that is moved.
        write!(out, ".. controls +{} and +{} ..", At(first - start), At(second - end))?;
    }
    write!(out, " (v{})", edge.to)?;
    if let Some(label) = label {
        write!(out, " coordinate[pos={}] (e{id})", label.share)?;
    }
    writeln!(out, ";")
}

/// A coordinate in centimetres, with y upward.
struct At(Point);

impl Display for At {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(out, "({:.2}, {:.2})", self.0.x * CM_PER_PIXEL, (0.0 - self.0.y) * CM_PER_PIXEL)
    }
}

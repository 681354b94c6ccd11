//! The layered graph of sequential optimisation.

use serde::{Deserialize, Serialize};

use super::marks::Marks;
use super::picture::{Picture, WIDTH};
use super::style::{Emphasis, ShapeStyle, TextStyle};
use crate::graph::{Edge, Graph, VertexId};
use crate::layout::curves::lanes;
use crate::layout::{Bounds, Point};
use crate::query::Ends;
use crate::query::sequential::{LayerArc, Layers};
use crate::render::highlights::Role;
use crate::render::outline::Outline;
use crate::render::text::{clipped, text_width};
use crate::text::{edge_count, t};

const PITCH: f64 = 50.0;
/// The gap between parallel arcs.
const LANE: f64 = 16.0;
/// The level of the first row, under the layers' headings.
const TOP: f64 = 34.0;

/// An arc that stands out, by its place in the layers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkedArc {
    pub arc: usize,
    pub role: Role,
    pub weight: String,
}

pub struct LayerFigure<'a> {
    pub graph: &'a Graph,
    pub ends: Ends,
    pub layers: &'a Layers,
    pub alive: &'a [bool],
    pub labels: &'a [(u32, VertexId, String)],
    pub active_layer: Option<u32>,
    pub lit_edge: Option<u32>,
    pub marks: &'a [MarkedArc],
}

impl LayerFigure<'_> {
    /// The end sits below the rest, so that the arcs to it from early layers pass clear of the later ones.
    fn place(&self, layer: u32, vertex: VertexId) -> Point {
        let inner = &self.layers.inner;
        let x = |layer: usize| 22.0 + layer as f64 * self.gap();
        match inner.iter().position(|&other| other == vertex) {
            Some(row) => Point::new(x(layer as usize), TOP + PITCH * row as f64),
            None if vertex == self.ends.from => Point::new(x(0), TOP + PITCH * (inner.len().max(1) - 1) as f64 / 2.0),
            None => Point::new(x(inner.len() + 1), TOP + PITCH * inner.len() as f64),
        }
    }

    fn gap(&self) -> f64 {
        (WIDTH - 44.0) / (self.layers.inner.len() + 1) as f64
    }

    /// Each arc's line. Parallel arcs bend apart. An arc to the end from an early layer goes down between the layers and
    /// then along, clear of every copy.
    fn edge_paths(&self) -> Vec<Vec<Point>> {
        let arcs = &self.layers.arcs;
        let gap = self.gap();
        let size = self.graph.vertex_count() as VertexId;
        let copies = |arc: &LayerArc| Edge {
            from: arc.layer * size + arc.from,
            to: (arc.layer + 1) * size + arc.to,
            one_way: true,
        };
        let edge_path = |(arc, lane): (&LayerArc, f32)| {
            let from = self.place(arc.layer, arc.from);
            let to = self.place(arc.layer + 1, arc.to);
            let lane = f64::from(lane).clamp(-1.5, 1.5);
            if to.x - from.x > 1.5 * gap {
                let elbow = from + Point::new(gap / 2.0 + lane * 6.0, PITCH * 0.7 - lane * LANE);
                return vec![from, elbow, Point::new(elbow.x, to.y), to];
            }
            vec![from, from.towards(to, 0.5) + (to - from).unit().left() * (lane * LANE), to]
        };
        arcs.iter().zip(lanes(&Vec::from_iter(arcs.iter().map(copies)))).map(edge_path).collect()
    }

    /// Writes each marked arc's weight at the arc's first bend. Weights that would touch share one label.
    fn weights(&self, edge_paths: &[Vec<Point>], marks: &mut Marks) {
        let mut labels: Vec<(Point, Role, String)> = vec![];
        for MarkedArc { arc, role, weight } in self.marks.iter().filter(|mark| !mark.weight.is_empty()) {
            let at = edge_paths[*arc][1];
            match labels
                .iter_mut()
                .find(|label| (label.0.y - at.y).abs() < 13.0 && (label.0.x - at.x).abs() < 2.0 * LANE)
            {
                Some((.., text)) => *text = t!("{weights} or {weight}", weights = text, weight),
                None => labels.push((at, *role, weight.clone())),
            }
        }
        for (at, role, text) in labels {
            let size = Point::new(text_width(&text, 10.0) + 6.0, 13.0);
            marks.rect(ShapeStyle::Point(role, Emphasis::None), Bounds::around(at, size), 4.0);
            marks.text(TextStyle::STRONG.small(), at, &text);
        }
    }

    pub fn picture(&self) -> Picture {
        let mut marks = Marks::default();
        let inner = &self.layers.inner;
        let height = TOP + 32.0 + PITCH * inner.len() as f64;
        if let Some(layer) = self.active_layer {
            let x = 22.0 + f64::from(layer) * self.gap();
            marks.rect(ShapeStyle::LitRow, Bounds::around(Point::new(x, height / 2.0), Point::new(42.0, height)), 8.0);
        }
        for layer in 1..=inner.len() {
            marks.text(TextStyle::MUTED.small(), Point::new(22.0 + layer as f64 * self.gap(), 9.0), &edge_count(layer));
        }
        let mut pruned = Outline::default();
        let mut kept = Outline::default();
        let mut lit = Outline::default();
        let mut used = vec![];
        let mut targets = vec![];
        let edge_paths = self.edge_paths();
        for ((arc, &alive), edge_path) in self.layers.arcs.iter().zip(self.alive).zip(&edge_paths) {
            let from = self.place(arc.layer, arc.from);
            let to = self.place(arc.layer + 1, arc.to);
            let outline = if !alive {
                &mut pruned
            } else if self.lit_edge == Some(arc.edge) {
                &mut lit
            } else {
                &mut kept
            };
            outline.polyline(edge_path);
            if alive {
                used.extend([from, to]);
                targets.push((edge_path[1], arc.edge));
            }
        }
        marks.path(ShapeStyle::PrunedArc, pruned);
        marks.path(ShapeStyle::Arc(Emphasis::None), kept);
        marks.path(ShapeStyle::Arc(Emphasis::Lit), lit);
        let mut marked = vec![];
        for &MarkedArc { arc, role, .. } in self.marks {
            let edge_path = &edge_paths[arc];
            let arc = &self.layers.arcs[arc];
            let ends = [self.place(arc.layer, arc.from), self.place(arc.layer + 1, arc.to)];
            marks.path(ShapeStyle::MarkedArc(role), Outline::through(edge_path));
            marked.extend(ends.map(|end| (end, role)));
        }
        let role_at = |at: Point| marked.iter().find(|&&(end, _)| end == at).map_or(Role::Plain, |&(_, role)| role);
        let copies = (1..=inner.len() as u32).flat_map(|layer| inner.iter().map(move |&vertex| (layer, vertex)));
        for (layer, vertex) in copies.chain([(0, self.ends.from), (0, self.ends.to)]) {
            let at = self.place(layer, vertex);
            let (shape_style, text_style) = if used.contains(&at) {
                (ShapeStyle::Copy(role_at(at)), TextStyle::DARK)
            } else {
                (ShapeStyle::PrunedCopy, TextStyle::MUTED)
            };
            let name = clipped(self.graph.name(vertex), 10.0, (self.gap() - 22.0).clamp(31.0, 44.0));
            let size = Point::new((text_width(&name, 10.0) + 8.0).max(24.0), 24.0);
            marks.rect(shape_style, Bounds::around(at, size), 12.0);
            marks.text(text_style.small(), at, &name);
        }
        self.weights(&edge_paths, &mut marks);
        for (layer, vertex, label) in self.labels {
            let at = self.place(*layer, *vertex);
            let style = TextStyle::STRONG.small().haloed().in_role(role_at(at));
            marks.text(style, at + Point::new(0.0, 20.0), &clipped(label, 10.0, 48.0));
        }
        let alive = self.alive.iter().filter(|&&alive| alive).count();
        let summary = t!(
            "The layered graph, with {alive} of its {count} arc left."
                | "The layered graph, with {alive} of its {count} arcs left.",
            count = self.alive.len(),
            alive
        );
        Picture { marks, height, summary, targets, in_rows: false }
    }
}

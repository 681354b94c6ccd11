//! The layered graph of sequential optimisation.

use super::picture::{Picture, WIDTH};
use crate::graph::{Graph, VertexId};
use crate::layout::{Bounds, Point};
use crate::query::Ends;
use crate::query::sequential::Layers;
use crate::render::markup::{Markup, Outline};
use crate::render::text::clipped;

const PITCH: f64 = 50.0;

pub struct LayerFigure<'a> {
    pub graph: &'a Graph,
    pub ends: Ends,
    pub layers: &'a Layers,
    pub alive: &'a [bool],
    pub labels: &'a [(u32, VertexId, String)],
    pub active_layer: Option<u32>,
    pub lit_edge: Option<u32>,
}

impl LayerFigure<'_> {
    /// The end sits below the rest, so that the arcs to it from early layers pass clear of the later ones.
    fn place(&self, layer: u32, vertex: VertexId) -> Point {
        let inner = &self.layers.inner;
        let x = |layer: usize| 22.0 + layer as f64 / (inner.len() + 1) as f64 * (WIDTH - 44.0);
        match inner.iter().position(|&other| other == vertex) {
            Some(row) => Point::new(x(layer as usize), 24.0 + PITCH * row as f64),
            None if vertex == self.ends.from => Point::new(x(0), 24.0 + PITCH * (inner.len().max(1) - 1) as f64 / 2.0),
            None => Point::new(x(inner.len() + 1), 24.0 + PITCH * inner.len() as f64),
        }
    }

    pub fn picture(&self) -> Picture {
        let (mut markup, inner) = (Markup::default(), &self.layers.inner);
        let height = 56.0 + PITCH * inner.len() as f64;
        if let Some(layer) = self.active_layer {
            let x = 22.0 + f64::from(layer) / (inner.len() + 1) as f64 * (WIDTH - 44.0);
            markup.rect("lit-row", Bounds::around(Point::new(x, height / 2.0), Point::new(42.0, height)), 8.0);
        }
        let (mut strokes, mut used, mut targets): ([Outline; 3], _, _) = (Default::default(), vec![], vec![]);
        for (arc, &alive) in self.layers.arcs.iter().zip(self.alive) {
            let (from, to) = (self.place(arc.layer, arc.from), self.place(arc.layer + 1, arc.to));
            strokes[if alive && self.lit_edge == Some(arc.edge) { 2 } else { usize::from(alive) }].polyline([from, to]);
            if alive {
                used.extend([from, to]);
                targets.push((from.towards(to, 0.5), arc.edge));
            }
        }
        for (class, outline) in ["arc pruned", "arc", "arc lit"].into_iter().zip(&strokes) {
            markup.path(class, outline);
        }
        let copies = (1..=inner.len() as u32).flat_map(|layer| inner.iter().map(move |&vertex| (layer, vertex)));
        for (layer, vertex) in copies.chain([(0, self.ends.from), (0, self.ends.to)]) {
            let at = self.place(layer, vertex);
            let state = if used.contains(&at) { "" } else { "pruned" };
            markup.circle(&format!("copy {state}"), at, 15.0);
            let name = self.graph.name(vertex);
            markup.text(&format!("small name {state}"), at, &clipped(name, 10.0, 31.0));
        }
        for (layer, vertex, label) in self.labels {
            markup.text(
                "small haloed active",
                self.place(*layer, *vertex) + Point::new(0.0, 23.0),
                &clipped(label, 10.0, 48.0),
            );
        }
        let alive = self.alive.iter().filter(|&&alive| alive).count();
        let summary = format!("The layered graph, with {alive} of its {} arcs left.", self.alive.len());
        Picture { markup, height, summary, targets, in_rows: false }
    }
}

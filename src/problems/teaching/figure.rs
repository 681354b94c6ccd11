//! A step's diagram as a picture.

use super::steps::{Figure, Step, Trace};
use crate::graph::Graph;
use crate::render::charts::layers::LayerFigure;
use crate::render::charts::windows::WindowTable;
use crate::render::charts::{Picture, lists, staircase};
use crate::render::{Item, Role};

/// `lit` is what the pointer is on.
pub fn picture(graph: &Graph, trace: &Trace, step: &Step, lit: &[Item]) -> Option<Picture> {
    Some(match &step.figure {
        Figure::Lists(shown) => lists::picture(shown, lit, trace.tile_font),
        Figure::Windows { tested, best, blocks } => {
            let tested = trace.cells.get(..*tested)?;
            let feasible: Vec<_> = tested.iter().filter(|cell| cell.2).map(|&(low, high, _)| (low, high)).collect();
            let failed = tested.iter().rev().filter(|cell| !cell.2).take(200);
            // Every window inside one that failed fails too.
            let mut shown: Vec<_> =
                failed.map(|&(low, high, _)| ([low..high + 1, low..high + 1], Role::Dimmed)).collect();
            shown.extend_from_slice(blocks);
            let blocks = &shown;
            WindowTable { weights: &trace.weights, feasible: &feasible, tested, best: *best, current: None, blocks }
                .picture()
        }
        Figure::Layers { alive, labels, layer, marks } => {
            let (ends, layers) = trace.layers.as_ref()?;
            let lit_edge = lit.first().and_then(|item| item.edge());
            LayerFigure { graph, ends: *ends, layers, alive, labels, active_layer: *layer, lit_edge, marks }.picture()
        }
        Figure::Front { points, named } => {
            let (axes, extent) = trace.axes.as_ref()?;
            staircase::growing(points, axes, extent, named.as_ref())
        }
    })
}

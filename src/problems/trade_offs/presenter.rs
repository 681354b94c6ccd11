//! What the two ways of trading off share.

use super::{avoid, ends, pareto, sequential};
use crate::controls::{group, segmented};
use crate::document::{Document, TradeOffMode};
use crate::problems::panel::{Context, Presentation, Reaction};
use crate::problems::teaching::steps::{Figure, Step, Trace};
use crate::render::charts::layers::LayerFigure;
use crate::render::charts::{Picture, staircase};

const MODES: [(TradeOffMode, &str); 2] =
    [(TradeOffMode::Pareto, "Pareto front"), (TradeOffMode::Sequential, "One after another")];

pub fn present(context: &Context) -> Presentation {
    let settings = &context.settings.trade_offs;
    let mut own = match settings.mode {
        TradeOffMode::Pareto => pareto::present(context),
        TradeOffMode::Sequential => sequential::present(context),
    };
    let modes = segmented(&MODES, settings.mode, |panel: &mut Reaction, mode| panel.settings.trade_offs.mode = mode);
    own.sentence.splice(0..0, [modes, ends::line(context)]);
    Presentation { body: vec![group("", own.body), avoid::section(context)], ..own }
}

pub fn figure(Document { graph, settings, about, .. }: &Document, trace: &Trace, step: &Step) -> Option<Picture> {
    match &step.figure {
        Figure::Layers { alive, labels, layer } => {
            let (ends, layers) = trace.layers.as_ref()?;
            Some(
                LayerFigure { graph, ends: *ends, layers, alive, labels, active_layer: *layer, lit_edge: None }
                    .picture(),
            )
        }
        Figure::Front(points) if !points.is_empty() => {
            let class = |key: u32| if key as usize + 1 == points.len() { "chosen" } else { "" }.to_owned();
            let criteria: &[_; 2] = settings.trade_offs.criteria.first_chunk()?;
            let axes = criteria.each_ref().map(|criterion| pareto::axis(graph, criterion, about.edge_noun()));
            Some(staircase::picture(points, &axes, &class, &[]))
        }
        _ => None,
    }
}

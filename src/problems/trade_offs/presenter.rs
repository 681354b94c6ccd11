//! What the two ways of trading off share.

use super::{avoid, ends, pareto, sequential};
use crate::controls::{group, segmented};
use crate::document::TradeOffMode;
use crate::problems::panel::{Context, Presentation, Reaction};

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

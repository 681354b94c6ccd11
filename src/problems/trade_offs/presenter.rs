//! What the two ways of trading off share.

use super::{avoid, ends, pareto, sequential};
use crate::controls::{group, segmented};
use crate::document::TradeOffMode;
use crate::problems::panel::{Context, Presentation, Reaction};
use crate::text::{Message, message};

const MODES: [(TradeOffMode, &str, Message); 2] = [
    (TradeOffMode::Pareto, "mode-pareto", message!("Pareto front")),
    (TradeOffMode::Sequential, "mode-sequential", message!("One after another")),
];

pub fn present(context: &Context) -> Presentation {
    let settings = &context.settings.trade_offs;
    let mut of_mode = match settings.mode {
        TradeOffMode::Pareto => pareto::present(context),
        TradeOffMode::Sequential => sequential::present(context),
    };
    let modes = segmented(&MODES, settings.mode, |panel: &mut Reaction, mode| panel.settings.trade_offs.mode = mode);
    of_mode.sentence.splice(0..0, [modes, ends::line(context)]);
    Presentation { body: vec![group("", of_mode.body), avoid::section(context)], ..of_mode }
}

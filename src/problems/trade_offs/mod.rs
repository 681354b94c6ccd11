//! Trade-offs between criteria: the Pareto front, or one criterion after another.

mod avoid;
mod criteria;
mod exercise;
mod lesson;
mod pareto;
mod presenter;
mod sequential;
pub mod steps;

use super::panel::Presenter;
use super::teaching::Teacher;
use crate::document::TradeOffMode;

pub const PRESENTER: Presenter = Presenter {
    slug: "trade_offs",
    title: "Trade-offs",
    teaser: "Fare against baggage: every route worth considering.",
    has_ends: true,
    present: presenter::present,
    item_actions: avoid::item_actions,
    figure: presenter::figure,
};

pub const TEACHER: Teacher = Teacher {
    record: |graph, settings| match settings.trade_offs.mode {
        TradeOffMode::Pareto => Some(steps::pareto::record(graph, &pareto::question(settings)?)),
        TradeOffMode::Sequential => Some(steps::sequential::record(graph, &sequential::question(settings)?)),
    },
    lesson: lesson::lesson,
    puzzle: exercise::puzzle,
    generator: exercise::GENERATOR,
};

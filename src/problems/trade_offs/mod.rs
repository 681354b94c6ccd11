//! Trade-offs between criteria: the Pareto front, or one criterion after another.

mod avoid;
mod connections;
mod criteria;
mod ends;
mod exercise;
mod lesson;
mod lesson_figures;
mod limits;
mod look_up;
pub mod pareto;
mod presenter;
pub mod sequential;
pub mod steps;

pub use lesson::lesson;

use super::panel::Presenter;
use super::teaching::{Exercises, Steps};
use crate::document::{Settings, TradeOffMode};
use crate::query::QueryError;
use crate::text::message;

/// Refuses a question that goes beyond what the steps and the exercises follow.
fn check_taught(settings: &Settings) -> Result<(), QueryError> {
    let is_taught = match settings.trade_offs.mode {
        TradeOffMode::Pareto => settings.pareto_question().is_none_or(|question| pareto::taught(&question).is_some()),
        TradeOffMode::Sequential => settings.ends().is_none_or(|ends| settings.trade_offs.other_ends(ends).is_empty()),
    };
    let refusal = "Steps and exercises follow the thesis: one start, one end, and a front of two criteria with no limits or connections.";
    if is_taught { Ok(()) } else { Err(QueryError::Unsuitable(refusal.to_owned())) }
}

pub const PRESENTER: Presenter = Presenter {
    slug: "trade_offs",
    title: message!("Trade-offs"),
    teaser: message!("Fare against baggage: every route worth considering."),
    has_ends: true,
    present: presenter::present,
    item_actions: avoid::item_actions,
};

pub const STEPS: Steps = Steps {
    small_example: "baggage",
    record: |graph, settings| match (check_taught(settings), settings.trade_offs.mode) {
        (Err(refusal), _) => Some(Err(refusal)),
        (_, TradeOffMode::Pareto) => Some(steps::pareto::record(graph, &pareto::taught(&settings.pareto_question()?)?)),
        (_, TradeOffMode::Sequential) => Some(steps::sequential::record(graph, &settings.sequential_question()?)),
    },
};

pub const EXERCISES: Exercises = Exercises { puzzle: exercise::puzzle, generator: exercise::GENERATOR };

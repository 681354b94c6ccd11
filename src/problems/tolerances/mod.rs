//! Tolerances: how far each edge may move before the optimum changes.

mod cut;
mod exercise;
mod forest;
mod handles;
mod intervals;
mod lesson;
mod lesson_figures;
mod pairs;
mod presenter;
pub mod steps;
mod trial;
mod upgrades;
mod wording;

pub use lesson::lesson;

use super::panel::Presenter;
use super::teaching::{Exercises, Steps};
use crate::text::message;

pub const PRESENTER: Presenter = Presenter {
    slug: "tolerances",
    title: message!("Tolerances"),
    teaser: message!("How far may an edge change before the best path does?"),
    has_ends: true,
    present: presenter::present,
    item_actions: |_, _| vec![],
};

pub const STEPS: Steps = Steps {
    small_example: "pipeline",
    record: |graph, settings| Some(steps::record(graph, &settings.tolerance_question()?)),
};

pub const EXERCISES: Exercises = Exercises { puzzle: exercise::puzzle, generator: exercise::GENERATOR };

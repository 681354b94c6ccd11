//! Near-shortest paths with plain, interval or triangular weights.

mod compare;
mod exercise;
mod headline;
mod lesson;
mod lesson_figures;
mod presenter;
mod sentence;
pub mod steps;

pub use lesson::lesson;

use super::panel::Presenter;
use super::teaching::{Exercises, Steps};
use crate::text::message;

pub const PRESENTER: Presenter = Presenter {
    slug: "near",
    title: message!("Near-shortest"),
    teaser: message!("The runners-up, when times are only roughly known."),
    has_ends: true,
    present: presenter::present,
    item_actions: |_, _| vec![],
};

pub const STEPS: Steps = Steps {
    small_example: "commute",
    record: |graph, settings| Some(steps::record(graph, &settings.near_question()?)),
};

pub const EXERCISES: Exercises = Exercises { puzzle: exercise::puzzle, generator: exercise::GENERATOR };

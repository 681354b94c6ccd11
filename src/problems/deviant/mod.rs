//! The least deviant path.

mod exercise;
mod lesson;
mod lesson_figures;
mod methods;
mod presenter;
pub mod steps;
mod window;

pub use lesson::lesson;

use super::panel::Presenter;
use super::teaching::{Exercises, Steps};
use crate::text::message;

pub const PRESENTER: Presenter = Presenter {
    slug: "deviant",
    title: message!("Least deviant"),
    teaser: message!("Keep the weights along a path as even as possible."),
    has_ends: true,
    present: presenter::present,
    item_actions: |_, _| vec![],
};

pub const STEPS: Steps = Steps {
    small_example: "steady-route",
    record: |graph, settings| Some(steps::record(graph, &settings.deviant_question()?)),
};

pub const EXERCISES: Exercises = Exercises { puzzle: exercise::puzzle, generator: exercise::GENERATOR };

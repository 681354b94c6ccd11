//! The median path of a tree: the k best for one demand, or the Pareto front of two.

mod exercise;
mod headline;
mod lesson;
mod lesson_figures;
mod presenter;
mod results;
mod sentence;
pub mod steps;

pub use lesson::lesson;

use super::panel::Presenter;
use super::teaching::{Exercises, Steps};
use crate::text::message;

pub const PRESENTER: Presenter = Presenter {
    slug: "median",
    title: message!("Median path"),
    teaser: message!("Where to run one line through a tree to serve everyone."),
    has_ends: false,
    present: presenter::present,
    item_actions: |_, _| vec![],
};

pub const STEPS: Steps = Steps {
    small_example: "valley",
    record: |graph, settings| Some(steps::record(graph, &settings.median_question()?)),
};

pub const EXERCISES: Exercises = Exercises { puzzle: exercise::puzzle, generator: exercise::GENERATOR };

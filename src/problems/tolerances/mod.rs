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

use super::panel::Presenter;
use super::teaching::Teacher;
use crate::text::message;

pub const PRESENTER: Presenter = Presenter {
    slug: "tolerances",
    title: message!("Tolerances"),
    teaser: message!("How far may an edge change before the best path does?"),
    has_ends: true,
    present: presenter::present,
    item_actions: |_, _| vec![],
};

pub const TEACHER: Teacher = Teacher {
    record: |graph, settings| Some(steps::record(graph, &presenter::question(settings)?)),
    lesson: lesson::lesson,
    puzzle: exercise::puzzle,
    generator: exercise::GENERATOR,
};

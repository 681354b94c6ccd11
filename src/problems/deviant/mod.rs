//! The least deviant path.

mod exercise;
mod lesson;
mod lesson_figures;
mod methods;
mod presenter;
pub mod steps;
mod window;

use super::panel::Presenter;
use super::teaching::Teacher;
use crate::text::message;

pub const PRESENTER: Presenter = Presenter {
    slug: "deviant",
    title: message!("Least deviant"),
    teaser: message!("Keep the weights along a path as even as possible."),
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

//! The list of problems, and of the steps, lesson and exercises that each has.

use strum::VariantArray;

use super::panel::Presenter;
use super::teaching::Teacher;
use super::{deviant, median, near, tolerances, trade_offs};
use crate::document::Panel;

pub fn presenter(panel: Panel) -> &'static Presenter {
    match panel {
        Panel::Deviant => &deviant::PRESENTER,
        Panel::TradeOffs => &trade_offs::PRESENTER,
        Panel::Tolerances => &tolerances::PRESENTER,
        Panel::Near => &near::PRESENTER,
        Panel::Median => &median::PRESENTER,
    }
}

pub const fn teacher(panel: Panel) -> Teacher {
    match panel {
        Panel::Deviant => {
            Teacher { steps: Some(deviant::STEPS), lesson: Some(deviant::lesson), exercises: Some(deviant::EXERCISES) }
        }
        Panel::TradeOffs => Teacher {
            steps: Some(trade_offs::STEPS),
            lesson: Some(trade_offs::lesson),
            exercises: Some(trade_offs::EXERCISES),
        },
        Panel::Tolerances => Teacher {
            steps: Some(tolerances::STEPS),
            lesson: Some(tolerances::lesson),
            exercises: Some(tolerances::EXERCISES),
        },
        Panel::Near => {
            Teacher { steps: Some(near::STEPS), lesson: Some(near::lesson), exercises: Some(near::EXERCISES) }
        }
        Panel::Median => {
            Teacher { steps: Some(median::STEPS), lesson: Some(median::lesson), exercises: Some(median::EXERCISES) }
        }
    }
}

/// Which parts of a [`Teacher`] a problem has.
#[derive(Clone, Copy)]
pub struct TeachingParts {
    /// The small example of its steps, if it has steps.
    pub steps_example: Option<&'static str>,
    pub has_lesson: bool,
    pub has_exercises: bool,
}

/// The page calls this and not [`teacher`]. The compiler fills the table, so the page holds none of the teaching code.
pub fn teaching_parts(panel: Panel) -> TeachingParts {
    const PARTS: [TeachingParts; Panel::VARIANTS.len()] = {
        let mut parts =
            [TeachingParts { steps_example: None, has_lesson: false, has_exercises: false }; Panel::VARIANTS.len()];
        let mut index = 0;
        while index < parts.len() {
            let Teacher { steps, lesson, exercises } = teacher(Panel::VARIANTS[index]);
            let steps_example = if let Some(steps) = steps { Some(steps.small_example) } else { None };
            parts[index] =
                TeachingParts { steps_example, has_lesson: lesson.is_some(), has_exercises: exercises.is_some() };
            index += 1;
        }
        parts
    };
    PARTS[panel as usize]
}

pub fn panel_with_slug(slug: &str) -> Option<Panel> {
    Panel::VARIANTS.iter().copied().find(|&panel| presenter(panel).slug == slug)
}

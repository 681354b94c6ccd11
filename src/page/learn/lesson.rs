//! A lesson, a page at a time, above the live panel.

use std::sync::Arc;

use super::{figure, player, progress, quiz};
use crate::controls::{Button, Kind, group, primary_button, sign_button, text, when};
use crate::document::Panel;
use crate::page::effect::Effect;
use crate::page::jobs::or_warn;
use crate::page::model::activity::{Activity, OpenLesson};
use crate::page::model::canvas::Tool;
use crate::page::state::{Control, Page, Then};
use crate::page::storage::opening::{self, Origin, Visit};
use crate::problems::teaching::exercise::ExerciseSpec;
use crate::problems::teaching::lesson::Lesson;
use crate::problems::{presenter, teaching_parts};
use crate::protocol::jobs::FetchLesson;
use crate::text::{message, t};

#[derive(Clone, Default, PartialEq)]
pub struct LessonCard {
    pub top: Vec<Control>,
    pub heading: String,
    pub parts: Vec<Control>,
}

/// Opens the page with this `number`, counted from 1, and then calls `then`.
pub fn open(page: &mut Page, problem: Panel, number: u32, visit: Visit, then: Then<()>) {
    let show = move |page: &mut Page, lesson: Lesson| {
        let index = (number as usize).clamp(1, lesson.pages.len()) - 1;
        turn_to(page, problem, Arc::new(lesson), index, visit);
        then(page, ());
    };
    opening::run(page, message!("the lesson"), &FetchLesson(problem), vec![], or_warn(Box::new(show)));
}

fn turn_to(page: &mut Page, problem: Panel, lesson: Arc<Lesson>, index: usize, visit: Visit) {
    let address = format!("lesson={}&page={}", presenter(problem).slug, index + 1);
    opening::open(page, lesson.pages[index].document.clone(), Origin::Address(address), visit);
    if lesson.pages[index].steps {
        player::open_at(page, 0);
    }
    let opened = Box::new(page.document().clone());
    let slide = lesson.pages[index].figure.as_ref().map_or(0, |figure| figure.first);
    progress::note_page(page, problem, index + 1, lesson.pages.len());
    page.learning.activity =
        Some((opened.id, Activity::Lesson(OpenLesson { problem, lesson, page: index, opened, slide })));
    page.tools.tool = Tool::Select;
    page.effect(Effect::ScrollToTop("aside"));
}

pub fn card(page: &Page) -> Option<LessonCard> {
    let &OpenLesson { problem, ref lesson, page: index, slide, .. } = page.lesson()?;
    let shown = &lesson.pages[index];
    let count = lesson.pages.len();
    let turn = |id, style, label, to: usize| {
        let lesson = lesson.clone();
        Button::new(style, label).on_press(id, move |page: &mut Page| {
            turn_to(page, problem, lesson.clone(), to, Visit::Same);
            page.effect(Effect::FocusWhenShown(".lesson h2".into()));
            // On a narrow screen the text follows the steps, and its focus would scroll them out of sight.
            if lesson.pages[to].steps {
                page.effect(Effect::ScrollToTop("html"));
            }
        })
    };
    let onward = if index + 1 < count {
        turn("next-page", "primary", t!("Next page"), index + 1)
    } else {
        let spec = ExerciseSpec { problem, seed: 1, size: quiz::DEFAULT_SIZE };
        when(teaching_parts(problem).has_exercises, || {
            primary_button("next-page", t!("Try an exercise"), move |page| quiz::open_exercise(page, spec, Visit::New))
        })
    };
    let task = shown.touch_task.as_ref().filter(|_| page.host.is_touch()).or(shown.task.as_ref());
    let task = task.map(|task| text("task", t!("Try it: {task}", task)));
    let parts = vec![
        Control::showing(Kind::Prose(shown.text.clone())),
        shown.figure.as_ref().map(|shown| figure::control(shown, slide)).unwrap_or_default(),
        task.unwrap_or_default(),
        when(index == 0 || index + 1 == count, || text("hint", lesson.credit.clone())),
        group("actions", vec![when(index > 0, || turn("previous-page", "", t!("Previous page"), index - 1)), onward]),
    ];
    let close =
        sign_button("close-lesson", '×', t!("Close the lesson"), |page: &mut Page| page.learning.activity = None);
    let top = vec![
        text("kind", t!("{title} · {page} of {pages}", title = lesson.title, page = index + 1, pages = count)),
        close,
    ];
    Some(LessonCard { top, heading: shown.heading.clone(), parts })
}

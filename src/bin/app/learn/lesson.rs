//! A lesson, a page at a time, above the live panel.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::document::Panel;
use pathlens::teach::exercise::Brief;
use pathlens::teach::lesson::Lesson;

use super::{Activity, DEFAULT_SIZE, activity, begin, open_exercise, slug};
use crate::browser::{find, focus_soon};
use crate::controls::{block, button, keyed, sign_button, text};
use crate::keeping::address::Fragment;
use crate::keeping::sittings::{self, Visit};
use crate::scene::Scene;
use crate::state::app;
use crate::workers::errand::Errand;
use crate::workers::send;

pub fn open(problem: Panel, visit: Visit, fragment: Fragment) {
    send(Errand::Lesson(problem), move |lesson: Lesson| {
        let page = (fragment.number("page").unwrap_or(1) as usize).clamp(1, lesson.pages.len()) - 1;
        turn_to(problem, Arc::new(lesson), page, visit);
        fragment.finish();
    });
}

fn turn_to(problem: Panel, lesson: Arc<Lesson>, index: usize, visit: Visit) {
    let page = &lesson.pages[index];
    sittings::open(page.document.clone(), Some(format!("lesson={}&page={}", slug(problem), index + 1)), None, visit);
    app().step.set(page.steps.then_some(0));
    begin(Activity::Lesson(problem, lesson.clone(), index));
    find("aside").into_iter().for_each(|side| side.set_scroll_top(0));
}

/// A page may show something other than the answer, such as a wrong path, until its graph or question is changed.
fn show_highlights(lesson: Arc<Lesson>, index: usize) {
    if lesson.pages[index].highlights.is_none() {
        return;
    }
    let opened = app().document();
    Effect::new(move || {
        let is_as_opened = Arc::ptr_eq(&app().graph.get(), &opened.graph) && *app().settings.read() == opened.settings;
        if app().step.read().is_none() {
            let highlights = lesson.pages[index].highlights.clone().filter(|_| is_as_opened);
            app().lens.set(highlights.map(|highlights| Arc::new(Scene { highlights, ..app().scene.read().bare() })));
        }
    });
    on_cleanup(|| app().lens.set(None));
}

pub fn card() -> AnyView {
    let key = || matches!(activity(), Some(Activity::Lesson(..))).then(|| app().lineage.get());
    keyed(key, || {
        let Some(Activity::Lesson(problem, lesson, index)) = activity() else { return ().into_any() };
        show_highlights(lesson.clone(), index);
        let (page, count) = (lesson.pages[index].clone(), lesson.pages.len());
        let turn = |class, label: &str, to: usize| {
            let lesson = lesson.clone();
            button(class, label, move || {
                turn_to(problem, lesson.clone(), to, Visit::Same);
                focus_soon(".lesson h2");
            })
        };
        let practise = move || open_exercise(Brief { problem, seed: 1, size: DEFAULT_SIZE }, Visit::New);
        let onward = if index + 1 < count {
            turn("primary", "Next page", index + 1)
        } else {
            button("primary", "Try an exercise", practise)
        };
        let mut parts = vec![text("prose", page.text)];
        parts.extend(page.task.map(|task| text("task", format!("Try it: {task}"))));
        parts.extend((index == 0 || index + 1 == count).then(|| text("hint", lesson.credit.clone())));
        parts.push(block(
            "actions",
            (index > 0).then(|| turn("", "Previous page", index - 1)).into_iter().chain([onward]).collect(),
        ));
        let top = vec![
            text("kind", format!("{} · {} of {count}", lesson.title, index + 1)),
            sign_button("×", "Close the lesson", || app().activity.set(None)),
        ];
        view! { <section class="lesson" aria-label="Lesson">{block("heading", top)}<h2 tabindex="-1">{page.heading}</h2>{parts}</section> }.into_any()
    })
}

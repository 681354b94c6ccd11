//! The side panel.

use leptos::prelude::*;
use pathlens::page::screen::{LessonCard, PanelScreen, SideScreen};

use super::keyed::{optional, patched, text};
use super::player::Player;
use super::widgets::{paragraph, widgets};
use crate::browser::root;

#[component]
pub fn Side(side: Signal<SideScreen>) -> impl IntoView {
    let lesson = optional(move || side.get().lesson, |_| 0, |lesson| view! { <Lesson lesson /> }.into_any());
    let panel = optional(move || side.get().panel, |panel| panel.key, |panel| view! { <Panel panel /> }.into_any());
    let credits = patched(move || {
        let SideScreen { credit, outside_link, .. } = side.get();
        // Only a release has the file of licences.
        let licences = root().has_attribute("data-build").then(|| ("licences.txt".to_owned(), "Licences"));
        let links = licences.into_iter().chain(outside_link.map(|link| (link, "Open in Pathlens")));
        let link = |(href, label): (String, &'static str)| {
            view! { <a target="_blank" rel="noopener" href=href>{label}</a> }.into_any()
        };
        [paragraph("", credit)].into_iter().chain(links.map(link)).collect()
    });
    view! { <aside aria-label="Question and answer" tabindex="-1">{lesson}{panel}<div class="credits">{credits}</div></aside> }
}

#[component]
fn Lesson(lesson: ReadSignal<LessonCard>) -> impl IntoView {
    view! {
        <section class="lesson" aria-label="Lesson">
            <div class="heading">{widgets(move || lesson.read().top.clone())}</div>
            <h2 tabindex="-1">{text(move || lesson.read().heading.clone())}</h2>
            {widgets(move || lesson.read().parts.clone())}
        </section>
    }
}

#[component]
fn Panel(panel: ReadSignal<PanelScreen>) -> impl IntoView {
    let player = optional(move || panel.read().player.clone(), |_| 0, |player| view! { <Player player /> }.into_any());
    let remarks = patched(move || {
        let answer = &panel.read().answer;
        vec![paragraph("detail", answer.detail.clone()), paragraph("caveat", answer.notes.clone())]
    });
    view! {
        <div class="question" hidden=move || panel.read().question.is_empty()>{widgets(move || panel.read().question.clone())}</div>
        <div class="answer" aria-busy=move || panel.read().is_busy.to_string() title=move || panel.read().answer.exact.clone()>
            <h2 id="answer" aria-live="polite" aria-atomic="true">{text(move || panel.read().answer.headline.clone())}</h2>
            <div aria-live="polite">{remarks}</div>
            <div class="line">{widgets(move || panel.read().answer.remedies.clone())}</div>
        </div>
        {widgets(move || panel.read().quiz.clone())}
        {player}
        <div class="details">{widgets(move || panel.read().details.clone())}</div>
    }
}

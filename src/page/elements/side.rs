//! The side panel, with the lesson and the step-through.

use super::element::{Element, div, element};
use super::states::WidgetStates;
use super::target::Target;
use super::widgets::{paragraph, widgets};
use crate::controls::Input;
use crate::page::screen::{LessonCard, PanelScreen, PlayerScreen, SideScreen};
use crate::text::t;

pub fn side(side: &SideScreen, has_licences: bool, states: &mut WidgetStates) -> Element {
    let mut aside = element("aside", "").label(&t!("Question and answer")).attr("tabindex", "-1");
    if let Some(card) = &side.lesson {
        aside = aside.child(lesson(card, states));
    }
    if let Some(shown) = &side.panel {
        for part in panel(shown, states) {
            aside = aside.child(part.key(shown.key));
        }
    }
    let mut credits = div("credits").child(paragraph("", &side.credit));
    if has_licences {
        credits = credits.child(link("licences.txt", &t!("Licences")));
    }
    if let Some(address) = &side.outside_link {
        credits = credits.child(link(address, &t!("Open in Pathlens")));
    }
    aside.child(credits)
}

fn link(address: &str, label: &str) -> Element {
    element("a", "").attr("target", "_blank").attr("rel", "noopener").attr("href", address).text(label)
}

/// An element that a screen reader reads out whole, whenever any of it changes.
fn announced(tag: &'static str, id: &str) -> Element {
    element(tag, "").attr("id", id).attr("aria-live", "polite").attr("aria-atomic", "true")
}

fn lesson(lesson: &LessonCard, states: &mut WidgetStates) -> Element {
    element("section", "lesson")
        .label(&t!("Lesson"))
        .child(div("heading").children(widgets(&lesson.top, states)))
        .child(element("h2", "").attr("tabindex", "-1").text(&lesson.heading))
        .children(widgets(&lesson.parts, states))
}

fn panel(panel: &PanelScreen, states: &mut WidgetStates) -> Vec<Element> {
    let question = div("question").flag("hidden", panel.question.is_empty()).children(widgets(&panel.question, states));
    let remarks = div("")
        .attr("aria-live", "polite")
        .child(paragraph("detail", &panel.answer.detail))
        .child(paragraph("caveat", &panel.answer.notes));
    let answer = div("answer")
        .boolean("aria-busy", Some(panel.is_busy))
        .attr("title", &panel.answer.exact)
        .child(announced("h2", "answer").text(&panel.answer.headline))
        .child(remarks)
        .child(div("line").children(widgets(&panel.answer.remedies, states)));
    let mut parts = vec![question, answer];
    parts.extend(widgets(&panel.quiz, states));
    if let Some(shown) = &panel.player {
        parts.extend(player(shown, states));
    }
    parts.push(div("details").children(widgets(&panel.details, states)));
    parts
}

/// A step-through's parts lie in the grid of the whole page, round the canvas.
fn player(player: &PlayerScreen, states: &mut WidgetStates) -> Vec<Element> {
    let point_at = |place: Option<u32>| {
        let widget = player.on_phrase.clone();
        move |target: &dyn Target| target.give(&widget, Input::Hover(place))
    };
    let mut sentence = announced("p", "step");
    for ((text, class), place) in player.phrases.iter().zip(0..) {
        let phrase = element("span", "").class(class).text(text);
        sentence = sentence.child(phrase.on("pointerenter", point_at(Some(place))).on("pointerleave", point_at(None)));
    }
    let progress = div("done").attr("style:width", &format!("{}%", player.progress));
    let controls = div("player").role("group").label(&t!("Step-through")).attr("tabindex", "-1");
    let mut parts = vec![
        div("step-heading").children(widgets(&player.heading, states)),
        div("").attr("id", "figure").children(widgets(&player.figure, states)),
    ];
    parts.extend(widgets(&player.code, states));
    parts.push(div("narration").child(progress).child(sentence).children(widgets(&player.turn, states)));
    parts.push(controls.children(widgets(&player.controls, states)));
    parts
}

//! Keeps the problem's panel presented, and its questions asked.

use std::sync::Arc;

use super::effect::{Effect, Timer};
use super::model::queue::{Purpose, Task};
use super::state::{AnswerText, Control, Hold, Page, UndoGroup};
use super::{editing, jobs};
use crate::controls::{Handler, Input};
use crate::document::Edit;
use crate::problems::panel::{self, Context, Halt, Headline, Presentation, Reaction, Request, Unsent};
use crate::problems::{presenter, teaching_parts};
use crate::protocol::jobs::ReadPairs;

const HOLD_MILLISECONDS: u32 = 100;
const DEBOUNCE_MILLISECONDS: u32 = 400;
/// Sending a graph with more edges should not share a turn with drawing it.
const MAX_SYNC_EDGES: usize = 50_000;

/// Presents the panel again, if anything that it reads has changed.
pub fn present(page: &mut Page) {
    let revisions = page.work.revisions;
    let hover = page.interaction.hover;
    let selection = &page.interaction.selection;
    let inputs = (revisions.question, hover, selection.len(), selection.last().copied());
    if page.panel.presented_for.replace(inputs) == Some(inputs) {
        return;
    }
    let document = page.document();
    let state = &page.panel;
    let Presentation { sentence, headline, scene, body } = (presenter(document.settings.panel).present)(&Context {
        graph: &document.graph,
        graph_revision: revisions.graph,
        about: &document.about,
        settings: &document.settings,
        answers: &state.answers,
        memory: &state.memory,
        hover,
        selection,
    });
    page.panel.answers.drop_unwanted();
    let Headline { text, detail, exact, notes, remedies, is_found, is_untaught } =
        headline.offering_retry(&page.panel.answers).offering_more_work(&page.panel.answers);
    let [sentence, remedies, body] = [sentence, remedies, body].map(|controls| lift(page, &controls));
    let parts = teaching_parts(page.document().settings.panel);
    let state = &mut page.panel;
    state.answer = AnswerText { headline: text, detail, exact, notes, remedies };
    (state.sentence, state.body) = (sentence, body);
    let is_teachable = is_found && !is_untaught;
    state.has_steps = is_teachable && parts.steps_example.is_some();
    state.has_exercise = is_teachable && parts.has_exercises;
    // An equal scene keeps its painting.
    if *state.scene != scene {
        state.scene = Arc::new(scene);
    }
}

/// Makes a panel's controls act on the page. They do nothing once their numbers could mean other things.
pub fn lift(page: &Page, controls: &[panel::Control]) -> Vec<Control> {
    let key = page.panel_key();
    let lift = |handler: Handler<Reaction>| -> Handler<Page> {
        Arc::new(move |page, input| {
            if page.panel_key() == key {
                let group = matches!(input, Input::Slide(_) | Input::Number(_)).then_some(UndoGroup::Adjusting);
                react(page, group, &mut |reaction| handler(reaction, input.clone()));
            }
        })
    };
    controls.iter().map(|control| control.lift(&lift)).collect()
}

fn react(page: &mut Page, group: Option<UndoGroup>, act: &mut dyn FnMut(&mut Reaction)) {
    let settings = page.document().settings.clone();
    let memory = std::mem::take(&mut page.panel.memory);
    let mut reaction = Reaction { settings, memory, requests: vec![] };
    act(&mut reaction);
    let Reaction { settings, memory, requests } = reaction;
    (page.panel.memory, page.panel.presented_for) = (memory, None);
    if settings != page.document().settings {
        editing::apply_in(page, group, Edit::Ask(Box::new(settings)));
    }
    for request in requests {
        match request {
            Request::SetEnd { vertex, is_start } => editing::set_end(page, vertex, is_start),
            Request::Edit(edit) => _ = editing::apply(page, edit),
            Request::Hover(item) => page.interaction.hover = item,
            Request::Select(item) => page.interaction.selection = vec![item],
            Request::Warn(message) => page.warn(message),
            Request::Retry => page.panel.answers.retry(),
            Request::KeepGoing => page.panel.answers.keep_going(),
            Request::ReadPairs(add) => jobs::pick_files(page, move |page, files| {
                let graph = page.graph().clone();
                let purpose = Purpose::Graph(page.work.revisions.graph);
                let job = ReadPairs(graph.clone());
                let then = move |page: &mut Page, mut pairs| {
                    react(page, None, &mut |reaction| add(reaction, &graph, std::mem::take(&mut pairs)))
                };
                jobs::try_run(page, purpose, &job, files, jobs::or_warn(Box::new(then)));
            }),
        }
    }
}

/// Sends the questions that the presenter has newly asked, each when it is due.
pub fn schedule_questions(page: &mut Page) {
    if page.panel.answers.has_unsent(false) {
        if page.graph().edges().len() <= MAX_SYNC_EDGES || page.pending.solver.holds(page.graph()) {
            send_questions(page, false);
        } else {
            page.effect(Effect::SetTimer(Timer::SendQuestions, 0));
        }
    }
    let revision = page.work.revisions.question;
    if page.panel.answers.has_unsent(true) && page.panel.debouncing.replace(revision) != Some(revision) {
        page.effect(Effect::SetTimer(Timer::SendDebouncedQuestions, DEBOUNCE_MILLISECONDS));
    }
    match (page.panel.answers.is_busy(), page.panel.hold) {
        (true, Hold::Off) => {
            page.panel.hold = Hold::On;
            page.effect(Effect::SetTimer(Timer::Hold, HOLD_MILLISECONDS));
        }
        (false, Hold::On | Hold::Expired) => {
            page.panel.hold = Hold::Off;
            page.effect(Effect::CancelTimer(Timer::Hold));
        }
        _ => {}
    }
}

pub fn send_questions(page: &mut Page, debounced: bool) {
    if debounced {
        page.panel.debouncing = None;
    }
    for Unsent { kind, request, is_unlimited } in page.panel.answers.take_unsent(debounced) {
        let then = move |page: &mut Page, reply: Result<Vec<u8>, Halt>| {
            page.panel.answers.receive(kind, reply.as_deref().map_err(|&halt| halt));
            page.panel.presented_for = None;
        };
        let purpose = Purpose::Answer(kind);
        let graph = Some((page.panel.answers.graph().clone(), is_unlimited));
        page.pending.solver.submit(Task { purpose, graph, request, files: vec![], then: Box::new(then) });
    }
}

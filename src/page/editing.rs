//! The only ways to change the document, and all that must follow a change.

use std::sync::Arc;

use super::effect::{Effect, Timer};
use super::model::activity::{Activity, Quiz};
use super::model::canvas::Interaction;
use super::model::documents::MAX_SYNC_ROWS;
use super::state::{Page, UndoGroup};
use crate::document::{Document, Edit, Editor, Settings, View};
use crate::graph::VertexId;
use crate::problems::panel::{Answers, Memory};
use crate::text::t;

/// Makes one undo step. Returns false, having said why, when the edit is refused.
pub fn apply(page: &mut Page, edit: Edit) -> bool {
    apply_in(page, None, edit)
}

/// As [`apply`], but it undoes together with the edits just before it in the same `group`.
pub fn apply_in(page: &mut Page, group: Option<UndoGroup>, edit: Edit) -> bool {
    let before = page.document().clone();
    let editor = &mut page.work.editor;
    let outcome =
        if group.is_some() && page.work.undo_group == group { editor.amend(edit) } else { editor.apply(edit) };
    let notes = match outcome {
        Ok(notes) => notes,
        Err(refusal) => {
            page.warn(refusal.to_string());
            return false;
        }
    };
    page.shell.notice.take_if(|notice| notice.is_problem);
    if follow_change(page, &before, false) {
        page.work.undo_group = group;
    }
    if !notes.is_empty() {
        page.tell(notes.join(" "));
    }
    true
}

pub fn change_settings(page: &mut Page, group: Option<UndoGroup>, change: impl FnOnce(&mut Settings)) {
    let mut settings = page.document().settings.clone();
    change(&mut settings);
    apply_in(page, group, Edit::Ask(Box::new(settings)));
}

/// Makes `vertex` the start or the end. Taking the other end's vertex swaps the two.
pub fn set_end(page: &mut Page, vertex: VertexId, is_start: bool) {
    (page.interaction.drawn_end, page.tools.picks_end) = (None, false);
    change_settings(page, None, |Settings { from, to, .. }| {
        let (this, other) = if is_start { (from, to) } else { (to, from) };
        if *other == Some(vertex) {
            *other = *this;
        }
        *this = Some(vertex);
    });
}

/// The first document of a visit is no undo step, since nothing came before it.
pub fn replace_document(page: &mut Page, document: Document) {
    let editor = &page.work.editor;
    if editor.document().id == 0 && !editor.can_undo() && !editor.can_redo() {
        let before = std::mem::replace(&mut page.work.editor, Editor::new(document));
        follow_change(page, before.document(), false);
    } else {
        apply(page, Edit::Replace(Box::new(document)));
    }
}

pub fn undo(page: &mut Page) {
    undo_or_redo(page, Editor::undo);
}

pub fn redo(page: &mut Page) {
    undo_or_redo(page, Editor::redo);
}

fn undo_or_redo(page: &mut Page, step: fn(&mut Editor) -> bool) {
    page.work.undo_group = None;
    let before = page.document().clone();
    if step(&mut page.work.editor) {
        page.interaction.selection.clear();
        follow_change(page, &before, true);
    }
}

/// Pans or zooms the document's own view, with no undo step.
fn set_view(page: &mut Page, view: View) {
    page.work.editor.set_view(view);
    note_change(page);
}

/// Stops fitting the view to the graph, so that the graph does not move while the user draws.
pub fn hold_view(page: &mut Page) {
    set_view(page, page.viewport.view());
}

pub fn fit_view(page: &mut Page) {
    set_view(page, View::default());
    restore_view(page);
}

fn restore_view(page: &mut Page) {
    page.effect(Effect::CancelTimer(Timer::ViewAtRest));
    page.viewport.restore(page.work.editor.document());
}

fn note_change(page: &mut Page) {
    page.work.revisions.document += 1;
    save_soon(page);
}

pub fn save_soon(page: &mut Page) {
    let pause = if page.document().rows() <= MAX_SYNC_ROWS { 200 } else { 2_000 };
    page.effect(Effect::SetTimer(Timer::Autosave, pause));
}

/// Clears the state that the change has made out of date. Returns whether anything changed.
fn follow_change(page: &mut Page, before: &Document, is_from_history: bool) -> bool {
    let now = page.document().clone();
    let opened = now.id != before.id;
    let moved = !Arc::ptr_eq(&now.placement, &before.placement);
    let redrawn = opened || !Arc::ptr_eq(&now.graph, &before.graph);
    let asks_anew = redrawn || now.settings != before.settings;
    let (had, has) = (before.graph.as_ref(), now.graph.as_ref());
    let shrank = has.vertex_count() < had.vertex_count() || has.edges().len() < had.edges().len();
    // An edit adds rows at the end, but undoing a removal puts them back in the middle.
    if opened || shrank || (is_from_history && now.rows() != before.rows()) {
        page.work.revisions.numbering += 1;
        (page.interaction, page.shell.menu) = (Interaction::default(), None);
    }
    if redrawn {
        page.work.revisions.graph += 1;
        page.panel.answers = Answers::about(now.graph.clone());
    }
    if opened || now.settings.panel != before.settings.panel {
        page.panel.memory = Memory::default();
    }
    if opened {
        (page.learning.player, page.tools.picks_end) = (None, false);
        page.work.documents[before.id as usize].left = Some(before.clone());
        page.work.documents[now.id as usize].left = None;
    }
    if asks_anew {
        page.work.revisions.question += 1;
        forget_question(page);
    }
    if opened || now.view != before.view || (moved && now.view.frame.is_none()) {
        restore_view(page);
    }
    if (redrawn || moved)
        && let Some(opening) = page.pending.opening.take()
    {
        // Translators: {what} is a phrase such as "the example".
        page.tell(t!("Stopped loading {what}, since you changed this graph meanwhile.", what = opening.what.text()));
    }
    note_change(page);
    asks_anew || moved || now.about != before.about
}

fn forget_question(page: &mut Page) {
    if let Some(player) = &mut page.learning.player {
        (player.trace, player.is_requested) = (None, false);
    }
    if let Some((_, Activity::Quiz(quiz))) = &mut page.learning.activity {
        **quiz = Quiz { spec: quiz.spec, effort: quiz.effort, interval: quiz.interval, ..Quiz::default() };
    }
}

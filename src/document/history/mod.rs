//! A document with undo and redo.

mod delta;
mod step;

use std::collections::VecDeque;

use step::{Reach, Step};

use super::edit::{Draft, same};
use super::{Document, Edit, EditError, View};

const MAX_STEPS: usize = 500;

/// Applies edits and remembers them. An edit takes time linear in the graph at most, and its undo step takes memory in
/// proportion to what it changed.
#[derive(Debug)]
pub struct Editor {
    document: Document,
    /// The latest step stays open, so that amending it costs no memory.
    open: Option<OpenStep>,
    past: VecDeque<Step>,
    future: Vec<Step>,
}

#[derive(Debug)]
struct OpenStep {
    before: Document,
    reach: Reach,
    changes_anything: bool,
}

impl Editor {
    /// Starts from `document`, with any missing positions and choices of column filled in.
    pub fn new(mut document: Document) -> Self {
        document.make_whole();
        Self { document, open: None, past: VecDeque::new(), future: vec![] }
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    /// Makes an edit as a new undo step, and returns notes for the user. An edit that changes nothing adds no step.
    pub fn apply(&mut self, edit: Edit) -> Result<Vec<String>, EditError> {
        self.edit(edit, false)
    }

    /// Makes an edit as part of the latest step. Straight after an undo or a redo, it starts a new one.
    pub fn amend(&mut self, edit: Edit) -> Result<Vec<String>, EditError> {
        self.edit(edit, true)
    }

    fn edit(&mut self, edit: Edit, joins: bool) -> Result<Vec<String>, EditError> {
        let reach = Reach::of(&edit);
        let Draft { document, notes } = Draft::of(&self.document, edit)?;
        if !joins {
            self.close_step();
        }
        let previous = std::mem::replace(&mut self.document, document);
        let open = self.open.get_or_insert(OpenStep { before: previous, reach, changes_anything: false });
        let (before, after) = (&open.before, &self.document);
        open.reach = open.reach.max(reach);
        open.changes_anything = before.about != after.about
            || before.settings != after.settings
            || !same(&before.placement, &after.placement)
            || !same(&before.graph, &after.graph);
        if open.changes_anything {
            self.future.clear();
        }
        Ok(notes)
    }

    fn close_step(&mut self) {
        if let Some(open) = self.open.take().filter(|open| open.changes_anything) {
            self.past.push_back(Step::between(&self.document, &open.before, open.reach));
            if self.past.len() > MAX_STEPS {
                self.past.pop_front();
            }
        }
    }

    /// Returns whether there was a step to undo.
    pub fn undo(&mut self) -> bool {
        self.close_step();
        let Some(step) = self.past.pop_back() else { return false };
        self.future.push(step.take(&mut self.document));
        true
    }

    /// Returns whether there was a step to redo.
    pub fn redo(&mut self) -> bool {
        let Some(step) = self.future.pop() else { return false };
        self.open = None;
        self.past.push_back(step.take(&mut self.document));
        true
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty() || self.open.as_ref().is_some_and(|open| open.changes_anything)
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Pans or zooms, with no undo step. A frame that cannot be drawn is ignored.
    pub fn set_view(&mut self, view: View) {
        if view.is_sound() {
            self.document.view = view;
        }
    }
}

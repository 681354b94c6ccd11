//! A document with undo and redo.

mod delta;
mod size;
mod step;

use std::collections::VecDeque;

use step::{Extent, Step};

use super::edit::{Draft, same};
use super::{Document, Edit, EditError, View};

const MAX_STEPS: usize = 500;
/// The oldest steps are dropped when all steps together use more memory than this. The latest step is always kept.
const MAX_BYTES: usize = 128_000_000;

/// Applies edits and remembers them. An edit takes time linear in the graph at most, and its undo step takes memory in
/// proportion to what it changed.
#[derive(Debug)]
pub struct Editor {
    document: Document,
    /// The latest step. It is not yet turned into a delta, so [`Self::amend`] can change it with no extra memory.
    open: Option<OpenStep>,
    /// The steps that can be undone, each with its size in bytes.
    past: VecDeque<(Step, usize)>,
    future: Vec<Step>,
}

#[derive(Debug)]
struct OpenStep {
    before: Document,
    extent: Extent,
    changes_anything: bool,
}

impl Editor {
    /// Starts from `document`, with any missing positions and choices of column filled in.
    pub fn new(mut document: Document) -> Self {
        document.fill_in_missing();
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

    fn edit(&mut self, edit: Edit, joins_latest_step: bool) -> Result<Vec<String>, EditError> {
        let extent = Extent::of(&edit);
        let Draft { document, notes } = Draft::of(&self.document, edit)?;
        if !joins_latest_step {
            self.close_step();
        }
        let previous = std::mem::replace(&mut self.document, document);
        let open = self.open.get_or_insert(OpenStep { before: previous, extent, changes_anything: false });
        let before = &open.before;
        let after = &self.document;
        open.extent = open.extent.max(extent);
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
            self.remember(Step::between(&self.document, &open.before, open.extent));
        }
    }

    fn remember(&mut self, step: Step) {
        let bytes = step.bytes();
        self.past.push_back((step, bytes));
        let mut total: usize = self.past.iter().map(|(_, bytes)| bytes).sum();
        while self.past.len() > MAX_STEPS || (total > MAX_BYTES && self.past.len() > 1) {
            total -= self.past.pop_front().map_or(0, |(_, bytes)| bytes);
        }
    }

    /// Returns true if the document with this id is the current one, or if undo or redo can bring it back.
    pub fn can_restore(&self, id: u32) -> bool {
        let mut steps = self.past.iter().map(|(step, _)| step).chain(&self.future);
        self.document.id == id
            || self.open.as_ref().is_some_and(|open| open.before.id == id)
            || steps.any(|step| matches!(step, Step::Swap(document) if document.id == id))
    }

    /// Returns true if there was a step to undo.
    pub fn undo(&mut self) -> bool {
        self.close_step();
        let Some((step, _)) = self.past.pop_back() else { return false };
        self.future.push(step.apply(&mut self.document));
        true
    }

    /// Returns true if there was a step to redo.
    pub fn redo(&mut self) -> bool {
        let Some(step) = self.future.pop() else { return false };
        self.open = None;
        let back = step.apply(&mut self.document);
        self.remember(back);
        true
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty() || self.open.as_ref().is_some_and(|open| open.changes_anything)
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Changes the view, and adds no undo step. A frame that cannot be drawn is ignored.
    pub fn set_view(&mut self, view: View) {
        if view.is_drawable() {
            self.document.view = view;
        }
    }
}

//! The one state of the page. The editor owns the document; the signals mirror its parts.

use std::sync::{Arc, OnceLock};

use leptos::prelude::*;
use pathlens::document::{About, Document, Edit, Editor, Settings, View};
use pathlens::graph::Graph;
use pathlens::layout::{Item, Placement};

use crate::controls::{Getter, Menu, Reader};
use crate::dialogs::Dialog;
use crate::learn::Activity;
use crate::scene::Scene;
use crate::workers::Channel;

static APP: OnceLock<App> = OnceLock::new();

pub fn app() -> &'static App {
    APP.get_or_init(App::new)
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tool {
    #[default]
    Select,
    Draw,
}

#[derive(Clone)]
pub struct Notice {
    pub text: String,
    /// A problem stays until it is dismissed.
    pub is_problem: bool,
}

/// A message with something to do about it. It stays until it is dismissed.
#[derive(Clone)]
pub struct Offer {
    pub text: String,
    pub label: &'static str,
    pub action: Getter<()>,
}

pub struct App {
    editor: StoredValue<Editor>,
    /// What the last edit was part of, such as one drag; edits of one stroke undo together.
    stroke: StoredValue<Option<&'static str>>,
    pub graph: RwSignal<Arc<Graph>>,
    pub placement: RwSignal<Arc<Placement>>,
    pub settings: RwSignal<Settings>,
    pub about: RwSignal<About>,
    /// Changes when another document takes the editor's place, by opening or by undoing that.
    pub lineage: RwSignal<u32>,
    /// Fires after any change to the document.
    pub changed: Trigger,
    /// Fires when a change calls for another view: another document, a layout, or a fitted graph that has grown.
    pub reframed: Trigger,

    pub scene: RwSignal<Arc<Scene>>,
    /// Shown in place of the panel's scene, by a step or an exercise.
    pub lens: RwSignal<Option<Arc<Scene>>>,
    /// Whether the panel has found something.
    pub is_answered: RwSignal<bool>,
    pub hover: RwSignal<Option<Item>>,
    pub selection: RwSignal<Vec<Item>>,
    pub tool: RwSignal<Tool>,
    pub draws_one_way: RwSignal<bool>,
    pub table_open: RwSignal<bool>,
    /// The step being shown, while stepping through.
    pub step: RwSignal<Option<usize>>,
    /// The lesson or exercise under way, with the lineage of its document.
    pub activity: RwSignal<Option<(u32, Activity)>>,
    pub presenting: RwSignal<bool>,
    pub embedded: RwSignal<bool>,
    pub dialog: RwSignal<Option<Dialog>>,
    pub menu: RwSignal<Option<Menu>>,
    pub notice: RwSignal<Option<Notice>>,
    pub offered: RwSignal<Option<Offer>>,
    /// Read out by screen readers.
    pub announcement: RwSignal<String>,

    pub solver: Channel,
    pub toolbox: Channel,
}

impl App {
    fn new() -> Self {
        Self {
            editor: StoredValue::new(Editor::new(Document::default())),
            stroke: StoredValue::default(),
            graph: RwSignal::default(),
            placement: RwSignal::default(),
            settings: RwSignal::default(),
            about: RwSignal::default(),
            lineage: RwSignal::default(),
            changed: Trigger::new(),
            reframed: Trigger::new(),
            scene: RwSignal::default(),
            lens: RwSignal::default(),
            is_answered: RwSignal::default(),
            hover: RwSignal::default(),
            selection: RwSignal::default(),
            tool: RwSignal::default(),
            draws_one_way: RwSignal::default(),
            table_open: RwSignal::default(),
            step: RwSignal::default(),
            presenting: RwSignal::default(),
            embedded: RwSignal::default(),
            dialog: RwSignal::default(),
            menu: RwSignal::default(),
            notice: RwSignal::default(),
            offered: RwSignal::default(),
            activity: RwSignal::default(),
            announcement: RwSignal::default(),
            solver: Channel::new("worker"),
            toolbox: Channel::new("toolbox"),
        }
    }

    /// A copy, which is cheap. It is not tracked.
    pub fn document(&self) -> Document {
        self.editor.read_value().document().clone()
    }

    pub fn shown_scene(&self) -> Arc<Scene> {
        self.lens.get().unwrap_or_else(|| self.scene.get())
    }

    /// Makes one undo step. Returns false, having said why, when the edit is refused.
    pub fn apply(&self, edit: Edit) -> bool {
        self.edit(edit, None)
    }

    /// As [`Self::apply`], but it undoes together with the edits just before it that name the same `stroke`.
    pub fn apply_in(&self, stroke: &'static str, edit: Edit) -> bool {
        self.edit(edit, Some(stroke))
    }

    pub fn end_stroke(&self) {
        self.stroke.set_value(None);
    }

    pub fn ask(&self, change: impl FnOnce(&mut Settings)) {
        self.apply(self.asking(change));
    }

    /// For sliders: one drag is one undo step.
    pub fn ask_gradually(&self, change: impl FnOnce(&mut Settings)) {
        self.apply_in("slider", self.asking(change));
    }

    pub fn asking(&self, change: impl FnOnce(&mut Settings)) -> Edit {
        let mut settings = self.settings.get_untracked();
        change(&mut settings);
        Edit::Ask(Box::new(settings))
    }

    /// Opens `document`. The first one of a visit is no undo step, since nothing came before it.
    pub fn replace_document(&self, document: Document) {
        if self.lineage.get_untracked() == 0 && self.history() == [false; 2] {
            self.editor.set_value(Editor::new(document));
            self.publish(View::default());
        } else {
            self.apply(Edit::Replace(Box::new(document)));
        }
    }

    pub fn undo(&self) {
        self.travel(Editor::undo);
    }

    pub fn redo(&self) {
        self.travel(Editor::redo);
    }

    /// Whether there is anything to undo, and to redo.
    pub fn history(&self) -> [bool; 2] {
        self.changed.track();
        self.editor.with_value(|editor| [editor.can_undo(), editor.can_redo()])
    }

    pub fn set_view(&self, view: View) {
        self.editor.write_value().set_view(view);
        self.changed.notify();
    }

    pub fn tell(&self, text: impl Into<String>) {
        self.notice.set(Some(Notice { text: text.into(), is_problem: false }));
    }

    pub fn warn(&self, text: impl Into<String>) {
        self.notice.set(Some(Notice { text: text.into(), is_problem: true }));
    }

    pub fn offer(&self, text: impl Into<String>, label: &'static str, action: impl Reader<()>) {
        self.offered.set(Some(Offer { text: text.into(), label, action: Arc::new(action) }));
    }

    pub fn point_at(&self, item: Option<Item>) {
        if self.hover.get_untracked() != item {
            self.hover.set(item);
        }
    }

    fn edit(&self, edit: Edit, stroke: Option<&'static str>) -> bool {
        let view = self.document().view;
        let joins = stroke.is_some() && self.stroke.get_value() == stroke;
        let outcome = if joins { self.editor.write_value().amend(edit) } else { self.editor.write_value().apply(edit) };
        match outcome {
            Err(refusal) => {
                self.warn(refusal.to_string());
                false
            }
            Ok(notes) => {
                if self.publish(view) {
                    self.stroke.set_value(stroke);
                }
                if !notes.is_empty() {
                    self.tell(notes.join(" "));
                } else if self.notice.read_untracked().as_ref().is_some_and(|notice| notice.is_problem) {
                    self.notice.set(None);
                }
                true
            }
        }
    }

    fn travel(&self, step: fn(&mut Editor) -> bool) {
        self.end_stroke();
        let view = self.document().view;
        if step(&mut self.editor.write_value()) {
            self.selection.set(vec![]);
        }
        self.publish(view);
    }

    /// Brings the signals up to date, waking only those whose part changed. Returns whether any did.
    fn publish(&self, view_before: View) -> bool {
        let Document { about, graph, placement, settings, id: lineage, view } = self.document();
        let before = self.graph.get_untracked();
        let opened = self.lineage.get_untracked() != lineage;
        if opened || graph.vertex_count() < before.vertex_count() || graph.edges().len() < before.edges().len() {
            // Numbers have shifted, so these would now point at other things.
            self.hover.set(None);
            self.selection.set(vec![]);
            self.scene.set(Arc::default());
        }
        if opened {
            self.step.set(None);
            self.lineage.set(lineage);
        }
        let moved = !Arc::ptr_eq(&self.placement.get_untracked(), &placement);
        let changes = [
            (!Arc::ptr_eq(&before, &graph)).then(|| self.graph.set(graph)),
            moved.then(|| self.placement.set(placement)),
            (self.settings.with_untracked(|shown| *shown != settings)).then(|| self.settings.set(settings)),
            (self.about.with_untracked(|shown| *shown != about)).then(|| self.about.set(about)),
        ];
        if opened || view != view_before || (moved && view.frame.is_none()) {
            self.reframed.notify();
        }
        self.changed.notify();
        changes.iter().any(Option::is_some)
    }
}

//! The one state of the page.

use std::any::Any;
use std::collections::VecDeque;
use std::sync::Arc;

use super::effect::{Effect, Program, Timer, Upload};
use super::model::activity::{Activity, OpenLesson, Quiz};
use super::model::cached::Cached;
use super::model::canvas::{Interaction, Tools};
use super::model::documents::{OpenDocument, Opening, Saving};
use super::model::location::Location;
use super::model::player::Player;
use super::model::queue::{Purpose, Queue};
use super::model::table::DataTable;
use super::model::viewport::Viewport;
use crate::controls::{Shared, Widget};
use crate::document::{Document, Editor, Entry, Panel, Store, StoreError, Stored};
use crate::graph::Graph;
use crate::layout::{Bounds, Camera, Placement, Point};
use crate::problems::panel::{Answers, Halt, Memory};
use crate::problems::teaching::exercise::ExerciseSpec;
use crate::protocol::jobs::Printed;
use crate::render::land::Land;
use crate::render::{Frame, Item, Markup, Medium, Painting, Scene};

const NOTICE_MILLISECONDS: u32 = 7_000;

pub type Control = Widget<Page>;
/// What to do once a `T` has arrived.
pub type Then<T> = Box<dyn FnOnce(&mut Page, T)>;
/// The requests to the browser that have no reply yet, each with its id.
pub type Awaited<T> = Vec<(u32, Purpose, Then<T>)>;
pub type StoreReply = Result<Stored, StoreError>;

/// What the page needs immediately. An effect would reply too late, because a closing tab does not wait.
pub trait Host {
    fn store(&self) -> &dyn Store;
    /// Milliseconds since 1970.
    fn now(&self) -> f64;
    fn local_time(&self, milliseconds: f64) -> String;
    /// Returns a random number that is at least 0 and less than 1.
    fn random(&self) -> f64;
    fn prefers_dark(&self) -> bool;
    /// Whether the main pointer is a finger.
    fn is_touch(&self) -> bool;
}

pub trait Dialog: Any {
    fn title(&self) -> String;
    fn content(&self, page: &Page) -> Vec<Control>;
}

pub struct Page {
    pub(super) host: Box<dyn Host>,
    pub(super) effects: Vec<Effect>,
    pub(super) pending: Pending,
    pub(super) work: Work,
    pub(super) panel: PanelState,
    pub(super) viewport: Viewport,
    pub(super) tools: Tools,
    pub(super) interaction: Interaction,
    pub(super) pictures: Pictures,
    pub(super) learning: Learning,
    pub(super) shell: Shell,
}

/// The requests that have no reply yet.
pub struct Pending {
    pub solver: Queue<Then<Result<Vec<u8>, Halt>>>,
    pub toolbox: Queue<Then<Result<Vec<u8>, Halt>>>,
    pub packer: Queue<Then<Result<Vec<u8>, Halt>>>,
    pub fetches: Awaited<Option<String>>,
    pub store_requests: Awaited<StoreReply>,
    /// Work that is postponed, so that the browser can draw between the pieces.
    pub later: VecDeque<(Purpose, Then<()>)>,
    /// What to do with the files that the user is choosing. With `None`, they are imported.
    pub files: Option<Then<Vec<Upload>>>,
    pub opening: Option<Opening>,
    last_serial: u32,
}

/// The document, its history, and where it is kept.
pub struct Work {
    pub editor: Editor,
    /// What the last edit was part of; edits of one group undo together.
    pub undo_group: Option<UndoGroup>,
    pub revisions: Revisions,
    /// By document id. The first stands for the empty page before anything is opened.
    pub documents: Vec<OpenDocument>,
    pub saving: Saving,
    pub location: Location,
}

#[derive(Clone, Copy, PartialEq)]
pub enum UndoGroup {
    /// A new vertex, its edge and that edge's weights.
    Drawing,
    Moving,
    /// One drag of a slider, or one number typed.
    Adjusting,
    Tabs,
}

/// Counters that tell whether something derived from the document is still up to date.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Revisions {
    pub document: u32,
    pub graph: u32,
    /// Goes up when the graph or the settings change.
    pub question: u32,
    /// Goes up when a number may have come to mean another vertex or edge.
    pub numbering: u32,
}

/// The problem's panel as its presenter last gave it, with its controls acting on the page.
#[derive(Default)]
pub struct PanelState {
    pub answers: Answers,
    pub memory: Memory,
    /// The question's revision, what was pointed at, and the selection's size and last item. `None` is out of date.
    pub presented_for: Option<(u32, Option<Item>, usize, Option<Item>)>,
    pub sentence: Vec<Control>,
    pub answer: AnswerText,
    /// Whether the answer can be watched step by step.
    pub has_steps: bool,
    /// Whether the question can be set as an exercise.
    pub has_exercise: bool,
    pub scene: Arc<Scene>,
    pub body: Vec<Control>,
    pub hold: Hold,
    /// The revision of the question whose costly side questions are waiting for a pause.
    pub debouncing: Option<u32>,
}

#[derive(Clone, Default, PartialEq)]
pub struct AnswerText {
    pub headline: String,
    pub detail: String,
    pub exact: String,
    pub notes: String,
    pub remedies: Vec<Control>,
}

/// While an answer is due, the last picture and panel stay up for a moment, so that a quick one never flickers.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Hold {
    #[default]
    Off,
    On,
    Expired,
}

/// The graph's revision, the positions, the camera, the screen and the medium.
type FrameInputs = (u32, Shared<Placement>, Camera, Bounds, Medium);

/// What is derived for the canvas.
#[derive(Default)]
pub struct Pictures {
    pub lanes: Cached<u32, Arc<Vec<f32>>>,
    pub frame: Cached<FrameInputs, Shared<Frame>>,
    pub scene_override: Cached<Scene, Arc<Scene>>,
    pub painting: Cached<(Shared<Frame>, Shared<Scene>), Shared<Painting>>,
    /// The drawing of a large graph's plain edges, and true if detail was left out.
    pub backdrop: Cached<Shared<Frame>, (Shared<Markup>, bool)>,
    pub land: Land,
    pub land_requested: [bool; 2],
    pub land_markup: Cached<Shared<Frame>, Shared<Markup>>,
}

#[derive(Default)]
pub struct Learning {
    pub player: Option<Player>,
    /// The lesson or exercise, and the id of the document that it belongs to.
    pub activity: Option<(u32, Activity)>,
    /// The exercises being printed.
    pub sheet: Vec<(ExerciseSpec, Printed)>,
}

/// What lies round and over the canvas and the panel.
#[derive(Default)]
pub struct Shell {
    pub is_presenting: bool,
    pub is_embedded: bool,
    pub is_welcomed: bool,
    /// `None` follows the system.
    pub is_dark: Option<bool>,
    pub table: Option<DataTable>,
    /// The open dialog, and a number that no earlier dialog had.
    pub dialog: Option<(u32, Box<dyn Dialog>)>,
    pub menu: Option<Menu>,
    pub notice: Option<Notice>,
    /// A message, and the button that does something about it. It stays until it is dismissed.
    pub offer: Option<(String, Control)>,
    pub recent: RecentList,
    /// Read out by screen readers.
    pub announcement: String,
    /// The link out of an embedded page, by the document's revision, the step, and whether the answer is hidden.
    pub outside_link: Cached<(u32, Option<usize>, bool), String>,
}

#[derive(Default)]
pub struct RecentList {
    /// Each entry, and the time when it was saved as text.
    pub entries: Vec<(Entry, String)>,
    /// The id of the record that one more press would delete.
    pub pending_delete: Option<String>,
}

#[derive(Clone, PartialEq)]
pub struct Menu {
    pub place: MenuPlace,
    /// Each entry is a button.
    pub entries: Vec<Control>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum MenuPlace {
    OnCanvas(Point),
    /// The element that this selector finds.
    Under(&'static str),
}

pub struct Notice {
    pub text: String,
    /// A problem stays until it is dismissed.
    pub is_problem: bool,
}

impl Page {
    /// An empty page. Its first message is where the browser is.
    pub fn new(host: Box<dyn Host>) -> Self {
        let editor = Editor::new(Document::default());
        Self {
            host,
            effects: vec![],
            pending: Pending {
                solver: Queue::new(Program::Solver),
                toolbox: Queue::new(Program::Toolbox),
                packer: Queue::new(Program::Packer),
                fetches: vec![],
                store_requests: vec![],
                later: VecDeque::new(),
                files: None,
                opening: None,
                last_serial: 0,
            },
            panel: PanelState { answers: Answers::about(editor.document().graph.clone()), ..PanelState::default() },
            work: Work {
                editor,
                undo_group: None,
                revisions: Revisions::default(),
                documents: vec![OpenDocument::default()],
                saving: Saving::default(),
                location: Location::default(),
            },
            viewport: Viewport::default(),
            tools: Tools::default(),
            interaction: Interaction::default(),
            pictures: Pictures::default(),
            learning: Learning::default(),
            shell: Shell::default(),
        }
    }

    pub fn document(&self) -> &Document {
        self.work.editor.document()
    }

    pub fn selection(&self) -> &[Item] {
        &self.interaction.selection
    }

    pub(super) fn graph(&self) -> &Arc<Graph> {
        &self.document().graph
    }

    pub(super) fn open_document(&self) -> &OpenDocument {
        &self.work.documents[self.document().id as usize]
    }

    /// While this stays the same, the panel's controls mean what they did.
    pub(super) fn panel_key(&self) -> (u32, Panel) {
        (self.work.revisions.numbering, self.document().settings.panel)
    }

    /// A number that has not been used.
    pub(super) fn next_serial(&mut self) -> u32 {
        self.pending.last_serial += 1;
        self.pending.last_serial
    }

    pub(super) fn effect(&mut self, effect: Effect) {
        self.effects.push(effect);
    }

    pub(super) fn tell(&mut self, text: impl Into<String>) {
        self.shell.notice = Some(Notice { text: text.into(), is_problem: false });
        self.effect(Effect::SetTimer(Timer::Notice, NOTICE_MILLISECONDS));
    }

    pub(super) fn warn(&mut self, text: impl Into<String>) {
        self.shell.notice = Some(Notice { text: text.into(), is_problem: true });
        self.effect(Effect::CancelTimer(Timer::Notice));
    }

    /// Returns the purpose to give to jobs that the dialog starts.
    pub(super) fn open_dialog(&mut self, dialog: impl Dialog) -> Purpose {
        self.close_dialog();
        let serial = self.next_serial();
        self.shell.dialog = Some((serial, Box::new(dialog)));
        self.shell.notice = None;
        Purpose::Dialog(serial)
    }

    pub(super) fn close_dialog(&mut self) {
        if let Some((serial, _)) = self.shell.dialog.take() {
            self.pending.opening.take_if(|opening| opening.dialog == Some(serial));
        }
    }

    pub(super) fn dialog_serial(&self) -> Option<u32> {
        self.shell.dialog.as_ref().map(|&(serial, _)| serial)
    }

    /// The open dialog, if it is a `D`.
    pub(super) fn dialog<D: Dialog>(&mut self) -> Option<&mut D> {
        let (_, dialog) = self.shell.dialog.as_mut()?;
        (&mut **dialog as &mut dyn Any).downcast_mut()
    }

    pub(super) fn change_dialog<D: Dialog>(&mut self, change: impl FnOnce(&mut D)) {
        if let Some(dialog) = self.dialog() {
            change(dialog);
        }
    }

    /// An activity counts only while its own document is the one on the page.
    fn activity(&self) -> Option<&Activity> {
        let (document_id, activity) = self.learning.activity.as_ref()?;
        (*document_id == self.document().id).then_some(activity)
    }

    pub(super) fn lesson(&self) -> Option<&OpenLesson> {
        if let Activity::Lesson(lesson) = self.activity()? { Some(lesson) } else { None }
    }

    pub(super) fn quiz(&self) -> Option<&Quiz> {
        if let Activity::Quiz(quiz) = self.activity()? { Some(quiz) } else { None }
    }

    pub(super) fn quiz_mut(&mut self) -> Option<&mut Quiz> {
        self.quiz()?;
        if let (_, Activity::Quiz(quiz)) = self.learning.activity.as_mut()? { Some(quiz) } else { None }
    }

    /// An exercise hides the steps, because they would show its answer.
    pub(super) fn player(&self) -> Option<&Player> {
        self.learning.player.as_ref().filter(|_| self.quiz().is_none())
    }
}

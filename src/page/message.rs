//! All that can happen to the page.

use super::effect::{Program, Timer, Upload};
use super::model::location::Location;
use super::model::queue::WorkerEvent;
use super::state::Page;
use crate::controls::{Handler, Input};
use crate::document::{StoreError, Stored};
use crate::layout::Point;

pub enum Message {
    /// A widget of the screen was used.
    Control(Handler<Page>, Input),
    /// A slider was let go or a number field left; with a complaint, if that held no number.
    FieldLeft(Option<String>),
    CloseDialog,
    CloseMenu,
    Key(Key, KeyTarget),
    Table(TableMessage),

    /// The canvas's new size. Points on it are measured from its top left corner.
    Resize(Point),
    PointerDown(Pointer),
    PointerMove(Pointer),
    PointerUp(Pointer),
    PointerCancel,
    PointerLeave,
    DoubleClick(Point),
    ContextMenu(Point),
    Wheel {
        at: Point,
        pixels: f64,
        modifiers: Modifiers,
    },
    /// A key in the field that edits a weight or a name in place, and the field's text.
    InlineKey(Key, String),
    InlineLeft(String),

    /// Files from the picker, or from a drop. A picker that was dismissed gives none.
    Files(Vec<Upload>),
    /// On the canvas.
    Copy {
        cuts: bool,
    },
    /// Outside any field.
    Paste {
        text: String,
        files: Vec<Upload>,
    },
    FieldCopied(&'static str),
    PictureFailed,
    Printed,

    /// On arrival, and on Back and Forward.
    Navigated(Location),
    /// The tab is hidden or about to close. If this is consumed, work would be lost by closing.
    Leaving,
    UpdateReady,
    Timer(Timer),
    Worker(Program, WorkerEvent),
    /// No text means that the fetch failed.
    Fetched {
        id: u32,
        text: Option<String>,
    },
    Stored {
        id: u32,
        reply: Result<Stored, StoreError>,
    },
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Modifiers {
    pub shift: bool,
    /// Ctrl, or Command.
    pub command: bool,
    pub alt: bool,
}

#[derive(Clone, Debug)]
pub struct Key {
    /// As browsers name keys: `a`, `Enter`, `ArrowLeft`.
    pub name: String,
    pub modifiers: Modifiers,
}

/// What has the focus.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum KeyTarget {
    Canvas,
    /// A text field or a dialog, which keeps all its keys.
    Typing,
    /// A slider, a list or a checkbox, which keeps its arrows.
    Field,
    Button,
    Other,
}

#[derive(Clone, Copy, Debug)]
pub struct Pointer {
    pub id: i32,
    pub kind: PointerKind,
    pub at: Point,
    pub is_primary: bool,
    pub is_middle_button: bool,
    pub modifiers: Modifiers,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PointerKind {
    Mouse,
    Pen,
    Touch,
}

/// A `place` counts the rows as they are sorted.
#[derive(Clone, Debug)]
pub enum TableMessage {
    Scroll(f64),
    Hover(Option<usize>),
    Focus {
        place: usize,
    },
    /// Goes to another cell by keyboard.
    GoTo {
        place: usize,
        column: usize,
    },
    /// It is consumed if the text is accepted.
    Commit {
        place: usize,
        column: usize,
        text: String,
    },
    /// It is consumed unless the text belongs in this one cell.
    Paste {
        place: usize,
        column: usize,
        text: String,
    },
    Delete {
        place: usize,
    },
}

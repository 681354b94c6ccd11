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
    /// The user released a slider or left a number field. It holds an error message if the field held no number.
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
    /// The user copied or cut while the canvas had the focus.
    Copy {
        cuts: bool,
    },
    /// The user pasted while no field had the focus.
    Paste {
        text: String,
        files: Vec<Upload>,
    },
    FieldCopied(&'static str),
    PictureFailed,
    Printed,

    /// The page has loaded, or the user went Back or Forward.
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
    /// The browser's name for the key, such as `a`, `Enter` or `ArrowLeft`.
    pub name: String,
    pub modifiers: Modifiers,
}

/// What has the focus.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum KeyTarget {
    Canvas,
    /// A text field or a dialog. The page's shortcuts do not apply there.
    Typing,
    /// A slider, a list or a checkbox. It uses the arrow keys itself.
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

/// Something happened in the data table. A `place` is a row's position after sorting and filtering.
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

//! What the page has the browser do.

use crate::document::StoreRequest;
use crate::text::t;

#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    /// The event behind the message has been used, so the browser should do nothing more with it.
    Consume,
    /// Starts a timer of so many milliseconds. It replaces any earlier timer of the same name.
    SetTimer(Timer, u32),
    CancelTimer(Timer),

    StartWorker(Program),
    /// Stops a worker. No message from that worker may arrive afterwards.
    StopWorker(Program),
    Post {
        program: Program,
        request: Vec<u8>,
        files: Vec<Upload>,
    },
    /// Fetches a file that is shipped with this build.
    Fetch {
        id: u32,
        path: String,
    },
    Store {
        id: u32,
        request: StoreRequest,
    },

    /// Adds an entry for Back to return to.
    PushHistory,
    /// `saved` is the key of the record in storage that this entry of the history leads to.
    ShowAddress {
        url: String,
        saved: Option<String>,
    },
    Reload,

    /// Moves the focus at once, so that the next key goes there. Effects name an element by a CSS selector.
    Focus(&'static str),
    /// Moves the focus after the next redraw, to an element that is not on the page yet.
    FocusWhenShown(String),
    ScrollToTop(&'static str),
    /// Scrolls the data table just enough to show a row. The rows move `scroll_ratio` pixels for each pixel of
    /// scrolling.
    RevealRow {
        top: f64,
        height: f64,
        scroll_ratio: f64,
    },

    PickFiles,
    Download {
        name: String,
        media_type: &'static str,
        text: String,
    },
    DownloadBytes {
        name: &'static str,
        media_type: &'static str,
        bytes: Vec<u8>,
    },
    DownloadPng {
        name: String,
        svg: String,
    },
    /// Saves a chart, in the light theme.
    DownloadPicture {
        selector: String,
        name: String,
        as_png: bool,
    },
    /// Sets the text of the copy or cut event that caused the message.
    SetClipboard(String),
    /// Copies the field with this id.
    CopyField(&'static str),
    Print,
    /// Posts this JSON to the page that this one is embedded in.
    PostToParent(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Program {
    Solver,
    Toolbox,
    /// A second toolbox that only packs large graphs, so that saving and the user's own work never wait for each other.
    Packer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Timer {
    Autosave,
    /// The last picture has been held long enough for an answer.
    Hold,
    /// Runs the next piece of work that was put off.
    Later,
    Loading,
    LongPress,
    NextStep,
    Notice,
    Print,
    SendQuestions,
    SendDebouncedQuestions,
    Slow(Program),
    ViewAtRest,
}

/// Something to be read. Only the toolbox opens a file, so its size costs the page nothing.
#[derive(Clone, Debug, PartialEq)]
pub enum Upload {
    /// The browser keeps the file, and finds it again by `id`.
    File {
        id: usize,
        name: String,
        bytes: f64,
    },
    Text(String),
}

impl Upload {
    pub fn name(&self) -> String {
        match self {
            Self::File { name, .. } => name.clone(),
            Self::Text(_) => t!("Pasted text"),
        }
    }
}

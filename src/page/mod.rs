//! The page with no browser in it. [`update()`] takes a [`Message`] and returns [`Effect`]s for the browser to carry
//! out; [`screen::Screen`] is what to show.

mod address;
mod canvas;
mod data_table;
mod dialogs;
mod downloads;
mod editing;
mod effect;
pub mod elements;
mod files;
mod jobs;
mod learn;
mod message;
mod model;
mod panel;
mod scene;
pub mod screen;
mod state;
mod storage;
mod update;

pub use effect::{Effect, Program, Timer, Upload};
pub use message::{Key, KeyTarget, Message, Modifiers, Pointer, PointerKind, TableMessage};
pub use model::location::Location;
pub use model::queue::WorkerEvent;
pub use state::{Control, Host, Page};
pub use update::update;

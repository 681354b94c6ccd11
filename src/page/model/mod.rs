//! The parts of the page's state, each of which knows nothing of the whole.

pub mod activity;
pub mod cached;
pub mod canvas;
pub mod documents;
pub mod location;
pub mod player;
pub mod queue;
pub mod table;
pub mod viewport;

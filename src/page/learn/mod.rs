//! Step-through, lessons and exercises.

pub mod lesson;
pub mod player;
pub mod quiz;
pub mod sheet;
pub mod step_screen;

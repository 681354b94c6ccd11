//! Step-through, lessons and exercises.

mod figure;
pub mod lesson;
pub mod player;
pub mod progress;
pub mod quiz;
pub mod score;
pub mod sheet;
pub mod step_screen;

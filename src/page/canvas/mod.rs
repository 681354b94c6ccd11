//! Gestures and keys on the canvas, which become edits. It names no problem.

pub mod actions;
pub mod camera;
pub mod follow;
pub mod gauge;
pub mod gestures;
pub mod inline;
pub mod keys;
mod menu;

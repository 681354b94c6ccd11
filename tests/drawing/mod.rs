//! Layouts and pictures.

mod arrange;
mod geometry;
mod styles;

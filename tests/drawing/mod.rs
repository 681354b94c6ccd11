//! Layouts and pictures.

mod arrange;
mod geometry;

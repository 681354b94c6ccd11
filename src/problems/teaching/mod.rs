//! What every problem's steps, lesson and exercises are made of.

pub mod exercise;
pub mod figure;
pub mod generator;
pub mod lesson;
pub(super) mod obvious;
pub(super) mod phrases;
pub mod plane_graph;
pub(super) mod route_puzzle;
pub mod sentence;
pub(super) mod staging;
pub mod steps;
mod teacher;
pub(super) mod walk;

pub use teacher::{Recording, Teacher};

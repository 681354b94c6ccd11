//! What every problem's steps, lesson and exercises are made of.

pub(super) mod diagrams;
pub mod exercise;
pub mod figure;
pub mod generator;
pub mod lesson;
pub(super) mod obvious;
pub(super) mod phrases;
pub mod plane_graph;
mod prose;
pub(super) mod route_puzzle;
pub mod sentence;
pub(super) mod staging;
pub mod steps;
mod teacher;
pub(super) mod walk;
pub mod working;

pub use teacher::{Exercises, Recording, Steps, Teacher};

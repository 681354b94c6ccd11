//! What a problem must supply to be taught.

use super::exercise::{ExerciseError, Puzzle};
use super::generator::Generator;
use super::lesson::Lesson;
use super::steps::Trace;
use crate::document::{Document, Settings};
use crate::graph::Graph;
use crate::query::{Answer, QueryError};

/// The run of a question; `None` while the settings make no whole question.
pub type Recording = Option<Result<Answer<Trace>, QueryError>>;

pub struct Teacher {
    pub record: fn(&Graph, &Settings) -> Recording,
    pub lesson: fn() -> Lesson,
    /// The document's question as a task, with its marking and its answer.
    pub puzzle: fn(&Document) -> Result<Box<dyn Puzzle + '_>, ExerciseError>,
    pub generator: Generator,
}

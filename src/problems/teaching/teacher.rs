//! What a problem may supply to be taught.

use super::exercise::{ExerciseError, Puzzle};
use super::generator::Generator;
use super::lesson::Lesson;
use super::steps::Trace;
use crate::document::{Document, Settings};
use crate::graph::Graph;
use crate::query::{Answer, QueryError};

/// The run of a question; `None` while the settings make no whole question.
pub type Recording = Option<Result<Answer<Trace>, QueryError>>;

/// Each part is optional, and the page offers only those that exist.
pub struct Teacher {
    pub steps: Option<Steps>,
    pub lesson: Option<fn() -> Lesson>,
    pub exercises: Option<Exercises>,
}

pub struct Steps {
    /// The id of the example that is offered when the user's graph is too crowded for its steps.
    pub small_example: &'static str,
    pub record: fn(&Graph, &Settings) -> Recording,
}

pub struct Exercises {
    /// Returns the document's question as a task, with its marking and its answer.
    pub puzzle: fn(&Document) -> Result<Box<dyn Puzzle + '_>, ExerciseError>,
    pub generator: Generator,
}

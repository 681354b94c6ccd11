//! A short lesson. `tests/lessons.rs` checks the numbers in each one's text against the solvers.

use serde::{Deserialize, Serialize};

use crate::document::Document;
use crate::render::Highlights;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub title: String,
    /// The paper's authors and title.
    pub credit: String,
    pub pages: Vec<LessonPage>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LessonPage {
    pub heading: String,
    pub text: String,
    /// Something to try on the canvas.
    pub task: Option<String>,
    /// The graph and question to show, with the live answer under the text.
    pub document: Document,
    /// Drawn in place of the live answer.
    pub highlights: Option<Highlights>,
    /// Whether the page opens the step-through.
    pub steps: bool,
}

impl Lesson {
    pub fn new(title: &str, credit: &str, pages: Vec<LessonPage>) -> Self {
        Self { title: title.to_owned(), credit: credit.to_owned(), pages }
    }
}

impl LessonPage {
    pub fn new(document: &Document, heading: &str, text: &str) -> Self {
        let (heading, text, document) = (heading.to_owned(), text.to_owned(), document.clone());
        Self { heading, text, task: None, document, highlights: None, steps: false }
    }

    pub fn task(self, task: &str) -> Self {
        Self { task: Some(task.to_owned()), ..self }
    }

    pub fn with_steps(self) -> Self {
        Self { steps: true, ..self }
    }
}

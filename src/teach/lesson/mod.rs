//! One short lesson for each problem. `tests/lessons.rs` checks the numbers in their text against the solvers.

mod deviant;
mod median;
mod near;
mod stage;
mod tolerance;
mod trade_offs;

use serde::{Deserialize, Serialize};

use crate::document::{Document, Panel};
use crate::layout::Highlights;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub title: String,
    /// The paper's authors and title.
    pub credit: String,
    pub pages: Vec<Page>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Page {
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

pub fn lesson(problem: Panel) -> Lesson {
    let (title, credit, pages) = match problem {
        Panel::Deviant => ("The least deviant path", deviant::CREDIT, deviant::pages()),
        Panel::TradeOffs => ("Trade-offs between two criteria", trade_offs::CREDIT, trade_offs::pages()),
        Panel::Tolerances => ("Tolerances of a widest path", tolerance::CREDIT, tolerance::pages()),
        Panel::Near => ("Near-shortest paths", near::CREDIT, near::pages()),
        Panel::Median => ("The median path of a tree", median::CREDIT, median::pages()),
    };
    Lesson { title: title.to_owned(), credit: credit.to_owned(), pages }
}

impl Page {
    fn new(document: &Document, heading: &str, text: &str) -> Self {
        let (heading, text, document) = (heading.to_owned(), text.to_owned(), document.clone());
        Self { heading, text, task: None, document, highlights: None, steps: false }
    }

    fn task(self, task: &str) -> Self {
        Self { task: Some(task.to_owned()), ..self }
    }

    fn with_steps(self) -> Self {
        Self { steps: true, ..self }
    }
}

//! A short lesson. `tests/teaching/lessons` checks the numbers in each one against the solvers.

use serde::{Deserialize, Serialize};

use super::prose::prose;
use crate::document::Document;
use crate::render::Scene;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub title: String,
    /// The paper's authors and title.
    pub credit: String,
    /// Links name a page by its number, so new ones go at the end.
    pub pages: Vec<LessonPage>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LessonPage {
    pub heading: String,
    /// HTML, with its formulas in MathML.
    pub text: String,
    /// Something to try, worded for a mouse.
    pub task: Option<String>,
    /// The same task worded for a touch screen, only where the wording differs.
    pub touch_task: Option<String>,
    /// The graph and question to show, with the live answer under the text.
    pub document: Document,
    pub figure: Option<Figure>,
    /// Whether the page opens the step-through.
    pub steps: bool,
}

/// A picture and its control. Every setting is drawn beforehand, so the page needs none of the code that draws it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// The name of the control. A figure with one slide has no control, and this is its title.
    pub name: String,
    pub slides: Vec<Slide>,
    /// The slide that the page opens on.
    pub first: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slide {
    /// The control's setting.
    pub label: String,
    pub diagram: Diagram,
    pub caption: String,
    /// Drawn on the canvas in place of the live answer.
    pub scene: Option<Scene>,
}

/// The inside of an SVG as wide as a chart.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagram {
    pub svg: String,
    pub height: f64,
}

impl Lesson {
    pub fn new(title: &str, credit: &str, pages: Vec<LessonPage>) -> Self {
        Self { title: title.to_owned(), credit: credit.to_owned(), pages }
    }
}

impl LessonPage {
    /// `text` is written as [`prose`] describes.
    pub fn new(document: &Document, heading: &str, text: &str) -> Self {
        let heading = heading.to_owned();
        let text = prose(text);
        let document = document.clone();
        Self { heading, text, task: None, touch_task: None, document, figure: None, steps: false }
    }

    pub fn task(self, task: &str) -> Self {
        Self { task: Some(task.to_owned()), ..self }
    }

    pub fn touch_task(self, task: &str) -> Self {
        Self { touch_task: Some(task.to_owned()), ..self }
    }

    pub fn showing(self, figure: Figure) -> Self {
        Self { figure: Some(figure), ..self }
    }

    pub fn with_steps(self) -> Self {
        Self { steps: true, ..self }
    }
}

impl Figure {
    pub fn new(name: &str, slides: impl IntoIterator<Item = Slide>) -> Self {
        Self { name: name.to_owned(), slides: slides.into_iter().collect(), first: 0 }
    }

    pub fn opening_on(self, label: impl ToString) -> Self {
        let first = self.slides.iter().position(|slide| slide.label == label.to_string());
        Self { first: first.expect("a slide has that label"), ..self }
    }
}

impl Slide {
    pub fn new(label: impl ToString, diagram: Diagram, caption: impl Into<String>) -> Self {
        Self { label: label.to_string(), diagram, caption: caption.into(), scene: None }
    }

    pub fn drawing(self, scene: Scene) -> Self {
        Self { scene: Some(scene), ..self }
    }
}

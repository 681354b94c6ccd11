//! What a problem must supply for its panel.

use super::answers::{Answers, Unsent};
use super::context::Context;
use super::headline::Headline;
use super::memory::Memory;
use super::questions::Session;
use super::reaction::Control;
use crate::document::{About, Document, Settings};
use crate::render::{Caption, Item, Scene};
use crate::text::{Message, sentences};

pub struct Presenter {
    /// The problem's name in URLs.
    pub slug: &'static str,
    pub title: Message,
    /// One sentence that invites a student to open the lesson.
    pub teaser: Message,
    /// Whether its question has a start and an end, which clicks on vertices then choose.
    pub has_ends: bool,
    /// It asks its questions of the context, and shows what is known so far.
    pub present: fn(&Context) -> Presentation,
    /// Buttons for the context menu of a vertex or an edge.
    pub item_actions: fn(&Settings, Item) -> Vec<Control>,
}

#[derive(Default)]
pub struct Presentation {
    /// The question, as a sentence of controls.
    pub sentence: Vec<Control>,
    pub headline: Headline,
    pub scene: Scene,
    /// Charts, tables and further controls.
    pub body: Vec<Control>,
}

impl Caption {
    /// An answer's words, with the credit line that every picture of this data must show.
    pub fn of(headline: &str, detail: &str, notes: &str, about: &About) -> Self {
        Self { headline: headline.to_owned(), detail: sentences(&[detail, notes]), credit: about.credit_line() }
    }
}

impl Presenter {
    /// Presents the document's question before it is answered, so the scene has only its labels and ends.
    pub fn unanswered(&self, document: &Document) -> Presentation {
        self.present_with(document, &Answers::about(document.graph.clone()), &Memory::default())
    }

    /// Presents the document's question, and works out every answer on this thread.
    pub fn answered(&self, document: &Document) -> Presentation {
        let mut answers = Answers::about(document.graph.clone());
        let memory = Memory::default();
        let mut session = Session::new(document.graph.clone());
        loop {
            let presentation = self.present_with(document, &answers, &memory);
            let requests = [answers.take_unsent(false), answers.take_unsent(true)].concat();
            if requests.is_empty() {
                return presentation;
            }
            for Unsent { kind, request, .. } in requests {
                answers.receive(kind, Ok(&session.serve(&request, &mut |_| {})));
            }
        }
    }

    fn present_with(&self, document: &Document, answers: &Answers, memory: &Memory) -> Presentation {
        let Document { graph, about, settings, .. } = document;
        (self.present)(&Context {
            graph,
            graph_revision: 0,
            about,
            settings,
            answers,
            memory,
            hover: None,
            selection: &[],
        })
    }
}

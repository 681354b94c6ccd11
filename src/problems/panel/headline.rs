//! The answer in words. If there is no answer, it says why, and offers buttons that may help.

use super::answers::{Answers, Asked, Failure, Found};
use super::context::Context;
use super::questions::Question;
use super::reaction::{Control, Reaction, Request};
use crate::controls::button;
use crate::document::{Edit, Fill, Table};
use crate::graph::Decimal;
use crate::notation::column_name::unique;
use crate::query::NoPath;
use crate::render::words::{plain, round_for_display};
use crate::text::{sentences, t};

/// It is empty while the first answer is on its way.
#[derive(Default)]
pub struct Headline {
    pub text: String,
    pub detail: String,
    /// A tooltip with the exact values of the numbers that `text` and `detail` round.
    pub exact: String,
    /// What the solver left out or rounded.
    pub notes: String,
    /// Buttons that may lead to an answer, or to a better one.
    pub remedies: Vec<Control>,
    /// Whether an answer was found.
    pub is_found: bool,
    /// Whether the question uses options that the steps and the exercises do not support.
    pub is_untaught: bool,
}

impl Headline {
    pub fn new(text: String, detail: String) -> Self {
        Self { text, detail, ..Self::default() }
    }

    /// The outcome of a panel's main question. `describe` puts a finding into words.
    pub fn of<Q: Question>(asked: &Asked<Q>, describe: impl FnOnce(&Found<Q>) -> Self) -> Self {
        Self::of_outcome(asked.found.as_deref().map(describe), asked.failure.as_ref(), &asked.notes)
    }

    /// The part of [`Self::of`] that is not generic, so that it is compiled only once.
    fn of_outcome(described: Option<Self>, failure: Option<&Failure>, notes: &str) -> Self {
        let headline = match (described, failure) {
            (Some(described), _) => Self { is_found: true, ..described },
            (None, None) => Self::default(),
            (None, Some(Failure::NoPath(reason))) => {
                let text = match reason {
                    NoPath::Limits => t!("No route keeps to these limits"),
                    NoPath::Connections => t!("No route makes its connections"),
                    _ => t!("No path joins the start to the end"),
                };
                Self::new(text, reason.message().text())
            }
            (None, Some(Failure::Refused(error))) => {
                Self::new(t!("This question cannot be answered"), error.to_string())
            }
            (None, Some(Failure::Halted(halt))) => Self::new(t!("No answer yet"), halt.text()),
        };
        Self { notes: notes.to_owned(), ..headline }
    }

    /// Adds a sentence to the detail if there is one, such as why the answer is trivial.
    pub fn because(mut self, reason: Option<String>) -> Self {
        if let Some(reason) = reason {
            self.detail = sentences(&[&self.detail, &reason]);
        }
        self
    }

    /// Takes the numbers that the headline shows, and adds a line to the tooltip for each one that is rounded.
    pub fn with_exact_values(mut self, values: &[Decimal]) -> Self {
        for &value in values.iter().filter(|&&value| round_for_display(value) != value) {
            let line = t!("{rounded} is rounded from {exact}.", rounded = plain(value), exact = value) + "\n";
            if !self.exact.contains(&line) {
                self.exact.push_str(&line);
            }
        }
        self
    }

    pub fn offering(mut self, remedy: Control) -> Self {
        self.remedies.push(remedy);
        self
    }

    /// Offers to ask again each question that was cancelled or that crashed, whether or not it is the main question.
    pub fn offering_retry(mut self, answers: &Answers) -> Self {
        if !answers.has_halted() {
            return self;
        }
        if self.is_found {
            self.notes = sentences(&[&t!("Some of the details below were not worked out."), &self.notes]);
        }
        self.offering(button("try-again", t!("Try again"), |panel: &mut Reaction| panel.request(Request::Retry)))
    }

    /// Offers to finish the searches that ran out of budget.
    pub fn offering_more_work(self, answers: &Answers) -> Self {
        if !answers.can_go_on() {
            return self;
        }
        self.offering(button("keep-going", t!("Keep going"), |panel: &mut Reaction| panel.request(Request::KeepGoing)))
    }

    /// Offers to add a column. A number is added to `name` if the table already has it, so no column is overwritten.
    pub fn offering_column(self, context: &Context, label: String, table: Table, name: &str, fill: Fill) -> Self {
        let id = format!("add-{name}-column");
        let name = unique(name, |name| table.column(context.graph, name).is_some());
        self.offering(button(id, label, move |panel: &mut Reaction| {
            panel.request(Request::Edit(Edit::FillColumn { table, name: name.clone(), fill }))
        }))
    }

    /// Says so if the graph has no edges or no weights, because then no question can be asked.
    pub fn unusable_graph(context: &Context) -> Option<Self> {
        if context.graph.edges().is_empty() {
            return Some(Self::new(
                t!("Draw or open a graph"),
                t!("The answer appears here as soon as there is an edge."),
            ));
        }
        context.graph.weights().next().is_none().then(|| {
            Self::new(t!("This graph has no weights"), t!("Add a column in the table, or choose one of these."))
                .offering_column(context, t!("Use 1 per edge"), Table::Edges, "weight", Fill::Ones)
                .offering_column(context, t!("Use drawn length"), Table::Edges, "length", Fill::DrawnLength)
        })
    }

    pub fn missing_column() -> Self {
        Self::new(t!("Choose a column"), t!("The question needs one for each of its parts."))
    }

    /// Why a question about a start and an end cannot be asked yet.
    pub fn unasked(context: &Context) -> Self {
        Self::unusable_graph(context).unwrap_or_else(|| match context.settings.ends() {
            None => Self::new(t!("Choose a start and an end"), t!("Click two vertices, or use the lists above.")),
            Some(_) => Self::missing_column(),
        })
    }
}

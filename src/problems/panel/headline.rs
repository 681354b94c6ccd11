//! The answer in words; or why there is none, and what to do about it.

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

/// It is empty while the first answer is on its way.
#[derive(Default)]
pub struct Headline {
    pub text: String,
    pub detail: String,
    /// The exact values of the numbers that these round, for a tip.
    pub exact: String,
    /// What the solver left out or rounded.
    pub notes: String,
    pub remedies: Vec<Control>,
    /// Whether it tells of something found.
    pub is_found: bool,
    /// Whether that is beyond what can be stepped through or set as an exercise.
    pub is_untaught: bool,
}

impl Headline {
    pub fn new(text: impl Into<String>, detail: impl Into<String>) -> Self {
        Self { text: text.into(), detail: detail.into(), ..Self::default() }
    }

    /// The outcome of a panel's main question. `tell` puts a finding into words.
    pub fn of<Q: Question>(asked: &Asked<Q>, tell: impl FnOnce(&Found<Q>) -> Self) -> Self {
        Self::settle(asked.found.as_deref().map(tell), asked.failure.as_ref(), &asked.notes)
    }

    fn settle(told: Option<Self>, failure: Option<&Failure>, notes: &str) -> Self {
        let headline = match (told, failure) {
            (Some(told), _) => Self { is_found: true, ..told },
            (None, None) => Self::default(),
            (None, Some(Failure::NoPath(reason))) => {
                let text = match reason {
                    NoPath::Limits => "No route keeps to these limits",
                    NoPath::Connections => "No route makes its connections",
                    _ => "No path joins the start to the end",
                };
                Self::new(text, reason.to_string())
            }
            (None, Some(Failure::Refused(error))) => Self::new("This question cannot be answered", error.to_string()),
            (None, Some(Failure::Halted(halt))) => Self::new("No answer yet", halt.to_string()),
        };
        Self { notes: notes.to_owned(), ..headline }
    }

    /// Adds a sentence if there is one, such as why the answer is trivial.
    pub fn because(mut self, reason: Option<&str>) -> Self {
        self.detail.extend(reason.into_iter().flat_map(|reason| [" ", reason]));
        self
    }

    /// Names the numbers that it shows.
    pub fn quoting(mut self, values: &[Decimal]) -> Self {
        for &value in values.iter().filter(|&&value| round_for_display(value) != value) {
            let line = format!("{} is rounded from {value}.\n", plain(value));
            self.exact.extend((!self.exact.contains(&line)).then_some(line));
        }
        self
    }

    pub fn offering(mut self, remedy: Control) -> Self {
        self.remedies.push(remedy);
        self
    }

    /// Offers to ask again what was cancelled or crashed, be it the main question or one beside it.
    pub fn offering_retry(mut self, answers: &Answers) -> Self {
        if !answers.has_halted() {
            return self;
        }
        if self.is_found {
            self.notes.insert_str(0, "Some of the details below were not worked out. ");
        }
        self.offering(button("", "Try again", |panel: &mut Reaction| panel.request(Request::Retry)))
    }

    /// Offers to finish the searches that their budget cut short.
    pub fn offering_more_work(self, answers: &Answers) -> Self {
        let keep_going = button("", "Keep going", |panel: &mut Reaction| panel.request(Request::KeepGoing));
        if answers.can_go_on() { self.offering(keep_going) } else { self }
    }

    /// Offers to add a column. Its name is one that is free, so that nothing is written over.
    pub fn offering_column(self, context: &Context, label: &str, table: Table, name: &str, fill: Fill) -> Self {
        let name = unique(name, |name| table.column(context.graph, name).is_some());
        self.offering(button("", label, move |panel: &mut Reaction| {
            panel.request(Request::Edit(Edit::FillColumn { table, name: name.clone(), fill }))
        }))
    }

    /// What the graph lacks for any question at all.
    pub fn graph_lacks(context: &Context) -> Option<Self> {
        if context.graph.edges().is_empty() {
            return Some(Self::new("Draw or open a graph", "The answer appears here as soon as there is an edge."));
        }
        context.graph.weights().next().is_none().then(|| {
            Self::new("This graph has no weights", "Add a column in the table, or choose one of these.")
                .offering_column(context, "Use 1 per edge", Table::Edges, "weight", Fill::Ones)
                .offering_column(context, "Use drawn length", Table::Edges, "length", Fill::DrawnLength)
        })
    }

    pub fn column_lacking() -> Self {
        Self::new("Choose a column", "The question needs one for each of its parts.")
    }

    /// Why a question about a start and an end cannot be asked yet.
    pub fn unasked(context: &Context) -> Self {
        Self::graph_lacks(context).unwrap_or_else(|| match context.settings.ends() {
            None => Self::new("Choose a start and an end", "Click two vertices, or use the lists above."),
            Some(_) => Self::column_lacking(),
        })
    }
}

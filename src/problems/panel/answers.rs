//! The questions that a panel asks about one graph, and the answers that have come. They are dropped when the graph
//! changes, so a panel can never show an answer for another graph.

use std::any::Any;
use std::cell::RefCell;
use std::sync::Arc;

use super::questions::{Question, QuestionKind, Reply, decode};
use crate::graph::Graph;
use crate::query::{Answer, NoPath, QueryError};
use crate::text::t;

/// Why a worker gave no reply.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.text())]
pub enum Halt {
    Cancelled,
    Crashed,
    Unavailable,
}

impl Halt {
    pub fn text(self) -> String {
        match self {
            Self::Cancelled => t!("Cancelled. Your graph is unchanged."),
            Self::Crashed => {
                t!("The calculation crashed, perhaps for lack of memory, and was reset. Your graph is unchanged.")
            }
            Self::Unavailable => t!("Part of Pathlens could not be loaded. Check your connection, or reload the page."),
        }
    }
}

#[derive(Clone, Debug)]
pub enum Failure {
    NoPath(NoPath),
    Refused(QueryError),
    Halted(Halt),
}

/// A finding with its graph and question. Presenters read this question, because the settings may have changed since.
pub struct Found<Q: Question> {
    pub graph: Arc<Graph>,
    pub question: Q,
    pub finding: Q::Finding,
    /// How many edges were left out because their weight is blank.
    pub left_out: usize,
}

/// What is known about a question. With neither a finding nor a failure, it is unasked or still being answered.
pub struct Asked<Q: Question> {
    pub found: Option<Arc<Found<Q>>>,
    pub failure: Option<Failure>,
    pub notes: String,
}

impl<Q: Question> Asked<Q> {
    /// Why there is no answer at all, not even "no path".
    pub fn refusal(&self) -> Option<String> {
        match self.failure.as_ref()? {
            Failure::NoPath(_) => None,
            Failure::Refused(error) => Some(error.to_string()),
            Failure::Halted(halt) => Some(halt.text()),
        }
    }
}

#[derive(Clone, Default)]
struct Outcome {
    /// The [`Found`] of its entry's kind of question.
    found: Option<Arc<dyn Any + Send + Sync>>,
    failure: Option<Failure>,
    notes: String,
    is_out_of_budget: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Unsent,
    Sent,
    Answered,
}

/// Reads the reply to a question.
type ReadReply = Box<dyn Fn(&Arc<Graph>, &[u8]) -> Outcome>;

struct Entry {
    kind: QuestionKind,
    request: Vec<u8>,
    read_reply: ReadReply,
    is_debounced: bool,
    is_wanted: bool,
    is_unlimited: bool,
    stage: Stage,
    /// When the question changes, the last outcome stays until the next arrives.
    outcome: Outcome,
}

impl Entry {
    fn is_halted(&self) -> bool {
        self.stage == Stage::Answered && matches!(self.outcome.failure, Some(Failure::Halted(_)))
    }

    fn can_go_on(&self) -> bool {
        self.stage == Stage::Answered && self.outcome.is_out_of_budget
    }
}

/// A question that is due to be sent.
#[derive(Clone)]
pub struct Unsent {
    pub kind: QuestionKind,
    pub request: Vec<u8>,
    pub is_unlimited: bool,
}

/// The latest question of each kind, with its outcome.
#[derive(Default)]
pub struct Answers {
    graph: Arc<Graph>,
    entries: RefCell<Vec<Entry>>,
}

impl Answers {
    pub fn about(graph: Arc<Graph>) -> Self {
        Self { graph, entries: RefCell::default() }
    }

    pub fn graph(&self) -> &Arc<Graph> {
        &self.graph
    }

    /// Records that `question` is wanted, and returns what is known about it so far.
    pub fn ask<Q: Question>(&self, question: Option<Q>) -> Asked<Q> {
        self.want(question, false)
    }

    /// As [`Self::ask`], for a slow side question. It is sent when the user pauses, so it never delays the main answer.
    pub fn ask_debounced<Q: Question>(&self, question: Option<Q>) -> Asked<Q> {
        self.want(question, self.graph.edges().len() > 100)
    }

    fn want<Q: Question>(&self, question: Option<Q>, is_debounced: bool) -> Asked<Q> {
        let record = |question: Q| {
            let request = question.request();
            self.record(
                Q::KIND,
                request,
                Box::new(move |graph, reply| read_reply(graph, &question, reply)),
                is_debounced,
            )
        };
        let Outcome { found, failure, notes, .. } = question.map(record).unwrap_or_default();
        Asked { found: found.and_then(|found| found.downcast().ok()), failure, notes }
    }

    fn record(&self, kind: QuestionKind, request: Vec<u8>, read_reply: ReadReply, is_debounced: bool) -> Outcome {
        let mut entries = self.entries.borrow_mut();
        let Some(entry) = entries.iter_mut().find(|entry| entry.kind == kind) else {
            entries.push(Entry {
                kind,
                request,
                read_reply,
                is_debounced,
                is_wanted: true,
                is_unlimited: false,
                stage: Stage::Unsent,
                outcome: Outcome::default(),
            });
            return Outcome::default();
        };
        if entry.request != request {
            entry.request = request;
            entry.read_reply = read_reply;
            entry.stage = Stage::Unsent;
            entry.is_unlimited = false;
        }
        entry.is_wanted = true;
        entry.outcome.clone()
    }

    /// Forgets every question that has not been asked since the last call.
    pub fn drop_unwanted(&mut self) {
        self.entries.get_mut().retain_mut(|entry| std::mem::take(&mut entry.is_wanted));
    }

    pub fn has_unsent(&self, debounced: bool) -> bool {
        self.entries.borrow().iter().any(|entry| entry.stage == Stage::Unsent && entry.is_debounced == debounced)
    }

    /// The requests to send now, in the order they were first asked.
    pub fn take_unsent(&mut self, debounced: bool) -> Vec<Unsent> {
        let is_due = |entry: &&mut Entry| entry.stage == Stage::Unsent && entry.is_debounced == debounced;
        let send = |entry: &mut Entry| {
            entry.stage = Stage::Sent;
            Unsent { kind: entry.kind, request: entry.request.clone(), is_unlimited: entry.is_unlimited }
        };
        self.entries.get_mut().iter_mut().filter(is_due).map(send).collect()
    }

    /// Whether the request last taken for `kind` is still the one wanted.
    pub fn awaits(&self, kind: QuestionKind) -> bool {
        self.entries.borrow().iter().any(|entry| entry.kind == kind && entry.stage == Stage::Sent)
    }

    /// Whether any question is still waiting for its answer. Debounced questions do not count.
    pub fn is_busy(&self) -> bool {
        self.entries.borrow().iter().any(|entry| entry.stage != Stage::Answered && !entry.is_debounced)
    }

    pub fn receive(&mut self, kind: QuestionKind, reply: Result<&[u8], Halt>) {
        let is_awaited = |entry: &&mut Entry| entry.kind == kind && entry.stage == Stage::Sent;
        let Some(entry) = self.entries.get_mut().iter_mut().find(is_awaited) else { return };
        entry.stage = Stage::Answered;
        entry.outcome = match reply {
            Ok(reply) => (entry.read_reply)(&self.graph, reply),
            // What the limited search found is still true.
            Err(Halt::Cancelled) if entry.is_unlimited => return,
            Err(Halt::Crashed) if entry.is_unlimited => {
                let notes = t!("The search could not be finished, perhaps for lack of memory.");
                Outcome { notes, is_out_of_budget: false, ..entry.outcome.clone() }
            }
            Err(halt) => Outcome { failure: Some(Failure::Halted(halt)), ..Outcome::default() },
        };
    }

    pub fn has_halted(&self) -> bool {
        self.entries.borrow().iter().any(Entry::is_halted)
    }

    pub fn can_go_on(&self) -> bool {
        self.entries.borrow().iter().any(Entry::can_go_on)
    }

    /// Asks again, with no budget, each question that ran out of budget.
    pub fn keep_going(&mut self) {
        for entry in self.entries.get_mut().iter_mut().filter(|entry| entry.can_go_on()) {
            entry.stage = Stage::Unsent;
            entry.is_unlimited = true;
        }
    }

    /// Forgets the questions that were halted, so that each is asked again.
    pub fn retry(&mut self) {
        self.entries.get_mut().retain(|entry| !entry.is_halted());
    }
}

fn read_reply<Q: Question>(graph: &Arc<Graph>, question: &Q, reply: &[u8]) -> Outcome {
    let Answer { finding, left_out, notes, out_of_budget } = match decode::<Reply<Q::Finding>>(reply) {
        Ok(answer) => answer,
        Err(error) => return Outcome { failure: Some(Failure::Refused(error)), ..Outcome::default() },
    };
    let mut outcome = Outcome { notes: notes.join(" "), is_out_of_budget: out_of_budget, ..Outcome::default() };
    match finding {
        Ok(finding) => {
            outcome.found =
                Some(Arc::new(Found { graph: graph.clone(), question: question.clone(), finding, left_out }));
        }
        Err(reason) => outcome.failure = Some(Failure::NoPath(reason)),
    }
    outcome
}

//! Answers that follow their questions.

use std::cell::{Cell, RefCell};
use std::sync::{Arc, Weak};

use leptos::prelude::*;
use pathlens::graph::Graph;
use pathlens::query::{Answer, Finding, QueryError, Question};

use super::{Halt, decode, encode};
use crate::browser::Delay;
use crate::state::app;

thread_local! {
    static LAST_SLOT: Cell<u32> = const { Cell::new(0) };
    /// The graph that the worker holds.
    static SENT: RefCell<Weak<Graph>> = const { RefCell::new(Weak::new()) };
}

/// A reply with the graph and question it belongs to. Panels read these, never the current ones, which may have
/// moved on while the worker was busy.
pub struct Solved {
    pub graph: Arc<Graph>,
    pub question: Question,
    pub reply: Result<Result<Answer<Finding>, QueryError>, Halt>,
}

impl Solved {
    pub fn finding(&self) -> Option<&Finding> {
        self.reply.as_ref().ok()?.as_ref().ok()?.finding.as_ref().ok()
    }

    /// Why there is no answer at all.
    pub fn refusal(&self) -> Option<String> {
        match &self.reply {
            Ok(Ok(_)) => None,
            Ok(Err(error)) => Some(error.to_string()),
            Err(halt) => Some(halt.to_string()),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Asked {
    pub question: Memo<Option<Question>>,
    pub solved: RwSignal<Option<Arc<Solved>>>,
    pub again: Trigger,
}

/// Keeps `question` answered for the current graph. The last answer stays until the next arrives.
pub fn ask(question: impl Fn() -> Option<Question> + Send + Sync + 'static) -> Asked {
    follow(Box::new(question), false)
}

/// As [`ask`], for a costly side question: it waits for a pause, so that it never holds up the main answer.
pub fn ask_at_leisure(question: impl Fn() -> Option<Question> + Send + Sync + 'static) -> Asked {
    follow(Box::new(question), true)
}

fn follow(question: Box<dyn Fn() -> Option<Question> + Send + Sync>, at_leisure: bool) -> Asked {
    let pause = Delay::new();
    let slot = LAST_SLOT.replace(LAST_SLOT.get() + 1);
    let asked = Asked { question: Memo::new(move |_| question()), solved: RwSignal::new(None), again: Trigger::new() };
    Effect::new(move || {
        asked.again.track();
        pause.cancel();
        app().solver.withdraw(slot);
        let (graph, Some(question)) = (app().graph.get(), asked.question.get()) else {
            return asked.solved.set(None);
        };
        let wait = match graph.edges().len() {
            101.. if at_leisure => Some(400),
            // Sending a large graph should not share a task with drawing it.
            50_000.. => Some(0),
            _ => None,
        };
        let sent = (graph.clone(), question.clone());
        let request = move |new_worker: bool| {
            let (graph, question) = sent;
            let known = SENT.replace(Arc::downgrade(&graph)).ptr_eq(&Arc::downgrade(&graph)) && !new_worker;
            (encode(&((!known).then_some(graph), question)), vec![])
        };
        let reply = move |bytes: Result<Vec<u8>, Halt>| {
            let reply = bytes.map(|bytes| decode(&bytes));
            asked.solved.try_set(Some(Arc::new(Solved { graph, question, reply })));
        };
        let submit = move || app().solver.submit(Some(slot), Box::new(request), Box::new(reply));
        match wait {
            Some(milliseconds) => pause.run(milliseconds, submit),
            None => submit(),
        }
    });
    on_cleanup(move || app().solver.withdraw(slot));
    asked
}

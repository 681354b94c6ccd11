//! The tasks waiting for one worker, which is started on demand and replaced when it is cancelled or crashes.

use std::collections::VecDeque;
use std::sync::{Arc, Weak};

use crate::graph::Graph;
use crate::page::effect::{Effect, Program, Timer, Upload};
use crate::problems::panel::Halt;
use crate::problems::panel::questions::QuestionKind;
use crate::protocol::solver_request;

/// Work that lasts longer than this shows progress, and is ended as soon as nobody wants its result.
const SLOW_MILLISECONDS: u32 = 300;

#[derive(Debug)]
pub enum WorkerEvent {
    /// Its program has loaded. A request posted before this would be lost.
    Ready,
    /// The share of its budget that a search has spent.
    Progress(f32),
    Reply(Vec<u8>),
    Failed,
}

/// What a reply is for. If that no longer exists, the reply is not delivered. Each number identifies an opening, a
/// dialog or a revision.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Purpose {
    Always,
    Answer(QuestionKind),
    Opening(u32),
    Dialog(u32),
    Graph(u32),
    Steps(u32),
    Quiz(u32),
}

pub struct Task<Then> {
    pub purpose: Purpose,
    /// For a question to the solver: its graph, and true if it has no budget.
    pub graph: Option<(Arc<Graph>, bool)>,
    pub request: Vec<u8>,
    pub files: Vec<Upload>,
    pub then: Then,
}

pub struct Finished<Then> {
    pub purpose: Purpose,
    pub then: Then,
    pub reply: Result<Vec<u8>, Halt>,
}

enum Worker<Then> {
    Stopped,
    Starting,
    Idle,
    Busy(Purpose, Then),
    /// The worker is busy with a task whose reply is no longer wanted.
    Abandoned,
}

pub struct Queue<Then> {
    program: Program,
    worker: Worker<Then>,
    /// The graph that the worker holds.
    graph: Weak<Graph>,
    waiting: VecDeque<Task<Then>>,
    is_timed: bool,
    /// While work is slow, the share of its budget spent; 0 when that is unknown.
    pub progress: Option<f32>,
}

impl<Then> Queue<Then> {
    pub fn new(program: Program) -> Self {
        let worker = Worker::Stopped;
        let waiting = VecDeque::new();
        Self { program, worker, graph: Weak::new(), waiting, is_timed: false, progress: None }
    }

    pub fn submit(&mut self, task: Task<Then>) {
        self.waiting.push_back(task);
    }

    pub fn holds(&self, graph: &Arc<Graph>) -> bool {
        self.graph.ptr_eq(&Arc::downgrade(graph))
    }

    pub fn purposes(&self) -> impl Iterator<Item = Purpose> {
        let running = if let Worker::Busy(purpose, _) = self.worker { Some(purpose) } else { None };
        running.into_iter().chain(self.waiting.iter().map(|task| task.purpose))
    }

    pub fn withdraw(&mut self, unwanted: Purpose) {
        self.waiting.retain(|task| task.purpose != unwanted);
        if matches!(self.worker, Worker::Busy(purpose, _) if purpose == unwanted) {
            self.worker = Worker::Abandoned;
        }
    }

    /// Starts loading the worker, if it is not there.
    pub fn start(&mut self, effects: &mut Vec<Effect>) {
        if let Worker::Stopped = self.worker {
            self.worker = Worker::Starting;
            effects.push(Effect::StartWorker(self.program));
        }
    }

    /// Does whatever is next: ends slow work that nobody wants, starts the worker, or posts a task.
    pub fn advance(&mut self, effects: &mut Vec<Effect>) {
        if matches!(self.worker, Worker::Abandoned) && self.progress.is_some() {
            self.stop(effects);
        }
        if self.waiting.is_empty() {
            if let Worker::Starting | Worker::Idle = self.worker {
                self.stop_timing(effects);
            }
            return;
        }
        if !std::mem::replace(&mut self.is_timed, true) {
            effects.push(Effect::SetTimer(Timer::Slow(self.program), SLOW_MILLISECONDS));
        }
        self.start(effects);
        if let Worker::Idle = self.worker
            && let Some(Task { purpose, graph, mut request, files, then }) = self.waiting.pop_front()
        {
            if let Some((graph, is_unlimited)) = graph {
                request = solver_request(Some(&graph).filter(|graph| !self.holds(graph)), is_unlimited, &request);
                self.graph = Arc::downgrade(&graph);
            }
            self.worker = Worker::Busy(purpose, then);
            effects.push(Effect::Post { program: self.program, request, files });
        }
    }

    /// Stops a worker that has no task. A worker's memory never shrinks, so this is the only way to free it.
    pub fn stop_if_idle(&mut self, effects: &mut Vec<Effect>) {
        if let Worker::Idle = self.worker {
            self.stop(effects);
        }
    }

    pub fn mark_slow(&mut self) {
        self.progress = Some(0.0);
    }

    /// Returns the tasks that the event has ended.
    pub fn on_event(&mut self, event: WorkerEvent, effects: &mut Vec<Effect>) -> Vec<Finished<Then>> {
        match event {
            WorkerEvent::Ready => self.worker = Worker::Idle,
            WorkerEvent::Progress(share) => self.progress = self.progress.map(|_| share),
            WorkerEvent::Reply(bytes) => {
                self.stop_timing(effects);
                return finish(std::mem::replace(&mut self.worker, Worker::Idle), Ok(bytes));
            }
            WorkerEvent::Failed if matches!(self.worker, Worker::Starting) => {
                return self.halt_all(Halt::Unavailable, effects);
            }
            WorkerEvent::Failed => return finish(self.stop(effects), Err(Halt::Crashed)),
        }
        vec![]
    }

    pub fn halt_all(&mut self, halt: Halt, effects: &mut Vec<Effect>) -> Vec<Finished<Then>> {
        let mut halted = finish(self.stop(effects), Err(halt));
        halted.extend(self.waiting.drain(..).map(|Task { purpose, then, .. }| Finished {
            purpose,
            then,
            reply: Err(halt),
        }));
        halted
    }

    fn stop(&mut self, effects: &mut Vec<Effect>) -> Worker<Then> {
        self.stop_timing(effects);
        self.graph = Weak::new();
        effects.push(Effect::StopWorker(self.program));
        std::mem::replace(&mut self.worker, Worker::Stopped)
    }

    fn stop_timing(&mut self, effects: &mut Vec<Effect>) {
        self.progress = None;
        if std::mem::take(&mut self.is_timed) {
            effects.push(Effect::CancelTimer(Timer::Slow(self.program)));
        }
    }
}

fn finish<Then>(worker: Worker<Then>, reply: Result<Vec<u8>, Halt>) -> Vec<Finished<Then>> {
    if let Worker::Busy(purpose, then) = worker { vec![Finished { purpose, then, reply }] } else { vec![] }
}

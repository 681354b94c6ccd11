//! A queue of jobs for one worker, which is started on demand and replaced when it is cancelled or crashes.

use std::collections::VecDeque;

use js_sys::{Array, Uint8Array};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Event, File, MessageEvent, Worker, WorkerOptions};

use crate::browser::{Delay, after, asset_url};

/// Work that lasts longer than this shows progress, and is ended as soon as nobody wants its result.
const SLOW_MILLISECONDS: u64 = 300;

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Halt {
    #[error("Cancelled. Your graph is unchanged.")]
    Cancelled,
    #[error("The calculation crashed, perhaps for lack of memory, and was reset. Your graph is unchanged.")]
    Crashed,
    #[error("Part of Pathlens could not be loaded. Check your connection, or reload the page.")]
    Unavailable,
}

/// Writes a request and gives the files to send with it, told whether the worker is new and so remembers nothing.
type Request = Box<dyn FnOnce(bool) -> (Vec<u8>, Vec<File>)>;
type Reply = Box<dyn FnOnce(Result<Vec<u8>, Halt>)>;

struct Job {
    slot: Option<u32>,
    request: Option<Request>,
    /// Gone once the job is stale.
    reply: Option<Reply>,
}

struct Running {
    worker: Worker,
    ready: bool,
    new: bool,
    _listener: Closure<dyn Fn(Event)>,
}

#[derive(Default)]
struct Line {
    running: Option<Running>,
    current: Option<Job>,
    waiting: VecDeque<Job>,
}

#[derive(Clone, Copy)]
pub struct Channel {
    program: &'static str,
    line: StoredValue<Line, LocalStorage>,
    slow: Delay,
    /// While work is slow, the share of its budget spent; 0 when that is unknown.
    pub progress: RwSignal<Option<f32>>,
}

impl Channel {
    pub fn new(program: &'static str) -> Self {
        Self {
            program,
            line: StoredValue::new_local(Line::default()),
            slow: Delay::new(),
            progress: RwSignal::new(None),
        }
    }

    /// Queues a job. It replaces any earlier job of the same `slot`.
    pub fn submit(self, slot: Option<u32>, request: Request, reply: Reply) {
        if let Some(slot) = slot {
            self.withdraw(slot);
        }
        self.line.write_value().waiting.push_back(Job { slot, request: Some(request), reply: Some(reply) });
        self.advance();
    }

    pub fn withdraw(self, slot: u32) {
        {
            let mut line = self.line.write_value();
            line.waiting.retain(|job| job.slot != Some(slot));
            line.current.iter_mut().filter(|job| job.slot == Some(slot)).for_each(|job| job.reply = None);
        }
        if self.progress.get_untracked().is_some() {
            self.end_stale_job();
        }
    }

    pub fn cancel(self) {
        self.fail_all(Halt::Cancelled);
    }

    /// Starts loading the worker ahead of its first job.
    pub fn warm_up(self) {
        if self.line.read_value().running.is_some() {
            return;
        }
        let options = WorkerOptions::new();
        options.set_name(self.program);
        let Ok(worker) = Worker::new_with_options(&asset_url("launch.js"), &options) else {
            return self.fail_all(Halt::Unavailable);
        };
        let listener = Closure::<dyn Fn(Event)>::new(move |event| self.hear(&event));
        worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
        worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
        self.line.write_value().running = Some(Running { worker, ready: false, new: true, _listener: listener });
    }

    fn advance(self) {
        let starts = {
            let mut line = self.line.write_value();
            let idle = line.current.is_none();
            if idle {
                line.current = line.waiting.pop_front();
            }
            idle && line.current.is_some()
        };
        if starts {
            self.slow.run(SLOW_MILLISECONDS, move || {
                self.progress.set(Some(0.0));
                self.end_stale_job();
            });
            self.warm_up();
        }
        let line = &mut *self.line.write_value();
        let Some(running) = line.running.as_mut().filter(|running| running.ready) else { return };
        if let Some(request) = line.current.as_mut().and_then(|job| job.request.take()) {
            let (bytes, files) = request(std::mem::take(&mut running.new));
            let bytes = Uint8Array::from(&bytes[..]);
            let parts: Array =
                [JsValue::from(&bytes)].into_iter().chain(files.into_iter().map(JsValue::from)).collect();
            _ = running.worker.post_message_with_transfer(&parts, &Array::of1(&bytes.buffer()));
        }
    }

    fn hear(self, event: &Event) {
        let Some(data) = event.dyn_ref::<MessageEvent>().map(MessageEvent::data) else {
            event.prevent_default();
            let was_ready = self.line.read_value().running.as_ref().is_some_and(|running| running.ready);
            if !was_ready {
                return self.fail_all(Halt::Unavailable);
            }
            self.stop_worker();
            return self.finish(Err(Halt::Crashed));
        };
        if let Some(share) = data.as_f64() {
            self.progress.update(|progress| *progress = progress.map(|_| share as f32));
        } else if data.is_string() {
            self.line.write_value().running.iter_mut().for_each(|running| running.ready = true);
            self.advance();
        } else {
            self.finish(Ok(data.unchecked_into::<Uint8Array>().to_vec()));
        }
    }

    fn finish(self, result: Result<Vec<u8>, Halt>) {
        let job = self.line.write_value().current.take();
        self.slow.cancel();
        self.progress.set(None);
        if let Some(reply) = job.and_then(|job| job.reply) {
            reply(result);
        }
        // The next job waits a turn, so that this reply is drawn first and a newer question can still replace it.
        after(0, move || self.advance());
    }

    fn end_stale_job(self) {
        let stale = |job: &Job| job.reply.is_none() && job.request.is_none();
        if self.line.read_value().current.as_ref().is_some_and(stale) {
            self.stop_worker();
            self.finish(Err(Halt::Cancelled));
        }
    }

    fn fail_all(self, halt: Halt) {
        self.stop_worker();
        let waiting = std::mem::take(&mut self.line.write_value().waiting);
        self.finish(Err(halt));
        waiting.into_iter().filter_map(|job| job.reply).for_each(|reply| reply(Err(halt)));
    }

    fn stop_worker(self) {
        if let Some(running) = self.line.write_value().running.take() {
            running.worker.set_onmessage(None);
            running.worker.set_onerror(None);
            running.worker.terminate();
        }
    }
}

//! A Web Worker. `gloo`'s cannot be stopped in the middle of a job, so it is not used.

use gloo::events::{EventListener, EventListenerOptions};
use js_sys::{Array, Uint8Array};
use pathlens::page::{Message, Program, WorkerEvent};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Event, MessageEvent, WorkerOptions};

use super::dom::{asset_url, tell_boot};
use crate::sender::Sender;

/// Dropping it stops it.
pub struct Worker {
    worker: web_sys::Worker,
    _listeners: [EventListener; 2],
}

impl Worker {
    pub fn start(program: Program, sender: Sender) -> Option<Self> {
        let options = WorkerOptions::new();
        options.set_name(match program {
            Program::Solver => "worker",
            Program::Toolbox | Program::Packer => "toolbox",
        });
        let worker = web_sys::Worker::new_with_options(&asset_url("launch.js"), &options).ok()?;
        let listen = |name| {
            let handler: Box<dyn FnMut(&Event)> =
                Box::new(move |event| sender.send(Message::Worker(program, on_message(event))));
            EventListener::new_with_options(&worker, name, EventListenerOptions::enable_prevent_default(), handler)
        };
        Some(Self { _listeners: ["message", "error"].map(listen), worker })
    }

    pub fn post(&self, request: &[u8], files: impl Iterator<Item = JsValue>) {
        let bytes = Uint8Array::from(request);
        let parts: Array = [JsValue::from(&bytes)].into_iter().chain(files).collect();
        _ = self.worker.post_message_with_transfer(&parts, &Array::of1(&bytes.buffer()));
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// The other side is `common/serve.rs`.
fn on_message(event: &Event) -> WorkerEvent {
    let Some(data) = event.dyn_ref::<MessageEvent>().map(MessageEvent::data) else {
        event.prevent_default();
        tell_boot("pathlens-missing");
        return WorkerEvent::Failed;
    };
    match data.as_f64() {
        Some(share) => WorkerEvent::Progress(share as f32),
        None if data.is_string() => WorkerEvent::Ready,
        None => WorkerEvent::Reply(data.unchecked_into::<Uint8Array>().to_vec()),
    }
}

//! Carries out the page's effects.

use std::cell::RefCell;

use gloo::file::Blob;
use gloo::net::http::Request;
use gloo::timers::callback::Timeout;
use leptos::prelude::window;
use pathlens::page::{Effect, Message, Timer, WorkerEvent};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{BeforeUnloadEvent, ClipboardEvent, Event, HtmlInputElement};

use super::dom::{after_render, asset_url, find, focus, tell_boot};
use super::files::{Files, download};
use super::picture::{download_picture, download_png};
use super::storage;
use super::workers::Worker;
use crate::sender::Sender;

pub struct Adapters {
    sender: Sender,
    timers: RefCell<Vec<(Timer, Timeout)>>,
    /// By [`pathlens::page::Program`].
    workers: RefCell<[Option<Worker>; 3]>,
    pub(super) files: Files,
}

impl Adapters {
    pub fn new(sender: Sender) -> Self {
        Self { sender, timers: RefCell::default(), workers: RefCell::default(), files: Files::default() }
    }

    /// Returns whether `event` was consumed.
    pub fn carry_out(&self, effects: Vec<Effect>, event: Option<&Event>) -> bool {
        let is_consumed = effects.iter().any(|effect| matches!(effect, Effect::Consume));
        for effect in effects {
            self.run(effect, event);
        }
        is_consumed
    }

    fn run(&self, effect: Effect, event: Option<&Event>) -> Option<()> {
        let sender = self.sender;
        match effect {
            Effect::Consume => {
                event?.prevent_default();
                // Before version 119, Chrome asks whether to leave only if this is set.
                event?.dyn_ref::<BeforeUnloadEvent>()?.set_return_value("unsaved");
            }
            Effect::SetTimer(timer, milliseconds) => {
                self.cancel(timer);
                let ring: Box<dyn FnOnce()> = Box::new(move || sender.send(Message::Timer(timer)));
                self.timers.borrow_mut().push((timer, Timeout::new(milliseconds, ring)));
            }
            Effect::CancelTimer(timer) => self.cancel(timer),

            Effect::StartWorker(program) => match Worker::start(program, sender) {
                Some(worker) => self.workers.borrow_mut()[program as usize] = Some(worker),
                None => after_render(move || sender.send(Message::Worker(program, WorkerEvent::Failed))),
            },
            Effect::StopWorker(program) => self.workers.borrow_mut()[program as usize] = None,
            Effect::Post { program, request, files } => self.workers.borrow()[program as usize]
                .as_ref()?
                .post(&request, files.iter().map(|file| self.files.get(file))),
            Effect::Fetch { id, path } => {
                spawn_local(async move { sender.send(Message::Fetched { id, text: fetch(&path).await }) })
            }
            Effect::Store { id, request } => {
                let reply = storage::carry_out(request);
                spawn_local(async move { sender.send(Message::Stored { id, reply: reply.await }) })
            }

            Effect::PushHistory => window().history().ok()?.push_state(&JsValue::NULL, "").ok()?,
            Effect::ShowAddress { url, saved } => show_address(&url, saved.map_or(JsValue::NULL, Into::into)).ok()?,
            Effect::Reload => tell_boot("pathlens-reload"),

            Effect::Focus(selector) => focus(selector),
            Effect::FocusWhenShown(selector) => after_render(move || focus(&selector)),
            Effect::ScrollToTop(selector) => {
                after_render(move || find(selector).iter().for_each(|top| top.set_scroll_top(0)))
            }
            Effect::RevealRow { top, height, scroll_ratio } => {
                after_render(move || _ = reveal_row(top, height, scroll_ratio))
            }

            Effect::PickFiles => find("#file")?.click(),
            Effect::Download { name, media_type, text } => {
                download(&name, Blob::new_with_options(text.as_bytes(), Some(media_type)))
            }
            Effect::DownloadBytes { name, media_type, bytes } => {
                download(name, Blob::new_with_options(&bytes[..], Some(media_type)))
            }
            Effect::DownloadPng { name, svg } => spawn_local(async move {
                if download_png(&svg, name).await.is_err() {
                    sender.send(Message::PictureFailed);
                }
            }),
            Effect::DownloadPicture { selector, name, as_png } => spawn_local(async move {
                if download_picture(&selector, name, as_png).await.is_err() {
                    sender.send(Message::PictureFailed);
                }
            }),
            Effect::SetClipboard(text) => {
                event?.dyn_ref::<ClipboardEvent>()?.clipboard_data()?.set_data("text/plain", &text).ok()?
            }
            Effect::CopyField(id) => copy_field(id, sender)?,
            Effect::Print => window().print().ok()?,
            // Any site may embed an exercise, and a practice score is no secret from it.
            Effect::PostToParent(json) => {
                window().parent().ok()??.post_message(&js_sys::JSON::parse(&json).ok()?, "*").ok()?
            }
        }
        Some(())
    }

    fn cancel(&self, timer: Timer) {
        self.timers.borrow_mut().retain(|&(set, _)| set != timer);
    }
}

async fn fetch(path: &str) -> Option<String> {
    let response = Request::get(&asset_url(path)).send().await.ok()?;
    if !response.ok() {
        tell_boot("pathlens-missing");
        return None;
    }
    response.text().await.ok()
}

/// Browsers limit how often the history may be written, so an entry that is right is left alone.
fn show_address(url: &str, saved: JsValue) -> Result<(), JsValue> {
    let history = window().history()?;
    if history.state()? != saved || window().location().href()? != url {
        history.replace_state_with_url(&saved, "", Some(url))?;
    }
    Ok(())
}

fn reveal_row(top: f64, height: f64, scroll_ratio: f64) -> Option<()> {
    let scroller = find(".scroller")?;
    // The header lies over one row's worth.
    let room = f64::from(scroller.client_height()) - 2.2 * height;
    scroller.set_scroll_top(
        ((f64::from(scroller.scroll_top()) * scroll_ratio).min(top).max(top - room) / scroll_ratio) as i32,
    );
    Some(())
}

/// The field stays selected, so that it can be copied by hand where the browser refuses.
fn copy_field(id: &'static str, sender: Sender) -> Option<()> {
    let field: HtmlInputElement = find(&format!("#{id}"))?.unchecked_into();
    field.select();
    let written = window().is_secure_context().then(|| window().navigator().clipboard().write_text(&field.value()))?;
    spawn_local(async move {
        if JsFuture::from(written).await.is_ok() {
            sender.send(Message::FieldCopied(id));
        }
    });
    Some(())
}

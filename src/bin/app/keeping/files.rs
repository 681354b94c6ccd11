//! Files in, by button, drop or paste; and the saved file out.

use std::cell::RefCell;

use leptos::prelude::*;
use pathlens::document::{Document, is_saved_document};
use pathlens::formats::MAX_FILE_BYTES;
use web_sys::{ClipboardEvent, DragEvent, File, FileList, HtmlInputElement};

use super::autosave::{NIMBLE_ROWS, rows};
use crate::browser::{blob, comes_from, download, find, listen};
use crate::canvas::actions;
use crate::dialogs::import;
use crate::state::app;
use crate::workers::errand::Errand;
use crate::workers::send;

type Taker = Box<dyn FnOnce(Vec<File>)>;

thread_local! {
    /// Who asked for the files that are being chosen; otherwise they are imported.
    static TAKER: RefCell<Option<Taker>> = const { RefCell::new(None) };
}

pub fn pick_files(take: impl FnOnce(Vec<File>) + 'static) {
    TAKER.set(Some(Box::new(take)));
    find("#file").into_iter().for_each(|input| input.click());
}

fn receive(list: Option<FileList>, take: Taker) {
    let files: Vec<File> =
        list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect();
    if let Some(file) = files.iter().find(|file| file.size() > MAX_FILE_BYTES as f64) {
        app().warn(format!(
            "{} is {} MB, and the limit is 100 MB a file.",
            file.name(),
            (file.size() / 1e6).ceil() as u32
        ));
    } else if !files.is_empty() {
        take(files);
    }
}

pub fn text_file(text: &str) -> Vec<File> {
    File::new_with_str_sequence(&js_sys::Array::of1(&text.into()), "Pasted text").into_iter().collect()
}

pub fn download_document(document: Document) {
    let title = document.about.title.clone();
    let deliver = move |json: String| download(&title, "pathlens.json", &blob(&json, "application/json"));
    if rows(&document) <= NIMBLE_ROWS {
        deliver(document.to_json())
    } else {
        send(Errand::Save(Box::new(document)), deliver)
    }
}

/// Copy, cut and paste act on the graph unless a field, a dialog or selected text has a better claim.
fn is_for_graph(event: &ClipboardEvent) -> bool {
    !comes_from(event, "input, textarea, dialog")
        && (document().active_element().is_some_and(|focus| focus.id() == "canvas") || event.type_() == "paste")
}

fn copy(event: &ClipboardEvent) -> Option<()> {
    let fragment = is_for_graph(event).then(actions::copy)??;
    event.prevent_default();
    event.clipboard_data()?.set_data("text/plain", &fragment.to_json()).ok()
}

fn paste(event: &ClipboardEvent) -> Option<()> {
    let data = event.clipboard_data().filter(|_| is_for_graph(event))?;
    event.prevent_default();
    match data.get_data("text/plain").ok()? {
        text if text.trim().is_empty() => receive(data.files(), Box::new(import::begin)),
        text if is_saved_document(text.as_bytes()) && text.len() < 2_000_000 => match Document::from_json(&text) {
            Ok(fragment) if !fragment.placement.points.is_empty() => actions::paste(fragment, None),
            _ => import::begin(text_file(&text)),
        },
        text => import::begin(text_file(&text)),
    }
    Some(())
}

/// The page's one file input, and the veil shown while files are dragged over it.
pub fn view() -> AnyView {
    let is_over = RwSignal::new(false);
    let has_files =
        |event: &DragEvent| event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0));
    listen("dragover", move |event: DragEvent| {
        if has_files(&event) {
            event.prevent_default();
            is_over.set(true);
        }
    });
    listen("dragleave", move |_: DragEvent| is_over.set(false));
    listen("drop", move |event: DragEvent| {
        if has_files(&event) {
            event.prevent_default();
            is_over.set(false);
            receive(event.data_transfer().and_then(|data| data.files()), Box::new(import::begin));
        }
    });
    listen("copy", |event| _ = copy(&event));
    listen("cut", |event| copy(&event).into_iter().for_each(|()| actions::delete()));
    listen("paste", |event| _ = paste(&event));
    let chosen = |event: web_sys::Event| {
        let input: HtmlInputElement = event_target(&event);
        receive(input.files(), TAKER.take().unwrap_or(Box::new(import::begin)));
        input.set_value("");
    };
    view! {
        <input id="file" type="file" multiple hidden on:change=chosen on:cancel=|_: web_sys::Event| TAKER.set(None) />
        <div class="veil" hidden=move || !is_over.get()>"Drop to open. Your files never leave this browser."</div>
    }
    .into_any()
}

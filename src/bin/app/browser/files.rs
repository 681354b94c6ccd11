//! The user's files, which the page knows only by number; and downloads.

use std::cell::RefCell;

use gloo::file::{Blob, File, ObjectUrl};
use gloo::timers::callback::Timeout;
use leptos::prelude::document;
use pathlens::page::Upload;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{FileList, HtmlAnchorElement};

/// A browser may start to read a download's address well after the click.
const DOWNLOAD_MILLISECONDS: u32 = 60_000;

#[derive(Default)]
pub struct Files(RefCell<Vec<web_sys::File>>);

impl Files {
    pub fn keep(&self, list: Option<FileList>) -> Vec<Upload> {
        let mut kept = self.0.borrow_mut();
        let files = list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index)));
        let keep = |file: web_sys::File| {
            let upload = Upload::File { id: kept.len(), name: file.name(), bytes: file.size() };
            kept.push(file);
            upload
        };
        files.map(keep).collect()
    }

    pub fn get(&self, upload: &Upload) -> JsValue {
        match upload {
            Upload::File { id, .. } => self.0.borrow()[*id].clone().into(),
            Upload::Text(text) => {
                let file = File::new(&upload.name(), text.as_str());
                AsRef::<web_sys::File>::as_ref(&file).clone().into()
            }
        }
    }
}

pub fn download(name: &str, contents: Blob) {
    let url = ObjectUrl::from(contents);
    let link: HtmlAnchorElement = document().create_element("a").expect("a valid tag").unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    Timeout::new(DOWNLOAD_MILLISECONDS, move || drop(url)).forget();
}

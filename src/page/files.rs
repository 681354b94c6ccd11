//! Files and text in, by button, drop or paste; and the clipboard.

use super::canvas::actions;
use super::dialogs::import;
use super::effect::{Effect, Upload};
use super::state::Page;
use crate::document::{Document, is_saved_document};
use crate::graph::limits::{MAX_FILE_BYTES, MAX_SAVED_BYTES};
use crate::text::t;

/// Longer text is no copied selection, and is left to the toolbox.
const MAX_FRAGMENT_BYTES: usize = 2_000_000;

pub fn receive(page: &mut Page, files: Vec<Upload>) {
    let taker = page.pending.files.take();
    for file in &files {
        let Upload::File { name, bytes, .. } = file else { continue };
        // Only the toolbox sees inside, and tells saved graphs from other files of these kinds.
        let may_be_saved = [".json", ".pathlens", ".zip"].iter().any(|ending| name.ends_with(ending));
        let limit = if may_be_saved { MAX_SAVED_BYTES } else { MAX_FILE_BYTES };
        if *bytes > limit as f64 {
            let size = (bytes / 1e6).ceil() as u32;
            let limit = limit / 1_000_000;
            return page.warn(t!("{name} is {size} MB, and the limit is {limit} MB a file.", name, size, limit));
        }
    }
    match taker {
        _ if files.is_empty() => {}
        Some(take) => take(page, files),
        None => import::begin(page, files),
    }
}

pub fn copy(page: &mut Page, cuts: bool) {
    if let Some(json) = actions::copy(page).map(Document::to_json) {
        page.effects.extend([Effect::Consume, Effect::SetClipboard(json)]);
        if cuts {
            actions::delete(page);
        }
    }
}

pub fn paste(page: &mut Page, text: String, files: Vec<Upload>) {
    page.effect(Effect::Consume);
    if text.trim().is_empty() {
        return receive(page, files);
    }
    let may_be_fragment = text.len() < MAX_FRAGMENT_BYTES && is_saved_document(text.as_bytes());
    match may_be_fragment.then(|| Document::from_json(&text)) {
        Some(Ok(fragment)) if !fragment.placement.points.is_empty() => actions::paste(page, fragment, None),
        _ => import::begin(page, vec![Upload::Text(text)]),
    }
}

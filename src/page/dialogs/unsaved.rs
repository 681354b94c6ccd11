//! What is not saved: the mark beside the title, the warning, and the list behind both.

use crate::controls::{button, group, line, paragraph, sign_button, text, when};
use crate::document::Document;
use crate::page::downloads::download_document;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::autosave::{self, failed_saves, unsaved};
use crate::page::storage::opening::{self, Visit};
use crate::render::words::count;

const EMBEDDED: &str = "This page is embedded in another, and saves nothing.";

struct UnsavedList;

fn open(page: &mut Page) {
    page.open_dialog(UnsavedList);
}

fn title(document: &Document) -> &str {
    if document.about.title.is_empty() { "Untitled" } else { &document.about.title }
}

fn download(id: u32) -> impl Fn(&mut Page) {
    move |page| {
        let latest = unsaved(page).find(|document| document.id == id).cloned();
        if let Some(document) = latest {
            download_document(page, document);
        }
    }
}

/// For beside the title.
pub fn mark(page: &Page) -> Control {
    let shown = page.open_document();
    let is_lost = shown.trouble.is_some() || (shown.is_unsaved && page.shell.is_embedded);
    let label = match (is_lost, failed_saves(page).count()) {
        (true, 0 | 1) => "Not saved".to_owned(),
        (true, all) => format!("{} not saved", count(all, "graph")),
        (false, 0) if unsaved(page).next().is_some() => return text("save-state", "Saving…"),
        (false, 0) => return when(shown.is_stored(), || text("save-state", "Saved")),
        (false, others) => format!("{} not saved", count(others, "other graph")),
    };
    button("unsaved float", &label, open)
}

/// It stays until the work is saved or the user dismisses it, whatever else there is to say.
pub fn warning(page: &Page) -> Control {
    let mut failed_saves = failed_saves(page).filter(|_| !page.work.saving.is_warning_dismissed);
    let Some((document, cause)) = failed_saves.next() else { return Control::default() };
    let (words, action) = match failed_saves.count() {
        0 => (format!("“{}” is not saved.", title(document)), button("primary", "Download", download(document.id))),
        more => (format!("{} are not saved.", count(more + 1, "graph")), button("primary", "Show them", open)),
    };
    let dismiss = sign_button("×", "Dismiss", |page: &mut Page| page.work.saving.is_warning_dismissed = true);
    group("message", vec![text("", &format!("{cause} {words}")), action, dismiss])
}

fn row(page: &Page, document: &Document) -> Control {
    let id = document.id;
    let trouble = page.work.documents[id as usize].trouble.as_deref();
    let mut buttons = vec![button("primary", "Download", download(id))];
    if id != page.document().id {
        buttons.push(button("", "Open", move |page| opening::return_to(page, id, Visit::New)));
        buttons.push(button("", "Discard", move |page: &mut Page| {
            let open = &mut page.work.documents[id as usize];
            (open.left, open.trouble, open.is_unsaved) = (None, None, false);
        }));
    }
    let state = trouble.unwrap_or(if page.shell.is_embedded { EMBEDDED } else { "Saving…" });
    group("", vec![paragraph("lead", title(document)), text("hint", state), line(buttons)])
}

impl Dialog for UnsavedList {
    fn title(&self) -> &'static str {
        "Not saved"
    }

    fn content(&self, page: &Page) -> Vec<Control> {
        let rows: Vec<_> = unsaved(page).map(|document| row(page, document)).collect();
        if rows.is_empty() {
            return vec![paragraph("", "Nothing is waiting to be saved.")];
        }
        let retry = when(!page.shell.is_embedded, || {
            let advice = text("hint", "Deleting recent graphs, under Examples, makes room.");
            line(vec![button("", "Try saving again", autosave::save_all), advice])
        });
        vec![
            paragraph("", "Closing this tab would lose these changes. Download them to keep them."),
            group("unsaved-list", rows),
            retry,
        ]
    }
}

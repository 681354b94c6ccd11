//! What is not saved: the mark beside the title, the warning, and the list behind both.

use crate::controls::{Button, button, group, line, paragraph, primary_button, sign_button, text, when};
use crate::document::Document;
use crate::page::downloads::download_document;
use crate::page::model::documents::shown_title;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::autosave::{self, failed_saves, unsaved};
use crate::page::storage::opening::{self, Visit};
use crate::text::{sentences, t};

struct UnsavedList;

fn open(page: &mut Page) {
    page.open_dialog(UnsavedList);
}

fn download(id: u32) -> impl Fn(&mut Page) {
    move |page| {
        let latest = unsaved(page).find(|document| document.id == id).cloned();
        if let Some(document) = latest {
            download_document(page, document);
        }
    }
}

/// The mark beside the title, which says whether the graph is saved.
pub fn mark(page: &Page) -> Control {
    let shown = page.open_document();
    let is_lost = shown.save_error.is_some() || (shown.is_unsaved && page.shell.is_embedded);
    let label = match (is_lost, failed_saves(page).count()) {
        (true, 0 | 1) => t!("Not saved"),
        (true, all) => t!("{count} graph not saved" | "{count} graphs not saved", count = all),
        (false, 0) if unsaved(page).next().is_some() => return text("save-state", t!("Saving…")),
        (false, 0) => return when(shown.is_stored(), || text("save-state", t!("Saved"))),
        (false, others) => t!("{count} other graph not saved" | "{count} other graphs not saved", count = others),
    };
    Button::new("unsaved float", label).on_press("not-saved", open)
}

/// It stays until the work is saved or the user dismisses it, whatever else there is to say.
pub fn warning(page: &Page) -> Control {
    let mut failed_saves = failed_saves(page).filter(|_| !page.work.saving.is_warning_dismissed);
    let Some((document, cause)) = failed_saves.next() else { return Control::default() };
    let (words, action) = match failed_saves.count() {
        0 => (
            t!("“{title}” is not saved.", title = shown_title(&document.about.title)),
            primary_button("download-unsaved", t!("Download"), download(document.id)),
        ),
        more => (
            t!("{count} graph is not saved." | "{count} graphs are not saved.", count = more + 1),
            primary_button("show-unsaved", t!("Show them"), open),
        ),
    };
    let dismiss = sign_button("dismiss-unsaved", '×', t!("Dismiss"), |page: &mut Page| {
        page.work.saving.is_warning_dismissed = true
    });
    group("message", vec![text("", sentences(&[cause, &words])), action, dismiss])
}

fn row(page: &Page, document: &Document) -> Control {
    let id = document.id;
    let mut buttons = vec![primary_button(format!("download-{id}"), t!("Download"), download(id))];
    if id != page.document().id {
        buttons.push(button(format!("open-{id}"), t!("Open"), move |page| opening::return_to(page, id, Visit::New)));
        buttons.push(button(format!("discard-{id}"), t!("Discard"), move |page: &mut Page| {
            let open = &mut page.work.documents[id as usize];
            (open.left, open.save_error, open.is_unsaved) = (None, None, false);
        }));
    }
    let state = match &page.work.documents[id as usize].save_error {
        Some(cause) => cause.clone(),
        None if page.shell.is_embedded => t!("This page is embedded in another, and saves nothing."),
        None => t!("Saving…"),
    };
    group("", vec![paragraph("lead", shown_title(&document.about.title)), text("hint", state), line(buttons)])
}

impl Dialog for UnsavedList {
    fn title(&self) -> String {
        t!("Not saved")
    }

    fn content(&self, page: &Page) -> Vec<Control> {
        let rows: Vec<_> = unsaved(page).map(|document| row(page, document)).collect();
        if rows.is_empty() {
            return vec![paragraph("", t!("Nothing is waiting to be saved."))];
        }
        let retry = when(!page.shell.is_embedded, || {
            let advice = text("hint", t!("Deleting recent graphs, under Examples, makes room."));
            line(vec![button("save-again", t!("Try saving again"), autosave::save_all), advice])
        });
        vec![
            paragraph("", t!("Closing this tab would lose these changes. Download them to keep them.")),
            group("unsaved-list", rows),
            retry,
        ]
    }
}

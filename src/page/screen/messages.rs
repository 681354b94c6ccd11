//! Notices, offers and progress bars. A dialog covers them, so it shows them too.

use crate::controls::{Kind, button, group, paragraph, primary_button, sign_button, text, when};
use crate::page::dialogs::unsaved;
use crate::page::effect::Program;
use crate::page::jobs;
use crate::page::model::documents::Update;
use crate::page::state::{Control, Page};
use crate::page::storage::{autosave, updating};
use crate::text::t;

#[derive(Clone, Default, PartialEq)]
pub struct Messages {
    /// What is read out at once.
    pub alerts: Vec<Control>,
    pub statuses: Vec<Control>,
    /// Only for screen readers.
    pub announcement: String,
}

#[derive(Clone, Default, PartialEq)]
pub struct DialogScreen {
    /// Each dialog that is opened gets a new number.
    pub serial: u32,
    pub title: String,
    pub content: Vec<Control>,
    pub alerts: Vec<Control>,
    pub statuses: Vec<Control>,
}

fn notice(page: &Page, is_problem: bool) -> Control {
    let Some(notice) = page.shell.notice.as_ref().filter(|notice| notice.is_problem == is_problem) else {
        return Control::default();
    };
    let dismiss = sign_button("dismiss-notice", '×', t!("Dismiss"), |page: &mut Page| page.shell.notice = None);
    group(if is_problem { "message problem" } else { "message" }, vec![text("", notice.text.clone()), dismiss])
}

fn progress(words: String, share: f32, cancel: Control) -> Control {
    let bar = Kind::Progress { name: t!("Progress"), share: (share > 0.0).then_some((share * 100.0) as u32) };
    group("message", vec![text("", words), Control::showing(bar), cancel])
}

fn working(share: Option<f32>, program: Program) -> Control {
    let cancel = || {
        button(if program == Program::Solver { "cancel-answer" } else { "cancel-job" }, t!("Cancel"), move |page| {
            jobs::cancel(page, program)
        })
    };
    share.map(|share| progress(t!("Working…"), share, cancel())).unwrap_or_default()
}

/// A document on its way, or else any slow job of the toolbox.
fn loading(page: &Page) -> Control {
    let Some(opening) = page.pending.opening.as_ref().filter(|opening| opening.is_slow) else {
        return working(page.pending.toolbox.progress, Program::Toolbox);
    };
    // Closing a dialog cancels what it asked for, so a dialog needs no Cancel button here.
    let cancel = when(opening.dialog.is_none(), || {
        button("cancel-loading", t!("Cancel"), |page: &mut Page| page.pending.opening = None)
    });
    // Translators: {what} is a phrase such as "the example".
    progress(t!("Loading {what}…", what = opening.what.text()), 0.0, cancel)
}

/// It offers a reload only while that can keep the work.
fn update_offer(page: &Page) -> Control {
    let reload = || primary_button("reload", t!("Reload"), updating::accept);
    let (words, action) = match page.work.saving.update {
        Update::None => return Control::default(),
        Update::Accepted => (t!("Saving your work, and then reloading…"), Control::default()),
        Update::Offered if autosave::failed_saves(page).next().is_some() => (
            t!("A new version of Pathlens is ready. Download what is not saved before you reload the page."),
            Control::default(),
        ),
        Update::Offered if page.shell.is_embedded => (t!("A new version of Pathlens is ready."), reload()),
        Update::Offered => (t!("A new version of Pathlens is ready. Your work is saved before it reloads."), reload()),
    };
    let dismiss =
        sign_button("dismiss-update", '×', t!("Dismiss"), |page: &mut Page| page.work.saving.update = Update::None);
    group("message", vec![text("", words), action, dismiss])
}

impl Messages {
    pub(super) fn of(page: &Page) -> Self {
        let offer = page.shell.offer.as_ref().map(|(words, action)| {
            let dismiss = sign_button("dismiss-offer", '×', t!("Dismiss"), |page: &mut Page| page.shell.offer = None);
            group("message", vec![text("", words.clone()), action.clone(), dismiss])
        });
        let solving = working(page.pending.solver.progress, Program::Solver);
        Self {
            alerts: vec![notice(page, true), offer.unwrap_or_default(), unsaved::warning(page), update_offer(page)],
            statuses: vec![notice(page, false), solving, when(page.shell.dialog.is_none(), || loading(page))],
            announcement: page.shell.announcement.clone(),
        }
    }
}

impl DialogScreen {
    pub(super) fn of(page: &Page) -> Option<Self> {
        let (serial, dialog) = page.shell.dialog.as_ref()?;
        Some(Self {
            serial: *serial,
            title: dialog.title(),
            content: dialog.content(page),
            alerts: vec![paragraph(
                "problem",
                page.shell.notice.as_ref().map(|notice| notice.text.clone()).unwrap_or_default(),
            )],
            statuses: vec![loading(page)],
        })
    }
}

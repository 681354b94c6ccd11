//! Where to get a graph: new, recent, or an example.

use super::generate::RandomGraphForm;
use super::paste::PasteForm;
use crate::controls::{button, card, group, heading, line, section, sign_button, when};
use crate::document::{self, Document, Entry};
use crate::page::effect::Effect;
use crate::page::model::canvas::Tool;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::examples::{self, Example};
use crate::page::storage::opening::{self, Visit};
use crate::page::storage::store::store;
use crate::page::storage::{autosave, recent};
use crate::problems::presenter;
use crate::render::words::count;

#[derive(Default)]
pub struct Gallery {
    examples: Vec<Example>,
    /// Each with when it was saved, in words.
    recent: Vec<(Entry, String)>,
    /// The id of the record that one more press would delete.
    doomed: Option<String>,
}

pub fn open(page: &mut Page) {
    autosave::flush(page);
    let purpose = page.open_dialog(Gallery::default());
    list_recent(page);
    let show = |page: &mut Page, index| match index {
        Some(index) => page.change_dialog(|gallery: &mut Gallery| gallery.examples = index),
        None => page.warn("The examples could not be loaded. Check your connection, and try again."),
    };
    examples::fetch_index(page, purpose, Box::new(show));
}

fn list_recent(page: &mut Page) {
    let entries = document::recent::list(store(page)).unwrap_or_default().into_iter();
    let recent = entries.map(|entry| (entry.clone(), page.host.local_time(entry.saved_at))).collect();
    page.change_dialog(|gallery: &mut Gallery| gallery.recent = recent);
}

fn draw_new(page: &mut Page) {
    opening::open_graph(page, Document::default());
    page.tools.tool = Tool::Draw;
    page.effect(Effect::FocusWhenShown("#canvas".into()));
}

fn example_card(Example { id, title, notice, panel }: &Example) -> Control {
    let id = id.clone();
    card([title, presenter(*panel).title, notice], move |page| {
        examples::open(page, &id, Visit::New, Box::new(|page, ()| page.tools.tool = Tool::Select))
    })
}

impl Gallery {
    fn recent_row(&self, (entry, when): &(Entry, String)) -> Control {
        let title = if entry.title.is_empty() { "Untitled" } else { &entry.title };
        let (opened, doomed) = (entry.id.clone(), entry.id.clone());
        let opener = if entry.damaged {
            card([title, "Damaged", "Download the record as it is stored."], move |page| {
                recent::download_record(page, &opened)
            })
        } else {
            let size = format!("{}, {}", count(entry.vertices, "vertex"), count(entry.edges, "edge"));
            card([title, when, &size], move |page| recent::open(page, opened.clone(), Visit::New))
        };
        let remover = if self.doomed.as_ref() == Some(&entry.id) {
            button("", "Delete for good", move |page: &mut Page| {
                document::recent::forget(store(page), &doomed);
                list_recent(page);
            })
        } else {
            sign_button("×", &format!("Delete {title}"), move |page: &mut Page| {
                page.change_dialog(|gallery: &mut Self| gallery.doomed = Some(doomed.clone()))
            })
        };
        group("recent", vec![opener, remover])
    }
}

impl Dialog for Gallery {
    fn title(&self) -> &'static str {
        "Examples and your graphs"
    }

    fn content(&self, _: &Page) -> Vec<Control> {
        let ways = vec![
            button("primary", "Draw a new graph", draw_new),
            button("", "Random graph…", |page: &mut Page| _ = page.open_dialog(RandomGraphForm::default())),
            button("", "Paste edges…", |page: &mut Page| _ = page.open_dialog(PasteForm::default())),
        ];
        let recent = when(!self.recent.is_empty(), || {
            let rows = self.recent.iter().map(|entry| self.recent_row(entry)).collect();
            section("Recent graphs, saved in this browser", vec![group("cards", rows)])
        });
        vec![line(ways), heading("Examples"), group("cards", self.examples.iter().map(example_card).collect()), recent]
    }
}

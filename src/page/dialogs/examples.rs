//! Where to get a graph: new, recent, or an example.

use super::generate::RandomGraphForm;
use super::paste::PasteForm;
use super::recent;
use crate::controls::{button, card, group, heading, line, primary_button};
use crate::document::Document;
use crate::page::effect::Effect;
use crate::page::model::canvas::Tool;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::examples::{self, Example};
use crate::page::storage::opening::{self, Visit};
use crate::problems::presenter;
use crate::text::t;

#[derive(Default)]
pub struct Gallery {
    examples: Vec<Example>,
}

pub fn open(page: &mut Page) {
    let purpose = page.open_dialog(Gallery::default());
    recent::list(page);
    let show = |page: &mut Page, index| match index {
        Some(index) => page.change_dialog(|gallery: &mut Gallery| gallery.examples = index),
        None => page.warn(t!("The examples could not be loaded. Check your connection, and try again.")),
    };
    examples::fetch_index(page, purpose, Box::new(show));
}

pub fn draw_new(page: &mut Page) {
    opening::open_graph(page, Document::default());
    page.tools.tool = Tool::Draw;
    page.effect(Effect::FocusWhenShown("#canvas".into()));
}

fn example_card(Example { id, title, notice, panel }: &Example) -> Control {
    let id = id.clone();
    card(format!("example-{id}"), [title.clone(), presenter(*panel).title.text(), notice.clone()], move |page| {
        examples::open(page, &id, Visit::New, Box::new(|page, ()| page.tools.tool = Tool::Select))
    })
}

impl Dialog for Gallery {
    fn title(&self) -> String {
        t!("Examples and your graphs")
    }

    fn content(&self, page: &Page) -> Vec<Control> {
        let ways = vec![
            primary_button("draw-new", t!("Draw a new graph"), draw_new),
            button("random-graph", t!("Random graph…"), |page: &mut Page| {
                _ = page.open_dialog(RandomGraphForm::default())
            }),
            button("paste-graph", t!("Paste edges…"), |page: &mut Page| _ = page.open_dialog(PasteForm::default())),
        ];
        let recent = recent::content(page);
        vec![
            line(ways),
            heading(t!("Examples")),
            group("cards", self.examples.iter().map(example_card).collect()),
            recent,
        ]
    }
}

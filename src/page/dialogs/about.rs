//! A graph's name, size and credit.

use crate::controls::{field, paragraph, text_field};
use crate::document::{Document, Edit};
use crate::page::editing::apply;
use crate::page::state::{Control, Dialog, Page};
use crate::render::words::count;

pub struct AboutGraph;

impl Dialog for AboutGraph {
    fn title(&self) -> &'static str {
        "About this graph"
    }

    fn content(&self, page: &Page) -> Vec<Control> {
        let Document { about, graph, .. } = page.document();
        let size =
            format!("{}, {}.", count(graph.vertex_count(), "vertex"), count(graph.edges().len(), about.edge_noun()));
        vec![
            field("Title", text_field("Title", &about.title, |page, title| _ = apply(page, Edit::Retitle(title)))),
            paragraph("", &size),
            paragraph("", &about.notice),
            paragraph("hint", &about.credit),
        ]
    }
}

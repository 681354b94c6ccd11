//! A graph's name, size and credit.

use crate::controls::{field, paragraph, text_field};
use crate::document::{Document, Edit};
use crate::page::editing::apply;
use crate::page::state::{Control, Dialog, Page};
use crate::text::{t, vertex_count};

pub struct AboutGraph;

impl Dialog for AboutGraph {
    fn title(&self) -> String {
        t!("About this graph")
    }

    fn content(&self, page: &Page) -> Vec<Control> {
        let Document { about, graph, .. } = page.document();
        let vertices = vertex_count(graph.vertex_count());
        let edges = about.edge_noun().counted(graph.edges().len());
        vec![
            field(
                t!("Title"),
                text_field("graph-title", t!("Title"), &about.title, |page, title| {
                    _ = apply(page, Edit::Retitle(title))
                }),
            ),
            paragraph("", t!("{vertices}, {edges}.", vertices, edges)),
            paragraph("", about.notice.clone()),
            paragraph("hint", about.credit.clone()),
        ]
    }
}

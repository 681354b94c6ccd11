//! Edges typed or pasted as text.

use std::sync::Arc;

use super::import;
use crate::controls::{Input, Kind, group, primary_button, text};
use crate::page::effect::Upload;
use crate::page::state::{Control, Dialog, Page};
use crate::text::t;

#[derive(Clone, Default)]
pub struct PasteForm {
    /// Whether the lines are added to this graph, or open as a new one.
    appends: bool,
    lines: String,
}

impl PasteForm {
    pub fn appending() -> Self {
        Self { appends: true, ..Self::default() }
    }
}

fn submit(page: &mut Page) {
    let Some(PasteForm { appends, lines }) = page.dialog::<PasteForm>().cloned() else { return };
    if appends { import::append(page, lines) } else { import::begin(page, vec![Upload::Text(lines)]) }
}

impl Dialog for PasteForm {
    fn title(&self) -> String {
        t!("Paste edges")
    }

    fn content(&self, _: &Page) -> Vec<Control> {
        let (hint, label) = if self.appends {
            (
                t!("One edge a line, such as A B 7, or A -> B 7 for one way; or rows from a spreadsheet."),
                t!("Add edges"),
            )
        } else {
            (
                t!("Lines such as A B 7, cells from a spreadsheet, a matrix, or the text of any graph file."),
                t!(context = "button", "Preview"),
            )
        };
        let typed = |page: &mut Page, input| {
            if let Input::Text(lines) = input {
                page.change_dialog(|form: &mut Self| form.lines = lines);
            }
        };
        vec![
            text("hint", hint),
            Control::new("pasted-edges".into(), Kind::TextArea { name: t!("Edges") }, vec![], Some(Arc::new(typed))),
            group("actions", vec![primary_button("read-pasted", label, submit)]),
        ]
    }
}

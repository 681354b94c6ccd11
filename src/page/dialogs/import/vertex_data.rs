//! The preview of a table of vertices before it is added to the open graph.

use super::map::DISTANCE_OFFER;
use super::{FilePreview, present};
use crate::controls::{button, checkbox, group, line, link_button, paragraph, primary_button, text, when};
use crate::document::Edit;
use crate::formats::{Choice, Options};
use crate::page::editing;
use crate::page::effect::Upload;
use crate::page::jobs::or_warn;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::opening;
use crate::protocol::jobs::{ReadVertexData, VertexData};
use crate::text::{comma_list, message, t};

struct VertexDataPreview {
    files: Vec<Upload>,
    /// The data, or else what is ambiguous about the files and the ways to settle it.
    outcome: Result<VertexData, (String, Vec<Choice>)>,
    adds_distance: bool,
    /// The same files as a graph, when the user did not say which they are.
    as_graph: Option<FilePreview>,
}

pub fn read(page: &mut Page, files: Vec<Upload>) {
    run(page, files, Options::default(), None);
}

/// Files that do not fit the open graph get their own preview.
pub(super) fn read_or_present(page: &mut Page, preview: FilePreview) {
    run(page, preview.request.files.clone(), Options::default(), Some(preview));
}

fn run(page: &mut Page, files: Vec<Upload>, options: Options, as_graph: Option<FilePreview>) {
    let job = ReadVertexData(page.document().clone(), options);
    let sent = files.clone();
    let show = move |page: &mut Page, outcome: Result<VertexData, (String, Vec<Choice>)>| match outcome {
        Err((cause, choices)) if choices.is_empty() => match as_graph {
            Some(preview) => present(page, preview),
            None => page.warn(cause),
        },
        outcome => {
            let adds_distance = page.graph().weights().next().is_none();
            page.open_dialog(VertexDataPreview { files, outcome, adds_distance, as_graph });
        }
    };
    opening::run(page, message!("the table"), &job, sent, or_warn(Box::new(show)));
}

fn add(page: &mut Page) {
    let Some(VertexDataPreview { outcome: Ok(data), adds_distance, .. }) = page.dialog() else { return };
    let (columns, placement) = (data.columns.clone(), data.placement.clone());
    let adds_distance = *adds_distance && data.could_have_distance;
    if editing::apply(page, Edit::SetVertexColumns { columns, placement, adds_distance }) {
        page.close_dialog();
    }
}

impl Dialog for VertexDataPreview {
    fn title(&self) -> String {
        t!("Add vertex data")
    }

    fn content(&self, _: &Page) -> Vec<Control> {
        let body = match &self.outcome {
            Ok(VertexData { summary, warnings, could_have_distance, .. }) => {
                let set = |page: &mut Page, adds| page.change_dialog(|form: &mut Self| form.adds_distance = adds);
                vec![
                    text("lead", summary.clone()),
                    paragraph("hint", t!("Rows for vertices that the open graph lacks are left out.")),
                    when(*could_have_distance, || {
                        checkbox("with-distance", DISTANCE_OFFER.text(), self.adds_distance, set)
                    }),
                    group("remarks", warnings.iter().map(|warning| text("caveat", warning.clone())).collect()),
                ]
            }
            Err((cause, choices)) => {
                let choice = |(index, Choice { label, options, .. }): (usize, &Choice)| {
                    let files = self.files.clone();
                    let options = options.clone();
                    let as_graph = self.as_graph.clone();
                    button(format!("reading-{index}"), label.clone(), move |page| {
                        run(page, files.clone(), options.clone(), as_graph.clone())
                    })
                };
                vec![text("problem", cause.clone()), line(choices.iter().enumerate().map(choice).collect())]
            }
        };
        let names: Vec<_> = self.files.iter().map(Upload::name).collect();
        let add = when(self.outcome.is_ok(), || primary_button("add-vertex-data", t!("Add to the graph"), add));
        let as_graph = self.as_graph.clone().filter(|preview| preview.reading.preview.is_some()).map(|preview| {
            link_button("as-new-graph", t!("Open it as a new graph instead"), move |page| {
                present(page, preview.clone())
            })
        });
        let actions = group(
            "actions",
            vec![as_graph.unwrap_or_default(), button("cancel", t!("Cancel"), Page::close_dialog), add],
        );
        vec![paragraph("hint", comma_list(&names)), group("", body), actions]
    }
}

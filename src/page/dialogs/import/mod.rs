//! The preview of files before they replace the graph, or are added to it.

mod map;
mod settings;
pub mod vertex_data;

use std::sync::Arc;

use map::MapChoices;
use settings::{direction_question, settings};

use crate::controls::{Button, Kind, button, group, link_button, live, paragraph, text, when};
use crate::document::Edit;
use crate::formats::{Options, Part};
use crate::graph::Graph;
use crate::notation::words::excerpt;
use crate::page::editing;
use crate::page::effect::{Effect, Upload};
use crate::page::jobs::{or_warn, pick_files};
use crate::page::model::canvas::Tool;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::opening::{self, Origin, Visit};
use crate::protocol::jobs::{AlternativeReading, GraphSummary, Import, Located, Opened, Read, Reading, TakeGraph};
use crate::text::{and_list, comma_list, edge_count, message, t, vertex_count};

/// What to read, and how.
#[derive(Clone, Default)]
struct Request {
    files: Vec<Upload>,
    /// Whether the edges join the open graph.
    is_addition: bool,
    options: Options,
    map: MapChoices,
}

#[derive(Clone)]
struct FilePreview {
    /// The user's latest choices. The reading may still be that of earlier ones.
    request: Request,
    reading: Arc<Reading>,
    /// The places that the vertices were found at, or why they could not be looked up.
    located: Result<Option<Arc<Located>>, String>,
}

pub fn begin(page: &mut Page, files: Vec<Upload>) {
    read(page, Request { files, ..Request::default() });
}

/// Adds the edges of pasted text to the open graph. There is a preview only if the reader has something to say.
pub fn append(page: &mut Page, text: String) {
    read(page, Request { files: vec![Upload::Text(text)], is_addition: true, ..Request::default() });
}

fn read(page: &mut Page, request: Request) {
    let job = Read(request.options.clone(), request.is_addition);
    let sent = request.files.clone();
    let show = move |page: &mut Page, opened| match opened {
        Opened::Saved(document) => opening::open(page, *document, Origin::New, Visit::New),
        Opened::Archive(documents) => opening::open_all(page, documents),
        Opened::Read(reading) => map::locate(page, FilePreview { request, reading: reading.into(), located: Ok(None) }),
    };
    opening::run(page, message!("the file"), &job, sent, or_warn(Box::new(show)));
}

fn show(page: &mut Page, preview: FilePreview) {
    if let Some(open) = page.dialog::<FilePreview>() {
        let lost_alternatives = !open.reading.alternatives.is_empty() && preview.reading.alternatives.is_empty();
        *open = preview;
        if lost_alternatives {
            page.effect(Effect::FocusWhenShown("dialog .primary".into()));
        }
    } else if preview.may_be_of_vertices() && page.graph().vertex_count() > 0 {
        vertex_data::read_or_present(page, preview);
    } else if preview.request.is_addition && preview.needs_no_preview() {
        take(page, &preview);
    } else {
        present(page, preview);
    }
}

fn present(page: &mut Page, preview: FilePreview) {
    match &*preview.reading {
        // With nothing to preview or choose, a message says it all.
        Reading { outcome: Err(error), preview: None, alternatives, .. } if alternatives.is_empty() => page.warn(error),
        _ => _ = page.open_dialog(preview),
    }
}

fn reread(page: &mut Page, change: impl FnOnce(&mut Request)) {
    if let Some(preview) = page.dialog::<FilePreview>() {
        change(&mut preview.request);
        let request = preview.request.clone();
        read(page, request);
    }
}

fn size(summary: &GraphSummary) -> String {
    and_list(&[vertex_count(summary.vertices), edge_count(summary.edges)])
}

fn headline(summary: &GraphSummary) -> String {
    let size = size(summary);
    match summary.one_way_edges {
        // Translators: {size} is as in "5 vertices and 8 edges".
        0 => t!("{size}, all two-way.", size),
        all if all == summary.edges => t!("{size}, all one-way.", size),
        some => t!("{size}, {count} of them one-way." | "{size}, {count} of them one-way.", count = some, size),
    }
}

/// With no `options`, it is the reading on show.
fn reading_card(id: String, title: String, summary: Option<&GraphSummary>, options: Option<Options>) -> Control {
    let names = summary.map(|GraphSummary { first_names, vertices, .. }| {
        let mut names: Vec<_> = first_names.iter().map(|name| excerpt(name)).collect();
        if *vertices > names.len() {
            names.push("…".to_owned());
        }
        comma_list(&names)
    });
    let card = Kind::Card {
        title,
        kind: summary.map(size).unwrap_or_default(),
        about: names.unwrap_or_default(),
        thumbnail: summary.map(|summary| summary.thumbnail.clone()).unwrap_or_default(),
        is_on: Some(options.is_none()),
    };
    let choose = move |page: &mut Page, _| {
        if let Some(options) = &options {
            reread(page, |request| request.options = options.clone());
        }
    };
    Control::new(id.into(), card, vec![], Some(Arc::new(choose)))
}

fn alternatives(reading: &Reading) -> Control {
    let own =
        reading.outcome.iter().map(|summary| reading_card("reading".into(), t!("As read below"), Some(summary), None));
    let alternative = |(index, AlternativeReading { label, options, summary }): (usize, &AlternativeReading)| {
        reading_card(format!("reading-{index}"), label.clone(), summary.as_ref(), Some(options.clone()))
    };
    when(!reading.alternatives.is_empty(), || {
        group("rivals", own.chain(reading.alternatives.iter().enumerate().map(alternative)).collect())
    })
}

/// Takes in the graph that the toolbox last read.
fn take(page: &mut Page, preview: &FilePreview) {
    let extras = map::extras(page, preview);
    if preview.request.is_addition {
        let has_header = preview.reading.preview.as_ref().is_some_and(|preview| preview.has_header == Some(true));
        let add = move |page: &mut Page, graph| add_edges(page, graph, has_header);
        return opening::run(page, message!("the edges"), &TakeGraph(extras), vec![], or_warn(Box::new(add)));
    }
    let name = &preview.request.files.first().map(Upload::name).unwrap_or_default();
    let job = Import(name.rsplit_once('.').map_or(&**name, |(stem, _)| stem).to_owned(), extras);
    let open = |page: &mut Page, document| {
        page.tools.tool = Tool::Select;
        opening::open_graph(page, document);
    };
    opening::run(page, message!("the graph"), &job, vec![], or_warn(Box::new(open)));
}

fn add_edges(page: &mut Page, graph: Graph, has_header: bool) {
    if editing::apply(page, Edit::Append { graph: Box::new(graph), has_header }) {
        page.close_dialog();
        editing::fit_view(page);
    }
}

impl FilePreview {
    /// Returns true if the file says that it lists vertices, or is a table in which no ends of edges were found.
    fn may_be_of_vertices(&self) -> bool {
        let Reading { outcome, preview, is_of_vertices, .. } = &*self.reading;
        let table = preview.as_ref().filter(|preview| preview.parts_changeable && outcome.is_err());
        let is_end = |(_, part): &(String, Part)| matches!(part, Part::From | Part::Route);
        *is_of_vertices || (!self.request.is_addition && table.is_some_and(|table| !table.columns.iter().any(is_end)))
    }

    fn needs_no_preview(&self) -> bool {
        let Reading { outcome, preview, warnings, .. } = &*self.reading;
        let asks_direction = preview.as_ref().is_some_and(|preview| preview.looks_one_way.is_some());
        outcome.is_ok() && warnings.is_empty() && !asks_direction && matches!(self.located, Ok(None))
    }

    fn actions(&self, page: &Page) -> Control {
        let add_file =
            |page: &mut Page| pick_files(page, |page, more| reread(page, |request| request.files.extend(more)));
        let confirm = |page: &mut Page| {
            if let Some(preview) = page.dialog::<Self>().map(|preview| preview.clone()) {
                take(page, &preview);
            }
        };
        // What is imported is what is shown, so not while it is being read again.
        let is_disabled = page.pending.opening.is_some();
        let label = if self.request.is_addition { t!("Add edges") } else { t!("Import") };
        let actions = vec![
            link_button("add-file", t!("Add another file…"), add_file),
            button("cancel", t!("Cancel"), Page::close_dialog),
            when(self.reading.outcome.is_ok(), || {
                Button { is_disabled, ..Button::new("primary", label) }.on_press("import", confirm)
            }),
        ];
        group("actions", actions)
    }

    /// A table such as `town,population` reads as edges too, though as edges that fall apart.
    fn vertex_data_link(&self, page: &Page) -> Control {
        let falls_apart = self.reading.outcome.as_ref().map_or(true, |summary| summary.vertices > summary.edges + 1);
        let is_table = self.reading.preview.as_ref().is_some_and(|preview| preview.parts_changeable);
        let files = self.request.files.clone();
        when(is_table && falls_apart && page.graph().vertex_count() > 0, || {
            link_button("as-vertex-data", t!("Add it to the open graph as vertex data"), move |page| {
                vertex_data::read(page, files.clone())
            })
        })
    }
}

impl Dialog for FilePreview {
    fn title(&self) -> String {
        t!("Preview")
    }

    fn content(&self, page: &Page) -> Vec<Control> {
        let Reading { outcome, preview, warnings, .. } = &*self.reading;
        let preview = preview.as_ref();
        let options = &self.request.options;
        let verdict = match outcome {
            Ok(summary) => text("lead", headline(summary)),
            Err(error) => text("problem", error.clone()),
        };
        let is_tie = outcome.is_err() && !self.reading.alternatives.is_empty();
        let summary = preview.map_or("", |preview| &preview.summary);
        let method = paragraph("hint", if is_tie { t!("Choose one of these to go on.") } else { summary.to_owned() });
        let sign = preview.and_then(|preview| preview.looks_one_way.as_ref());
        let question = sign.map(|sign| direction_question(sign, options)).unwrap_or_default();
        let remarks = group("remarks", warnings.iter().map(|warning| text("caveat", warning.clone())).collect());
        let reset = when(*options != Options::default(), || {
            link_button("undo-choices", t!("Undo my choices"), |page| {
                reread(page, |request| request.options = Options::default());
                page.effect(Effect::Focus("dialog .heading button"));
            })
        });
        let settings = group("", preview.map(|preview| settings(preview, options)).unwrap_or_default());
        let map = map::controls(page, self);
        let alternatives = alternatives(&self.reading);
        let as_vertex_data = self.vertex_data_link(page);
        let names: Vec<_> = self.request.files.iter().map(Upload::name).collect();
        vec![
            paragraph("hint", comma_list(&names)),
            live(group(
                "",
                vec![verdict, method, question, map, remarks, alternatives, settings, reset, as_vertex_data],
            )),
            self.actions(page),
        ]
    }
}

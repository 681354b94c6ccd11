//! The preview of files before they replace the graph.

use std::sync::Arc;

use crate::controls::{
    Button, Kind, button, checkbox, choose, field, group, live, paragraph, segmented, select, text, when,
};
use crate::formats::{Options, Part, Preview, Shape};
use crate::graph::group_thousands;
use crate::notation::words::excerpt;
use crate::page::effect::{Effect, Upload};
use crate::page::jobs::{or_warn, pick_files};
use crate::page::model::canvas::Tool;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::opening::{self, Origin, Visit};
use crate::protocol::jobs::{Glimpse, Import, Opened, Read, Reading, Rival};
use crate::render::words::count;

const PARTS: [(Part, &str); 7] = [
    (Part::From, "from"),
    (Part::To, "to"),
    (Part::Number, "number"),
    (Part::Text, "text"),
    (Part::Direction, "direction"),
    (Part::Route, "both ends"),
    (Part::Skip, "leave out"),
];
const DIRECTIONS: [(Option<bool>, &str); 3] =
    [(None, "as the file has them"), (Some(false), "all two-way"), (Some(true), "all one-way")];
const SHAPES: [(Shape, &str); 3] = [
    (Shape::EdgeList, "one edge"),
    (Shape::Matrix, "a row of a matrix"),
    (Shape::AdjacencyList, "a vertex and its neighbours"),
];
const MAX_COLUMNS_SHOWN: usize = 40;

struct FilePreview {
    files: Vec<Upload>,
    /// As last chosen, which the reading may not have caught up with.
    options: Options,
    reading: Reading,
}

pub fn begin(page: &mut Page, files: Vec<Upload>) {
    read(page, files, Options::default());
}

fn read(page: &mut Page, files: Vec<Upload>, options: Options) {
    let (job, sent) = (Read(options.clone()), files.clone());
    let show = move |page: &mut Page, opened| match opened {
        Opened::Saved(document) => opening::open(page, *document, Origin::New, Visit::New),
        Opened::Read(reading) => show(page, FilePreview { files, options, reading: *reading }),
    };
    opening::run(page, "the file", &job, sent, or_warn(Box::new(show)));
}

fn show(page: &mut Page, preview: FilePreview) {
    match (page.dialog::<FilePreview>(), &preview.reading) {
        (Some(open), _) => {
            let lost_rivals = !open.reading.rivals.is_empty() && preview.reading.rivals.is_empty();
            *open = preview;
            if lost_rivals {
                page.effect(Effect::FocusWhenShown("dialog .primary".into()));
            }
        }
        // With nothing to preview or choose, a message says it all.
        (None, Reading { outcome: Err(error), preview: None, rivals, .. }) if rivals.is_empty() => page.warn(error),
        (None, _) => _ = page.open_dialog(preview),
    }
}

fn reread(page: &mut Page, change: impl FnOnce(&mut FilePreview)) {
    if let Some(preview) = page.dialog::<FilePreview>() {
        change(preview);
        let (files, options) = (preview.files.clone(), preview.options.clone());
        read(page, files, options);
    }
}

/// `parts` are those of all the columns, as they are shown.
fn set_part(options: &mut Options, parts: &[Part], column: usize, part: Part) {
    let before = parts[column];
    let rival =
        parts.iter().position(|&other| other == part && matches!(part, Part::From | Part::To | Part::Direction));
    // Only one column can be each end, so the one that was trades parts or becomes text.
    let displaced =
        rival.map(|rival| (rival, if matches!(before, Part::From | Part::To) { before } else { Part::Text }));
    (options.from_column, options.to_column) = (None, None);
    for (column, part) in displaced.into_iter().chain([(column, part)]) {
        options.parts.retain(|&(known, _)| known != column);
        options.parts.push((column, part));
    }
}

fn table(preview: &Preview) -> Control {
    let parts: Arc<[Part]> = preview.columns.iter().map(|&(_, part)| part).collect();
    let header = |(index, (name, part)): (usize, &(String, Part))| {
        let parts = parts.clone();
        let set =
            move |page: &mut Page, part| reread(page, |preview| set_part(&mut preview.options, &parts, index, part));
        let control = when(preview.parts_changeable, || choose(&format!("Part of {name}"), &PARTS, *part, set));
        Control::new(Kind::ColumnHeader, vec![text("", name), control], None)
    };
    let row = |cells: &Vec<String>| {
        cells.iter().take(MAX_COLUMNS_SHOWN).map(|cell| cell.chars().take(60).collect()).collect()
    };
    let headers = preview.columns.iter().enumerate().take(MAX_COLUMNS_SHOWN).map(header).collect();
    Control::new(Kind::FilePreview(preview.rows.iter().map(row).collect()), headers, None)
}

fn settings(preview: &Preview, options: &Options) -> Vec<Control> {
    let direction = when(preview.looks_one_way.is_none(), || {
        let set = |page: &mut Page, directed| reread(page, |preview| preview.options.directed = directed);
        field("Edges", choose("Direction", &DIRECTIONS, options.directed, set))
    });
    let shape = preview.shape.map(|shape| {
        let set = |page: &mut Page, shape| {
            reread(page, |FilePreview { options, .. }| {
                (options.shape, options.parts, options.from_column, options.to_column) =
                    (Some(shape), vec![], None, None)
            })
        };
        field("Each row is", choose("Each row is", &SHAPES, shape, set))
    });
    let sheet = when(preview.sheets.len() > 1, || {
        let (sheets, chosen) =
            (preview.sheets.clone(), preview.sheets.iter().position(|sheet| Some(sheet) == preview.sheet.as_ref()));
        let set = move |page: &mut Page, index: usize| {
            reread(page, |FilePreview { options, .. }| {
                (options.sheet, options.parts) = (Some(sheets[index].clone()), vec![])
            })
        };
        field("Sheet", select("Sheet", preview.sheets.clone(), chosen, set))
    });
    let header = preview.has_header.map(|has_header| {
        checkbox("The first row names the columns", has_header, |page, header| {
            reread(page, |preview| preview.options.header = Some(header))
        })
    });
    vec![direction, sheet, shape.unwrap_or_default(), header.unwrap_or_default(), table(preview)]
}

fn size(glimpse: &Glimpse) -> String {
    format!("{} and {}", count(glimpse.vertices, "vertex"), count(glimpse.edges, "edge"))
}

fn headline(glimpse: &Glimpse) -> String {
    let direction = match glimpse.one_way_edges {
        0 => "all two-way".to_owned(),
        all if all == glimpse.edges => "all one-way".to_owned(),
        some => format!("{} of them one-way", group_thousands(some)),
    };
    format!("{}, {direction}.", size(glimpse))
}

fn direction_question(sign: &str, options: &Options) -> Control {
    let set = |page: &mut Page, is_one_way| reread(page, |preview| preview.options.directed = Some(is_one_way));
    let question = format!("Does each row go one way only? The file does not say, but {sign}.");
    let answers = segmented(&[(true, "One-way"), (false, "Two-way")], options.directed != Some(false), set);
    group("asking", vec![paragraph("", &question), answers])
}

/// With no `options`, it is the reading on show.
fn reading_card(title: &str, glimpse: Option<&Glimpse>, options: Option<Options>) -> Control {
    let names = glimpse.map(|Glimpse { first_names, vertices, .. }| {
        let names: Vec<_> = first_names.iter().map(|name| excerpt(name)).collect();
        names.join(", ") + if *vertices > names.len() { ", …" } else { "" }
    });
    let card = Kind::Card {
        title: title.to_owned(),
        kind: glimpse.map(size).unwrap_or_default(),
        about: names.unwrap_or_default(),
        thumbnail: glimpse.map(|glimpse| glimpse.thumbnail.clone()).unwrap_or_default(),
        is_on: Some(options.is_none()),
    };
    let choose = move |page: &mut Page, _| {
        if let Some(options) = &options {
            reread(page, |preview| preview.options = options.clone());
        }
    };
    Control::new(card, vec![], Some(Arc::new(choose)))
}

fn rivals(reading: &Reading) -> Control {
    let own = reading.outcome.iter().map(|glimpse| reading_card("As read below", Some(glimpse), None));
    let rival =
        |Rival { label, options, glimpse }: &Rival| reading_card(label, glimpse.as_ref(), Some(options.clone()));
    when(!reading.rivals.is_empty(), || group("rivals", own.chain(reading.rivals.iter().map(rival)).collect()))
}

fn import(page: &mut Page) {
    let Some(name) = page.dialog::<FilePreview>().and_then(|preview| preview.files.first()).map(Upload::name) else {
        return;
    };
    let job = Import(name.rsplit_once('.').map_or(name, |(stem, _)| stem).to_owned());
    let open = |page: &mut Page, document| {
        page.tools.tool = Tool::Select;
        opening::open_graph(page, document);
    };
    opening::run(page, "the graph", &job, vec![], or_warn(Box::new(open)));
}

impl Dialog for FilePreview {
    fn title(&self) -> &'static str {
        "Preview"
    }

    fn content(&self, page: &Page) -> Vec<Control> {
        let Reading { outcome, preview, warnings, .. } = &self.reading;
        let preview = preview.as_ref();
        let verdict = match outcome {
            Ok(glimpse) => text("lead", &headline(glimpse)),
            Err(error) => text("problem", error),
        };
        let is_tie = outcome.is_err() && !self.reading.rivals.is_empty();
        let summary = preview.map_or("", |preview| &preview.summary);
        let method = paragraph("hint", if is_tie { "Choose one of these to go on." } else { summary });
        let sign = preview.and_then(|preview| preview.looks_one_way.as_ref());
        let question = sign.map(|sign| direction_question(sign, &self.options)).unwrap_or_default();
        let remarks = group("remarks", warnings.iter().map(|warning| text("caveat", warning)).collect());
        let reset = when(self.options != Options::default(), || {
            button("link", "Undo my choices", |page| {
                reread(page, |preview| preview.options = Options::default());
                page.effect(Effect::Focus("dialog .heading button"));
            })
        });
        let settings = group("", preview.map(|preview| settings(preview, &self.options)).unwrap_or_default());
        let add_file =
            |page: &mut Page| pick_files(page, |page, more| reread(page, |preview| preview.files.extend(more)));
        // What is imported is what is shown, so not while it is being read again.
        let is_disabled = page.pending.opening.is_some();
        let actions = vec![
            button("link", "Add another file…", add_file),
            button("", "Cancel", Page::close_dialog),
            when(outcome.is_ok(), || Button { is_disabled, ..Button::new("primary", "Import") }.on_press(import)),
        ];
        let names: Vec<_> = self.files.iter().map(Upload::name).collect();
        vec![
            paragraph("hint", &names.join(", ")),
            live(group("", vec![verdict, method, question, remarks, rivals(&self.reading), settings, reset])),
            group("actions", actions),
        ]
    }
}

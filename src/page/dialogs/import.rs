//! The preview of files before they replace the graph.

use std::sync::Arc;

use crate::controls::{
    Button, Kind, button, checkbox, choose, field, group, line, live, paragraph, select, text, when,
};
use crate::formats::{Choice, Options, Part, Preview, ReadError};
use crate::graph::group_thousands;
use crate::page::effect::Upload;
use crate::page::jobs::{or_warn, pick_files};
use crate::page::model::canvas::Tool;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::opening::{self, Origin, Visit};
use crate::protocol::jobs::{Import, Opened, Read, Reading};
use crate::render::words::count;

const PARTS: [(Part, &str); 6] = [
    (Part::From, "from"),
    (Part::To, "to"),
    (Part::Number, "number"),
    (Part::Text, "text"),
    (Part::Direction, "direction"),
    (Part::Skip, "leave out"),
];
const DIRECTIONS: [(Option<bool>, &str); 3] =
    [(None, "as the file has them"), (Some(false), "all two-way"), (Some(true), "all one-way")];
const MAX_COLUMNS_SHOWN: usize = 40;

struct FilePreview {
    files: Vec<Upload>,
    /// As last chosen, which the outcome may not have caught up with.
    options: Options,
    outcome: Result<Reading, ReadError>,
}

pub fn begin(page: &mut Page, files: Vec<Upload>) {
    read(page, files, Options::default());
}

fn read(page: &mut Page, files: Vec<Upload>, options: Options) {
    let (job, sent) = (Read(options.clone()), files.clone());
    let show = move |page: &mut Page, opened| match opened {
        Opened::Saved(document) => opening::open(page, *document, Origin::New, Visit::New),
        Opened::Read(outcome) => show(page, FilePreview { files, options, outcome: *outcome }),
    };
    opening::run(page, "the file", &job, sent, or_warn(Box::new(show)));
}

fn show(page: &mut Page, preview: FilePreview) {
    match (page.dialog::<FilePreview>(), &preview.outcome) {
        (Some(open), _) => *open = preview,
        // With nothing to preview or choose, a message says it all.
        (None, Err(error)) if error.choices().is_empty() && error.preview().is_none() => page.warn(error.to_string()),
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
    let direction = choose("Direction", &DIRECTIONS, options.directed, |page, directed| {
        reread(page, |preview| preview.options.directed = directed)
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
    vec![field("Edges", direction), sheet, header.unwrap_or_default(), table(preview)]
}

fn summary(reading: &Reading, options: &Options) -> String {
    let direction = match reading.one_way_edges {
        0 if !reading.preview.direction_stated && options.directed.is_none() => {
            "two-way, since the file does not say".to_owned()
        }
        0 => "all two-way".to_owned(),
        all if all == reading.edges => "all one-way".to_owned(),
        some => format!("{} of them one-way", group_thousands(some)),
    };
    let (vertices, edges) = (count(reading.vertices, "vertex"), count(reading.edges, "edge"));
    format!("{}: {vertices} and {edges}, {direction}.", reading.preview.format)
}

fn choice_button(choice: &Choice) -> Control {
    let options = choice.options.clone();
    button("", &choice.label, move |page| reread(page, |preview| preview.options = options.clone()))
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
        let (verdict, remarks, preview) = match &self.outcome {
            Ok(reading) => {
                let warnings = reading.warnings.iter().map(|warning| text("caveat", &warning.to_string()));
                (
                    text("lead", &summary(reading, &self.options)),
                    group("remarks", warnings.collect()),
                    Some(&reading.preview),
                )
            }
            Err(error) => (
                text("problem", &error.to_string()),
                line(error.choices().iter().map(choice_button).collect()),
                error.preview(),
            ),
        };
        let settings = group("", preview.map(|preview| settings(preview, &self.options)).unwrap_or_default());
        let add_file =
            |page: &mut Page| pick_files(page, |page, more| reread(page, |preview| preview.files.extend(more)));
        // What is imported is what is shown, so not while it is being read again.
        let is_disabled = page.pending.opening.is_some();
        let actions = vec![
            button("link", "Add a vertex table or another file…", add_file),
            button("", "Cancel", Page::close_dialog),
            when(self.outcome.is_ok(), || Button { is_disabled, ..Button::new("primary", "Import") }.on_press(import)),
        ];
        let names: Vec<_> = self.files.iter().map(Upload::name).collect();
        vec![
            paragraph("hint", &names.join(", ")),
            live(group("", vec![verdict, remarks, settings])),
            group("actions", actions),
        ]
    }
}

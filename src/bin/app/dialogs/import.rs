//! The preview of files before they replace the graph.

use std::cell::RefCell;

use leptos::prelude::*;
use pathlens::formats::{Options, Part, Preview, ReadError};
use web_sys::File;

use super::{Dialog, close, field};
use crate::controls::{Choices, block, button, checkbox, choose, dynamic, live_text, select, text};
use crate::keeping::files::pick_files;
use crate::keeping::sittings::{open_graph, open_new};
use crate::state::{Tool, app};
use crate::words::count;
use crate::workers::errand::{Errand, Opened, Reading};
use crate::workers::{or_warn, send, send_files};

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

/// The files being previewed, and how they were last read.
#[derive(Clone)]
struct Pending {
    files: Vec<File>,
    options: Options,
    outcome: Result<Reading, ReadError>,
}

thread_local! {
    static PENDING: RefCell<Option<Pending>> = const { RefCell::new(None) };
    static CHANGED: ArcTrigger = ArcTrigger::new();
}

fn pending() -> Option<Pending> {
    CHANGED.with(ArcTrigger::track);
    PENDING.with_borrow(Clone::clone)
}

pub fn begin(files: Vec<File>) {
    read(files, Options::default());
}

fn read(files: Vec<File>, options: Options) {
    send_files(Errand::Read(options.clone()), files.clone(), move |reply: Result<Opened, ReadError>| {
        let outcome = match reply {
            Ok(Opened::Saved(saved)) => return or_warn(|document: Box<_>| open_new(*document))(saved),
            Ok(Opened::Read(reading)) => Ok(reading),
            Err(error) => Err(error),
        };
        // With nothing to preview or choose, a message says it all.
        if let Err(error) = &outcome
            && error.choices().is_empty()
            && error.preview().is_none()
            && *app().dialog.read_untracked() != Some(Dialog::Import)
        {
            return app().warn(error.to_string());
        }
        PENDING.set(Some(Pending { files, options, outcome }));
        CHANGED.with(ArcTrigger::notify);
        app().dialog.set(Some(Dialog::Import));
    });
}

fn reread(change: impl FnOnce(&mut Pending)) {
    if let Some(mut pending) = untrack(pending) {
        change(&mut pending);
        read(pending.files, pending.options);
    }
}

fn set_part(column: usize, part: Part, preview: &Preview) {
    reread(|pending| {
        let before = preview.columns[column].1;
        let rival = preview
            .columns
            .iter()
            .position(|other| other.1 == part && matches!(part, Part::From | Part::To | Part::Direction));
        // Only one column can be each end, so the one that was trades parts or becomes text.
        let displaced =
            rival.map(|rival| (rival, if matches!(before, Part::From | Part::To) { before } else { Part::Text }));
        for (column, part) in displaced.into_iter().chain([(column, part)]) {
            pending.options.parts.retain(|known| known.0 != column);
            pending.options.parts.push((column, part));
        }
    });
}

fn table(preview: &Preview) -> AnyView {
    let header = |(index, (name, part)): (usize, &(String, Part))| {
        let (part, whole) = (*part, preview.clone());
        let control = preview.parts_changeable.then(|| {
            choose(format!("Part of {name}"), &PARTS, move || part, move |part| set_part(index, part, &whole))
        });
        view! { <th scope="col">{[text("", name.clone())].into_iter().chain(control).collect::<Vec<_>>()}</th> }
            .into_any()
    };
    let row = |cells: &Vec<String>| {
        let cells: Vec<_> = cells
            .iter()
            .take(40)
            .map(|cell| view! { <td>{cell.chars().take(60).collect::<String>()}</td> }.into_any())
            .collect();
        view! { <tr>{cells}</tr> }.into_any()
    };
    let headers: Vec<_> = preview.columns.iter().enumerate().take(40).map(header).collect();
    let rows: Vec<_> = preview.rows.iter().map(row).collect();
    view! { <div class="preview" tabindex="0" role="group" aria-label="First rows"><table><thead><tr>{headers}</tr></thead><tbody>{rows}</tbody></table></div> }.into_any()
}

fn settings(preview: &Preview, options: &Options) -> Vec<AnyView> {
    let directed = options.directed;
    let mut parts = vec![field(
        "Edges",
        choose(
            "Direction",
            &DIRECTIONS,
            move || directed,
            |directed| reread(|pending| pending.options.directed = directed),
        ),
    )];
    if preview.sheets.len() > 1 {
        let choices = Choices {
            labels: preview.sheets.clone(),
            chosen: preview.sheets.iter().position(|sheet| Some(sheet) == preview.sheet.as_ref()),
        };
        let sheets = preview.sheets.clone();
        let set_sheet = move |index: usize| {
            reread(|pending| (pending.options.sheet, pending.options.parts) = (Some(sheets[index].clone()), vec![]))
        };
        parts.push(field("Sheet", select("Sheet", move || choices.clone(), set_sheet)));
    }
    if let Some(has_header) = preview.has_header {
        parts.push(checkbox(
            "The first row names the columns",
            move || has_header,
            |header| reread(|pending| pending.options.header = Some(header)),
        ));
    }
    parts.push(table(preview));
    parts
}

fn summary(reading: &Reading, options: &Options) -> String {
    let direction = match reading.one_way_edges {
        0 if !reading.preview.direction_stated && options.directed.is_none() => {
            "two-way, since the file does not say".to_owned()
        }
        0 => "all two-way".to_owned(),
        all if all == reading.edges => "all one-way".to_owned(),
        some => format!("{} of them one-way", pathlens::graph::group_thousands(some)),
    };
    format!(
        "{}: {} and {}, {direction}.",
        reading.preview.format,
        count(reading.vertices, "vertex"),
        count(reading.edges, "edge")
    )
}

fn import() {
    let name = untrack(pending).and_then(|pending| pending.files.first().map(File::name)).unwrap_or_default();
    app().tool.set(Tool::Select);
    send(Errand::Import(name.rsplit_once('.').map_or(name.clone(), |(stem, _)| stem.to_owned())), or_warn(open_graph));
}

pub fn content() -> Vec<AnyView> {
    let findings = dynamic(|| {
        let Some(Pending { options, outcome, .. }) = pending() else { return vec![] };
        let (verdict, preview, remarks) = match &outcome {
            Ok(reading) => {
                let warnings = reading.warnings.iter().map(|warning| text("caveat", warning.to_string()));
                (text("lead", summary(reading, &options)), Some(&reading.preview), block("remarks", warnings.collect()))
            }
            Err(error) => {
                let choice = |choice: pathlens::formats::Choice| {
                    button("", choice.label, move || reread(|pending| pending.options = choice.options.clone()))
                };
                (
                    text("problem", error.to_string()),
                    error.preview(),
                    block("line", error.choices().iter().cloned().map(choice).collect()),
                )
            }
        };
        vec![verdict, remarks, block("", preview.map(|preview| settings(preview, &options)).unwrap_or_default())]
    });
    let add_file = || pick_files(|more| reread(|pending| pending.files.extend(more)));
    let actions = dynamic(move || {
        let can_import = pending().is_some_and(|pending| pending.outcome.is_ok());
        [button("link", "Add a vertex table or another file…", add_file), button("", "Cancel", close)]
            .into_iter()
            .chain(can_import.then(|| button("primary", "Import", import)))
            .collect()
    });
    let names = || pending().iter().flat_map(|pending| &pending.files).map(File::name).collect::<Vec<_>>().join(", ");
    vec![
        live_text("hint", names),
        view! { <div aria-live="polite">{findings}</div> }.into_any(),
        block("actions", vec![actions]),
    ]
}

//! Downloads: the graph, the pictures and the result tables.

use leptos::prelude::*;
use pathlens::formats::{Drawing, Target};

use super::{field, heading, picture};
use crate::browser::{blob, download};
use crate::controls::{Rows, block, button, tables_on_show};
use crate::keeping::files::download_document;
use crate::state::app;
use crate::workers::errand::Errand;
use crate::workers::send;

const FORMATS: [(Target, &str); 7] = [
    (Target::Csv, "Edges CSV"),
    (Target::VertexCsv, "Vertices CSV"),
    (Target::Graphml, "GraphML"),
    (Target::Gexf, "GEXF"),
    (Target::Gml, "GML"),
    (Target::Dot, "DOT"),
    (Target::Json, "JSON"),
];

fn file_title(part: &str) -> String {
    format!("{} {part}", app().about.read_untracked().title)
}

fn write(target: Target) {
    let (document, scene) = (app().document(), untrack(|| app().shown_scene()));
    let drawing = Drawing {
        placement: (*document.placement).clone(),
        highlights: scene.highlights.clone(),
        label_columns: scene.columns.clone(),
    };
    send(Errand::Write(document.graph, Box::new(drawing), target), move |(text, caveats): (String, Vec<String>)| {
        download(
            &file_title(if target == Target::VertexCsv { "vertices" } else { "" }),
            target.extension(),
            &blob(&text, target.media_type()),
        );
        if !caveats.is_empty() {
            app().tell(caveats.join(" "));
        }
    });
}

pub fn download_rows(title: String, rows: &Rows) {
    let body = (0..rows.count).map(|index| (rows.row)(index).1.into_iter().map(|cell| cell.exact).collect());
    // The byte-order mark makes Excel read the arrows and accents as UTF-8.
    let deliver = move |csv: String| download(&title, "csv", &blob(&format!("\u{feff}{csv}"), "text/csv"));
    send(Errand::WriteTable([rows.headers.clone()].into_iter().chain(body).collect()), deliver);
}

fn picture_buttons(title: &str, selector: String) -> Vec<AnyView> {
    let save = |label: &str, as_png: bool| {
        let (file, selector) = (file_title(title), selector.clone());
        crate::controls::named_button(label, format!("{label} of {title}"), move || {
            picture::download_picture(&selector, file.clone(), as_png)
        })
    };
    vec![save("SVG", false), save("PNG", true)]
}

pub fn content() -> Vec<AnyView> {
    let saved = button("primary", "Pathlens file", || download_document(app().document()));
    let formats = [saved].into_iter().chain(FORMATS.map(|(target, name)| button("", name, move || write(target))));
    let mut canvas = picture_buttons("canvas", "#canvas".into());
    canvas.push(button("", "TikZ", || write(Target::Tikz)));
    let mut parts = vec![
        heading("The graph"),
        block("line", formats.collect()),
        heading("Pictures"),
        field("The canvas, with its highlights", block("line", canvas)),
    ];
    for title in picture::charts_on_show() {
        let selector = format!("[data-chart=\"{}\"]", title.replace('\\', "\\\\").replace('"', "\\\""));
        parts.push(field(&title, block("line", picture_buttons(&title, selector))));
    }
    let tables = if crate::learn::is_trying() { vec![] } else { tables_on_show() };
    parts.extend((!tables.is_empty()).then(|| heading("Result tables")));
    for (title, rows) in tables {
        let (name, file) = (format!("CSV of {title}"), file_title(&title));
        parts.push(field(
            &title,
            crate::controls::named_button("CSV", name, move || download_rows(file.clone(), &rows)),
        ));
    }
    vec![block("wide-labels", parts)]
}

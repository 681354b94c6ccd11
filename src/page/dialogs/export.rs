//! Downloads: the graph, the pictures and the result tables.

use crate::controls::{Button, Kind, button, field, group, heading, line};
use crate::formats::{Drawing, Target};
use crate::page::downloads::{download_current_document, download_rows, file_name};
use crate::page::effect::Effect;
use crate::page::jobs;
use crate::page::learn::step_screen;
use crate::page::model::queue::Purpose;
use crate::page::scene::scene;
use crate::page::state::{Control, Dialog, Page};
use crate::protocol::jobs::{Write, Written};
use crate::render::Caption;

const FORMATS: [(Target, &str); 7] = [
    (Target::Csv, "Edges CSV"),
    (Target::VertexCsv, "Vertices CSV"),
    (Target::Graphml, "GraphML"),
    (Target::Gexf, "GEXF"),
    (Target::Gml, "GML"),
    (Target::Dot, "DOT"),
    (Target::Json, "JSON"),
];

pub struct Exports;

fn file_title(page: &Page, part: &str) -> String {
    format!("{} {part}", page.document().about.title)
}

/// The words that go with the canvas as it is. An exercise keeps its answer hidden here too.
fn caption(page: &Page) -> Caption {
    let answer = &page.panel.answer;
    let about = &page.document().about;
    match page.player().and_then(|player| player.step()) {
        Some((trace, step)) => Caption::of(&trace.title, &step.sentence.to_string(), "", about),
        None if page.quiz().is_some() || *scene(page) != *page.panel.scene => Caption::of(&about.title, "", "", about),
        None => Caption::of(&answer.headline, &answer.detail, &answer.notes, about),
    }
}

fn write(page: &mut Page, target: Target, as_png: bool) {
    let document = page.document();
    let mut drawing = Drawing { placement: (*document.placement).clone(), ..Drawing::default() };
    if target.is_picture() {
        (drawing.scene, drawing.caption) = ((*scene(page)).clone(), caption(page));
        (drawing.view, drawing.pole, drawing.land) =
            (document.view.frame, document.view.pole, page.pictures.land.clone());
    }
    let title = file_title(page, if target == Target::VertexCsv { "vertices" } else { "" });
    let name = file_name(&title, if as_png { "png" } else { target.extension() });
    jobs::run(
        page,
        Purpose::Always,
        &Write(page.graph().clone(), drawing, target),
        move |page, Written { text, caveats }| {
            page.effect(if as_png {
                Effect::DownloadPng { name, svg: text }
            } else {
                Effect::Download { name, media_type: target.media_type(), text }
            });
            if !caveats.is_empty() {
                page.tell(caveats.join(" "));
            }
        },
    );
}

fn picture_buttons(title: &str, selector: &str) -> Vec<Control> {
    let save = |label: &str, extension: &'static str| {
        let (title, selector) = (title.to_owned(), selector.to_owned());
        Button::new("", label).named(&format!("{label} of {title}")).on_press(move |page: &mut Page| {
            let name = file_name(&file_title(page, &title), extension);
            page.effect(Effect::DownloadPicture { selector: selector.clone(), name, as_png: extension == "png" });
        })
    };
    vec![save("SVG", "svg"), save("PNG", "png")]
}

fn chart_row(kind: &Kind) -> Option<Control> {
    let Kind::Chart { title, .. } = kind else { return None };
    let selector = format!("aside [data-chart=\"{}\"]", title.replace('\\', "\\\\").replace('"', "\\\""));
    Some(field(title, line(picture_buttons(title, &selector))))
}

fn table_row(kind: &Kind) -> Option<Control> {
    let Kind::Table { title, rows, .. } = kind else { return None };
    let part = title.clone();
    let rows = rows.0.clone();
    let download = move |page: &mut Page| download_rows(page, &file_title(page, &part), &rows);
    Some(field(title, Button::new("", "CSV").named(&format!("CSV of {title}")).on_press(download)))
}

fn rows_for(widgets: &[Control], row: fn(&Kind) -> Option<Control>) -> Vec<Control> {
    let mut rows = vec![];
    for widget in widgets {
        widget.visit(&mut |widget| rows.extend(row(widget.kind())));
    }
    rows
}

impl Dialog for Exports {
    fn title(&self) -> &'static str {
        "Export"
    }

    fn content(&self, page: &Page) -> Vec<Control> {
        let mut formats = vec![button("primary", "Pathlens file", download_current_document)];
        formats.extend(FORMATS.map(|(target, name)| button("", name, move |page| write(page, target, false))));
        let canvas = vec![
            Button::new("", "SVG").named("SVG of canvas").on_press(|page| write(page, Target::Svg, false)),
            Button::new("", "PNG").named("PNG of canvas").on_press(|page| write(page, Target::Svg, true)),
            button("", "TikZ", |page| write(page, Target::Tikz, false)),
        ];
        // An exercise hides the answer here too.
        let results = if page.quiz().is_some() { &[][..] } else { &page.panel.body };
        let charts = rows_for(step_screen::screen(page).as_ref().map_or(results, |player| &player.figure), chart_row);
        let mut tables = rows_for(results, table_row);
        if !tables.is_empty() {
            tables.insert(0, heading("Result tables"));
        }
        let parts = vec![
            heading("The graph"),
            line(formats),
            heading("Pictures"),
            field("The answer on the graph", line(canvas)),
            group("", charts),
            group("", tables),
        ];
        vec![group("wide-labels", parts)]
    }
}

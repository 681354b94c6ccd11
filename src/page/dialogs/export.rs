//! Downloads: the graph, the pictures and the result tables.

use crate::controls::{Button, Kind, button, field, group, heading, line, primary_button};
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
use crate::text::t;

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
    drawing.caption.credit = document.about.credit_line();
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

fn chart_row(chart: &Control) -> Option<Control> {
    let Kind::Chart { title, .. } = chart.kind() else { return None };
    let save = |extension: &'static str, name: String| {
        let title = title.clone();
        let selector = format!("aside [data-chart=\"{}\"]", chart.id());
        let download = move |page: &mut Page| {
            let name = file_name(&file_title(page, &title), extension);
            page.effect(Effect::DownloadPicture { selector: selector.clone(), name, as_png: extension == "png" });
        };
        Button::new("", extension.to_ascii_uppercase())
            .named(name)
            .on_press(format!("{extension}-of-{}", chart.id()), download)
    };
    let buttons = vec![save("svg", t!("SVG of {title}", title)), save("png", t!("PNG of {title}", title))];
    Some(field(title.clone(), line(buttons)))
}

fn table_row(table: &Control) -> Option<Control> {
    let Kind::Table { title, rows, .. } = table.kind() else { return None };
    let part = title.clone();
    let rows = rows.0.clone();
    let download = move |page: &mut Page| download_rows(page, &file_title(page, &part), &rows);
    let button = Button::new("", "CSV".into()).named(t!("CSV of {title}", title));
    Some(field(title.clone(), button.on_press(format!("csv-of-{}", table.id()), download)))
}

fn rows_for(widgets: &[Control], row: fn(&Control) -> Option<Control>) -> Vec<Control> {
    let mut rows = vec![];
    for widget in widgets {
        widget.visit(&mut |widget| rows.extend(row(widget)));
    }
    rows
}

impl Dialog for Exports {
    fn title(&self) -> String {
        t!("Export")
    }

    fn content(&self, page: &Page) -> Vec<Control> {
        let mut formats = vec![primary_button("export-pathlens", t!("Pathlens file"), download_current_document)];
        for target in Target::ALL.into_iter().filter(|target| !target.is_picture()) {
            formats.push(button(format!("export-{}", target.name()), target.label(), move |page| {
                write(page, target, false)
            }));
        }
        let canvas = vec![
            Button::new("", Target::Svg.label())
                .named(t!("SVG of canvas"))
                .on_press("svg-of-canvas", |page| write(page, Target::Svg, false)),
            Button::new("", "PNG".into())
                .named(t!("PNG of canvas"))
                .on_press("png-of-canvas", |page| write(page, Target::Svg, true)),
            button("tikz-of-canvas", Target::Tikz.label(), |page| write(page, Target::Tikz, false)),
        ];
        // An exercise hides the answer here too.
        let results = if page.quiz().is_some() { &[][..] } else { &page.panel.body };
        let charts = rows_for(step_screen::screen(page).as_ref().map_or(results, |player| &player.figure), chart_row);
        let mut tables = rows_for(results, table_row);
        if !tables.is_empty() {
            tables.insert(0, heading(t!("Result tables")));
        }
        let parts = vec![
            heading(t!("The graph")),
            line(formats),
            heading(t!("Pictures")),
            field(t!("The answer on the graph"), line(canvas)),
            group("", charts),
            group("", tables),
        ];
        vec![group("wide-labels", parts)]
    }
}

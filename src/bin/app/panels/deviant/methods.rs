//! The paper's methods side by side, and the table of windows that they search.

use leptos::prelude::*;
use pathlens::graph::group_thousands;
use pathlens::query::Question;
use pathlens::query::deviant::Method;

use super::question;
use super::window::Window;
use crate::charts::windows::{WindowTable, cell_at};
use crate::charts::{Chart, Drag};
use crate::controls::{Cell, Link, Rows, block, choose, disclosure, live_text, result_table};
use crate::panels::parts::{line, settings, solved, word};
use crate::state::app;
use crate::workers::{Asked, ask_at_leisure};

const METHODS: [(Method, &str); 6] = [
    (Method::Auto, "auto (fastest)"),
    (Method::Integers, "integers"),
    (Method::Ranks, "ranks"),
    (Method::Binary, "binary"),
    (Method::Quadrants, "quadrants"),
    (Method::Staircase, "staircase"),
];
const GROWTH: [&str; 6] = ["", "(top weight)²", "m²", "m log m", "m^1.585", "2m"];

fn method() -> Method {
    settings(|settings| settings.deviant.method)
}

fn set_method(method: Method) {
    app().ask(|settings| settings.deviant.method = method);
}

fn index_of(method: Method) -> usize {
    METHODS.iter().position(|known| known.0 == method).unwrap_or_default()
}

pub fn view(asked: Asked, window: Window) -> AnyView {
    let open = app().graph.read_untracked().edges().len() <= 200 || untrack(method) != Method::Auto;
    disclosure("Compare the methods", open, move || {
        let table =
            ask_at_leisure(|| question().map(|asked| Question::WindowTable { ends: asked.ends, weight: asked.weight }));
        let link =
            Link::choice(Signal::derive(|| Some(index_of(method()) as u32)), |key| set_method(METHODS[key as usize].0));
        let try_cell = move |drag: Drag| {
            let cell = || {
                solved!(let (_, _, table) = table, WindowTable);
                let (low, high) = cell_at(table.weights.len(), drag.at);
                Some([*table.weights.get(low)?, *table.weights.get(high)?])
            };
            window.tried.set(untrack(cell));
        };
        block(
            "",
            vec![
                line(vec![word("Search by"), choose("Method", &METHODS, method, set_method)]),
                result_table(|| "Windows tested".into(), Some(link), move || rows(table, asked)),
                Chart::new(|| "The table of windows".into(), move || picture(table, asked, window, link))
                    .draggable(try_cell)
                    .followed_by(vec![live_text("hint", move || caption(table).unwrap_or_default())])
                    .view(),
            ],
        )
    })
}

fn rows(table: Asked, asked: Asked) -> Option<Rows> {
    solved!(let (_, _, table) = table, WindowTable);
    // The chosen method has run on a far larger budget, so its own count is the better one.
    let own_count = || {
        solved!(let (_, Question::Deviant(question), found) = asked, Deviant);
        Some((question.method, found.tests?, found.complete))
    };
    let own = own_count();
    let tests = |run: &pathlens::query::deviant::Run| match own.filter(|own| own.0 == run.method).unwrap_or((
        run.method,
        run.tests,
        run.complete,
    )) {
        _ if run.refusal.is_some() => Cell::showing("does not apply".into(), String::new()),
        (_, tests, true) => Cell::showing(group_thousands(tests), tests.to_string()),
        (_, tests, false) => Cell::text(format!("over {}", group_thousands(tests))),
    };
    let runs: Vec<_> = table.runs.iter().map(|run| (index_of(run.method), tests(run))).collect();
    Some(Rows::new(&["Method", "Grows as", "Tests"], runs.len(), move |row| {
        let (index, tests) = runs[row].clone();
        (index as u32, vec![Cell::text(METHODS[index].1), Cell::text(GROWTH[index]), tests])
    }))
}

fn picture(table: Asked, asked: Asked, window: Window, link: Link) -> Option<crate::charts::Picture> {
    solved!(let (_, _, table) = table, WindowTable);
    solved!(let (_, _, found) = asked, Deviant);
    let shown = link.lit.get().map_or_else(method, |key| METHODS[key as usize].0);
    let run = table.runs.iter().find(|run| run.method == shown);
    let cell = |[low, high]: [_; 2]| {
        Some((table.weights.binary_search(&low).ok()? as u32, table.weights.binary_search(&high).ok()? as u32))
    };
    let (tested, best, current) =
        (run.map_or(&[][..], |run| &run.cells), cell([found.low, found.high]), window.tried.get().and_then(cell));
    Some(WindowTable { weights: &table.weights, feasible: &table.corners, tested, best, current }.picture())
}

fn caption(table: Asked) -> Option<String> {
    solved!(let (_, _, table) = table, WindowTable);
    let cut = if table.complete { "" } else { " The region is incomplete: finding all of it would take too long." };
    Some(format!(
        "There are m = {} distinct weights. Blue windows connect the ends. Pick a method to see the cells it tests, or a cell to try it.{cut}",
        group_thousands(table.weights.len())
    ))
}

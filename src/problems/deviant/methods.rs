//! The paper's methods side by side, and the table of windows that they search.

use std::sync::Arc;

use super::window::TRIED;
use crate::controls::{Cell, Chart, Input, Rows, choose, line, paragraph, result_table, word};
use crate::graph::Decimal;
use crate::problems::panel::questions::Windows;
use crate::problems::panel::{Context, Control, Found, Reaction, Slot};
use crate::query::deviant::{Method, Question, Run, Table};
use crate::render::charts::windows::{WindowTable, cell_at};
use crate::text::group_thousands;

const METHODS: [(Method, &str); 6] = [
    (Method::Auto, "auto (fastest)"),
    (Method::Integers, "integers"),
    (Method::Ranks, "ranks"),
    (Method::Binary, "binary"),
    (Method::Quadrants, "quadrants"),
    (Method::Staircase, "staircase"),
];
const GROWTH: [&str; 6] = ["", "(top weight)²", "m²", "m log m", "m^1.585", "2m"];
const POINTED_AT: Slot<Option<u32>> = Slot::new("method pointed at");

fn index_of(method: Method) -> usize {
    METHODS.iter().position(|&(known, _)| known == method).unwrap_or_default()
}

fn set_method(panel: &mut Reaction, method: Method) {
    panel.settings.deviant.method = method;
}

pub fn comparison(
    context: &Context,
    question: &Question,
    found: Option<&Found<Question>>,
    tried: Option<[Decimal; 2]>,
) -> Control {
    let method = question.method;
    context.disclosure("Compare the methods", context.graph.edges().len() <= 200 || method != Method::Auto, &|| {
        let windows = Windows { ends: question.ends, weight: question.weight.clone() };
        let table = context.answers.ask_debounced(Some(windows)).found;
        let link = context.choice_link(POINTED_AT, Some(index_of(method) as u32), |panel, key| {
            set_method(panel, METHODS[key as usize].0)
        });
        let shown = link.marked.lit.map_or(method, |key| METHODS[key as usize].0);
        vec![
            line(vec![word("Search by"), choose("Method", &METHODS, method, set_method)]),
            result_table("Windows tested", Some(&link), table.as_ref().map(|table| rows(&table.finding, found))),
            table.zip(found).map(|(table, found)| chart(table, found, shown, tried)).unwrap_or_default(),
        ]
    })
}

fn rows(table: &Table, found: Option<&Found<Question>>) -> Rows {
    let tests = |run: &Run| {
        // The chosen method has run on a far larger budget, so its own count is the better one.
        let own = found.filter(|found| found.question.method == run.method);
        let own = own.and_then(|found| Some((found.finding.tests?, found.finding.complete)));
        match own.unwrap_or((run.tests, run.complete)) {
            _ if run.refusal.is_some() => Cell::showing("does not apply".into(), String::new()),
            (tests, true) => Cell::showing(group_thousands(tests), tests.to_string()),
            (tests, false) => Cell::text(format!("over {}", group_thousands(tests))),
        }
    };
    let runs: Vec<_> = table.runs.iter().map(|run| (index_of(run.method), tests(run))).collect();
    Rows::new(&["Method", "Grows as", "Tests"], runs.len(), move |row| {
        let (index, tests) = runs[row].clone();
        (index as u32, vec![Cell::text(METHODS[index].1), Cell::text(GROWTH[index]), tests])
    })
}

fn chart(table: Arc<Found<Windows>>, found: &Found<Question>, shown: Method, tried: Option<[Decimal; 2]>) -> Control {
    let Table { weights, corners, runs, complete, .. } = &table.finding;
    let cell = |[low, high]: [Decimal; 2]| {
        Some((weights.binary_search(&low).ok()? as u32, weights.binary_search(&high).ok()? as u32))
    };
    let tested = runs.iter().find(|run| run.method == shown).map_or(&[][..], |run| &run.cells);
    let best = cell([found.finding.low, found.finding.high]);
    let current = tried.and_then(cell);
    let picture = WindowTable { weights, feasible: corners, tested, best, current, blocks: &[] }.picture();
    let caption = format!(
        "There are m = {} distinct weights. Blue windows connect the ends. Pick a method to see the cells it tests, or \
         a cell to try it.{}",
        group_thousands(weights.len()),
        if *complete { "" } else { " The region is incomplete: finding all of it would take too long." }
    );
    let try_cell = move |panel: &mut Reaction, input| {
        if let (Input::Drag { at, .. }, weights) = (input, &table.finding.weights) {
            let (low, high) = cell_at(weights.len(), at);
            panel.memory.store(TRIED, weights.get(low).zip(weights.get(high)).map(|(&low, &high)| [low, high]));
        }
    };
    let chart = Chart::draggable(Arc::new(try_cell)).followed_by(vec![paragraph("hint", &caption)]);
    chart.showing("The table of windows", Some(picture))
}

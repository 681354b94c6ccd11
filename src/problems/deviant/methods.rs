//! The paper's methods side by side, and the table of windows that they search.

use std::sync::Arc;

use super::window::TRIED;
use crate::controls::{Cell, Chart, Input, Rows, choose, line, paragraph, result_table};
use crate::graph::Decimal;
use crate::problems::panel::questions::Windows;
use crate::problems::panel::{Context, Control, Found, Reaction, Slot};
use crate::query::deviant::{Method, Question, Run, Table};
use crate::render::charts::windows::{WindowTable, cell_at};
use crate::text::{Message, group_thousands, message, rich, sentences, t};

const METHODS: [(Method, Message); 6] = [
    (Method::Auto, message!(context = "search method", "auto (fastest)")),
    (Method::Integers, message!(context = "search method", "integers")),
    (Method::Ranks, message!(context = "search method", "ranks")),
    (Method::Binary, message!(context = "search method", "binary")),
    (Method::Quadrants, message!(context = "search method", "quadrants")),
    (Method::Staircase, message!(context = "search method", "staircase")),
];
/// In a graph with more edges, the comparison starts closed.
const MAX_EDGES_TO_OPEN: usize = 200;
const HOVERED: Slot<Option<u32>> = Slot::new("hovered-method");

/// How the number of windows that a method tests grows with m, the number of distinct weights.
fn growth(method: Method) -> String {
    match method {
        Method::Auto => String::new(),
        Method::Integers => t!("(top weight)²"),
        Method::Ranks => "m²".to_owned(),
        Method::Binary => "m log m".to_owned(),
        Method::Quadrants => "m^1.585".to_owned(),
        Method::Staircase => "2m".to_owned(),
    }
}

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
    let starts_open = context.graph.edges().len() <= MAX_EDGES_TO_OPEN || method != Method::Auto;
    context.disclosure("compare-methods", t!("Compare the methods"), starts_open, &|| {
        let windows = Windows { ends: question.ends, weight: question.weight.clone() };
        let table = context.answers.ask_debounced(Some(windows)).found;
        let link = context.choice_link(HOVERED, Some(index_of(method) as u32), |panel, key| {
            set_method(panel, METHODS[key as usize].0)
        });
        let shown = link.marked.lit.map_or(method, |key| METHODS[key as usize].0);
        let select = choose("method", t!("Method"), &METHODS, method, set_method);
        vec![
            line(rich!("Search by {method}", method = select)),
            result_table(
                "windows-tested",
                t!("Windows tested"),
                Some(&link),
                table.as_ref().map(|table| rows(&table.finding, found)),
            ),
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
            _ if run.refusal.is_some() => Cell::showing(t!("does not apply"), String::new()),
            (tests, true) => Cell::showing(group_thousands(tests), tests.to_string()),
            (tests, false) => Cell::text(t!(context = "more than", "over {number}", number = group_thousands(tests))),
        }
    };
    let runs: Vec<_> = table.runs.iter().map(|run| (index_of(run.method), tests(run))).collect();
    Rows::new(&[t!("Method"), t!("Grows as"), t!("Tests")], runs.len(), move |row| {
        let (index, tests) = runs[row].clone();
        let (method, name) = METHODS[index];
        (index as u32, vec![Cell::text(name.text()), Cell::text(growth(method)), tests])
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
    let caption = sentences(&[
        &t!("There is m = {count} distinct weight." | "There are m = {count} distinct weights.", count = weights.len()),
        &t!("Blue windows connect the ends. Pick a method to see the cells it tests, or a cell to try it."),
        &if *complete { String::new() } else { t!("The region is incomplete: finding all of it would take too long.") },
    ]);
    let try_cell = move |panel: &mut Reaction, input| {
        if let Input::Drag { at, .. } = input {
            let weights = &table.finding.weights;
            let (low, high) = cell_at(weights.len(), at);
            panel.memory.store(TRIED, weights.get(low).zip(weights.get(high)).map(|(&low, &high)| [low, high]));
        }
    };
    let chart = Chart::draggable(Arc::new(try_cell)).followed_by(vec![paragraph("hint", caption)]);
    chart.showing("all-windows", t!("The table of windows"), Some(picture))
}

//! The near-shortest question's controls.

use crate::controls::{Range, checkbox, choose, group, line, number_field, slider, when, word};
use crate::document::Table;
use crate::graph::{Decimal, Graph};
use crate::notation::column_name::RangePart;
use crate::problems::panel::{Context, Control, Reaction, column_select, ends_line, numeric_columns};
use crate::query::near::{Attitude, Weights};

/// Each kind of weight, by how many columns it takes.
const KINDS: [(usize, &str); 3] = [(1, "plain"), (2, "interval"), (3, "triangular")];
const ATTITUDES: [(Attitude, &str); 2] = [(Attitude::Pessimist, "pessimist"), (Attitude::Optimist, "optimist")];

pub fn columns(weights: &Weights) -> Vec<String> {
    match weights.clone() {
        Weights::Plain(weight) => vec![weight],
        Weights::Interval { low, high } => vec![low, high],
        Weights::Triangular { low, peak, high } => vec![low, peak, high],
    }
}

fn weights_of(columns: Vec<String>) -> Weights {
    match columns.as_slice() {
        [low, peak, high] => Weights::Triangular { low: low.clone(), peak: peak.clone(), high: high.clone() },
        [low, high] => Weights::Interval { low: low.clone(), high: high.clone() },
        _ => Weights::Plain(columns.concat()),
    }
}

/// The column whose unit lengths are shown in.
pub fn main_column(weights: &Weights) -> String {
    let mut columns = columns(weights);
    columns.swap_remove(columns.len() / 2)
}

pub fn percent(within: Decimal) -> Decimal {
    within.checked_mul(100.into()).unwrap_or(within)
}

/// Keeps the columns that carry over to weights of so many `parts`, and finds the others by their names.
fn of_kind(graph: &Graph, now: &Weights, parts: usize) -> Weights {
    let known = numeric_columns(graph, Table::Edges);
    let main = main_column(now);
    let used = columns(now);
    let named = |part| known.iter().find(|name| RangePart::of(name) == Some(part)).unwrap_or(&main).clone();
    let (low, high) = match &used[..] {
        [low, .., high] => (low.clone(), high.clone()),
        _ => (named(RangePart::Low), named(RangePart::High)),
    };
    let peak = match Table::Edges.principal(graph, &low) {
        _ if used.len() != 2 => main.clone(),
        Some(whole) => whole.to_owned(),
        None => named(RangePart::Peak),
    };
    weights_of(match parts {
        1 => vec![peak],
        2 => vec![low, high],
        _ => vec![low, peak, high],
    })
}

fn column_selects(context: &Context, used: &[String]) -> Control {
    let names = [&["Weight"][..], &["Low", "High"], &["Low", "Peak", "High"]][used.len() - 1];
    let select = |(part, (name, current)): (usize, (&&str, &String))| {
        column_select(context, name, (Table::Edges, None), current, move |panel, column| {
            let mut columns = columns(&panel.settings.near.weights);
            if let Some(place) = columns.get_mut(part) {
                *place = column;
            }
            panel.settings.near.weights = weights_of(columns);
        })
    };
    group("parts", names.iter().zip(used).enumerate().map(select).collect())
}

fn set_margin(panel: &mut Reaction, margin: Option<Decimal>) {
    panel.settings.near.within = margin.and_then(|margin| margin.checked_mul(Decimal::new(1, 2)));
}

pub fn lines(context: &Context) -> Vec<Control> {
    let settings = &context.settings.near;
    let graph = context.graph.clone();
    let used = columns(&settings.weights);
    let margin = settings.within.map(percent);
    let kind = choose("Kind of weight", &KINDS, used.len(), move |panel: &mut Reaction, parts| {
        panel.settings.near.weights = of_kind(&graph, &panel.settings.near.weights, parts)
    });
    let range = Range {
        min: 0,
        max: 100,
        value: margin.map_or(100, |margin| margin.to_f64() as i64),
        spoken: margin.map_or("no margin".into(), |margin| format!("{margin}%")),
    };
    let top = settings.top.map(|top| Decimal::from(top as i64));
    let top = number_field("Most paths", top, "", |panel: &mut Reaction, top| {
        panel.settings.near.top = top.map(|top| (top.to_f64() as usize).max(1))
    });
    let attitude = choose("Attitude", &ATTITUDES, settings.attitude, |panel: &mut Reaction, attitude| {
        panel.settings.near.attitude = attitude
    });
    vec![
        ends_line(context),
        line(vec![word("by"), kind, column_selects(context, &used)]),
        line(vec![
            word("within"),
            number_field("Margin in percent", margin, "%", set_margin),
            word("% (ε)"),
            slider("Margin", range, |panel, margin| set_margin(panel, Some(margin.into()))),
        ]),
        line(vec![
            word("at most"),
            top,
            word(if used.len() > 1 { "paths, as a" } else { "paths" }),
            when(used.len() > 1, || attitude),
        ]),
        when(context.names().may_have_parallels(), || {
            let label = format!("each routing once, by its best {}s", context.edge_noun());
            checkbox(&label, settings.distinct_routes, |panel: &mut Reaction, is_on| {
                panel.settings.near.distinct_routes = is_on
            })
        }),
    ]
}

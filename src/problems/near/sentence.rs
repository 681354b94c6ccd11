//! The near-shortest question's controls.

use crate::controls::{Range, checkbox, choose, group, line, number_field, slider, when};
use crate::document::Table;
use crate::graph::{Decimal, Graph};
use crate::notation::column_name::RangePart;
use crate::problems::panel::{Context, Control, Reaction, column_select, ends_line, line_with, numeric_columns};
use crate::query::near::{Attitude, Weights};
use crate::text::{Message, message, rich, t};

/// Each kind of weight, by how many columns it takes.
const KINDS: [(usize, Message); 3] = [
    (1, message!(context = "kind of weight", "plain")),
    (2, message!(context = "kind of weight", "interval")),
    (3, message!(context = "kind of weight", "triangular")),
];
const ATTITUDES: [(Attitude, Message); 2] =
    [(Attitude::Pessimist, message!("pessimist")), (Attitude::Optimist, message!("optimist"))];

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

/// Changes `now` into weights with `parts` columns. It keeps the columns that still apply, and guesses the others from
/// their names.
fn of_kind(graph: &Graph, now: &Weights, parts: usize) -> Weights {
    let known = numeric_columns(graph, Table::Edges);
    let main = main_column(now);
    let used = columns(now);
    let named = |part| known.iter().find(|name| RangePart::of(name) == Some(part)).unwrap_or(&main).clone();
    let (low, high) = match &used[..] {
        [low, .., high] => (low.clone(), high.clone()),
        _ => (named(RangePart::Low), named(RangePart::High)),
    };
    let peak = match Table::Edges.main_column(graph, &low) {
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
    let low = ("weight-low", t!(context = "part of a range", "Low"));
    let high = ("weight-high", t!(context = "part of a range", "High"));
    let fields = match used.len() {
        1 => vec![("weight", t!("Weight"))],
        2 => vec![low, high],
        _ => vec![low, ("weight-peak", t!(context = "part of a range", "Peak")), high],
    };
    let select = |(part, (id, name)): (usize, (&'static str, String))| {
        column_select(context, id, name, (Table::Edges, None), &used[part], move |panel, column| {
            let mut columns = columns(&panel.settings.near.weights);
            if let Some(place) = columns.get_mut(part) {
                *place = column;
            }
            panel.settings.near.weights = weights_of(columns);
        })
    };
    group("parts", fields.into_iter().enumerate().map(select).collect())
}

fn set_margin(panel: &mut Reaction, margin: Option<Decimal>) {
    panel.settings.near.within = margin.and_then(|margin| margin.checked_mul(Decimal::new(1, 2)));
}

pub fn lines(context: &Context) -> Vec<Control> {
    let settings = &context.settings.near;
    let graph = context.graph.clone();
    let used = columns(&settings.weights);
    let kind = choose("weight-kind", t!("Kind of weight"), &KINDS, used.len(), move |panel: &mut Reaction, parts| {
        panel.settings.near.weights = of_kind(&graph, &panel.settings.near.weights, parts)
    });
    let distinct_routes = when(context.names().may_have_parallels(), || {
        let label = t!("each routing once, by its best {edges}", edges = context.edge_noun().plural());
        checkbox("distinct-routes", label, settings.distinct_routes, |panel: &mut Reaction, is_on| {
            panel.settings.near.distinct_routes = is_on
        })
    });
    vec![
        ends_line(context),
        // Translators: {kind} is "plain", "interval" or "triangular", and {columns} are lists of columns.
        line(rich!("by {kind} {columns}", kind, columns = column_selects(context, &used))),
        margin_line(settings.within.map(percent)),
        top_line(context, used.len() > 1),
        distinct_routes,
    ]
}

fn margin_line(margin: Option<Decimal>) -> Control {
    let field = number_field("margin", t!("Margin in percent"), margin, "%", set_margin);
    let range = Range {
        min: 0,
        max: 100,
        value: margin.map_or(100, |margin| margin.to_f64() as i64),
        spoken: margin.map_or_else(|| t!("no margin"), |margin| t!("{margin}%", margin)),
    };
    let slider = slider("margin-slider", t!("Margin"), range, |panel, margin| set_margin(panel, Some(margin.into())));
    line_with(rich!("within {margin} % (ε)", margin = field), vec![slider])
}

/// How many paths to list. With imprecise weights, it also asks for the attitude that orders them.
fn top_line(context: &Context, is_imprecise: bool) -> Control {
    let settings = &context.settings.near;
    let top = settings.top.map(|top| Decimal::from(top as i64));
    let number = number_field("most-paths", t!("Most paths"), top, "", |panel: &mut Reaction, top| {
        panel.settings.near.top = top.map(|top| (top.to_f64() as usize).max(1))
    });
    if !is_imprecise {
        return line(rich!("at most {number} paths", number));
    }
    let attitude =
        choose("attitude", t!("Attitude"), &ATTITUDES, settings.attitude, |panel: &mut Reaction, attitude| {
            panel.settings.near.attitude = attitude
        });
    line(match settings.attitude {
        Attitude::Pessimist => rich!("at most {number} paths, as a {pessimist}", number, pessimist = attitude),
        Attitude::Optimist => rich!("at most {number} paths, as an {optimist}", number, optimist = attitude),
    })
}

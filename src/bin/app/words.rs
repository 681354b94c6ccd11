//! Graphs and answers put into words.

use leptos::prelude::*;
use pathlens::document::{Panel, Table, cell_text};
use pathlens::graph::{Decimal, EdgeId, Graph, Path, group_thousands};
use pathlens::layout::Item;
use pathlens::query::{Aim, Criterion};

use crate::state::app;

/// Each panel with its name in addresses and its tab's title.
pub const PANELS: [(Panel, &str, &str); 5] = [
    (Panel::Deviant, "deviant", "Least deviant"),
    (Panel::TradeOffs, "trade_offs", "Trade-offs"),
    (Panel::Tolerances, "tolerances", "Tolerances"),
    (Panel::Near, "near", "Near-shortest"),
    (Panel::Median, "median", "Median path"),
];

pub const VALUE_SEPARATOR: &str = " · ";

/// What this graph's edges are called.
pub fn edge_noun() -> String {
    Some(app().about.read().edge_noun.clone()).filter(|noun| !noun.is_empty()).unwrap_or_else(|| "edge".into())
}

/// `1 edge`, `2,500 edges`.
pub fn count(number: usize, noun: &str) -> String {
    match (number, noun) {
        (1, _) => format!("1 {noun}"),
        (_, "vertex") => format!("{} vertices", group_thousands(number)),
        _ => format!("{} {noun}s", group_thousands(number)),
    }
}

/// A symbol such as `m` keeps its case.
pub fn capitalised(text: &str) -> String {
    match text.as_bytes() {
        [first, second, ..] if first.is_ascii() && second.is_ascii_alphabetic() => {
            text[..1].to_ascii_uppercase() + &text[1..]
        }
        _ => text.to_owned(),
    }
}

/// `value` in the unit of an edge column.
pub fn amount(graph: &Graph, column: &str, value: Decimal) -> String {
    match graph.edge_column(column) {
        Some(column) => column.show(value),
        None => plain(value),
    }
}

/// As [`amount`], but a round number of millions is shortened, exactly: `2.5bn`.
pub fn brief(graph: &Graph, column: &str, value: Decimal) -> String {
    let unit = graph.edge_column(column).map_or("", |column| column.unit());
    let large = |&(shift, _): &(i32, &str)| value.to_f64().abs() >= 10f64.powi(shift) && value.scale() <= 3 - shift;
    let Some((shift, suffix)) = [(9, "bn"), (6, "M")].into_iter().find(large) else {
        return amount(graph, column, value);
    };
    let shortened = value.checked_mul(Decimal::new(1, shift)).unwrap_or(value);
    if is_currency(unit) {
        amount(graph, column, shortened) + suffix
    } else {
        format!("{}{suffix} {unit}", plain(shortened)).trim_end().to_owned()
    }
}

pub fn is_currency(unit: &str) -> bool {
    ["$", "€", "£", "¥"].contains(&unit)
}

/// A name with its unit, unless the name gives one already.
pub fn with_unit(name: &str, unit: &str) -> String {
    if unit.is_empty() || name.ends_with(')') { name.to_owned() } else { format!("{name} ({unit})") }
}

/// An edge's first text, such as its airline or its street.
pub fn remark(graph: &Graph, edge: EdgeId) -> Option<&str> {
    let texts = graph.edge_columns().iter().find_map(|column| column.texts())?;
    Some(texts.get(edge as usize)).filter(|remark| !remark.is_empty())
}

pub fn plain(value: Decimal) -> String {
    pathlens::graph::Column::of_texts("", Default::default()).show(value)
}

pub fn weight(graph: &Graph, column: &str, edge: EdgeId) -> Option<Decimal> {
    graph.edge_column(column)?.numbers()?.get(edge as usize)
}

/// An edge's label: its values in `columns`, with a question mark for a blank.
pub fn edge_values(graph: &Graph, columns: &[String], edge: EdgeId) -> String {
    let value = |column: &String| {
        let typed = cell_text(graph, Table::Edges, edge, column);
        match typed.parse() {
            Ok(number) => brief(graph, column, number),
            Err(_) if typed.is_empty() => "?".to_owned(),
            Err(_) => typed,
        }
    };
    let known = columns.iter().filter(|column| graph.edge_column(column).is_some());
    // The parts of one imprecise weight are written as they would be typed.
    let separator = match columns {
        [low, high] if low.contains("low") && high.contains("high") => "..",
        [low, _, high] if low.contains("low") && high.contains("high") => ", ",
        _ => VALUE_SEPARATOR,
    };
    known.map(value).collect::<Vec<_>>().join(separator)
}

/// Names joined by `separator`, with the middle of a long list left out.
fn abridged(graph: &Graph, vertices: &[u32], separator: &str, most: usize) -> String {
    let join = |part: &[u32]| part.iter().map(|&vertex| graph.name(vertex)).collect::<Vec<_>>().join(separator);
    if vertices.len() <= most {
        return join(vertices);
    }
    let kept = most.div_ceil(3);
    let (head, tail) = (&vertices[..kept], &vertices[vertices.len() - kept..]);
    format!("{}{separator}({} more){separator}{}", join(head), group_thousands(vertices.len() - 2 * kept), join(tail))
}

pub fn route(graph: &Graph, path: &Path) -> String {
    abridged(graph, &path.vertices, " → ", 6)
}

pub fn whole_route(graph: &Graph, path: &Path) -> String {
    abridged(graph, &path.vertices, " → ", usize::MAX)
}

/// The stops between a path's ends.
pub fn via(graph: &Graph, path: &Path) -> String {
    match path.vertices.get(1..path.vertices.len() - 1) {
        None | Some([]) => "Direct".to_owned(),
        Some(stops) => abridged(graph, stops, ", ", 5),
    }
}

/// What tells a path from one with the same stops: its edges' remarks, or else their numbers.
pub fn which_edges(graph: &Graph, path: &Path) -> String {
    let name = |&edge: &EdgeId| remark(graph, edge).map_or_else(|| format!("no. {edge}"), str::to_owned);
    format!(" ({})", path.edges.iter().take(6).map(name).collect::<Vec<_>>().join(", "))
}

pub fn describe(graph: &Graph, item: Item, columns: &[String]) -> String {
    match item {
        Item::Vertex(vertex) => graph.name(vertex).to_owned(),
        Item::Edge(edge) => match edge_values(graph, columns, edge) {
            values if values.is_empty() => graph.edge_name(edge),
            values => format!("{}: {values}", graph.edge_name(edge)),
        },
    }
}

/// What a criterion measures: `total fare`, `lowest baggage`.
pub fn measure(criterion: &Criterion) -> String {
    let column = &criterion.column;
    match (criterion.aim, &criterion.stop_cost) {
        (Aim::Sum, Some(stop_cost)) => format!("total {column} and {stop_cost}"),
        (Aim::Sum, None) => format!("total {column}"),
        (Aim::Widest, _) => format!("minimum {column}"),
        (Aim::Minimax, _) => format!("maximum {column}"),
        (Aim::Range, _) => format!("range of {column}"),
        _ => format!("number of {}s", edge_noun()),
    }
}

/// The textbook's terms for some criteria: `total fare is a sum (ψ)`.
pub fn textbook_terms(criteria: &[Criterion]) -> String {
    let term = |criterion: &Criterion| {
        let term = match criterion.aim {
            Aim::Sum => "a sum (ψ)",
            Aim::Widest => "a bottleneck (φ)",
            Aim::Minimax => "a minimax",
            _ => return None,
        };
        Some(format!("{} is {term}", measure(criterion)))
    };
    let terms: Vec<_> = criteria.iter().filter_map(term).collect();
    if terms.is_empty() { String::new() } else { format!("In the textbook's terms, {}.", terms.join(", and ")) }
}

/// The column that a criterion's values are measured in; empty for a count of edges.
pub fn measured_column(criterion: &Criterion) -> &str {
    if criterion.aim == Aim::Hops { "" } else { &criterion.column }
}

/// A count given in digits: in full while short, else as `6.61 × 10^69`.
pub fn big_count(digits: &str) -> String {
    if digits.len() <= 12 {
        return group_thousands(digits);
    }
    let leading = (digits[..4].parse::<u32>().unwrap_or_default() + 5) / 10;
    let (leading, exponent) = if leading == 1000 { (100, digits.len()) } else { (leading, digits.len() - 1) };
    format!("{} × 10{}", Decimal::new(leading.into(), 2), raised(exponent as i128))
}

/// An exponent in raised digits.
pub fn raised(exponent: i128) -> String {
    let raise =
        |digit: char| digit.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻');
    exponent.to_string().chars().map(raise).collect()
}

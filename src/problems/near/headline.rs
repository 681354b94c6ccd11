//! The near-shortest paths in words.

use super::sentence::{main_column, percent};
use crate::graph::{Decimal, Graph};
use crate::problems::panel::{Found, Headline, TotalKind, capacity_warning};
use crate::query::near::{Question, Ranked};
use crate::render::words::{amount, route};
use crate::text::t;

pub fn of(Found { graph, question, finding, .. }: &Found<Question>) -> Headline {
    let size = finding.paths.len();
    let column = main_column(&question.weights);
    let kind = TotalKind::of(graph, &column);
    let text = match question.within.map(percent) {
        _ if question.top == Some(size) => top_paths(kind, size),
        Some(margin) if finding.more => more_within_margin(kind, size, margin),
        Some(margin) if !finding.complete => t!(
            "The search stopped after it found {count} path within {margin}%"
                | "The search stopped after it found {count} paths within {margin}%",
            count = size,
            margin
        ),
        Some(margin) => within_margin(kind, size, margin),
        None if finding.more || !finding.complete => {
            t!("The first {count} path, in order" | "The first {count} paths, in order", count = size)
        }
        None => t!("There is {count} path in all" | "There are {count} paths in all", count = size),
    };
    let headline = match finding.paths.first() {
        Some(best) => Headline::new(text, best_path(graph, &column, kind, best)).with_exact_values(&[
            best.centre,
            best.low,
            best.high,
        ]),
        None => Headline::new(text, String::new()),
    };
    headline.because(capacity_warning(graph, &column))
}

fn top_paths(kind: TotalKind, size: usize) -> String {
    match kind {
        TotalKind::Money => t!("The cheapest path" | "The {count} cheapest paths", count = size),
        TotalKind::Time => t!("The quickest path" | "The {count} quickest paths", count = size),
        TotalKind::Length => t!("The shortest path" | "The {count} shortest paths", count = size),
        TotalKind::Other => t!("The best path" | "The {count} best paths", count = size),
    }
}

fn within_margin(kind: TotalKind, size: usize, margin: Decimal) -> String {
    match kind {
        TotalKind::Money => t!(
            "{count} path is within {margin}% of the cheapest" | "{count} paths are within {margin}% of the cheapest",
            count = size,
            margin
        ),
        TotalKind::Time => t!(
            "{count} path is within {margin}% of the quickest" | "{count} paths are within {margin}% of the quickest",
            count = size,
            margin
        ),
        TotalKind::Length => t!(
            "{count} path is within {margin}% of the shortest" | "{count} paths are within {margin}% of the shortest",
            count = size,
            margin
        ),
        TotalKind::Other => t!(
            "{count} path is within {margin}% of the best" | "{count} paths are within {margin}% of the best",
            count = size,
            margin
        ),
    }
}

fn more_within_margin(kind: TotalKind, size: usize, margin: Decimal) -> String {
    match kind {
        TotalKind::Money => t!(
            "More than {count} path is within {margin}% of the cheapest"
                | "More than {count} paths are within {margin}% of the cheapest",
            count = size,
            margin
        ),
        TotalKind::Time => t!(
            "More than {count} path is within {margin}% of the quickest"
                | "More than {count} paths are within {margin}% of the quickest",
            count = size,
            margin
        ),
        TotalKind::Length => t!(
            "More than {count} path is within {margin}% of the shortest"
                | "More than {count} paths are within {margin}% of the shortest",
            count = size,
            margin
        ),
        TotalKind::Other => t!(
            "More than {count} path is within {margin}% of the best"
                | "More than {count} paths are within {margin}% of the best",
            count = size,
            margin
        ),
    }
}

fn best_path(graph: &Graph, column: &str, kind: TotalKind, best: &Ranked) -> String {
    let route = route(graph, &best.path);
    let [low, centre, high] = [best.low, best.centre, best.high].map(|value| amount(graph, column, value));
    let total = if low == high { centre } else { t!("{centre} (from {low} to {high})", centre, low, high) };
    match kind {
        TotalKind::Money => t!("The cheapest is {route}, at {total}.", route, total),
        TotalKind::Time => t!("The quickest is {route}, at {total}.", route, total),
        TotalKind::Length => t!("The shortest is {route}, at {total}.", route, total),
        TotalKind::Other => t!("The best is {route}, at {total}.", route, total),
    }
}

//! The near-shortest question's controls.

use leptos::prelude::*;
use pathlens::document::{Near, Table};
use pathlens::graph::Decimal;
use pathlens::query::near::{Attitude, Weights};

use super::{columns, main_column, percent};
use crate::controls::{Range, block, choose, keyed, number_field, slider};
use crate::panels::parts::{column_select, ends_line, line, numeric_columns, settings, word};
use crate::state::app;

/// Each kind of weight, by how many columns it takes.
const KINDS: [(usize, &str); 3] = [(1, "plain"), (2, "interval"), (3, "triangular")];
const ATTITUDES: [(Attitude, &str); 2] = [(Attitude::Pessimist, "pessimist"), (Attitude::Optimist, "optimist")];

fn settings() -> Near {
    settings(|settings| settings.near.clone())
}

fn kind() -> usize {
    columns(&settings().weights).len()
}

fn set_columns(columns: Vec<String>) {
    let weights = match columns.as_slice() {
        [low, peak, high] => Weights::Triangular { low: low.clone(), peak: peak.clone(), high: high.clone() },
        [low, high] => Weights::Interval { low: low.clone(), high: high.clone() },
        _ => Weights::Plain(columns.concat()),
    };
    app().ask(|settings| settings.near.weights = weights);
}

/// Keeps the columns that carry over to the new kind, and finds the others by their names.
fn set_kind(parts: usize) {
    let (now, known) = untrack(|| (settings().weights, numeric_columns(Table::Edges)));
    let (main, used) = (main_column(&now), columns(&now));
    let named = |words: &[&str]| {
        known.iter().find(|name| words.iter().any(|word| name.to_ascii_lowercase().contains(word))).cloned()
    };
    let (low, high) = match &used[..] {
        [low, .., high] => (low.clone(), high.clone()),
        _ => (named(&["low", "min"]).unwrap_or(main.clone()), named(&["high", "max"]).unwrap_or(main.clone())),
    };
    let whole = low.strip_suffix(" low").map(str::to_owned).filter(|whole| known.contains(whole));
    let peak = if used.len() == 2 { whole.or_else(|| named(&["peak", "mid", "mode"])).unwrap_or(main) } else { main };
    set_columns(match parts {
        1 => vec![peak],
        2 => vec![low, high],
        _ => vec![low, peak, high],
    });
}

fn column_selects() -> AnyView {
    let names: &[&str] = [&["Weight"][..], &["Low", "High"], &["Low", "Peak", "High"]][kind().clamp(1, 3) - 1];
    let select = |(part, name): (usize, &&str)| {
        let set = move |column| {
            let mut columns = untrack(|| columns(&settings().weights));
            columns[part] = column;
            set_columns(columns);
        };
        column_select(
            *name,
            Table::Edges,
            None,
            move || columns(&settings().weights).get(part).cloned().unwrap_or_default(),
            set,
        )
    };
    block("parts", names.iter().enumerate().map(select).collect())
}

pub fn lines() -> Vec<AnyView> {
    let set_margin = |margin: Option<Decimal>| {
        app().ask_gradually(|settings| {
            settings.near.within = margin.and_then(|margin| margin.checked_mul(Decimal::new(1, 2)))
        })
    };
    let margin = || settings().within.map(percent);
    let range = move || {
        let value = margin().map_or(100, |margin| margin.to_f64() as i64);
        Range { min: 0, max: 100, value, spoken: margin().map_or("no margin".into(), |margin| format!("{margin}%")) }
    };
    let set_top = |top: Option<Decimal>| {
        app().ask_gradually(|settings| settings.near.top = top.map(|top| (top.to_f64() as usize).max(1)))
    };
    vec![
        ends_line(),
        line(vec![
            word("by"),
            choose("Kind of weight", &KINDS, kind, set_kind),
            keyed(|| Some(kind() as u32), column_selects),
        ]),
        line(vec![
            word("within"),
            number_field("Margin in percent", margin, set_margin),
            word("% (ε)"),
            slider("Margin", range, move |margin| set_margin(Some(margin.into()))),
        ]),
        line(vec![
            word("at most"),
            number_field("Most paths", || settings().top.map(|top| Decimal::from(top as i64)), set_top),
            word("paths, as a"),
            choose(
                "Attitude",
                &ATTITUDES,
                || settings().attitude,
                |attitude| app().ask(|settings| settings.near.attitude = attitude),
            ),
        ]),
    ]
}

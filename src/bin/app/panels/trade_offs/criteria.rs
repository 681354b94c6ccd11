//! The controls for one criterion.

use leptos::prelude::*;
use pathlens::document::Table;
use pathlens::query::{Aim, Criterion};

use crate::controls::{choose, shown_if};
use crate::panels::parts::{column_select, numeric_columns, settings};
use crate::state::app;

static AIMS: [(Aim, &str); 5] = [
    (Aim::Sum, "lowest total"),
    (Aim::Widest, "highest minimum"),
    (Aim::Minimax, "lowest maximum"),
    (Aim::Hops, "fewest edges"),
    (Aim::Range, "narrowest range"),
];

fn criterion(index: usize) -> Criterion {
    settings(|settings| settings.trade_offs.criteria.get(index).cloned())
        .unwrap_or_else(|| Criterion::new(Aim::Hops, ""))
}

fn change(index: usize, change: impl FnOnce(&mut Criterion)) {
    app().ask(|settings| settings.trade_offs.criteria.get_mut(index).map_or((), change));
}

/// Its aim and its column. Only a Pareto front can use a range.
pub fn controls(index: usize, allows_range: bool) -> [AnyView; 2] {
    let set_aim = move |aim| {
        let first_column = untrack(|| numeric_columns(Table::Edges)).into_iter().next().unwrap_or_default();
        change(index, |criterion| {
            criterion.aim = aim;
            criterion.stop_cost.take_if(|_| aim != Aim::Sum);
            if criterion.column.is_empty() {
                criterion.column = first_column;
            }
        });
    };
    let set_column = move |column| change(index, |criterion| criterion.column = column);
    let column = move || {
        column_select(format!("Column {}", index + 1), Table::Edges, None, move || criterion(index).column, set_column)
    };
    [
        choose(
            format!("Criterion {}", index + 1),
            &AIMS[..4 + usize::from(allows_range)],
            move || criterion(index).aim,
            set_aim,
        ),
        shown_if(move || criterion(index).aim != Aim::Hops, column),
    ]
}

/// Its cost at each stop, offered for a total when the vertices have numbers.
pub fn stop_cost(index: usize) -> AnyView {
    let set = move |column: String| {
        change(index, |criterion| criterion.stop_cost = Some(column).filter(|column| !column.is_empty()))
    };
    shown_if(
        move || criterion(index).aim == Aim::Sum && !numeric_columns(Table::Vertices).is_empty(),
        move || {
            let name = format!("Cost at each stop for criterion {}", index + 1);
            let words = crate::controls::live_text("word", move || {
                format!("To {} add, at each stop,", criterion(index).column)
            });
            crate::panels::parts::line(vec![
                words,
                column_select(
                    name,
                    Table::Vertices,
                    Some("nothing"),
                    move || criterion(index).stop_cost.unwrap_or_default(),
                    set,
                ),
            ])
        },
    )
}

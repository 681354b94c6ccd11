//! The median question's controls.

use leptos::prelude::*;
use pathlens::document::{Median, Table};
use pathlens::graph::Decimal;
use pathlens::layout::Scale;
use pathlens::query::Question;

use super::second_demand;
use crate::controls::{Range, checkbox, number_field, shown_if, slider};
use crate::panels::parts::{chosen, column_select, line, numeric_columns, settings, solved, word};
use crate::state::app;
use crate::workers::Asked;

const MAX_TOP: usize = 1_000;

fn settings() -> Median {
    settings(|settings| settings.median.clone())
}

pub fn set_limit(limit: Option<Decimal>) {
    app().ask_gradually(|settings| settings.median.max_length = limit);
}

pub fn lines(ranking: Asked) -> Vec<AnyView> {
    // The slider's last stop, and the decimal places of its steps.
    let stops = Memo::new(move |_| {
        solved!(let (graph, Question::Median(question), found) = ranking, Median);
        let finest = graph.edge_column(&question.length)?.numbers()?.scale();
        let places = Scale::rounded([0.0, found.diameter.to_f64()], (0.0, 1.0), 10).slider_places().min(finest);
        Some(((found.diameter.to_f64() * 10f64.powi(places)).ceil() as i64, places))
    });
    let range = move || {
        let ((max, places), limit) = (stops.get().unwrap_or_default(), settings().max_length);
        let value = limit.and_then(|limit| limit.units_at(places)).map_or(max, |steps| steps.min(max.into()) as i64);
        Range { min: 0, max, value, spoken: limit.map_or("no limit".into(), |limit| limit.to_string()) }
    };
    let slid = move |steps: i64| set_limit(stops.get_untracked().map(|(_, places)| Decimal::new(steps.into(), places)));
    let set_second = |column: String| app().ask(|settings| settings.median.second_demand = chosen(&column));
    let second = move || {
        column_select(
            "Second demand",
            Table::Vertices,
            Some("alone"),
            || second_demand().unwrap_or_default(),
            set_second,
        )
    };
    let set_top = |top: Option<Decimal>| {
        top.into_iter().for_each(|top| {
            app().ask_gradually(|settings| settings.median.top = (top.to_f64() as usize).clamp(1, MAX_TOP))
        })
    };
    let top = move || {
        line(vec![
            word("and list the best"),
            number_field("Paths to list", || Some(Decimal::from(settings().top as i64)), set_top),
        ])
    };
    let set_tree = |on| app().ask(|settings| settings.median.spanning_tree = on);
    vec![
        line(vec![
            word("Serve"),
            column_select(
                "Demand",
                Table::Vertices,
                None,
                || settings().demand,
                |column| app().ask(|settings| settings.median.demand = column),
            ),
            shown_if(|| second_demand().is_some(), || word("and")),
            shown_if(|| numeric_columns(Table::Vertices).len() > 1, second),
        ]),
        line(vec![
            word("with a path whose"),
            column_select(
                "Length",
                Table::Edges,
                None,
                || settings().length,
                |column| app().ask(|settings| settings.median.length = column),
            ),
        ]),
        line(vec![
            word("is at most"),
            number_field("Length limit", || settings().max_length, set_limit),
            slider("Length limit slider", range, slid),
        ]),
        shown_if(|| second_demand().is_none(), top),
        shown_if(|| settings().spanning_tree, move || checkbox("on the minimum spanning tree", || true, set_tree)),
    ]
}

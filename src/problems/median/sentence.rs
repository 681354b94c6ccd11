//! The median question's controls.

use crate::controls::{Range, checkbox, line, number_field, slider, when, word};
use crate::document::Table;
use crate::graph::Decimal;
use crate::layout::Scale;
use crate::problems::panel::{Context, Control, Found, Reaction, chosen, column_select, numeric_columns};
use crate::query::median::Question;
use crate::render::words::unit_of;

const MAX_TOP: usize = 1_000;

pub fn lines(context: &Context, ranking: Option<&Found<Question>>) -> Vec<Control> {
    let settings = &context.settings.median;
    let demand = column_select(context, "Demand", (Table::Vertices, None), &settings.demand, |panel, column| {
        panel.settings.median.demand = column
    });
    let second_demand = when(numeric_columns(context.graph, Table::Vertices).len() > 1, || {
        let current = settings.second_demand.as_deref().unwrap_or_default();
        column_select(context, "Second demand", (Table::Vertices, Some("alone")), current, |panel, column| {
            panel.settings.median.second_demand = chosen(&column)
        })
    });
    let length = column_select(context, "Length", (Table::Edges, None), &settings.length, |panel, column| {
        panel.settings.median.length = column
    });
    let unit = unit_of(context.graph, &settings.length);
    let limit = number_field("Length limit", settings.max_length, unit, |panel: &mut Reaction, limit| {
        panel.settings.median.max_length = limit
    });
    let top =
        number_field("Paths to list", Some(Decimal::from(settings.top as i64)), "", |panel: &mut Reaction, top| {
            if let Some(top) = top {
                panel.settings.median.top = (top.to_f64() as usize).clamp(1, MAX_TOP);
            }
        });
    let on_tree = checkbox("on the minimum spanning tree", true, |panel: &mut Reaction, is_on| {
        panel.settings.median.spanning_tree = is_on
    });
    vec![
        line(vec![word("Serve"), demand, when(settings.second_demand.is_some(), || word("and")), second_demand]),
        line(vec![word("with a path whose"), length]),
        line(vec![
            word("is at most"),
            limit,
            ranking.and_then(|found| limit_slider(found, settings.max_length)).unwrap_or_default(),
        ]),
        when(settings.second_demand.is_none(), || line(vec![word("and list the best"), top])),
        when(settings.spanning_tree, || on_tree),
    ]
}

/// It runs as far as the longest path of the tree.
fn limit_slider(Found { graph, question, finding, .. }: &Found<Question>, limit: Option<Decimal>) -> Option<Control> {
    let finest = graph.edge_column(&question.length)?.numbers()?.scale();
    let diameter = finding.diameter.to_f64();
    let places = Scale::rounded([0.0, diameter], (0.0, 1.0), 10).slider_places().min(finest);
    let max = (diameter * 10f64.powi(places)).ceil() as i64;
    let value = limit.and_then(|limit| limit.units_at(places)).map_or(max, |steps| steps.min(max.into()) as i64);
    let range = Range { min: 0, max, value, spoken: limit.map_or("no limit".into(), |limit| limit.to_string()) };
    Some(slider("Length limit slider", range, move |panel: &mut Reaction, steps| {
        panel.settings.median.max_length = Some(Decimal::new(steps.into(), places))
    }))
}

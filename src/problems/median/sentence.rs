//! The median question's controls.

use crate::controls::{Range, checkbox, number_field, slider, when};
use crate::document::Table;
use crate::graph::Decimal;
use crate::layout::Scale;
use crate::problems::panel::{Context, Control, Found, Lines, Reaction, chosen, column_select, numeric_columns};
use crate::query::median::Question;
use crate::render::words::unit_of;
use crate::text::{rich, t};

const MAX_TOP: usize = 1_000;

pub fn lines(context: &Context, ranking: Option<&Found<Question>>) -> Vec<Control> {
    let settings = &context.settings.median;
    let demand =
        column_select(context, "demand", t!("Demand"), (Table::Vertices, None), &settings.demand, |panel, column| {
            panel.settings.median.demand = column
        });
    let second_demand = when(numeric_columns(context.graph, Table::Vertices).len() > 1, || {
        let current = settings.second_demand.as_deref().unwrap_or_default();
        let options = (Table::Vertices, Some(t!(context = "with no second demand", "alone")));
        column_select(context, "second-demand", t!("Second demand"), options, current, |panel, column| {
            panel.settings.median.second_demand = chosen(&column)
        })
    });
    let length =
        column_select(context, "length", t!("Length"), (Table::Edges, None), &settings.length, |panel, column| {
            panel.settings.median.length = column
        });
    let unit = unit_of(context.graph, &settings.length);
    let limit =
        number_field("length-limit", t!("Length limit"), settings.max_length, unit, |panel: &mut Reaction, limit| {
            panel.settings.median.max_length = limit
        });
    let slider = ranking.and_then(|found| limit_slider(found, settings.max_length)).unwrap_or_default();
    let sentence: Lines = if settings.second_demand.is_some() {
        // Translators: each line break starts a new row of controls. Keep {slider} beside {limit}.
        rich!(
            "Serve {demand} and {second_demand}\nwith a path whose {length}\nis at most {limit} {slider}",
            demand,
            second_demand,
            length,
            limit,
            slider
        )
    } else {
        // Translators: each line break starts a new row of controls. {alone} is a list that shows the word "alone".
        rich!(
            "Serve {demand} {alone}\nwith a path whose {length}\nis at most {limit} {slider}\nand list the best {number}",
            demand,
            alone = second_demand,
            length,
            limit,
            slider,
            number = top_field(settings.top)
        )
    };
    let mut lines = sentence.into_controls();
    lines.push(when(settings.spanning_tree, || {
        checkbox("on-spanning-tree", t!("on the minimum spanning tree"), true, |panel: &mut Reaction, is_on| {
            panel.settings.median.spanning_tree = is_on
        })
    }));
    lines
}

fn top_field(top: usize) -> Control {
    number_field("most-paths", t!("Paths to list"), Some(Decimal::from(top as i64)), "", |panel: &mut Reaction, top| {
        if let Some(top) = top {
            panel.settings.median.top = (top.to_f64() as usize).clamp(1, MAX_TOP);
        }
    })
}

/// The slider's highest value is the length of the tree's longest path.
fn limit_slider(Found { graph, question, finding, .. }: &Found<Question>, limit: Option<Decimal>) -> Option<Control> {
    let finest = graph.edge_column(&question.length)?.numbers()?.scale();
    let diameter = finding.diameter.to_f64();
    let places = Scale::rounded([0.0, diameter], (0.0, 1.0), 10).slider_places().min(finest);
    let max = (diameter * 10f64.powi(places)).ceil() as i64;
    let value = limit.and_then(|limit| limit.units_at(places)).map_or(max, |steps| steps.min(max.into()) as i64);
    let range = Range { min: 0, max, value, spoken: limit.map_or_else(|| t!("no limit"), |limit| limit.to_string()) };
    Some(slider("length-limit-slider", t!("Length limit slider"), range, move |panel: &mut Reaction, steps| {
        panel.settings.median.max_length = Some(Decimal::new(steps.into(), places))
    }))
}

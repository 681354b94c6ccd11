//! The median panel's charts and tables.

use std::sync::Arc;

use crate::controls::{Cell, Chart, Link, Rows, paragraph};
use crate::graph::{Graph, Path};
use crate::problems::panel::questions::{MedianCurve, MedianFront};
use crate::problems::panel::{Context, Control, Found, Reaction, Slot};
use crate::query::median::Question;
use crate::render::charts::MAX_NAMED;
use crate::render::charts::staircase::{self, Axis};
use crate::render::words::{self, route, unit_of, whole_route, with_unit};

const POINTED_AT: Slot<Option<u32>> = Slot::new("limit pointed at");

/// Demand times length: `kW·m`, `residents·km`. There is none where the length has none.
pub fn cost_unit(graph: &Graph, demand: &str, length: &str) -> String {
    let demand_unit = graph.vertex_column(demand).map(words::unit).filter(|unit| !unit.is_empty());
    match unit_of(graph, length) {
        "" => demand_unit.map_or_else(String::new, |unit| format!("{unit} × {length}")),
        unit if demand_unit.is_none() && demand.contains(' ') => format!("{unit} × {demand}"),
        unit => format!("{}·{unit}", demand_unit.unwrap_or(demand)),
    }
}

/// The lowest cost for each length limit, for one demand.
pub fn curve_chart(context: &Context, mut question: Question) -> Control {
    let limit = question.max_length.take();
    question.top = 1;
    let wanted = context.settings.median.second_demand.is_none().then_some(MedianCurve(question));
    let Some(found) = context.answers.ask_debounced(wanted).found else { return Control::default() };
    let Found { graph, question: MedianCurve(question), finding: curve, .. } = &*found;
    let reached = curve.steps.iter().rposition(|&[length, _]| limit.is_none_or(|limit| length <= limit));
    let picked = found.clone();
    let link = context.choice_link(POINTED_AT, reached.map(|step| step as u32), move |panel, step| {
        panel.settings.median.max_length = picked.finding.steps.get(step as usize).map(|&[length, _]| length)
    });
    let unit = unit_of(graph, &question.length);
    let limited = format!("limit on {}", question.length);
    let cost = cost_unit(graph, &question.demand, &question.length);
    let axes = [Axis { limit, ..Axis::new(limited, unit) }, Axis::new("lowest cost".into(), &cost)];
    let picture = staircase::picture(&curve.steps, &axes, link.marked, &[], &[]);
    let sampled = "The curve is sampled: each point is exact, but steps between them are left out.";
    let chart = Chart::linked(&link).followed_by(vec![paragraph("hint", if curve.complete { "" } else { sampled })]);
    chart.showing("Cost against the limit", Some(picture))
}

pub fn front_chart(Found { graph, question, finding, .. }: &Found<MedianFront>, link: &Link<Reaction>) -> Control {
    let values: Vec<_> = finding.points.iter().map(|point| point.values).collect();
    let demands = [&question.question.demand, &question.second_demand];
    let axes = demands
        .map(|demand| Axis::new(format!("cost for {demand}"), &cost_unit(graph, demand, &question.question.length)));
    let unsupported: Vec<_> =
        (0..).zip(&finding.points).filter(|(_, point)| !point.supported).map(|(key, _)| key).collect();
    let names: Vec<_> = finding.points.iter().take(MAX_NAMED).map(|point| ends(graph, &point.path)).collect();
    Chart::linked(link)
        .showing("Pareto front", Some(staircase::picture(&values, &axes, link.marked, &unsupported, &names)))
}

pub fn ranking_rows(found: Arc<Found<Question>>) -> Rows {
    let Question { length, demand, .. } = &found.question;
    Rows::new(
        &["Path", &length.clone(), &with_unit("Cost", &cost_unit(&found.graph, demand, length))],
        found.finding.paths.len(),
        move |row| {
            let graph = &found.graph;
            let ranked = &found.finding.paths[row];
            let name = Cell::route(graph, &ranked.path, format!("{}. {}", row + 1, ends(graph, &ranked.path)));
            let length = Cell::amount(graph, &found.question.length, ranked.length);
            (row as u32, vec![name, length, Cell::amount(graph, "", ranked.cost)])
        },
    )
}

pub fn front_rows(found: Arc<Found<MedianFront>>) -> Rows {
    let MedianFront { question, second_demand } = found.question.clone();
    let Question { length, demand, .. } = question;
    Rows::new(&["Path", &length.clone(), &demand, &second_demand], found.finding.points.len(), move |row| {
        let graph = &found.graph;
        let point = &found.finding.points[row];
        let (mark, remark) = if point.supported { ("", "") } else { ("◆ ", " (no weighted sum finds it)") };
        let name = Cell::showing(
            format!("{}. {mark}{}", row + 1, ends(graph, &point.path)),
            whole_route(graph, &point.path) + remark,
        );
        let [first, second] = point.values.map(|cost| Cell::amount(graph, "", cost));
        (row as u32, vec![name, Cell::amount(graph, &length, point.length), first, second])
    })
}

/// In a tree a path's ends name it.
fn ends(graph: &Graph, path: &Path) -> String {
    match path.vertices[..] {
        [first, _, .., last] => format!("{} to {}", graph.name(first), graph.name(last)),
        _ => route(graph, path),
    }
}

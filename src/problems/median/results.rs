//! The median panel's charts and tables.

use std::sync::Arc;

use crate::controls::{Cell, Chart, Link, Rows, paragraph};
use crate::graph::{Graph, Path};
use crate::problems::panel::questions::{MedianCurve, MedianFront};
use crate::problems::panel::{Context, Control, Found, Reaction, Slot, numbered};
use crate::query::median::Question;
use crate::render::charts::MAX_NAMED;
use crate::render::charts::staircase::{self, Axis};
use crate::render::words::{self, route, unit_of, whole_route, with_unit};
use crate::text::t;

const HOVERED: Slot<Option<u32>> = Slot::new("hovered-limit");

/// The unit of demand times length: `kW·m`, `residents·km`. It is empty if neither column has a unit.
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
    let link = context.choice_link(HOVERED, reached.map(|step| step as u32), move |panel, step| {
        panel.settings.median.max_length = picked.finding.steps.get(step as usize).map(|&[length, _]| length)
    });
    let unit = unit_of(graph, &question.length);
    let limited = t!("limit on {column}", column = question.length);
    let cost = cost_unit(graph, &question.demand, &question.length);
    let axes = [Axis { limit, ..Axis::new(limited, unit) }, Axis::new(t!("lowest cost"), &cost)];
    let picture = staircase::picture(&curve.steps, &axes, link.marked, &[], &[]);
    let hint = if curve.complete {
        String::new()
    } else {
        t!("The curve is sampled: each point is exact, but steps between them are left out.")
    };
    let chart = Chart::linked(&link).followed_by(vec![paragraph("hint", hint)]);
    chart.showing("cost-curve", t!("Cost against the limit"), Some(picture))
}

pub fn front_chart(Found { graph, question, finding, .. }: &Found<MedianFront>, link: &Link<Reaction>) -> Control {
    let values: Vec<_> = finding.points.iter().map(|point| point.values).collect();
    let demands = [&question.question.demand, &question.second_demand];
    let axes = demands
        .map(|demand| Axis::new(t!("cost for {demand}", demand), &cost_unit(graph, demand, &question.question.length)));
    let unsupported: Vec<_> =
        (0..).zip(&finding.points).filter(|(_, point)| !point.supported).map(|(key, _)| key).collect();
    let names: Vec<_> = finding.points.iter().take(MAX_NAMED).map(|point| ends(graph, &point.path)).collect();
    Chart::linked(link).showing(
        "pareto-front",
        t!("Pareto front"),
        Some(staircase::picture(&values, &axes, link.marked, &unsupported, &names)),
    )
}

pub fn ranking_rows(found: Arc<Found<Question>>) -> Rows {
    let Question { length, demand, .. } = &found.question;
    let headers = [t!("Path"), length.clone(), with_unit(&t!("Cost"), &cost_unit(&found.graph, demand, length))];
    Rows::new(&headers, found.finding.paths.len(), move |row| {
        let graph = &found.graph;
        let ranked = &found.finding.paths[row];
        let name = Cell::route(graph, &ranked.path, numbered(row + 1, &ends(graph, &ranked.path)));
        let length = Cell::amount(graph, &found.question.length, ranked.length);
        (row as u32, vec![name, length, Cell::amount(graph, "", ranked.cost)])
    })
}

pub fn front_rows(found: Arc<Found<MedianFront>>) -> Rows {
    let MedianFront { question, second_demand } = found.question.clone();
    let Question { length, demand, .. } = question;
    let [first, second] = [demand, second_demand]
        .map(|demand| with_unit(&t!("Cost for {demand}", demand), &cost_unit(&found.graph, &demand, &length)));
    Rows::new(&[t!("Path"), length.clone(), first, second], found.finding.points.len(), move |row| {
        let graph = &found.graph;
        let point = &found.finding.points[row];
        let mut shown = ends(graph, &point.path);
        let mut exported = whole_route(graph, &point.path);
        if !point.supported {
            shown.insert_str(0, "◆ ");
            exported.push_str(" (no weighted sum finds it)");
        }
        let name = Cell::showing(numbered(row + 1, &shown), exported);
        let [first, second] = point.values.map(|cost| Cell::amount(graph, "", cost));
        (row as u32, vec![name, Cell::amount(graph, &length, point.length), first, second])
    })
}

/// Names a path by its ends, because in a tree only one path joins them.
fn ends(graph: &Graph, path: &Path) -> String {
    match path.vertices[..] {
        [first, _, .., last] => t!("{start} to {end}", start = graph.name(first), end = graph.name(last)),
        _ => route(graph, path),
    }
}

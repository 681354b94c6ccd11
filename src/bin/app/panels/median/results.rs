//! The median panel's charts and tables.

use leptos::prelude::*;
use pathlens::graph::Decimal;
use pathlens::query::Question;

use super::sentence::set_limit;
use super::{question, second_demand};
use crate::charts::Chart;
use crate::charts::staircase::{self, Axis};
use crate::controls::{Cell, Link, Rows, live_text};
use crate::panels::parts::{Browser, settings, solved};
use crate::state::app;
use crate::words::{route, whole_route};
use crate::workers::{Asked, ask_at_leisure};

pub fn curve_chart() -> AnyView {
    let curve = ask_at_leisure(|| {
        let mut question = question().filter(|_| second_demand().is_none())?;
        (question.max_length, question.top) = (None, 1);
        Some(Question::MedianCurve(question))
    });
    let steps = move || {
        solved!(let (_, _, curve) = curve, MedianCurve);
        Some((curve.steps.clone(), curve.complete))
    };
    let limit = || settings(|settings| settings.median.max_length);
    let reached = Memo::new(move |_| {
        Some(steps()?.0.iter().rposition(|step| limit().is_none_or(|limit| step[0] <= limit))? as u32)
    });
    let link = Link::choice(reached.into(), move |step| {
        set_limit(untrack(steps).and_then(|steps| Some(steps.0.get(step as usize)?[0])));
        app().end_stroke();
    });
    let picture = move || {
        solved!(let (graph, Question::MedianCurve(question), curve) = curve, MedianCurve);
        let length =
            Axis { limit: limit(), ..Axis::new("length limit".into(), graph.edge_column(&question.length)?.unit()) };
        Some(staircase::picture(&curve.steps, &[length, Axis::new("lowest cost".into(), "")], &|key| {
            link.class(key).to_owned()
        }))
    };
    let sampled = move || {
        if steps().is_some_and(|steps| !steps.1) {
            "The curve is sampled: each point is exact, but steps between them are left out."
        } else {
            ""
        }
        .to_owned()
    };
    Chart::new(|| "Cost against the length limit".into(), picture)
        .linked(link)
        .followed_by(vec![live_text("hint", sampled)])
        .view()
}

pub fn front_chart(front: Asked, paths: Browser) -> AnyView {
    let picture = move || {
        solved!(let (_, Question::MedianFront(question, second), found) = front, MedianFront);
        let values: Vec<_> = found.points.iter().map(|point| point.values).collect();
        let axes = [&question.demand, second].map(|demand| Axis::new(format!("cost for {demand}"), ""));
        let class = |key: u32| {
            format!(
                "{} {}",
                paths.link.class(key),
                if found.points[key as usize].supported { "" } else { "unsupported" }
            )
        };
        Some(staircase::picture(&values, &axes, &class))
    };
    Chart::new(|| "Pareto front".into(), picture).linked(paths.link).view()
}

pub fn ranking_rows(ranking: Asked) -> Option<Rows> {
    solved!(let (graph, Question::Median(question), found) = ranking, Median);
    let (graph, paths, length) = (graph.clone(), found.paths.clone(), question.length.clone());
    Some(Rows::new(&["Path", "Length", "Cost"], paths.len(), move |row| {
        let ranked = &paths[row];
        let name = Cell::route(&graph, &ranked.path, format!("{}. {}", row + 1, ends(&graph, &ranked.path)));
        (row as u32, vec![name, Cell::amount(&graph, &length, ranked.length), Cell::amount(&graph, "", ranked.cost)])
    }))
}

pub fn front_rows(front: Asked) -> Option<Rows> {
    solved!(let (graph, Question::MedianFront(question, second), found) = front, MedianFront);
    let (graph, points, length) = (graph.clone(), found.points.clone(), question.length.clone());
    Some(Rows::new(&["Path", "Length", &question.demand, second], points.len(), move |row| {
        let point = &points[row];
        let cost = |cost: Decimal| Cell::amount(&graph, "", cost);
        let (mark, remark) = if point.supported { ("", "") } else { ("◆ ", " (no weighted sum finds it)") };
        let name =
            Cell::showing(format!("{mark}{}", ends(&graph, &point.path)), whole_route(&graph, &point.path) + remark);
        (
            row as u32,
            vec![name, Cell::amount(&graph, &length, point.length), cost(point.values[0]), cost(point.values[1])],
        )
    }))
}

/// In a tree a path's ends name it.
fn ends(graph: &pathlens::graph::Graph, path: &pathlens::graph::Path) -> String {
    match path.vertices[..] {
        [first, _, .., last] => format!("{} to {}", graph.name(first), graph.name(last)),
        _ => route(graph, path),
    }
}

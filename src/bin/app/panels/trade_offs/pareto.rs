//! The Pareto front of two criteria.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::graph::{Decimal, Graph};
use pathlens::layout::Role;
use pathlens::query::{Aim, Criterion, Question, pareto};

use super::{avoid, columns, criteria, mark_route};
use crate::charts::staircase::{self, Axis};
use crate::charts::{Chart, Picture};
use crate::controls::{Cell, Rows, block, button, live_text, number_field, result_table, section};
use crate::panels::PanelView;
use crate::panels::parts::{Browser, base_scene, legs_table, line, settings, solved, via_cell, word};
use crate::scene::Scene;
use crate::state::app;
use crate::words::{amount, count, is_currency, measure, measured_column};
use crate::workers::{Asked, ask};

type Limits = RwSignal<[Option<Decimal>; 2]>;

fn question() -> Option<Question> {
    let mut question =
        pareto::Question::new(settings(|settings| settings.ends())?, super::criteria(2)?.try_into().ok()?);
    question.avoid = avoid::current();
    Some(Question::Pareto(question))
}

pub fn panel() -> PanelView {
    let (asked, limits) = (ask(question), Limits::default());
    let size = move || {
        solved!(let (_, _, found) = asked, Pareto);
        Some(found.front.len())
    };
    let uses = move |index: usize, edge| {
        solved!(let (_, _, found) = asked, Pareto);
        Some(found.front.get(index)?.path.edges.contains(&edge))
    };
    let routes = Browser::new(move || size().unwrap_or_default(), move |index, edge| uses(index, edge) == Some(true));
    Effect::new(move || {
        asked.question.track();
        routes.chosen.set(0);
    });
    let legs = move || {
        solved!(let (graph, Question::Pareto(question), found) = asked, Pareto);
        Some((graph.clone(), found.front.get(routes.picked())?.path.clone(), columns(&question.criteria)))
    };
    let swap_axes = button("link", "Swap axes", || app().ask(|settings| settings.trade_offs.swap_axes ^= true));
    let criterion_line =
        |lead: &str, index| line([word(lead)].into_iter().chain(criteria::controls(index, true)).collect());
    PanelView {
        sentence: vec![criterion_line("trade", 0), criterion_line("against", 1)],
        asked,
        words: Arc::new(move || words(asked)),
        scene: Arc::new(move || {
            let mut scene = base_scene(columns(&super::criteria(2).unwrap_or_default()));
            highlight(asked, routes, &mut scene);
            scene
        }),
        body: vec![
            Chart::new(|| "Pareto curve".into(), move || picture(asked, routes, limits))
                .linked(routes.link)
                .followed_by(vec![block("corner", vec![swap_axes])])
                .view(),
            result_table(|| "Routes".into(), Some(routes.link), move || rows(asked)),
            section(
                || "Look up".into(),
                move || size().is_some(),
                (0..2).map(|bounded| look_up(asked, routes, limits, bounded)).collect(),
            ),
            legs_table("Legs of the chosen route", legs),
        ],
    }
}

fn words(asked: Asked) -> Option<(String, String)> {
    solved!(let (_, Question::Pareto(question), found) = asked, Pareto);
    let [first, second] = question.criteria.each_ref().map(measure);
    let routes = count(found.front.len(), "route");
    Some(match found.front.len() {
        0 => (
            "No route was settled in time".into(),
            "The search stopped at its limit before it could be sure of any.".into(),
        ),
        _ if !found.complete => (
            format!("At least {routes} worth considering"),
            "The search stopped at its limit, so the curve is incomplete.".into(),
        ),
        1 => (
            "One route is best on both counts".into(),
            format!("It has the best {first} and the best {second}, so there is nothing to trade."),
        ),
        _ => (
            format!("{routes} are worth considering"),
            format!("No other route improves on {first} without giving up {second}."),
        ),
    })
}

fn highlight(asked: Asked, routes: Browser, scene: &mut Scene) -> Option<()> {
    solved!(let (graph, Question::Pareto(question), found) = asked, Pareto);
    avoid::highlight(graph, &question.avoid, scene);
    for point in found.front.iter().take(200) {
        scene.highlights.path(&point.path, Role::Alternative);
    }
    mark_route(graph, &found.front.get(routes.shown())?.path, &question.criteria, scene);
    if found.front.len() > 1 {
        scene.key(Role::Alternative, "Other best routes");
    }
    Some(())
}

pub fn axes(graph: &Graph, criteria: &[Criterion; 2]) -> [Axis; 2] {
    criteria.each_ref().map(|criterion| {
        let unit = graph.edge_column(measured_column(criterion)).map_or("", |column| column.unit());
        Axis { higher_is_better: criterion.aim == Aim::Widest, ..Axis::new(measure(criterion), unit) }
    })
}

fn picture(asked: Asked, routes: Browser, limits: Limits) -> Option<Picture> {
    solved!(let (graph, Question::Pareto(question), found) = asked, Pareto);
    let mut axes = axes(graph, &question.criteria);
    [axes[0].limit, axes[1].limit] = limits.get();
    let mut values: Vec<_> = found.front.iter().map(|point| point.values).collect();
    if settings(|settings| settings.trade_offs.swap_axes) {
        axes.reverse();
        values.iter_mut().for_each(|pair| pair.reverse());
    }
    Some(staircase::picture(&values, &axes, &|key| routes.link.class(key).to_owned()))
}

fn rows(asked: Asked) -> Option<Rows> {
    solved!(let (graph, Question::Pareto(question), found) = asked, Pareto);
    let (graph, front, criteria) = (graph.clone(), found.front.clone(), question.criteria.clone());
    Some(Rows::new(&["Via", &measure(&criteria[0]), &measure(&criteria[1])], front.len(), move |row| {
        let point = &front[row];
        let value = |part: usize| Cell::amount(&graph, measured_column(&criteria[part]), point.values[part]);
        (
            row as u32,
            vec![via_cell(&graph, &point.path, "", &mut front.iter().map(|point| &point.path)), value(0), value(1)],
        )
    }))
}

/// "With at most …" or "Needing at least …" on criterion number `bounded`.
fn look_up(asked: Asked, routes: Browser, limits: Limits, bounded: usize) -> AnyView {
    let lead = move || {
        solved!(let (graph, Question::Pareto(question), _) = asked, Pareto);
        let criterion = &question.criteria[bounded];
        let unit = axes(graph, &question.criteria)[bounded].unit.clone();
        let lead = if criterion.aim == Aim::Widest { "Needing at least" } else { "With at most" };
        let what = if criterion.aim == Aim::Widest { criterion.column.clone() } else { measure(criterion) };
        Some(if is_currency(&unit) {
            [format!("{lead} {unit}"), what]
        } else {
            [lead.to_owned(), format!("{unit} {what}")]
        })
    };
    let best = Memo::new(move |_| {
        solved!(let (graph, Question::Pareto(question), found) = asked, Pareto);
        let Some(index) = found.best_within(&question.criteria, bounded, limits.get()[bounded]?) else {
            return Some((None, "No route meets that.".to_owned()));
        };
        let (point, other) = (&found.front[index], &question.criteria[1 - bounded]);
        let value = |part: usize| amount(graph, measured_column(&question.criteria[part]), point.values[part]);
        Some((
            Some(index as u32),
            format!(
                "The best {} is {}, at {}: {}.",
                measure(other),
                value(1 - bounded),
                value(bounded),
                crate::words::route(graph, &point.path)
            ),
        ))
    });
    Effect::new(move || best.get().and_then(|best| best.0).into_iter().for_each(|index| routes.chosen.set(index)));
    let part =
        move |index: usize| live_text("word", move || lead().map(|lead| lead[index].clone()).unwrap_or_default());
    let name = ["Limit on the first criterion", "Limit on the second criterion"][bounded];
    let field = number_field(name, move || limits.get()[bounded], move |limit| limits.write()[bounded] = limit);
    let found = live_text("found", move || best.get().map(|best| best.1).unwrap_or_default());
    view! { <div class="look-up">{line(vec![part(0), field, part(1)])}<div aria-live="polite">{found}</div></div> }
        .into_any()
}

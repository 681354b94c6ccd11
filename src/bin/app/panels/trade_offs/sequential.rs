//! Sequential optimisation: its stages, both orders, the tied paths and the layered graph.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::graph::group_thousands;
use pathlens::layout::Role;
use pathlens::query::{Aim, Criterion, Question, sequential};

use super::{avoid, columns, criteria, mark_route};
use crate::charts::layers::LayerFigure;
use crate::charts::{Chart, Picture};
use crate::controls::{Cell, Link, Rows, block, button, keyed, live_text, result_table, shown_if, sign_button};
use crate::panels::PanelView;
use crate::panels::parts::{Browser, base_scene, legs_table, line, settings, solved, via_cell, word};
use crate::scene::Scene;
use crate::state::app;
use crate::words::{amount, big_count, edge_noun, measure, measured_column, route, via};
use crate::workers::{Asked, ask};

const TIES_PAGE: usize = 20;

fn question() -> Option<sequential::Question> {
    let mut question = sequential::Question::new(settings(|settings| settings.ends())?, super::criteria(usize::MAX)?);
    question.avoid = avoid::current();
    Some(question)
}

fn change(change: impl FnOnce(&mut Vec<Criterion>)) {
    app().ask(|settings| change(&mut settings.trade_offs.criteria));
}

pub fn panel() -> PanelView {
    let ties = RwSignal::new(TIES_PAGE);
    let asked = ask(move || {
        question().map(|mut question| {
            question.ties = ties.get();
            Question::Sequential(question)
        })
    });
    let swapped = ask(|| {
        question().filter(|question| question.criteria.len() > 1).map(|mut question| {
            question.criteria.swap(0, 1);
            Question::Sequential(question)
        })
    });
    let layers = ask(|| question().map(Question::Layers));
    let listed = move || {
        solved!(let (_, _, found) = asked, Sequential);
        Some((found.ties.len(), found.more_ties, found.stages.len() as u32))
    };
    let uses = move |index: usize, edge| {
        solved!(let (_, _, found) = asked, Sequential);
        Some(found.ties.get(index)?.edges.contains(&edge))
    };
    let paths =
        Browser::new(move || listed().map_or(0, |listed| listed.0), move |index, edge| uses(index, edge) == Some(true));
    // Stage 0 is the graph before any criterion; the last is shown until another is picked.
    let picked_stage = RwSignal::new(u32::MAX);
    let stages = Link::choice(Signal::derive(move || Some(picked_stage.get().min(listed()?.2))), move |stage| {
        picked_stage.set(stage)
    });
    let (stage, arcs) = (move || stages.lit.get().or(stages.chosen.get()).unwrap_or_default() as usize, Link::edges());
    let orders = Link::choice(Signal::derive(|| Some(0)), |order| change(|criteria| criteria.swap(0, order as usize)));
    let legs = move || {
        solved!(let (graph, Question::Sequential(question), found) = asked, Sequential);
        Some((graph.clone(), found.ties.get(paths.picked())?.clone(), columns(&question.criteria)))
    };
    let layer_title = move || {
        if stage() == 0 {
            "The layered graph, before any stage".into()
        } else {
            format!("The layered graph, after stage {}", stage())
        }
    };
    PanelView {
        sentence: vec![criterion_list()],
        asked,
        words: Arc::new(move || words(asked)),
        scene: Arc::new(move || {
            let mut scene = base_scene(columns(&super::criteria(usize::MAX).unwrap_or_default()));
            if orders.lit.get() == Some(1) {
                highlight(swapped, usize::MAX, 0, &mut scene)
            } else {
                highlight(asked, stage(), paths.shown(), &mut scene)
            };
            scene
        }),
        body: vec![
            result_table(|| "Both orders".into(), Some(orders), move || order_rows([asked, swapped])),
            result_table(|| "What each stage leaves".into(), Some(stages), move || stage_rows(asked)),
            live_text("hint", move || walk_counts(asked, stage()).unwrap_or_default()),
            Chart::new(layer_title, move || layer_picture(layers, stage(), arcs)).linked(arcs).view(),
            result_table(|| "Tied optimal paths".into(), Some(paths.link), move || tie_rows(asked)),
            shown_if(
                move || listed().is_some_and(|listed| listed.1),
                move || button("link", "Find more tied paths", move || *ties.write() += TIES_PAGE),
            ),
            legs_table("Legs of the chosen route", legs),
        ],
    }
}

fn criterion_list() -> AnyView {
    let size = || settings(|settings| settings.trade_offs.criteria.len());
    keyed(
        move || Some(size() as u32),
        move || {
            let entry = |index: usize| {
                let mut parts = vec![word(if index == 0 { "first" } else { "then" })];
                parts.extend(criteria::controls(index, false));
                parts.extend((index > 0).then(|| {
                    sign_button("↑", format!("Move criterion {} up", index + 1), move || {
                        change(|criteria| criteria.swap(index - 1, index))
                    })
                }));
                parts.extend((size() > 2).then(|| {
                    sign_button("×", format!("Remove criterion {}", index + 1), move || {
                        change(|criteria| _ = criteria.remove(index))
                    })
                }));
                line(parts)
            };
            let add =
                button("link", "Add a criterion", || change(|criteria| criteria.push(Criterion::new(Aim::Hops, ""))));
            block("", (0..size()).map(entry).chain([add]).collect())
        },
    )
}

fn words(asked: Asked) -> Option<(String, String)> {
    solved!(let (graph, Question::Sequential(question), found) = asked, Sequential);
    let value = |(criterion, stage): (&Criterion, &sequential::Stage)| match criterion.aim {
        Aim::Hops => crate::words::count(stage.value.to_f64() as usize, &edge_noun()),
        _ => amount(graph, &criterion.column, stage.value),
    };
    let values: Vec<_> = question.criteria.iter().zip(&found.stages).map(value).collect();
    let measures: Vec<_> = question.criteria.iter().map(measure).collect();
    let ties = match (found.ties.len(), found.more_ties) {
        (..=1, false) => String::new(),
        (ties, more) => format!(" {}{ties} paths tie.", if more { "More than " } else { "" }),
    };
    Some((
        format!("The best is {}", values.join(", then ")),
        format!("{} is best by {}.{ties}", route(graph, &found.path), measures.join(", then by ")),
    ))
}

fn highlight(asked: Asked, stage: usize, tie: usize, scene: &mut Scene) -> Option<()> {
    solved!(let (graph, Question::Sequential(question), found) = asked, Sequential);
    avoid::highlight(graph, &question.avoid, scene);
    let stage = stage.min(found.stages.len());
    if let Some(left) = stage.checked_sub(1).map(|index| &found.stages[index]) {
        scene.highlights.other_edges = Role::Dimmed;
        scene.highlights.edges(left.edges.iter().copied(), Role::Candidate);
    }
    mark_route(graph, found.ties.get(tie).unwrap_or(&found.path), &question.criteria, scene);
    if stage > 0 {
        scene.key(Role::Candidate, format!("Left after stage {stage}"));
    }
    Some(())
}

fn order_rows(orders: [Asked; 2]) -> Option<Rows> {
    let order = |index: usize| {
        solved!(let (graph, Question::Sequential(question), found) = orders[index], Sequential);
        let (first, second) = (question.criteria.get(index)?, question.criteria.get(1 - index)?);
        let value =
            |criterion, stage: usize| Cell::amount(graph, measured_column(criterion), found.stages[stage].value);
        let leader = &question.criteria[0];
        let name = format!(
            "Best {}: {}",
            if leader.aim == Aim::Hops { "count" } else { &leader.column },
            via(graph, &found.path)
        );
        Some(([measure(first), measure(second)], vec![Cell::text(name), value(first, index), value(second, 1 - index)]))
    };
    let rows = [order(0)?, order(1)?];
    Some(Rows::new(&["Order and route", &rows[0].0[0].clone(), &rows[0].0[1].clone()], 2, move |row| {
        (row as u32, rows[row].1.clone())
    }))
}

fn stage_rows(asked: Asked) -> Option<Rows> {
    solved!(let (graph, Question::Sequential(question), found) = asked, Sequential);
    let walks = |walks: &Option<String>| {
        walks.as_ref().map_or(Cell::showing("–".into(), String::new()), |digits| {
            Cell::showing(big_count(digits), digits.clone())
        })
    };
    let edges = |count: usize| Cell::showing(group_thousands(count), count.to_string());
    let mut rows =
        vec![vec![Cell::text("At the start"), Cell::text(""), edges(graph.edges().len()), walks(&found.walks)]];
    for (number, (criterion, stage)) in (1..).zip(question.criteria.iter().zip(&found.stages)) {
        let value = Cell::amount(graph, measured_column(criterion), stage.value);
        rows.push(vec![
            Cell::text(format!("{number}. {}", measure(criterion))),
            value,
            edges(stage.edges.len()),
            walks(&stage.walks),
        ]);
    }
    Some(Rows::new(&["Stage", "Value", &format!("{}s", edge_noun()), "Walks"], rows.len(), move |row| {
        (row as u32, rows[row].clone())
    }))
}

fn walk_counts(asked: Asked, stage: usize) -> Option<String> {
    solved!(let (_, _, found) = asked, Sequential);
    let Some(start) = &found.walks else { return Some("This graph is too large for its walks to be counted.".into()) };
    let after = found.stages.get(stage.wrapping_sub(1)).and_then(|left| left.walks.as_ref());
    let after = after.map(|walks| format!(", and {} after stage {stage}", group_thousands(walks))).unwrap_or_default();
    Some(format!("Walks are the paths of the layered graph: exactly {} at the start{after}.", group_thousands(start)))
}

fn layer_picture(layers: Asked, stage: usize, arcs: Link) -> Option<Picture> {
    solved!(let (graph, Question::Layers(question), layers) = layers, Layers);
    let layers = layers.as_ref()?;
    let alive: Vec<_> = layers.arcs.iter().map(|arc| arc.survives as usize >= stage).collect();
    Some(
        LayerFigure {
            graph,
            ends: question.ends,
            layers,
            alive: &alive,
            labels: &[],
            active_layer: None,
            lit_edge: arcs.lit.get(),
        }
        .picture(),
    )
}

fn tie_rows(asked: Asked) -> Option<Rows> {
    solved!(let (graph, _, found) = asked, Sequential);
    let (graph, ties) = (graph.clone(), Some(found.ties.clone()).filter(|ties| ties.len() > 1)?);
    Some(Rows::new(&["Via", &format!("{}s", edge_noun())], ties.len(), move |row| {
        (
            row as u32,
            vec![via_cell(&graph, &ties[row], "", &mut ties.iter()), Cell::text(ties[row].edges.len().to_string())],
        )
    }))
}

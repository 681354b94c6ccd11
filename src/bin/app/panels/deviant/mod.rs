//! The least deviant path.

mod methods;
mod window;

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::document::Table;
use pathlens::graph::{Decimal, EdgeId, Graph, Path};
use pathlens::layout::{Item, Role};
use pathlens::query::{Question, deviant};

use super::PanelView;
use super::parts::{
    base_scene, chosen, column_select, ends_line, legs_table, line, numeric_columns, settings, solved, word,
};
use crate::charts::{Chart, profile};
use crate::controls::Link;
use crate::scene::Scene;
use crate::state::app;
use crate::words::{amount, route, weight};
use crate::workers::{Asked, ask};
use window::Window;

/// In a graph with more edges the drawing is too reduced to show which are in a window.
const MAX_DIMMED: usize = 200_000;

fn weight_column() -> String {
    settings(|settings| settings.deviant.weight.clone())
}

fn question() -> Option<deviant::Question> {
    let mut question = deviant::Question::new(settings(|settings| settings.ends())?, chosen(&weight_column())?);
    question.method = settings(|settings| settings.deviant.method);
    Some(question)
}

/// A total of speeds or slopes means nothing, so "shortest" goes by a column of lengths where there is one.
fn length_column() -> String {
    let is_length = |name: &String| ["length", "dist"].iter().any(|word| name.to_ascii_lowercase().contains(word));
    numeric_columns(Table::Edges).into_iter().find(is_length).unwrap_or_else(weight_column)
}

pub fn panel() -> PanelView {
    let asked = ask(|| question().map(Question::Deviant));
    let shortest = ask(|| Some(Question::Shortest { ends: question()?.ends, weight: length_column() }));
    let (window, link) = (Window::new(asked), Link::edges());
    let set_weight = |column| app().ask(|settings| settings.deviant.weight = column);
    let weight_select = column_select("Weight", Table::Edges, None, weight_column, set_weight);
    let profile = move || {
        solved!(let (graph, Question::Deviant(question), found) = asked, Deviant);
        let rival = rival(shortest, graph);
        let paths: Vec<_> = [(&found.path, "Least deviant")]
            .into_iter()
            .chain(rival.as_ref().map(|(path, name)| (path, *name)))
            .collect();
        profile::picture(graph.edge_column(&question.weight)?, &paths, link)
    };
    let legs = move || {
        solved!(let (graph, Question::Deviant(question), found) = asked, Deviant);
        Some((graph.clone(), found.path.clone(), vec![question.weight.clone()]))
    };
    PanelView {
        sentence: vec![ends_line(), line(vec![word("keep"), weight_select, word("as steady as possible")])],
        asked,
        words: Arc::new(move || words(asked)),
        scene: Arc::new(move || {
            let mut scene = base_scene(vec![weight_column()]);
            window.highlight(&mut scene).or_else(|| highlight(asked, shortest, &mut scene));
            scene
        }),
        body: vec![
            Chart::new(|| "Weight along the path".into(), profile).linked(link).view(),
            window.view(),
            methods::view(asked, window),
            legs_table("The path", legs),
        ],
    }
}

/// The shortest path and its name, when it fits `graph`. It may lag an edit by a moment, which beats a flicker.
fn rival(shortest: Asked, graph: &Arc<Graph>) -> Option<(Path, &'static str)> {
    solved!(let (its_graph, _, found) = shortest, Shortest);
    (Arc::ptr_eq(graph, its_graph) || graph.edges() == its_graph.edges())
        .then(|| (found.path.clone(), if found.by_edge_count { "Fewest edges" } else { "Shortest" }))
}

fn words(asked: Asked) -> Option<(String, String)> {
    solved!(let (graph, Question::Deviant(question), found) = asked, Deviant);
    let [deviation, low, high] =
        [found.deviation, found.low, found.high].map(|value| amount(graph, &question.weight, value));
    let stays = if low == high { format!("stays at {low}") } else { format!("stays between {low} and {high}") };
    Some((
        format!("The steadiest path spans {deviation}"),
        format!("{} {stays}. No narrower window joins its ends.", route(graph, &found.path)),
    ))
}

fn highlight(asked: Asked, shortest: Asked, scene: &mut Scene) -> Option<()> {
    solved!(let (graph, Question::Deviant(question), found) = asked, Deviant);
    let is_dimmed = dim_outside(graph, &question.weight, [found.low, found.high], scene).is_some();
    let rival = rival(shortest, graph).filter(|(path, _)| *path != found.path);
    rival.iter().for_each(|(path, _)| scene.highlights.edges(path.edges.iter().copied(), Role::Alternative));
    scene.highlights.path(&found.path, Role::Path);
    scene.key(Role::Path, "Least deviant path");
    for (value, role, note, key) in
        [(found.low, Role::Lightest, "min", "Lightest"), (found.high, Role::Critical, "max", "Heaviest")]
    {
        let edge = found.path.edges.iter().copied().find(|&edge| weight(graph, &question.weight, edge) == Some(value));
        if let Some(edge) = edge.filter(|_| found.low != found.high) {
            scene.highlights.edges([edge], role);
            scene.highlights.notes.push((Item::Edge(edge), note.to_owned()));
            scene.key(role, key);
        }
    }
    rival.into_iter().for_each(|(_, name)| scene.key(Role::Alternative, name));
    if is_dimmed {
        scene.key(Role::Dimmed, "Outside the window");
    }
    Some(())
}

fn dim_outside(graph: &Graph, column: &str, [low, high]: [Decimal; 2], scene: &mut Scene) -> Option<()> {
    let numbers = graph.edge_column(column)?.numbers().filter(|numbers| numbers.len() <= MAX_DIMMED)?;
    // Comparing a column's own integers keeps this quick on a large graph.
    let units = |end: Decimal, is_low: bool| {
        let rounded = end.units_at(numbers.scale())?;
        let back = Decimal::new(rounded, numbers.scale());
        Some(rounded + if is_low { i128::from(back < end) } else { -i128::from(back > end) })
    };
    let window = units(low, true)?..=units(high, false)?;
    let inside =
        (0..numbers.len()).filter(|&edge| numbers.units(edge).is_some_and(|units| window.contains(&units.into())));
    scene.highlights.other_edges = Role::Dimmed;
    scene.highlights.edges(inside.map(|edge| edge as EdgeId), Role::Candidate);
    Some(())
}

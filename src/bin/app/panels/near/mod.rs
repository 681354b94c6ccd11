//! Near-shortest paths with plain, interval or triangular weights.

mod compare;
mod sentence;

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::graph::{Decimal, EdgeId, Graph, group_thousands};
use pathlens::layout::Role;
use pathlens::query::Question;
use pathlens::query::near::{self, Ranked, Weights};

use super::PanelView;
use super::parts::{Browser, base_scene, legs_table, line, settings, solved, via_cell};
use crate::charts::{Chart, Picture, lengths};
use crate::controls::{Cell, Rows, button, dynamic, result_table};
use crate::scene::Scene;
use crate::words::{amount, count, route};
use crate::workers::{Asked, ask};

const PAGE: usize = 12;

fn columns(weights: &Weights) -> Vec<String> {
    match weights.clone() {
        Weights::Plain(weight) => vec![weight],
        Weights::Interval { low, high } => vec![low, high],
        Weights::Triangular { low, peak, high } => vec![low, peak, high],
        _ => vec![],
    }
}

/// The column whose unit lengths are shown in, and whose cells label the edges.
fn main_column(weights: &Weights) -> String {
    let columns = columns(weights);
    columns.get(columns.len() / 2).cloned().unwrap_or_default()
}

fn percent(within: Decimal) -> Decimal {
    within.checked_mul(100.into()).unwrap_or(within)
}

fn question(pages: usize) -> Option<Question> {
    let settings = settings(|settings| settings.near.clone());
    if columns(&settings.weights).iter().any(String::is_empty) {
        return None;
    }
    let mut question = near::Question::new(settings(|settings| settings.ends())?, settings.weights);
    (question.within, question.top, question.attitude, question.page) =
        (settings.within, settings.top, settings.attitude, Some(pages * PAGE));
    Some(Question::Near(question))
}

pub fn panel() -> PanelView {
    let pages = RwSignal::new(1);
    let first_page = Memo::new(|_| question(1));
    Effect::new(move || {
        first_page.track();
        pages.set(1);
    });
    let asked = ask(move || question(pages.get()));
    let listed = move || {
        solved!(let (_, _, found) = asked, Near);
        Some((found.paths.len(), found.more))
    };
    let uses = move |index: usize, edge| {
        solved!(let (_, _, found) = asked, Near);
        Some(found.paths.get(index)?.path.edges.contains(&edge))
    };
    let paths =
        Browser::new(move || listed().map_or(0, |listed| listed.0), move |index, edge| uses(index, edge) == Some(true));
    let more = dynamic(move || {
        let next_page = || line(vec![button("", format!("Find the next {PAGE}"), move || *pages.write() += 1)]);
        listed().filter(|listed| listed.1).map(|_| next_page()).into_iter().collect()
    });
    let legs = move || {
        solved!(let (graph, Question::Near(question), found) = asked, Near);
        Some((graph.clone(), found.paths.get(paths.picked())?.path.clone(), columns(&question.weights)))
    };
    PanelView {
        sentence: sentence::lines(),
        asked,
        words: Arc::new(move || words(asked)),
        scene: Arc::new(move || {
            let mut scene = base_scene(label_columns());
            highlight(asked, paths, &mut scene);
            scene
        }),
        body: vec![
            Chart::new(|| "Lengths against the bound".into(), move || picture(asked, paths))
                .linked(paths.link)
                .followed_by(vec![more])
                .view(),
            compare::view(asked, paths),
            result_table(|| "Paths in order".into(), Some(paths.link), move || rows(asked)),
            legs_table("Legs of the chosen path", legs),
        ],
    }
}

/// A column with companions shows all its parts in one label, as they were typed.
fn label_columns() -> Vec<String> {
    let columns = settings(|settings| columns(&settings.near.weights));
    let whole = columns
        .first()
        .and_then(|low| low.strip_suffix(" low"))
        .filter(|whole| crate::state::app().graph.read().edge_column(whole).is_some());
    whole.map(|whole| vec![whole.to_owned()]).unwrap_or(columns)
}

fn length(graph: &Graph, weights: &Weights, path: &Ranked) -> String {
    let [low, centre, high] =
        [path.low, path.centre, path.high].map(|value| amount(graph, &main_column(weights), value));
    if low == high { centre } else { format!("{centre} (from {low} to {high})") }
}

fn words(asked: Asked) -> Option<(String, String)> {
    solved!(let (graph, Question::Near(question), found) = asked, Near);
    let size = found.paths.len();
    let (paths, are) = (count(size, "path"), if size == 1 { "is" } else { "are" });
    let headline = match question.within.map(percent) {
        _ if question.top == Some(size) && size > 1 => format!("The {} best paths", group_thousands(size)),
        _ if question.top == Some(size) => "The best path".to_owned(),
        Some(margin) if found.more || !found.complete => {
            format!("More than {paths} {are} within {margin}% of the best")
        }
        Some(margin) => format!("{paths} {are} within {margin}% of the best"),
        None if found.more || !found.complete => format!("The first {paths}, in order"),
        None => format!("There {are} {paths} in all"),
    };
    let best = found.paths.first().map(|best| {
        format!("The best is {}, at {}.", route(graph, &best.path), length(graph, &question.weights, best))
    });
    Some((headline, best.unwrap_or_default()))
}

fn highlight(asked: Asked, paths: Browser, scene: &mut Scene) -> Option<()> {
    solved!(let (graph, _, found) = asked, Near);
    let mut uses = vec![0u32; graph.edges().len()];
    found.paths.iter().flat_map(|ranked| &ranked.path.edges).for_each(|&edge| uses[edge as usize] += 1);
    for (edge, &uses) in uses.iter().enumerate().filter(|used| *used.1 > 0) {
        scene.highlights.edges([edge as EdgeId], Role::Used((uses * 5).div_ceil(found.paths.len() as u32) as u8));
    }
    found
        .paths
        .iter()
        .for_each(|ranked| scene.highlights.vertices(ranked.path.vertices.iter().copied(), Role::Alternative));
    scene.highlights.path(&found.paths.get(paths.shown())?.path, Role::Path);
    scene.key(Role::Path, format!("Path {}", paths.shown() + 1));
    scene.key(Role::Used(1), "On a few listed paths");
    scene.key(Role::Used(5), "On most");
    Some(())
}

fn picture(asked: Asked, paths: Browser) -> Option<Picture> {
    solved!(let (graph, Question::Near(question), found) = asked, Near);
    let first = found.paths.len().saturating_sub(10 * PAGE);
    let bound = found.bound.map(|bound| {
        (bound, format!("bound on the centre: {}", amount(graph, &main_column(&question.weights), bound)))
    });
    Some(lengths::picture(&found.paths[first..], first, &question.weights, bound, paths.link))
}

fn rows(asked: Asked) -> Option<Rows> {
    solved!(let (graph, Question::Near(question), found) = asked, Near);
    let (graph, paths, column) = (graph.clone(), found.paths.clone(), main_column(&question.weights));
    let is_plain = matches!(question.weights, Weights::Plain(_));
    let headers: &[&str] = if is_plain { &["Via", "Length"] } else { &["Via", "Low", "Centre", "High"] };
    Some(Rows::new(headers, paths.len(), move |row| {
        let ranked = &paths[row];
        let values = if is_plain { &[ranked.centre][..] } else { &[ranked.low, ranked.centre, ranked.high] };
        let name =
            via_cell(&graph, &ranked.path, &format!("{}. ", row + 1), &mut paths.iter().map(|other| &other.path));
        (
            row as u32,
            [name].into_iter().chain(values.iter().map(|&value| Cell::amount(&graph, &column, value))).collect(),
        )
    }))
}

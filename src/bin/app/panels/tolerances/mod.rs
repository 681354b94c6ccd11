//! Tolerances: how far each edge may move before the optimum changes.

mod forest;
mod handles;
mod intervals;
mod pairs;
mod upgrades;

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::document::Table;
use pathlens::graph::{EdgeId, Graph};
use pathlens::layout::{Item, Role};
use pathlens::query::Question;
use pathlens::query::tolerance::{self, Limit, Objective};

use super::PanelView;
use super::parts::{base_scene, chosen, column_select, ends_line, line, settings, solved, word};
use crate::controls::{Link, choose, result_table};
use crate::scene::{Cut, Scene};
use crate::state::app;
use crate::words::{amount, brief, edge_noun, route};
use crate::workers::{Asked, ask};
use handles::Handles;
use intervals::interval;

/// Past this many limits, only the tightest are written on the canvas.
const MAX_NOTES: usize = 60;

const OBJECTIVES: [(Objective, &str); 4] = [
    (Objective::Widest, "widest path"),
    (Objective::Minimax, "minimax path"),
    (Objective::Shortest, "shortest path"),
    (Objective::Tree, "heaviest spanning tree"),
];

fn weight_column() -> String {
    settings(|settings| settings.tolerances.weight.clone())
}

fn question() -> Option<tolerance::Question> {
    let (ends, objective) = settings(|settings| (settings.ends(), settings.tolerances.objective));
    let mut question = tolerance::Question::new(
        if objective == Objective::Tree { None } else { Some(ends?) },
        chosen(&weight_column())?,
    );
    question.objective = objective;
    Some(question)
}

fn objective_name(objective: Objective) -> &'static str {
    OBJECTIVES.iter().find(|known| known.0 == objective).map_or("path", |known| known.1)
}

pub fn panel() -> PanelView {
    let asked = ask(|| question().map(Question::Tolerance));
    let (handles, forest, pairs) = (Handles::new(asked), forest::asked(), pairs::Pairs::new());
    let objective = || settings(|settings| settings.tolerances.objective);
    let rows = move || {
        solved!(let (graph, Question::Tolerance(question), _) = asked, Tolerance);
        Some(intervals::rows(graph.clone(), question.weight.clone(), asked.solved.get()?))
    };
    let [advice, upgrades] = upgrades::views();
    PanelView {
        sentence: vec![
            crate::controls::shown_if(move || objective() != Objective::Tree, ends_line),
            line(vec![
                word("keep the"),
                choose("Objective", &OBJECTIVES, objective, |objective| {
                    app().ask(|settings| settings.tolerances.objective = objective)
                }),
                word("by"),
                column_select("Weight", Table::Edges, None, weight_column, |column| {
                    app().ask(|settings| settings.tolerances.weight = column)
                }),
            ]),
        ],
        asked,
        words: Arc::new(move || words(asked)),
        scene: Arc::new(move || {
            let mut scene = base_scene(vec![weight_column()]);
            if objective() == Objective::Tree {
                scene.ends.clear();
            }
            forest::highlight_tree(forest, &mut scene);
            pairs.highlight(&mut scene).or_else(|| highlight(asked, &mut scene));
            forest::highlight_replacement(forest, &mut scene);
            handles.highlight(&mut scene);
            scene
        }),
        body: vec![
            handles.view(),
            advice,
            forest::view(forest),
            pairs.view(),
            upgrades,
            result_table(|| "Intervals".into(), Some(Link::edges()), rows),
        ],
    }
}

/// `C – F falls below 35 or rises above 60`.
fn breach(graph: &Graph, column: &str, limit: &Limit) -> String {
    let ends = ["falls below", "rises above"].into_iter().zip(interval(graph, column, limit));
    let ways: Vec<_> = ends.filter_map(|(verb, end)| Some(format!("{verb} {}", amount(graph, column, end?)))).collect();
    format!("{} {}", graph.edge_name(limit.edge), ways.join(" or "))
}

fn words(asked: Asked) -> Option<(String, String)> {
    solved!(let (graph, Question::Tolerance(question), found) = asked, Tolerance);
    let value = amount(graph, &question.weight, found.value);
    let headline = match question.objective {
        Objective::Widest => format!("The widest path carries {value}"),
        Objective::Minimax => format!("The minimax path peaks at {value}"),
        Objective::Shortest => format!("The shortest path totals {value}"),
        _ => format!("The heaviest spanning tree totals {value}"),
    };
    let path = found.path.as_ref().map(|path| route(graph, path) + ". ").unwrap_or_default();
    let is_two_sided = found.limits.first().is_some_and(|limit| limit.down.and(limit.up).is_some());
    let tightest = found.limits.iter().take(if is_two_sided { 1 } else { 2 });
    let first: Vec<_> = tightest.map(|limit| breach(graph, &question.weight, limit)).collect();
    Some(match first.is_empty() {
        _ if !found.complete => {
            (headline, format!("{path}The search stopped at its limit, so some intervals are missing."))
        }
        true => (headline, format!("{path}No change to one {} can unseat it.", edge_noun())),
        false => (headline, format!("{path}It stays the best until {}.", first.join(" or "))),
    })
}

fn highlight(asked: Asked, scene: &mut Scene) -> Option<()> {
    solved!(let (graph, Question::Tolerance(question), found) = asked, Tolerance);
    if question.objective != Objective::Tree {
        scene.highlights.edges(found.limits.iter().map(|limit| limit.edge), Role::Candidate);
    }
    if let Some(path) = &found.path {
        scene.highlights.path(path, Role::Path);
        scene.key(Role::Path, crate::words::capitalised(objective_name(question.objective)));
    }
    if let Some(bottleneck) = found.bottleneck {
        scene.highlights.edges([bottleneck], Role::Critical);
        scene.key(Role::Critical, "Bottleneck");
        let mut on_start_side = vec![false; graph.vertex_count()];
        found.start_side.iter().for_each(|&vertex| on_start_side[vertex as usize] = true);
        let near_end = |&id: &EdgeId| {
            (id, Some(graph.edge(id).from).filter(|&from| on_start_side[from as usize]).unwrap_or(graph.edge(id).to))
        };
        let better = if question.objective == Objective::Widest { "wider" } else { "lower" };
        let caption = format!(
            "No {} across this cut is {better} than {}",
            edge_noun(),
            amount(graph, &question.weight, found.value)
        );
        scene.cut = Some(Cut {
            edges: [bottleneck]
                .iter()
                .chain(found.cut.iter().filter(|&&edge| edge != bottleneck))
                .map(near_end)
                .collect(),
            caption,
        });
    }
    if question.objective != Objective::Tree {
        scene.key(Role::Candidate, "Could take over");
        scene.key(Role::Plain, "No effect");
    }
    let bottleneck = found.limits.iter().find(|limit| Some(limit.edge) == found.bottleneck);
    for limit in bottleneck.into_iter().chain(found.limits.iter().take(MAX_NOTES)) {
        let note = match interval(graph, &question.weight, limit).map(|end| end.map(|end| brief(graph, "", end))) {
            [Some(low), Some(high)] => format!("{low} to {high}"),
            [Some(low), None] => format!("≥ {low}"),
            [None, high] => format!("≤ {}", high.unwrap_or_default()),
        };
        scene.highlights.notes.push((Item::Edge(limit.edge), note));
    }
    Some(())
}

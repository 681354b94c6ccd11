//! The spanning tree behind the tolerances, and each edge's replacement.

use leptos::prelude::*;
use pathlens::graph::EdgeId;
use pathlens::layout::{Item, Role};
use pathlens::query::Question;
use pathlens::query::tolerance::Objective;

use super::question;
use crate::controls::{block, checkbox, live_text, shown_if};
use crate::panels::parts::{settings, solved};
use crate::scene::Scene;
use crate::state::app;
use crate::words::{describe, edge_noun};
use crate::workers::{Asked, ask};

fn is_the_objective() -> bool {
    settings(|settings| settings.tolerances.objective == Objective::Tree)
}

fn is_wanted() -> bool {
    settings(|settings| settings.tolerances.show_tree)
}

pub fn asked() -> Asked {
    ask(|| question().filter(|_| is_wanted() || is_the_objective()).map(Question::Forest))
}

pub fn highlight_tree(forest: Asked, scene: &mut Scene) -> Option<()> {
    solved!(let (_, Question::Forest(question), tree) = forest, Forest);
    scene.highlights.edges(tree.edges.iter().copied(), Role::Tree);
    scene.key(
        Role::Tree,
        if question.objective == Objective::Shortest { "Tree of shortest paths" } else { "Spanning tree" },
    );
    Some(())
}

/// The edge pointed at, or else the selected one.
fn subject() -> Option<EdgeId> {
    app().hover.get().and_then(Item::edge).or_else(|| app().selection.read().last()?.edge())
}

pub fn highlight_replacement(forest: Asked, scene: &mut Scene) -> Option<()> {
    solved!(let (_, _, tree) = forest, Forest);
    scene.highlights.edges([(*tree.replacements.get(subject()? as usize)?)?], Role::Active);
    scene.key(Role::Active, "Replacement");
    Some(())
}

fn explanation(forest: Asked) -> Option<String> {
    solved!(let (graph, Question::Forest(question), tree) = forest, Forest);
    let Some(edge) = subject().filter(|&edge| (edge as usize) < tree.replacements.len()) else {
        return (!tree.replacements.is_empty())
            .then(|| format!("Point at any {} to see its replacement.", edge_noun()));
    };
    let name = |edge| describe(graph, Item::Edge(edge), std::slice::from_ref(&question.weight));
    Some(match (tree.edges.contains(&edge), tree.replacements[edge as usize]) {
        (true, Some(other)) => {
            format!("{} is in the tree. The best edge across its cut, L(e), is {}.", name(edge), name(other))
        }
        (false, Some(other)) => {
            format!("{} is not in the tree. The weakest tree edge on its cycle, U(e), is {}.", name(edge), name(other))
        }
        (true, None) => format!("{} is a bridge: nothing can replace it.", name(edge)),
        (false, None) => format!("{} can replace nothing.", name(edge)),
    })
}

pub fn view(forest: Asked) -> AnyView {
    let tick = || {
        checkbox("Show the spanning tree and replacements", is_wanted, |show| {
            app().ask(|settings| settings.tolerances.show_tree = show)
        })
    };
    block(
        "option",
        vec![
            shown_if(|| !is_the_objective(), tick),
            live_text("hint two-lines", move || explanation(forest).unwrap_or_default()),
        ],
    )
}

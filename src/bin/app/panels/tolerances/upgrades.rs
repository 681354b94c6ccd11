//! Which edge to improve, and by how much.

use leptos::prelude::*;
use pathlens::query::Question;
use pathlens::query::tolerance::Objective;

use super::question;
use crate::controls::{Cell, Link, Rows, live_text, result_table};
use crate::panels::parts::solved;
use crate::words::{amount, edge_noun, weight};
use crate::workers::{Asked, ask_at_leisure};

fn advice(asked: Asked) -> Option<String> {
    solved!(let (graph, Question::Upgrades(question), upgrades) = asked, Upgrades);
    let Some(best) = upgrades.first() else {
        return Some(format!("No upgrade of one {} alone improves on this: it takes at least two.", edge_noun()));
    };
    let (name, now) =
        (graph.edge_name(best.edge), amount(graph, &question.weight, weight(graph, &question.weight, best.edge)?));
    Some(match best.reaches.map(|reaches| amount(graph, &question.weight, reaches)) {
        Some(reaches) => format!(
            "Best single upgrade: take {name} from {now} to {reaches}, and the best path reaches {reaches}. Going further gains nothing."
        ),
        None => format!(
            "Best single upgrade: {name}, now {now}. It joins the ends directly, so there is no limit to the gain."
        ),
    })
}

fn rows(asked: Asked) -> Option<Rows> {
    solved!(let (graph, Question::Upgrades(question), upgrades) = asked, Upgrades);
    let (graph, column, upgrades) =
        (graph.clone(), question.weight.clone(), Some(upgrades.clone()).filter(|all| all.len() > 1)?);
    Some(Rows::new(&[&edge_noun(), "Now", "Pays as far as"], upgrades.len(), move |row| {
        let edge = upgrades[row].edge;
        let value = |value| Cell::limit(&graph, &column, value);
        (
            edge,
            vec![Cell::text(graph.edge_name(edge)), value(weight(&graph, &column, edge)), value(upgrades[row].reaches)],
        )
    }))
}

/// The advice, and the table of all upgrades that would help.
pub fn views() -> [AnyView; 2] {
    let has_bottleneck = |objective| matches!(objective, Objective::Widest | Objective::Minimax);
    let asked = ask_at_leisure(move || {
        question().filter(|question| has_bottleneck(question.objective)).map(Question::Upgrades)
    });
    [
        live_text("found option", move || advice(asked).unwrap_or_default()),
        result_table(|| "Single upgrades".into(), Some(Link::edges()), move || rows(asked)),
    ]
}

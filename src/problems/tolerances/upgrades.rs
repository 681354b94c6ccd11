//! Which edge to improve, and by how much.

use std::sync::Arc;

use crate::controls::{Cell, Rows, paragraph, result_table};
use crate::problems::panel::questions::Upgrades;
use crate::problems::panel::{Context, Control, Found, Names};
use crate::query::tolerance::{Objective, Question, Upgrade};
use crate::render::Scene;
use crate::render::words::{amount, weight};
use crate::text::{EdgeNoun, sentences, t};

/// The advice, and the table of all upgrades that would help.
pub fn advice_and_table(context: &Context, question: &Question, scene: &mut Scene) -> [Control; 2] {
    let has_bottleneck = matches!(question.objective, Objective::Widest | Objective::Minimax);
    let found = context.answers.ask_debounced(has_bottleneck.then(|| Upgrades(question.clone()))).found;
    scene.named.extend(found.iter().flat_map(|found| found.finding.first()).map(|best| best.edge));
    let advice = found.as_deref().and_then(|found| advice(found, &context.names(), context.edge_noun()));
    let rows =
        found.filter(|found| found.finding.len() > 1).map(|found| rows(found, context.names(), context.edge_noun()));
    [
        paragraph("found option", advice.unwrap_or_default()),
        result_table("upgrades", t!("Single upgrades"), Some(&context.edge_link()), rows),
    ]
}

fn advice(
    Found { graph, question: Upgrades(question), finding, .. }: &Found<Upgrades>,
    names: &Names,
    edge_noun: EdgeNoun,
) -> Option<String> {
    let Some(best) = finding.first() else {
        let edge = edge_noun.singular();
        return Some(t!("No upgrade of one {edge} alone improves on this: it takes at least two.", edge));
    };
    let show = |value| amount(graph, &question.weight, value);
    let name = names.edge(best.edge);
    let now = show(weight(graph, &question.weight, best.edge)?);
    Some(match best.reaches.map(show) {
        Some(target) => sentences(&[
            &t!(
                "Best single upgrade: take {name} from {now} to {target}, and the best path reaches {target}.",
                name,
                now,
                target
            ),
            &t!("Going further gains nothing."),
        ]),
        None => t!(
            "Best single upgrade: {name}, now {now}. It joins the ends directly, so there is no limit to the gain.",
            name,
            now
        ),
    })
}

fn rows(found: Arc<Found<Upgrades>>, names: Names, edge_noun: EdgeNoun) -> Rows {
    let headers = [edge_noun.singular(), t!(context = "current weight", "Now"), t!("Pays as far as")];
    Rows::new(&headers, found.finding.len(), move |row| {
        let Found { graph, question: Upgrades(question), finding, .. } = &*found;
        let Upgrade { edge, reaches, .. } = finding[row];
        let value = |value| Cell::limit(graph, &question.weight, value);
        (edge, vec![Cell::text(names.edge(edge)), value(weight(graph, &question.weight, edge)), value(reaches)])
    })
}

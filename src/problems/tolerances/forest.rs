//! The spanning tree behind the tolerances, and each edge's replacement.

use std::sync::Arc;

use crate::controls::{checkbox, group, paragraph, when};
use crate::graph::EdgeId;
use crate::problems::panel::questions::Forest;
use crate::problems::panel::{Context, Control, Found, Reaction};
use crate::query::tolerance::{Objective, Question};
use crate::render::words::{amount, weight};
use crate::render::{Item, Role, Scene};
use crate::text::{EdgeNoun, t};

pub struct Tree {
    found: Option<Arc<Found<Forest>>>,
    /// The edge pointed at, or else the selected one.
    subject: Option<EdgeId>,
}

impl Tree {
    pub fn new(context: &Context, question: &Question) -> Self {
        let is_wanted = context.settings.tolerances.show_tree || question.objective == Objective::Tree;
        let found = context.answers.ask(is_wanted.then(|| Forest(question.clone()))).found;
        Self { found, subject: context.hover.and_then(Item::edge).or(context.selected_edge()) }
    }

    pub fn highlight(&self, scene: &mut Scene) {
        if let Some(Found { question: Forest(question), finding, .. }) = self.found.as_deref() {
            scene.highlights.edges(finding.edges.iter().copied(), Role::Tree);
            let is_of_paths = question.objective == Objective::Shortest;
            scene.key(Role::Tree, if is_of_paths { t!("Tree of shortest paths") } else { t!("Spanning tree") });
        }
    }

    pub fn highlight_replacement(&self, scene: &mut Scene) {
        let replacement = || *self.found.as_ref()?.finding.replacements.get(self.subject? as usize)?;
        if let Some(replacement) = replacement() {
            scene.highlights.edges([replacement], Role::Active);
            scene.named.extend(self.subject);
            scene.key(Role::Active, t!("Replacement"));
        }
    }

    fn explanation(&self, edge_noun: EdgeNoun) -> Option<String> {
        let Found { graph, question: Forest(question), finding: tree, .. } = self.found.as_deref()?;
        let Some(edge) = self.subject.filter(|&edge| (edge as usize) < tree.replacements.len()) else {
            return (!tree.replacements.is_empty())
                .then(|| t!("Point at any {edge} to see its replacement.", edge = edge_noun.singular()));
        };
        let value = |edge| {
            weight(graph, &question.weight, edge).map_or("?".into(), |value| amount(graph, &question.weight, value))
        };
        let name = |edge| {
            t!(
                context = "an edge and its weight",
                "{edge}: {weight}",
                edge = graph.edge_name(edge),
                weight = value(edge)
            )
        };
        let is_in_tree = tree.edges.contains(&edge);
        let replacement = tree.replacements[edge as usize].map(name);
        let edge = name(edge);
        Some(match replacement {
            Some(other) if is_in_tree => {
                t!("{edge} is in the tree. The best edge across its cut, L(e), is {other}.", edge, other)
            }
            Some(other) => {
                t!("{edge} is not in the tree. The weakest tree edge on its cycle, U(e), is {other}.", edge, other)
            }
            None if is_in_tree => t!("{edge} is a bridge: nothing can replace it.", edge),
            None => t!("{edge} can replace nothing.", edge),
        })
    }

    pub fn option(&self, context: &Context) -> Control {
        let settings = &context.settings.tolerances;
        let tick = when(settings.objective != Objective::Tree, || {
            let label = t!("Show the spanning tree and replacements");
            checkbox("show-tree", label, settings.show_tree, |panel: &mut Reaction, show| {
                panel.settings.tolerances.show_tree = show
            })
        });
        let explanation = self.explanation(context.edge_noun()).unwrap_or_default();
        group("option", vec![tick, paragraph("hint two-lines", explanation)])
    }
}

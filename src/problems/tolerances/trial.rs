//! One edge at another weight, worked out for a student: what the path is then worth, and what beats it.

use crate::graph::{Decimal, EdgeId, Graph, Path};
use crate::problems::teaching::phrases::route;
use crate::problems::teaching::working::terms;
use crate::query::tolerance::{Cache, Objective, Question, WhatIf};
use crate::render::words::{plain, weight};
use crate::render::{Item, Role, Scene};
use crate::text::t;

pub struct Trial<'a> {
    graph: &'a Graph,
    question: &'a Question,
    /// `None` for a forest.
    path: Option<&'a Path>,
    edge: EdgeId,
    pub weight: Decimal,
    outcome: WhatIf,
    /// The path that would take over if the weight went further.
    pub waiting: Option<Path>,
}

impl<'a> Trial<'a> {
    /// `None` for a weight that the question refuses.
    pub fn new(
        graph: &'a Graph,
        question: &'a Question,
        path: Option<&'a Path>,
        edge: EdgeId,
        weight: Decimal,
    ) -> Option<Self> {
        let outcome = Cache::default().what_if(graph, question, edge, weight).ok()?.finding.ok()?;
        Some(Self { graph, question, path, edge, weight, outcome, waiting: None })
    }

    /// The path that takes over.
    pub fn rival(&self) -> Option<&Path> {
        self.outcome.path.as_ref().filter(|_| !self.outcome.holds)
    }

    /// How the value of `path` is worked out: `min(90, 30, 50) = 30`.
    fn calculation(&self, path: &Path) -> String {
        let tried = |&edge: &EdgeId| {
            if edge == self.edge { Some(self.weight) } else { weight(self.graph, &self.question.weight, edge) }
        };
        let weights = || path.edges.iter().filter_map(tried);
        let listed = |joint| terms(weights().map(plain).collect(), joint);
        let (sum, value) = match self.question.objective {
            Objective::Widest => (format!("min({})", listed(", ")), weights().min()),
            Objective::Minimax => (format!("max({})", listed(", ")), weights().max()),
            _ => (listed(" + "), weights().try_fold(Decimal::ZERO, Decimal::checked_add)),
        };
        value.map_or(sum.clone(), |value| format!("{sum} = {}", plain(value)))
    }

    pub fn arithmetic(&self) -> String {
        let edge = self.graph.edge_name(self.edge);
        let weight = plain(self.weight);
        let Some(path) = self.path else {
            let total = plain(self.outcome.value);
            return if self.outcome.holds {
                t!("With {edge} at {weight}, the forest totals {total}, and none beats it", edge, weight, total)
            } else {
                t!("With {edge} at {weight}, another forest beats it with {total}", edge, weight, total)
            };
        };
        let value = self.calculation(path);
        match (self.rival(), &self.waiting) {
            (Some(other), _) => t!(
                "With {edge} at {weight}, the path has {value}, and {other} beats it with {other_value}",
                edge,
                weight,
                value,
                other = route(self.graph, other, " → "),
                other_value = self.calculation(other)
            ),
            (None, Some(other)) => t!(
                "With {edge} at {weight}, the path has {value}, and none beats it: its rival {other} has {other_value}",
                edge,
                weight,
                value,
                other = route(self.graph, other, " → "),
                other_value = self.calculation(other)
            ),
            (None, None) => t!("With {edge} at {weight}, the path has {value}, and none beats it", edge, weight, value),
        }
    }

    /// Draws what takes over beneath what `scene` has.
    pub fn under(&self, mut scene: Scene) -> Scene {
        if !self.outcome.holds {
            let marks = self.outcome.successor.iter().map(|&edge| (Item::Edge(edge), Role::Active));
            scene.highlights.marks.splice(0..0, marks);
            scene.legend.retain(|&(role, _)| role != Role::Active);
            scene.key(Role::Active, t!("Takes over"));
        } else if let Some(next) = &self.waiting {
            scene.highlights.marks.splice(0..0, next.edges.iter().map(|&edge| (Item::Edge(edge), Role::Active)));
            scene.key(Role::Active, t!("Its rival, not yet better"));
        }
        scene
    }
}

//! The step in which the search tries one edge.

use super::{Narrator, PRUNE, PUSH, REPEAT, REPORT};
use crate::graph::{Link, Path, VertexId};
use crate::problems::teaching::sentence::{Sentence, edges, end, number, number_at, vertex};
use crate::problems::teaching::steps::{Guess, Interest, Step, is_crowded};
use crate::query::near::Weights;
use crate::render::words::shown;
use crate::render::{Item, Role};
use crate::solve::near::Verdict;
use crate::solve::search::Total;
use crate::text::{rich, t};

const TAKE_EDGE: (usize, usize) = (1, 5);

impl Narrator<'_> {
    pub(super) fn judge(&mut self, from: VertexId, link: Link, so_far: Total, verdict: Verdict, stack: &Path) -> Step {
        let graph = self.graph;
        let edge = edges(format!("{} → {}", graph.name(from), graph.name(link.to)), [link.edge], Role::Active);
        let mut before = stack.clone();
        if let Verdict::Pushed(_) = verdict {
            before.vertices.pop();
            before.edges.pop();
        }
        let question = rich!("Next is {edge}. What does the search do?", edge);
        let question = self.with_notes(self.step(TAKE_EDGE, question, &before), link);
        let (stage, estimate) = match verdict {
            Verdict::OnStack => (REPEAT, None),
            Verdict::DeadEnd => (PRUNE, None),
            Verdict::TooLong(total) => (PRUNE, Some(total)),
            Verdict::Pushed(total) => (PUSH, Some(total)),
            Verdict::Arrived => (REPORT, None),
        };
        let reason = self.explain(link, so_far, verdict, stack);
        let why = reason.to_string();
        let sentence = if stage == REPORT {
            reason
        } else if self.has_gone_back {
            rich!("Back at {vertex}, try {edge}: {reason}", vertex = vertex(graph, from, Role::Tree), edge, reason)
        } else {
            // Translators: {reason} is a whole sentence, with its full stop.
            rich!("Try {edge}: {reason}", edge, reason)
        };
        let step = self.step(stage, sentence, stack);
        let mut step = if estimate.is_some() || stage == REPORT { self.with_notes(step, link) } else { step };
        step.data.extend(estimate.map(|total| (t!("At best by this edge"), self.show(total))));
        step.interest = match stage {
            REPEAT => Interest::Idle,
            REPORT if self.reported.len() <= 10 => Interest::Key,
            _ => Interest::Routine,
        };
        let keep = if link.to == self.question.ends.to {
            (t!("Report the path"), REPORT)
        } else {
            (t!("Push its far end"), PUSH)
        };
        let options = [keep, (t!("Skip: over the bound"), PRUNE), (t!("Skip: on the stack"), REPEAT)]
            .map(|(label, own)| Guess { label, item: None, is_right: own == stage, why: why.clone() });
        if !is_crowded(graph) {
            step.turn = question.asking(options.into());
        }
        step
    }

    /// Gives the reason for the verdict on `link`. If a path is reported, this also adds it to the list.
    fn explain(&mut self, link: Link, travelled: Total, verdict: Verdict, stack: &Path) -> Sentence {
        let graph = self.graph;
        let cost = self.setup.network.costs[link.edge as usize].centre;
        let so_far = number(self.show(travelled));
        let weight = number_at(self.show(cost), Item::Edge(link.edge));
        let estimate = |total: Total| -> Sentence {
            let rest = number_at(self.show(total - travelled - cost), Item::Vertex(link.to));
            let total = number(self.show(total));
            rich!("{so_far} so far + {weight} + {rest} still to go = {total}", so_far, weight, rest, total)
        };
        let role = if matches!(verdict, Verdict::DeadEnd) { Role::Active } else { Role::Tree };
        let vertex = vertex(graph, link.to, role);
        let bound = self.bound.map(|bound| number(shown(self.column, bound)));
        match (verdict, bound) {
            (Verdict::OnStack, _) => rich!("{vertex} is already on the stack, so skip it.", vertex),
            (Verdict::DeadEnd, _) => {
                rich!("{vertex} has no route to {end}, so skip it.", vertex, end = end(graph, self.question.ends.to))
            }
            (Verdict::TooLong(total), bound) => {
                let bound = bound.unwrap_or_default();
                rich!("{equation}, over the bound of {bound}, so skip it.", equation = estimate(total), bound)
            }
            (Verdict::Pushed(total), Some(bound)) => {
                rich!(
                    "{equation}, within the bound of {bound}, so push {vertex}.",
                    equation = estimate(total),
                    bound,
                    vertex
                )
            }
            (Verdict::Pushed(total), None) => {
                rich!("{equation}, so push {vertex}.", equation = estimate(total), vertex)
            }
            (Verdict::Arrived, _) => {
                let path = Path::along(graph.edges(), stack.vertices[0], [&stack.edges[..], &[link.edge]].concat());
                let found = self.setup.measure(path);
                self.reported.push(self.tile(&found, Role::Plain));
                let [path, total] = self.describe(&found);
                rich!(
                    "{so_far} + {weight} reaches the end within the bound. Report {path}, at {total}.",
                    so_far,
                    weight,
                    path,
                    total
                )
            }
        }
    }

    /// Writes on the graph the numbers that the verdict on `link` uses, if the labels do not show them already.
    fn with_notes(&self, mut step: Step, link: Link) -> Step {
        if self.labelled().is_empty() {
            step.highlights.notes.push(self.label(link.to));
        }
        if let Weights::Interval { .. } = self.question.weights {
            let midpoint = self.show(self.setup.network.costs[link.edge as usize].centre);
            step.highlights.notes.push((Item::Edge(link.edge), t!("counts {midpoint}", midpoint)));
        }
        step
    }
}

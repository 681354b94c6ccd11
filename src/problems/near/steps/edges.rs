//! What the search makes of one edge.

use super::{Narrator, PRUNE, PUSH, REPEAT, REPORT};
use crate::graph::{Link, Path, VertexId};
use crate::problems::teaching::sentence::{edges, end, number, number_at, say, vertex};
use crate::problems::teaching::steps::{Guess, Interest, Step, is_crowded};
use crate::query::near::Weights;
use crate::render::words::shown;
use crate::render::{Item, Role};
use crate::solve::near::Verdict;
use crate::solve::search::Total;

const TAKE_EDGE: (usize, usize) = (1, 5);

impl Narrator<'_> {
    pub(super) fn judge(&mut self, from: VertexId, link: Link, so_far: Total, verdict: Verdict, stack: &Path) -> Step {
        let graph = self.graph;
        let own = self.setup.network.costs[link.edge as usize].centre;
        let tried = || edges(format!("{} → {}", graph.name(from), graph.name(link.to)), [link.edge], Role::Active);
        let mut before = stack.clone();
        if let Verdict::Pushed(_) = verdict {
            before.vertices.pop();
            before.edges.pop();
        }
        let question =
            self.noted(self.step(TAKE_EDGE, say!("Next is {}. What does the search do?", tried()), &before), link);
        let opening = if self.has_gone_back {
            say!("Back at {}, try {}", vertex(graph, from, Role::Tree), tried())
        } else {
            say!("Try {}", tried())
        };
        let sum = |total: Total| {
            let own_text = number_at(self.show(own), Item::Edge(link.edge));
            let rest = number_at(self.show(total - so_far - own), Item::Vertex(link.to));
            let [so_far, total] = [so_far, total].map(|part| number(self.show(part)));
            say!("{} so far + {} + {} still to go = {}", so_far, own_text, rest, total)
        };
        let to = |role| vertex(graph, link.to, role);
        let bound = self.bound.map(|bound| number(shown(self.column, bound)));
        let (stage, reason, estimate) = match (verdict, bound) {
            (Verdict::OnStack, _) => (REPEAT, say!("{} is already on the stack, so skip it.", to(Role::Tree)), None),
            (Verdict::NoWayOn, _) => {
                let last = end(graph, self.question.ends.to);
                (PRUNE, say!("{} has no route to {}, so skip it.", to(Role::Active), last), None)
            }
            (Verdict::TooLong(total), bound) => (
                PRUNE,
                say!("{}, over the bound of {}, so skip it.", sum(total), bound.unwrap_or_default()),
                Some(total),
            ),
            (Verdict::Pushed(total), bound) => {
                let within = bound.map(|bound| say!(", within the bound of {}", bound)).unwrap_or_default();
                (PUSH, say!("{}{}, so push {}.", sum(total), within, to(Role::Tree)), Some(total))
            }
            (Verdict::Arrived, _) => {
                let path = Path::along(graph.edges(), stack.vertices[0], [&stack.edges[..], &[link.edge]].concat());
                let found = self.setup.measure(path);
                let so_far = number(self.show(so_far));
                let own = number_at(self.show(own), Item::Edge(link.edge));
                let sentence =
                    say!("{} + {} reaches the end within the bound. Report {}.", so_far, own, self.describe(&found));
                self.reported.push(self.tile(&found, Role::Plain));
                (REPORT, sentence, None)
            }
        };
        let why = reason.to_string();
        let step = self.step(stage, if stage == REPORT { reason } else { say!("{}: {}", opening, reason) }, stack);
        let mut step = if estimate.is_some() || stage == REPORT { self.noted(step, link) } else { step };
        step.data.extend(estimate.map(|total| ("At best by this edge".to_owned(), self.show(total))));
        step.interest = match stage {
            REPEAT => Interest::Idle,
            REPORT if self.reported.len() <= 10 => Interest::Key,
            _ => Interest::Routine,
        };
        let keep =
            if link.to == self.question.ends.to { ("Report the path", REPORT) } else { ("Push its far end", PUSH) };
        let options = [keep, ("Skip: over the bound", PRUNE), ("Skip: on the stack", REPEAT)].map(|(label, own)| {
            Guess { label: label.to_owned(), item: None, is_right: own == stage, why: why.clone() }
        });
        step.turn = question.asking(options.into()).filter(|_| !is_crowded(graph));
        step
    }

    /// Writes in the numbers that judge `link`. An interval's label does not show its midpoint.
    fn noted(&self, mut step: Step, link: Link) -> Step {
        let centre = self.show(self.setup.network.costs[link.edge as usize].centre);
        step.highlights.notes.extend(self.labelled().is_empty().then(|| self.label(link.to)));
        let is_interval = matches!(self.question.weights, Weights::Interval { .. });
        step.highlights.notes.extend(is_interval.then(|| (Item::Edge(link.edge), format!("counts {centre}"))));
        step
    }
}

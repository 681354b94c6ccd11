//! Labelling one layer, with one label worked out as the example.

use super::Narrator;
use crate::graph::EdgeId;
use crate::problems::teaching::sentence::{Sentence, counted, edges, number, number_at, say, vertex};
use crate::problems::teaching::steps::{Guess, Interest, Turn};
use crate::query::Aim;
use crate::render::charts::layers::MarkedArc;
use crate::render::words::count;
use crate::render::{Item, Role};
use crate::solve::Observer;
use crate::solve::measure::Measure;
use crate::solve::search::Total;
use crate::solve::sequential::{Arc, Layer, LayerLabel};

impl Observer<Layer> for Narrator<'_> {
    fn see(&mut self, event: impl FnOnce() -> Layer) {
        if self.recorder.is_full() {
            self.recorder.trace.cut = true;
            return;
        }
        let Layer { number: layer, mut labels } = event();
        let wording = self.wording;
        let graph = self.wording.graph;
        let end = self.ends.to;
        // The most telling label goes first, as the sentence's example: a new best, for which there was a choice.
        labels.sort_by_cached_key(|label| (!label.improves, self.turn(layer, label).is_none(), label.arc.to != end));
        let example = labels[0];
        let turn = self.turn(layer, &example);
        if let Some(label) = labels.iter().find(|label| label.arc.to == end && label.improves) {
            self.best = Some(label.score);
        }
        if self.recorder.trace.layers.is_some() {
            let inner = labels.iter().filter(|label| label.arc.to != end);
            self.labels.extend(inner.map(|label| (layer, label.arc.to, wording.score(label.score))));
        }
        self.last_layer = labels;
        let Arc { from, to, edge } = example.arc;
        let sentence = say!(
            "Over {}, the {} to {} comes from {}: {}.{}",
            counted(count(layer as usize, "edge")),
            edges("best way", [edge], Role::Active),
            vertex(graph, to, Role::Active),
            vertex(graph, from, Role::Active),
            self.working(layer, &example),
            match (example.improves, self.last_layer.len()) {
                (false, _) => " No label here beats an earlier one.",
                (true, 1) => "",
                (true, _) => " The same rule gives the layer's other labels.",
            },
        );
        let marks = Vec::from_iter(self.way_in(layer, &example.arc));
        let mut step = self.step(3, sentence, Some(layer), marks);
        // A vertex has a label in every layer, so the graph shows only the two that the sentence uses.
        step.highlights.notes = vec![(Item::Vertex(to), wording.score(example.score))];
        step.highlights.notes.extend((layer > 1).then(|| (Item::Vertex(from), wording.score(example.before))));
        step.data.extend(self.stop_cost(&example).map(|cost| ("Cost of the stop".to_owned(), cost)));
        (step.turn, step.interest) = (turn, if example.improves { Interest::Routine } else { Interest::Idle });
        self.recorder.record(|| step);
    }
}

impl Narrator<'_> {
    fn weight(&self, edge: EdgeId) -> String {
        self.wording.score(match &self.wording.bound.measure {
            Measure::Sum(costs) => costs.edges[edge as usize],
            Measure::Peak(weights) | Measure::Range(weights) => weights[edge as usize],
        })
    }

    fn way_in(&self, layer: u32, arc: &Arc) -> Option<MarkedArc> {
        self.arc(layer - 1, arc.from, arc.edge, Role::Active, self.weight(arc.edge))
    }

    fn stop_cost(&self, label: &LayerLabel) -> Option<String> {
        let Measure::Sum(costs) = &self.wording.bound.measure else { return None };
        Some(costs.stop(label.arc.to)).filter(|&stop| stop > 0).map(|stop| self.wording.score(stop))
    }

    /// How a label came about: `$300 + $120 = $420`.
    fn working(&self, layer: u32, label: &LayerLabel) -> Sentence {
        let wording = self.wording;
        let Arc { from, to, edge } = label.arc;
        let weight = self.weight(edge);
        let weight =
            if wording.criterion.aim == Aim::Hops { counted(weight) } else { number_at(weight, Item::Edge(edge)) };
        let score = number_at(wording.score(label.score), Item::Vertex(to));
        let before = || number_at(wording.score(label.before), Item::Vertex(from));
        let stop = self.stop_cost(label).map(|cost| say!(" + {}", number(cost)));
        match (&wording.bound.measure, layer, stop) {
            (_, 1, None) => say!("its label is {}", score),
            (_, 1, Some(stop)) => say!("{}{} = {}", weight, stop, score),
            (Measure::Sum(_), _, stop) => say!("{} + {}{} = {}", before(), weight, stop.unwrap_or_default(), score),
            _ => say!("the worse of {} and {} is {}", before(), weight, score),
        }
    }

    /// Asks which arc gives `best` its label.
    fn turn(&self, layer: u32, best: &LayerLabel) -> Option<Box<Turn>> {
        let wording = self.wording;
        let label_of = |arc: &Arc| Some(self.last_layer.iter().find(|label| label.arc.to == arc.from)?.score);
        let ways_in = self.arcs.iter().filter(|arc| arc.to == best.arc.to);
        let ways: Vec<_> = ways_in.filter_map(|arc| Some((*arc, label_of(arc)?))).collect();
        if ways.len() < 2 {
            return None;
        }
        let guess = |&(Arc { from, to, edge }, before): &(Arc, Total)| {
            let score = wording.bound.measure.extend(before, edge, to);
            let working =
                self.working(layer, &LayerLabel { score, arc: Arc { from, to, edge }, before, improves: false });
            let verdict = if score == best.score {
                "no way in does better".to_owned()
            } else {
                format!("another way in gives {}", wording.score(best.score))
            };
            let parallel = ways.iter().filter(|(arc, _)| arc.from == from).count() > 1;
            let by = if parallel { format!(" by the edge of {}", self.weight(edge)) } else { String::new() };
            let label = format!("From {}{by}", wording.graph.name(from));
            Guess {
                label,
                item: Some(Item::Edge(edge)),
                is_right: score == best.score,
                why: format!("That way, {working}, and {verdict}."),
            }
        };
        let options = ways.iter().map(guess).collect();
        let question = say!(
            "Which {} gives {} its best label over {}?",
            edges("way in", ways.iter().map(|(arc, _)| arc.edge), Role::Active),
            vertex(wording.graph, best.arc.to, Role::Active),
            counted(count(layer as usize, "edge")),
        );
        let marks = ways.iter().filter_map(|(arc, _)| self.way_in(layer, arc)).collect();
        let mut before = self.step(3, question, Some(layer), marks);
        before.highlights.notes =
            ways.iter().map(|&(arc, label)| (Item::Vertex(arc.from), wording.score(label))).collect();
        before.asking(options)
    }
}

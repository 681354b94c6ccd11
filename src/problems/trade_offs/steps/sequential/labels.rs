//! Labelling one layer, with one label worked out as the example.

use super::Narrator;
use crate::graph::EdgeId;
use crate::problems::teaching::sentence::{
    Sentence, counted, edges, how_many, number, number_at, sentences, sum, vertex,
};
use crate::problems::teaching::steps::{Guess, Interest, Turn};
use crate::query::Aim;
use crate::render::charts::layers::MarkedArc;
use crate::render::{Item, Role};
use crate::solve::Observer;
use crate::solve::measure::Measure;
use crate::solve::search::Total;
use crate::solve::sequential::{Arc, Layer, LayerLabel};
use crate::text::{rich, t};

/// How a label is calculated. The parts are arguments for a message.
enum Calculation {
    /// In the first layer, a label is just the weight of its edge.
    Copy(Sentence),
    /// An equation such as `$300 + $120 = $420`.
    Sum(Sentence),
    /// The label is the worse of the label before and the edge's weight.
    Worse { before: Sentence, weight: Sentence, label: Sentence },
}

impl Observer<Layer> for Narrator<'_> {
    fn see(&mut self, event: impl FnOnce() -> Layer) {
        if self.recorder.is_full() {
            self.recorder.trace.cut = true;
            return;
        }
        let Layer { number: layer, mut labels } = event();
        let wording = self.wording;
        let end = self.ends.to;
        // The first label is the sentence's example. We prefer a new best that had several ways in.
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
        let Arc { from, to, .. } = example.arc;
        let others = match (example.improves, self.last_layer.len()) {
            (false, _) => rich!("No label here beats an earlier one."),
            (true, 1) => Sentence::default(),
            (true, _) => rich!("The same rule gives the layer's other labels."),
        };
        let sentence = sentences(&[self.explain(layer, &example), others]);
        let marks = Vec::from_iter(self.way_in(layer, &example.arc));
        let mut step = self.step(3, sentence, Some(layer), marks);
        // A vertex has a label in every layer, so the graph shows only the two that the sentence uses.
        step.highlights.notes = vec![(Item::Vertex(to), wording.score(example.score))];
        if layer > 1 {
            step.highlights.notes.push((Item::Vertex(from), wording.score(example.before)));
        }
        step.data.extend(self.stop_cost(&example).map(|cost| (t!("Cost of the stop"), cost)));
        step.turn = turn;
        step.interest = if example.improves { Interest::Routine } else { Interest::Idle };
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

    fn calculation(&self, layer: u32, label: &LayerLabel) -> Calculation {
        let wording = self.wording;
        let Arc { from, to, edge } = label.arc;
        let weight = self.weight(edge);
        let weight =
            if wording.criterion.aim == Aim::Hops { counted(weight) } else { number_at(weight, Item::Edge(edge)) };
        let score = number_at(wording.score(label.score), Item::Vertex(to));
        let before = || number_at(wording.score(label.before), Item::Vertex(from));
        let stop = self.stop_cost(label).map(number);
        let terms = match (&wording.bound.measure, layer, stop) {
            (_, 1, None) => return Calculation::Copy(score),
            (_, 1, Some(stop)) => sum(&[weight, stop]),
            (Measure::Sum(_), _, stop) => sum(&[before(), weight, stop.unwrap_or_default()]),
            _ => return Calculation::Worse { before: before(), weight, label: score },
        };
        Calculation::Sum(rich!("{terms} = {total}", terms, total = score))
    }

    fn explain(&self, layer: u32, label: &LayerLabel) -> Sentence {
        let size = how_many(layer as usize);
        let best_way = edges(t!("best way"), [label.arc.edge], Role::Active);
        let [from, to] = [label.arc.from, label.arc.to].map(|end| vertex(self.wording.graph, end, Role::Active));
        match self.calculation(layer, label) {
            // Translators: {best_way} is the words "best way", in colour.
            Calculation::Copy(label) => rich!(
                "Over {size} edge, the {best_way} to {to} comes from {from}: its label is {label}.",
                size,
                best_way,
                to,
                from,
                label,
            ),
            Calculation::Sum(equation) => rich!(
                "Over {size} edge, the {best_way} to {to} comes from {from}: {equation}."
                    | "Over {size} edges, the {best_way} to {to} comes from {from}: {equation}.",
                count = layer,
                size,
                best_way,
                to,
                from,
                equation,
            ),
            Calculation::Worse { before, weight, label } => rich!(
                "Over {size} edge, the {best_way} to {to} comes from {from}: the worse of {before} and {weight} is \
                 {label}."
                    | "Over {size} edges, the {best_way} to {to} comes from {from}: the worse of {before} and \
                       {weight} is {label}.",
                count = layer,
                size,
                best_way,
                to,
                from,
                before,
                weight,
                label,
            ),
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
            let tried = LayerLabel { score, arc: Arc { from, to, edge }, before, improves: false };
            let is_right = score == best.score;
            let why = verdict(self.calculation(layer, &tried), is_right, &wording.score(best.score));
            let vertex = wording.graph.name(from);
            let label = if ways.iter().filter(|(arc, _)| arc.from == from).count() > 1 {
                t!("From {vertex} by the edge of {weight}", vertex, weight = self.weight(edge))
            } else {
                t!("From {vertex}", vertex)
            };
            Guess { label, item: Some(Item::Edge(edge)), is_right, why }
        };
        let options = ways.iter().map(guess).collect();
        // Translators: {way_in} is the words "way in", in colour.
        let question = rich!(
            "Which {way_in} gives {vertex} its best label over {size} edge?"
                | "Which {way_in} gives {vertex} its best label over {size} edges?",
            count = layer,
            way_in = edges(t!("way in"), ways.iter().map(|(arc, _)| arc.edge), Role::Active),
            vertex = vertex(wording.graph, best.arc.to, Role::Active),
            size = how_many(layer as usize),
        );
        let marks = ways.iter().filter_map(|(arc, _)| self.way_in(layer, arc)).collect();
        let mut before = self.step(3, question, Some(layer), marks);
        before.highlights.notes =
            ways.iter().map(|&(arc, label)| (Item::Vertex(arc.from), wording.score(label))).collect();
        before.asking(options)
    }
}

/// Says why a way in is right or wrong. `best` is the label that the right one gives.
fn verdict(calculation: Calculation, is_right: bool, best: &str) -> String {
    match calculation {
        Calculation::Copy(equation) | Calculation::Sum(equation) if is_right => {
            t!("That way, {equation}, and no way in does better.", equation)
        }
        Calculation::Copy(equation) | Calculation::Sum(equation) => {
            t!("That way, {equation}, and another way in gives {best}.", equation, best)
        }
        Calculation::Worse { before, weight, label } if is_right => t!(
            "That way, the worse of {before} and {weight} is {label}, and no way in does better.",
            before,
            weight,
            label
        ),
        Calculation::Worse { before, weight, label } => t!(
            "That way, the worse of {before} and {weight} is {label}, and another way in gives {best}.",
            before,
            weight,
            label,
            best
        ),
    }
}

//! The method of Mahayni's thesis: it unrolls the graph into layers, and labels one layer after another.

use super::{Arc, Survivors};
use crate::solve::measure::Measure;
use crate::solve::search::Total;
use crate::solve::{Budget, Observer};

/// The event that reports a labelled layer.
pub struct Layer {
    /// How many edges the walks to this layer have.
    pub number: u32,
    /// One label for each vertex that was reached, including the end.
    pub labels: Vec<LayerLabel>,
}

/// The best walk to one vertex of a layer.
#[derive(Clone, Copy)]
pub struct LayerLabel {
    pub score: Total,
    /// The last arc of the walk.
    pub arc: Arc,
    /// The score before that arc.
    pub before: Total,
    /// True if the score is better than the vertex's scores in all earlier layers.
    pub improves: bool,
}

impl Survivors {
    /// Returns the arcs of the layered graph that lie on a surviving walk, in order. Each comes with the layer that it
    /// leaves. O(VE).
    pub fn unroll(&self) -> Vec<(u32, Arc)> {
        let mut unrolled = Vec::new();
        let mut reached = vec![false; self.size];
        reached[self.start as usize] = true;
        for layer in 0..self.size as u32 - 1 {
            let mut next = vec![false; self.size];
            for &arc in self.arcs.iter().filter(|arc| reached[arc.from as usize] && self.can_reach_end(layer, arc)) {
                next[arc.to as usize] = true;
                unrolled.push((layer, arc));
            }
            reached = next;
        }
        unrolled
    }

    /// As [`Self::keep_best`], but it labels the layers, in O(VE). Unless `every_layer` is set, it stops at the first
    /// layer that improves no label, because no later layer can improve one. If the budget runs out, it changes nothing
    /// and returns `None`.
    pub fn keep_best_by_layers(
        &mut self,
        measure: &Measure,
        every_layer: bool,
        budget: &mut Budget,
        observer: &mut impl Observer<Layer>,
    ) -> Option<Total> {
        let empty_walk = if matches!(measure, Measure::Sum(_)) { 0 } else { Total::MIN };
        let mut best = vec![Total::MAX; self.size];
        best[self.start as usize] = empty_walk;
        let mut layer = vec![(self.start, empty_walk)];
        let mut slots: Vec<Option<usize>> = vec![None; self.size];
        for number in 1..self.size as u32 {
            let mut labels: Vec<LayerLabel> = Vec::new();
            for &(vertex, before) in &layer {
                let links = self.forward.links(vertex);
                if !budget.spend(links.len() as u64) {
                    return None;
                }
                let arcs = links.iter().map(|link| self.arcs[link.edge as usize]);
                for arc in arcs.filter(|arc| self.can_reach_end(number - 1, arc)) {
                    let score = measure.extend(before, arc.edge, arc.to);
                    let label = LayerLabel { score, arc, before, improves: score < best[arc.to as usize] };
                    match *slots[arc.to as usize].get_or_insert(labels.len()) {
                        slot if slot == labels.len() => labels.push(label),
                        slot if score < labels[slot].score => labels[slot] = label,
                        _ => {}
                    }
                }
            }
            layer = labels.iter().map(|label| (label.arc.to, label.score)).collect();
            for &(vertex, score) in &layer {
                slots[vertex as usize] = None;
                best[vertex as usize] = best[vertex as usize].min(score);
            }
            if labels.is_empty() {
                break;
            }
            let settled = !every_layer && !labels.iter().any(|label| label.improves);
            observer.see(|| Layer { number, labels });
            if settled {
                break;
            }
        }
        Some(self.prune(measure, &best))
    }

    /// Returns true if a walk that takes `arc` from `layer` can still reach the end with at most n − 1 edges in total.
    fn can_reach_end(&self, layer: u32, arc: &Arc) -> bool {
        layer + 1 + self.to_end[arc.to as usize] < self.size as u32
    }
}

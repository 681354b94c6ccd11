//! The edges in play and the two scores, in words.

use super::Narrator;
use crate::graph::{Decimal, EdgeId};
use crate::problems::teaching::sentence::Sentence;
use crate::problems::trade_offs::steps::wording::{dim_unless, in_play};
use crate::render::Highlights;
use crate::solve::measure::Measure;
use crate::solve::search::Total;
use crate::text::{comma_list, t};

impl Narrator<'_> {
    pub(super) fn in_play(&self) -> Highlights {
        let within = |edge: EdgeId| match &self.wordings[1].bound.measure {
            Measure::Sum(_) => true,
            Measure::Peak(weights) | Measure::Range(weights) => {
                (self.window[0]..=self.window[1]).contains(&weights[edge as usize])
            }
        };
        dim_unless(self.wordings[0].graph, &|edge| self.scope.allows(edge) && within(edge))
    }

    /// Two names for the edges in play: a label such as `baggage above 20 kg`, and a name to use in a sentence.
    fn names_of_edges_in_play(&self) -> (String, String) {
        let bounded = self.wordings[1];
        let column = &bounded.criterion.column;
        match self.window {
            [i64::MIN, i64::MAX] => (t!("every edge"), t!("all the edges")),
            [i64::MIN, high] => {
                let weight = bounded.score(high + 1);
                if bounded.is_higher_better() {
                    (
                        t!("{column} above {weight}", column, weight),
                        t!("the edges with {column} above {weight}", column, weight),
                    )
                } else {
                    (
                        t!("{column} below {weight}", column, weight),
                        t!("the edges with {column} below {weight}", column, weight),
                    )
                }
            }
            window => {
                let [low, high] = window.map(|weight| bounded.score(weight));
                (
                    t!("{column} {low} to {high}", column, low, high),
                    t!("the edges with {column} {low} to {high}", column, low, high),
                )
            }
        }
    }

    pub(super) fn in_play_label(&self) -> String {
        self.names_of_edges_in_play().0
    }

    pub(super) fn edges_left(&self) -> Sentence {
        in_play(self.wordings[0].graph, &self.in_play(), self.names_of_edges_in_play().1)
    }

    pub(super) fn between(&self, window: [i64; 2]) -> String {
        let [low, high] = window.map(|weight| self.wordings[1].score(weight));
        t!("{low} to {high}", low, high)
    }

    /// `total fare $707` and `minimum baggage 20 kg`, in the order of the question.
    pub(super) fn named_values(&self, scores: [Total; 2]) -> [Sentence; 2] {
        let wordings = self.in_question_order(self.wordings);
        let values = self.values(scores);
        [0, 1].map(|part| wordings[part].named_value(values[part]))
    }

    /// `$707, 20 kg`.
    pub(super) fn pair(&self, scores: [Total; 2]) -> String {
        let wordings = self.in_question_order(self.wordings);
        let values = self.values(scores);
        comma_list(&[0, 1].map(|part| wordings[part].show(values[part])))
    }

    pub(super) fn values(&self, scores: [Total; 2]) -> [Decimal; 2] {
        self.in_question_order([0, 1].map(|part| self.wordings[part].bound.value(scores[part])))
    }

    pub(super) fn in_question_order<T: Copy>(&self, pair: [T; 2]) -> [T; 2] {
        [pair[self.lead], pair[1 - self.lead]]
    }
}

//! The edges in play and the two scores, in words.

use super::Narrator;
use crate::graph::{Decimal, EdgeId};
use crate::problems::teaching::sentence::{Sentence, say};
use crate::problems::trade_offs::steps::wording::{dim_unless, in_play};
use crate::render::Highlights;
use crate::solve::measure::Measure;
use crate::solve::search::Total;

impl Narrator<'_> {
    pub(super) fn in_play(&self) -> Highlights {
        let within = |edge: EdgeId| match &self.voices[1].bound.measure {
            Measure::Sum(_) => true,
            Measure::Peak(weights) | Measure::Range(weights) => {
                (self.window[0]..=self.window[1]).contains(&weights[edge as usize])
            }
        };
        dim_unless(self.voices[0].graph, &|edge| self.scope.allows(edge) && within(edge))
    }

    /// `baggage above 20 kg`, unless every edge is in play.
    pub(super) fn limit(&self) -> Option<String> {
        let bounded = self.voices[1];
        let column = &self.voices[1].criterion.column;
        match self.window {
            [i64::MIN, i64::MAX] => None,
            [i64::MIN, high] => Some(format!("{column} {} {}", bounded.sides()[0], bounded.score(high + 1))),
            window => Some(format!("{column} {}", self.between(window))),
        }
    }

    pub(super) fn edges_left(&self) -> Sentence {
        let text = self.limit().map_or("all the edges".to_owned(), |limit| format!("the edges with {limit}"));
        in_play(self.voices[0].graph, &self.in_play(), text)
    }

    pub(super) fn between(&self, [low, high]: [i64; 2]) -> String {
        format!("{} to {}", self.voices[1].score(low), self.voices[1].score(high))
    }

    /// `total fare $707 and minimum baggage 20 kg`.
    pub(super) fn state(&self, scores: [Total; 2]) -> Sentence {
        let voices = self.in_question_order(self.voices);
        let values = self.values(scores);
        say!("{} and {}", voices[0].state(values[0]), voices[1].state(values[1]))
    }

    /// `$707, 20 kg`.
    pub(super) fn pair(&self, scores: [Total; 2]) -> String {
        let voices = self.in_question_order(self.voices);
        let values = self.values(scores);
        format!("{}, {}", voices[0].show(values[0]), voices[1].show(values[1]))
    }

    pub(super) fn values(&self, scores: [Total; 2]) -> [Decimal; 2] {
        self.in_question_order([0, 1].map(|part| self.voices[part].bound.value(scores[part])))
    }

    pub(super) fn in_question_order<T: Copy>(&self, pair: [T; 2]) -> [T; 2] {
        [pair[self.lead], pair[1 - self.lead]]
    }
}

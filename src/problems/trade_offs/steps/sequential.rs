//! The steps of sequential optimisation: the layered graph, labelled and pruned for each criterion.

use super::voice::{Voice, dim_unless, route};
use crate::graph::{Decimal, Graph, VertexId, group_thousands};
use crate::problems::teaching::steps::{Figure, Recorder, Step, Trace};
use crate::query::sequential::{Question, begin, layers};
use crate::query::{Answer, Ends, QueryError};
use crate::render::words;
use crate::render::{Highlights, Item, Role};
use crate::solve::measure::Measure;
use crate::solve::search::Total;
use crate::solve::sequential::{Layer, LayerLabel, Survivors};
use crate::solve::{Budget, Observer};

const PSEUDOCODE: [&str; 8] = [
    "unroll the graph into layers",
    "for each criterion, in order:",
    "  for each layer, from the start:",
    "    label each vertex by its best way in",
    "  best = the label of the end",
    "  total: keep arcs that give a best label",
    "  bottleneck: drop arcs worse than best",
    "answer: a walk left, with the fewest edges",
];
/// The arcs that labelling may scan, shared between the stages. Past its share a stage skips to its result.
const LABELLING_STEPS: u64 = 150_000;
const MAX_NOTES: usize = 60;
const MAX_LISTED_LABELS: usize = 8;
/// A longer count is shortened to fit a sentence.
const MAX_COUNT_DIGITS: usize = 15;

/// Records the thesis's layer-by-layer method, which ends in the same answer as [`crate::query::sequential::answer`].
pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let (scope, bound_criteria, survivors) = begin(graph, question)?;
    let Some(mut survivors) = survivors else { return Ok(scope.answer(question.ends, None)) };
    let voices =
        question.criteria.iter().zip(&bound_criteria).map(|(criterion, bound)| Voice { graph, criterion, bound });
    let voices: Vec<_> = voices.collect();

    let mut recorder = Recorder::new("Sequential optimisation", &PSEUDOCODE, &["Unroll"]);
    let stages = (1..).zip(&voices).map(|(number, voice)| format!("Stage {number}: {}", voice.goal()));
    recorder.trace.phases.extend(stages.chain(["Answer".to_owned()]));
    recorder.trace.layers = layers(graph, question)?.finding.ok().flatten().map(|layers| (question.ends, layers));
    let drawn = recorder.trace.layers.is_some();
    let mut narrator = Narrator {
        recorder,
        ends: question.ends,
        voice: voices[0],
        counts_walks: survivors.is_countable(),
        phase: 0,
        values: Vec::new(),
        in_play: Highlights::default(),
        left: String::new(),
        labels: Vec::new(),
        best: None,
    };
    narrator.unroll(&survivors);
    for &voice in &voices {
        narrator.open_stage(voice);
        let (measure, quiet) = (&voice.bound.measure, &mut |_| {});
        let budget = &mut Budget::new(LABELLING_STEPS / voices.len() as u64, quiet);
        let by_layers = survivors.keep_best_by_layers(measure, drawn, budget, &mut narrator);
        let best = by_layers.unwrap_or_else(|| survivors.keep_best(measure));
        narrator.close_stage(best, by_layers.is_none(), &survivors);
    }
    Ok(scope.conclude(Ok(narrator.finish(&survivors))))
}

struct Narrator<'a> {
    recorder: Recorder,
    ends: Ends,
    /// The criterion of the stage in hand.
    voice: Voice<'a>,
    counts_walks: bool,
    phase: usize,
    /// The result of each stage that has pruned.
    values: Vec<(Voice<'a>, Decimal)>,
    in_play: Highlights,
    /// What survives, in words.
    left: String,
    /// This stage's labels of inner vertices, kept only when the layers are drawn.
    labels: Vec<(u32, VertexId, String)>,
    /// The end's label so far in this stage.
    best: Option<Total>,
}

impl<'a> Narrator<'a> {
    fn unroll(&mut self, survivors: &Survivors) {
        self.take_stock(survivors);
        let (graph, left) = (self.voice.graph, &self.left);
        let [start, end] = [self.ends.from, self.ends.to].map(|vertex| graph.name(vertex));
        let between = match graph.vertex_count() - 2 {
            0 => String::new(),
            1 => "a copy of the other vertex, then ".to_owned(),
            copies => format!("{} copies of the other vertices, then ", group_thousands(copies)),
        };
        self.say(
            0,
            format!("Lay out {start}, then {between}{end}, so that every arc leads forward; that gives {left}."),
        );
    }

    fn open_stage(&mut self, voice: Voice<'a>) {
        (self.voice, self.phase, self.best) = (voice, self.phase + 1, None);
        self.labels.clear();
        self.say(1, format!("With {} in play, look for the {}.", self.left, voice.goal()));
    }

    fn close_stage(&mut self, best: Total, skipped: bool, survivors: &Survivors) {
        let (voice, end) = (self.voice, self.voice.graph.name(self.ends.to));
        let (goal, shown) = (voice.goal(), voice.score(best));
        self.best = Some(best);
        self.recorder.trace.cut |= skipped;
        let why = if skipped { "The other layers are too many to show" } else { "No later layer can do better" };
        self.say(4, format!("{why}: the label of {end}, {shown}, is the {goal}."));

        self.values.push((voice, voice.bound.value(best)));
        self.take_stock(survivors);
        let (line, rule) = match voice.bound.measure {
            Measure::Sum(_) => (5, format!("Keep only the arcs that give each label on the way to {shown}")),
            _ => (
                6,
                format!(
                    "Drop every arc with {} {} {shown}, and any dead end",
                    voice.criterion.column,
                    voice.sides()[1]
                ),
            ),
        };
        self.say(line, format!("{rule}; that leaves {}.", self.left));
    }

    fn finish(mut self, survivors: &Survivors) -> Trace {
        (self.phase, self.best) = (self.phase + 1, None);
        self.labels.clear();
        let path = survivors.first_path();
        let values: Vec<_> = self.values.iter().map(|&(voice, value)| voice.state(value)).collect();
        let sentence = format!("The answer is {}, with {}.", route(self.voice.graph, &path), values.join(", then "));
        let mut step = self.step(7, sentence, None);
        step.highlights.path(&path, Role::Path);
        self.recorder.finish(step)
    }

    fn take_stock(&mut self, survivors: &Survivors) {
        let edges = survivors.edges();
        self.in_play = dim_unless(self.voice.graph, &|edge| edges.binary_search(&edge).is_ok());
        self.left = words::count(edges.len(), "edge");
        if self.counts_walks {
            self.left = format!("{} over {}", walks(&survivors.count_walks().to_string()), self.left);
        }
    }

    fn say(&mut self, line: usize, sentence: String) {
        let step = self.step(line, sentence, None);
        self.recorder.record(|| step);
    }

    fn step(&self, line: usize, sentence: String, layer: Option<u32>) -> Step {
        let (graph, end) = (self.voice.graph, self.ends.to);
        let mut data = vec![("In play".to_owned(), self.left.clone())];
        data.extend(
            self.values.iter().map(|&(voice, value)| (format!("Best {}", voice.quantity()), voice.show(value))),
        );
        let mut highlights = self.in_play.clone();
        let best = self.best.map(|best| self.voice.score(best));
        highlights.notes.extend(best.clone().map(|best| (Item::Vertex(end), best)));
        let figure = self.recorder.trace.layers.as_ref().map_or(Figure::None, |(_, layers)| {
            let alive = layers.arcs.iter().map(|arc| arc.survives as usize >= self.values.len()).collect();
            let at_end = best.map(|best| (graph.vertex_count() as u32 - 1, end, best));
            Figure::Layers { alive, labels: self.labels.iter().cloned().chain(at_end).collect(), layer }
        });
        Step { phase: self.phase, line, sentence, highlights, data, figure }
    }

    /// How a label came about: `$300 + $120 = $420`.
    fn working(&self, number: u32, label: &LayerLabel) -> String {
        let voice = self.voice;
        let (before, score) = (|| voice.score(label.before), voice.score(label.score));
        match &voice.bound.measure {
            _ if number == 1 && label.score == self.edge_weight(label).into() => score,
            Measure::Sum(costs) => {
                let stop = Some(costs.stop(label.arc.to)).filter(|&stop| stop > 0);
                let parts = [self.edge_weight(label)].into_iter().chain(stop).map(|part| voice.score(part));
                let parts: Vec<_> = (number > 1).then(before).into_iter().chain(parts).collect();
                format!("{} = {score}", parts.join(" + "))
            }
            _ => format!("{score}, the worse of {} and {}", before(), voice.score(self.edge_weight(label))),
        }
    }

    fn edge_weight(&self, label: &LayerLabel) -> i64 {
        match &self.voice.bound.measure {
            Measure::Sum(costs) => costs.edges[label.arc.edge as usize],
            Measure::Peak(weights) | Measure::Range(weights) => weights[label.arc.edge as usize],
        }
    }
}

impl Observer<Layer> for Narrator<'_> {
    fn see(&mut self, event: impl FnOnce() -> Layer) {
        if self.recorder.is_full() {
            self.recorder.trace.cut = true;
            return;
        }
        let Layer { number, mut labels } = event();
        let (voice, graph, end) = (self.voice, self.voice.graph, self.ends.to);
        // The most telling label goes first, as the sentence's example.
        labels.sort_by_key(|label| (!label.improves, label.arc.to != end));
        let inner = || labels.iter().filter(|label| label.arc.to != end);
        if let Some(label) = labels.iter().find(|label| label.arc.to == end && label.improves) {
            self.best = Some(label.score);
        }
        if self.recorder.trace.layers.is_some() {
            self.labels.extend(inner().map(|label| (number, label.arc.to, voice.score(label.score))));
        }
        let example = &labels[0];
        let sentence = format!(
            "After {}, the best way to {} comes from {}, so its label is {}{}.",
            words::count(number as usize, "edge"),
            graph.name(example.arc.to),
            graph.name(example.arc.from),
            self.working(number, example),
            if example.improves { "" } else { "; no label here beats an earlier layer's" },
        );
        let mut step = self.step(3, sentence, Some(number));
        for label in &labels {
            let role = if label.improves { Role::Active } else { Role::Candidate };
            step.highlights.edges([label.arc.edge], role);
            step.highlights.vertices([label.arc.to], role);
        }
        let notes = inner().take(MAX_NOTES).map(|label| (Item::Vertex(label.arc.to), voice.score(label.score)));
        step.highlights.notes.extend(notes);
        step.data.extend(labels.iter().take(MAX_LISTED_LABELS).map(|label| {
            (format!("{} from {}", graph.name(label.arc.to), graph.name(label.arc.from)), self.working(number, label))
        }));
        self.recorder.record(|| step);
    }
}

fn walks(digits: &str) -> String {
    match digits.len() {
        1 if digits == "1" => "1 walk".to_owned(),
        ..=MAX_COUNT_DIGITS => format!("{} walks", group_thousands(digits)),
        length => format!("about {}.{} × 10^{} walks", &digits[..1], &digits[1..3], length - 1),
    }
}

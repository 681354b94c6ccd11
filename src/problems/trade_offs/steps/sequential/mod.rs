//! The steps of sequential optimisation: the layered graph, labelled and pruned for each criterion.

mod labels;

use super::wording::{CriterionWording, dim_unless, in_play};
use crate::graph::{Decimal, Graph, VertexId};
use crate::problems::teaching::sentence::{self, Sentence, Tone, counted, end, number_at, say};
use crate::problems::teaching::steps::{Figure, Recorder, Step, Trace, is_crowded};
use crate::query::sequential::{Question, begin, layers};
use crate::query::{Answer, Ends, QueryError};
use crate::render::charts::layers::MarkedArc;
use crate::render::charts::lists::{List, Tile};
use crate::render::{Highlights, Item, Role, words};
use crate::solve::Budget;
use crate::solve::measure::Measure;
use crate::solve::search::Total;
use crate::solve::sequential::{Arc, LayerLabel, Survivors};
use crate::text::group_thousands;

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
const LEGEND: [(Role, &str); 4] =
    [(Role::Candidate, "In play"), (Role::Dimmed, "Dropped"), (Role::Active, "Best way in"), (Role::Path, "Answer")];

/// Records the thesis's layer-by-layer method, which ends in the same answer as [`crate::query::sequential::answer`].
pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let (scope, bound_criteria, survivors) = begin(graph, question)?;
    let Some(mut survivors) = survivors else { return Ok(scope.answer(question.ends, None)) };
    let voices = question.criteria.iter().zip(&bound_criteria).map(|(criterion, bound)| CriterionWording {
        graph,
        criterion,
        bound,
    });
    let voices: Vec<_> = voices.collect();

    let mut recorder = Recorder::new("Sequential optimisation", &PSEUDOCODE, &["Unroll"], &LEGEND);
    let stages = (1..).zip(&voices).map(|(number, wording)| format!("Stage {number}: {}", wording.goal()));
    recorder.trace.phases.extend(stages.chain(["Answer".to_owned()]));
    recorder.trace.layers = layers(graph, question)?.finding.ok().flatten().map(|layers| (question.ends, layers));
    let drawn = recorder.trace.layers.is_some();
    let mut narrator = Narrator {
        recorder,
        ends: question.ends,
        wording: voices[0],
        counts_walks: survivors.is_countable(),
        phase: 0,
        values: Vec::new(),
        in_play: Highlights::default(),
        left: Sentence::default(),
        arcs: Vec::new(),
        last_layer: Vec::new(),
        labels: Vec::new(),
        best: None,
    };
    narrator.unroll(&survivors);
    for &wording in &voices {
        narrator.open_stage(wording);
        let measure = &wording.bound.measure;
        let quiet = &mut |_| {};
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
    wording: CriterionWording<'a>,
    counts_walks: bool,
    phase: usize,
    /// The result of each stage that has pruned.
    values: Vec<(CriterionWording<'a>, Decimal)>,
    in_play: Highlights,
    /// What survives, in words.
    left: Sentence,
    /// The arcs in play, kept only where a student could be asked about them.
    arcs: Vec<Arc>,
    last_layer: Vec<LayerLabel>,
    /// This stage's labels of inner vertices, kept only when the layers are drawn.
    labels: Vec<(u32, VertexId, String)>,
    /// The end's label so far in this stage.
    best: Option<Total>,
}

impl<'a> Narrator<'a> {
    fn unroll(&mut self, survivors: &Survivors) {
        self.take_stock(survivors);
        let start = end(self.wording.graph, self.ends.from);
        let gloss = match (self.counts_walks, &self.recorder.trace.layers) {
            (true, Some(_)) => " A walk may repeat a vertex. No such walk uses a dashed copy.",
            (true, None) => " A walk may repeat a vertex.",
            (false, _) => "",
        };
        let aside = if self.recorder.trace.layers.is_some() { "" } else { ", too many to draw" };
        let sentence = say!(
            "Copy the vertices into layers{}: one for each number of edges from {}. They hold {}.{}",
            aside,
            start,
            self.left.clone(),
            gloss
        );
        self.say(0, sentence);
    }

    fn open_stage(&mut self, wording: CriterionWording<'a>) {
        (self.wording, self.phase, self.best) = (wording, self.phase + 1, None);
        (self.labels, self.last_layer) = Default::default();
        self.say(1, say!("Look for the {}, layer by layer. In play: {}.", wording.goal(), self.left.clone()));
    }

    fn close_stage(&mut self, best: Total, skipped: bool, survivors: &Survivors) {
        let wording = self.wording;
        let last = end(self.wording.graph, self.ends.to);
        let shown = number_at(wording.score(best), Item::Vertex(self.ends.to));
        self.best = Some(best);
        self.recorder.trace.cut |= skipped;
        let why = if skipped { "The other layers are too many to show" } else { "No later layer can do better" };
        self.say(4, say!("{}: the label of {}, {}, is the {}.", why, last, shown.clone(), wording.goal()));

        self.values.push((wording, wording.bound.value(best)));
        self.take_stock(survivors);
        let column = wording.criterion.column.as_str();
        let worse = wording.sides()[1];
        let (line, rule) = match wording.bound.measure {
            Measure::Sum(_) => (5, say!("Keep only the arcs that give each label on the way to {}", shown)),
            _ => (6, say!("Drop every arc with {} {} {}, and any dead end", column, worse, shown)),
        };
        self.say(line, say!("{}. That leaves {}.", rule, self.left.clone()));
    }

    fn finish(mut self, survivors: &Survivors) -> Trace {
        (self.phase, self.best) = (self.phase + 1, None);
        (self.labels, self.last_layer) = Default::default();
        let path = survivors.first_path();
        let values = self.values.iter().map(|&(wording, value)| wording.state(value));
        let values = values.reduce(|earlier, next| say!("{}, then {}", earlier, next)).unwrap_or_default();
        let sentence =
            say!("The answer is {}, with {}.", sentence::path(self.wording.graph, &path, " → ", Role::Path), values);
        let arcs = (0..)
            .zip(path.edges.iter().zip(&path.vertices))
            .filter_map(|(layer, (&edge, &from))| self.arc(layer, from, edge, Role::Path, String::new()));
        let step = self.step(7, sentence, None, arcs.collect());
        self.recorder.finish(step)
    }

    /// Marks the arc of the drawn layers that leaves `from` in `layer` by `edge`.
    fn arc(&self, layer: u32, from: VertexId, edge: u32, role: Role, weight: String) -> Option<MarkedArc> {
        let (_, layers) = self.recorder.trace.layers.as_ref()?;
        let arc = layers.arcs.iter().position(|arc| (arc.layer, arc.from, arc.edge) == (layer, from, edge))?;
        Some(MarkedArc { arc, role, weight })
    }

    fn take_stock(&mut self, survivors: &Survivors) {
        let graph = self.wording.graph;
        let edges = survivors.edges();
        if self.recorder.trace.layers.is_some() || !is_crowded(graph) {
            self.arcs = survivors.arcs().to_vec();
        }
        self.in_play = dim_unless(graph, &|edge| edges.binary_search(&edge).is_ok());
        let noun = if edges.len() == 1 { "edge" } else { "edges" };
        self.left =
            say!("{} {}", counted(group_thousands(edges.len())), in_play(graph, &self.in_play, noun.to_owned()));
        if self.counts_walks {
            let walks = survivors.count_walks();
            let noun = if walks == "1" { "walk" } else { "walks" };
            self.left =
                say!("{} {}, made from {} of the graph", counted(words::big_count(&walks)), noun, self.left.clone());
        }
    }

    fn say(&mut self, line: usize, sentence: Sentence) {
        let step = self.step(line, sentence, None, vec![]);
        self.recorder.record(|| step);
    }

    fn step(&self, line: usize, sentence: Sentence, layer: Option<u32>, marks: Vec<MarkedArc>) -> Step {
        let (graph, end) = (self.wording.graph, self.ends.to);
        let mut highlights = self.in_play.clone();
        let best = self.best.map(|best| self.wording.score(best));
        highlights.notes.extend(best.clone().map(|best| (Item::Vertex(end), best)));
        let figure = match &self.recorder.trace.layers {
            Some((_, layers)) => {
                let alive = layers.arcs.iter().map(|arc| arc.survives as usize >= self.values.len()).collect();
                let at_end = best.map(|best| (graph.vertex_count() as u32 - 1, end, best));
                Figure::Layers { alive, labels: self.labels.iter().cloned().chain(at_end).collect(), layer, marks }
            }
            None => Figure::Lists(vec![List::of("The latest layer's labels", self.last_layer.len(), None, |place| {
                let LayerLabel { score, arc, .. } = self.last_layer[place];
                let is_named =
                    layer.is_some() && place == 0 && sentence.0.iter().any(|phrase| phrase.tone == Tone::Number);
                let role = if is_named { Role::Active } else { Role::Plain };
                Tile {
                    lines: vec![graph.name(arc.to).to_owned(), self.wording.score(score)],
                    role,
                    item: Some(Item::Vertex(arc.to)),
                }
            })]),
        };
        let data =
            self.values.iter().map(|&(wording, value)| (format!("Best {}", wording.quantity()), wording.show(value)));
        Step { figure, data: data.collect(), ..Step::new((self.phase, line), sentence, highlights) }
    }
}

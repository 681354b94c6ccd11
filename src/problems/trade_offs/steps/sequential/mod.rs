//! The steps of sequential optimisation: the layered graph, labelled and pruned for each criterion.

mod labels;

use super::wording::{CriterionWording, dim_unless, in_play};
use crate::graph::{Decimal, Graph, VertexId};
use crate::problems::teaching::sentence::{self, Sentence, Tone, counted, end, number_at, sentences};
use crate::problems::teaching::steps::{CodeLine, Figure, Recorder, Step, Trace, is_crowded};
use crate::query::sequential::{Question, begin, layers};
use crate::query::{Answer, Ends, QueryError};
use crate::render::charts::layers::MarkedArc;
use crate::render::charts::lists::{List, Tile};
use crate::render::{Highlights, Item, Role, words};
use crate::solve::Budget;
use crate::solve::measure::Measure;
use crate::solve::search::Total;
use crate::solve::sequential::{Arc, LayerLabel, Survivors};
use crate::text::{Message, edge_count, message, rich, t};

const PSEUDOCODE: [CodeLine; 8] = [
    (0, message!("unroll the graph into layers")),
    (0, message!("for each criterion, in order:")),
    (1, message!("for each layer, from the start:")),
    (2, message!("label each vertex by its best way in")),
    (1, message!("best = the label of the end")),
    (1, message!("total: keep arcs that give a best label")),
    (1, message!("bottleneck: drop arcs worse than best")),
    (0, message!("answer: a walk left, with the fewest edges")),
];
/// How many arcs labelling may scan. Each stage gets an equal share, and skips to its result when that is used up.
const LABELLING_STEPS: u64 = 150_000;
const LEGEND: [(Role, Message); 4] = [
    (Role::Candidate, message!("In play")),
    (Role::Dimmed, message!("Dropped")),
    (Role::Active, message!("Best way in")),
    (Role::Path, message!("Answer")),
];

/// Records the thesis's layer-by-layer method, which ends in the same answer as [`crate::query::sequential::answer`].
pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let (scope, bound_criteria, survivors) = begin(graph, question)?;
    let Some(mut survivors) = survivors else { return Ok(scope.answer(question.ends, None)) };
    let wordings = question.criteria.iter().zip(&bound_criteria).map(|(criterion, bound)| CriterionWording {
        graph,
        criterion,
        bound,
    });
    let wordings: Vec<_> = wordings.collect();

    let mut recorder = Recorder::new(t!("Sequential optimisation"), &PSEUDOCODE, &[message!("Unroll")], &LEGEND);
    let stages =
        (1..).zip(&wordings).map(|(number, wording)| t!("Stage {number}: {goal}", number, goal = wording.goal()));
    recorder.trace.phases.extend(stages.chain([t!("Answer")]));
    recorder.trace.layers = layers(graph, question)?.finding.ok().flatten().map(|layers| (question.ends, layers));
    let drawn = recorder.trace.layers.is_some();
    let mut narrator = Narrator {
        recorder,
        ends: question.ends,
        wording: wordings[0],
        counts_walks: survivors.is_countable(),
        phase: 0,
        values: Vec::new(),
        in_play: Highlights::default(),
        remaining: Sentence::default(),
        arcs: Vec::new(),
        last_layer: Vec::new(),
        labels: Vec::new(),
        best: None,
    };
    narrator.unroll(&survivors);
    for &wording in &wordings {
        narrator.open_stage(wording);
        let measure = &wording.bound.measure;
        let quiet = &mut |_| {};
        let budget = &mut Budget::new(LABELLING_STEPS / wordings.len() as u64, quiet);
        let by_layers = survivors.keep_best_by_layers(measure, drawn, budget, &mut narrator);
        let best = by_layers.unwrap_or_else(|| survivors.keep_best(measure));
        narrator.close_stage(best, by_layers.is_none(), &survivors);
    }
    Ok(scope.conclude(Ok(narrator.finish(&survivors))))
}

struct Narrator<'a> {
    recorder: Recorder,
    ends: Ends,
    /// The criterion of the current stage.
    wording: CriterionWording<'a>,
    counts_walks: bool,
    phase: usize,
    /// The result of each stage that has pruned.
    values: Vec<(CriterionWording<'a>, Decimal)>,
    in_play: Highlights,
    /// What is still in play, such as `12 edges`.
    remaining: Sentence,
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
        self.update_in_play(survivors);
        let start = end(self.wording.graph, self.ends.from);
        let is_drawn = self.recorder.trace.layers.is_some();
        let copy = if is_drawn {
            rich!("Copy the vertices into layers: one for each number of edges from {start}.", start)
        } else {
            rich!("Copy the vertices into layers, too many to draw: one for each number of edges from {start}.", start)
        };
        // Translators: {remaining} is such as "12 edges" or "10 walks, made from 12 edges of the graph".
        let mut parts = vec![copy, rich!("They hold {remaining}.", remaining = self.remaining)];
        if self.counts_walks {
            parts.push(rich!("A walk may repeat a vertex."));
            if is_drawn {
                parts.push(rich!("No such walk uses a dashed copy."));
            }
        }
        self.record(0, sentences(&parts));
    }

    fn open_stage(&mut self, wording: CriterionWording<'a>) {
        self.wording = wording;
        self.next_phase();
        let goal = wording.goal();
        self.record(
            1,
            rich!("Look for the {goal}, layer by layer. In play: {remaining}.", goal, remaining = self.remaining),
        );
    }

    fn next_phase(&mut self) {
        self.phase += 1;
        self.best = None;
        self.labels.clear();
        self.last_layer.clear();
    }

    fn close_stage(&mut self, best: Total, skipped: bool, survivors: &Survivors) {
        let wording = self.wording;
        let end = end(wording.graph, self.ends.to);
        let label = number_at(wording.score(best), Item::Vertex(self.ends.to));
        let goal = wording.goal();
        self.best = Some(best);
        self.recorder.trace.cut |= skipped;
        let result = if skipped {
            rich!(
                "The other layers are too many to show: the label of {end}, {label}, is the {goal}.",
                end,
                label,
                goal
            )
        } else {
            rich!("No later layer can do better: the label of {end}, {label}, is the {goal}.", end, label, goal)
        };
        self.record(4, result);

        self.values.push((wording, wording.bound.value(best)));
        self.update_in_play(survivors);
        let column = &wording.criterion.column;
        let (line, rule) = match wording.bound.measure {
            Measure::Sum(_) => (5, rich!("Keep only the arcs that give each label on the way to {label}.", label)),
            _ if wording.is_higher_better() => {
                (6, rich!("Drop every arc with {column} below {label}, and any dead end.", column, label))
            }
            _ => (6, rich!("Drop every arc with {column} above {label}, and any dead end.", column, label)),
        };
        self.record(line, sentences(&[rule, rich!("That leaves {remaining}.", remaining = self.remaining)]));
    }

    fn finish(mut self, survivors: &Survivors) -> Trace {
        self.next_phase();
        let path = survivors.first_path();
        let values = self.values.iter().map(|&(wording, value)| wording.named_value(value));
        let values = values.reduce(|earlier, next| rich!("{earlier}, then {next}", earlier, next)).unwrap_or_default();
        let route = sentence::path(self.wording.graph, &path, " → ", Role::Path);
        let sentence = rich!("The answer is {path}, with {values}.", path = route, values);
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

    fn update_in_play(&mut self, survivors: &Survivors) {
        let graph = self.wording.graph;
        let edges = survivors.edges();
        if self.recorder.trace.layers.is_some() || !is_crowded(graph) {
            self.arcs = survivors.arcs().to_vec();
        }
        self.in_play = dim_unless(graph, &|edge| edges.binary_search(&edge).is_ok());
        let edges = in_play(graph, &self.in_play, edge_count(edges.len()));
        self.remaining = if self.counts_walks {
            let digits = survivors.count_walks();
            rich!(
                "{size} walk, made from {edges} of the graph" | "{size} walks, made from {edges} of the graph",
                count = digits.parse().unwrap_or(u64::MAX),
                size = counted(words::big_count(&digits)),
                edges,
            )
        } else {
            edges
        };
    }

    fn record(&mut self, line: usize, sentence: Sentence) {
        let step = self.step(line, sentence, None, vec![]);
        self.recorder.record(|| step);
    }

    fn step(&self, line: usize, sentence: Sentence, layer: Option<u32>, marks: Vec<MarkedArc>) -> Step {
        let graph = self.wording.graph;
        let end = self.ends.to;
        let mut highlights = self.in_play.clone();
        let best = self.best.map(|best| self.wording.score(best));
        highlights.notes.extend(best.clone().map(|best| (Item::Vertex(end), best)));
        let figure = match &self.recorder.trace.layers {
            Some((_, layers)) => {
                let alive = layers.arcs.iter().map(|arc| arc.survives as usize >= self.values.len()).collect();
                let at_end = best.map(|best| (graph.vertex_count() as u32 - 1, end, best));
                Figure::Layers { alive, labels: self.labels.iter().cloned().chain(at_end).collect(), layer, marks }
            }
            None => {
                Figure::Lists(vec![List::of(&t!("The latest layer's labels"), self.last_layer.len(), None, |place| {
                    let LayerLabel { score, arc, .. } = self.last_layer[place];
                    let is_named =
                        layer.is_some() && place == 0 && sentence.0.iter().any(|phrase| phrase.tone == Tone::Number);
                    let role = if is_named { Role::Active } else { Role::Plain };
                    Tile {
                        lines: vec![graph.name(arc.to).to_owned(), self.wording.score(score)],
                        role,
                        item: Some(Item::Vertex(arc.to)),
                    }
                })])
            }
        };
        let data = self
            .values
            .iter()
            .map(|&(wording, value)| (t!("Best {quantity}", quantity = wording.quantity()), wording.show(value)));
        Step { figure, data: data.collect(), ..Step::new((self.phase, line), sentence, highlights) }
    }
}

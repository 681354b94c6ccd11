//! A recorded run, and the limits on recording one.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::sentence::{Sentence, Tone};
use crate::graph::{Decimal, Graph, VertexId};
use crate::query::Ends;
use crate::query::sequential::Layers;
use crate::render::charts::layers::MarkedArc;
use crate::render::charts::lists::{List, largest_font};
use crate::render::charts::staircase::{Axis, NamedPoint};
use crate::render::{Cut, Highlights, Item, Role, Scene};
use crate::text::{Message, t};

const MAX_STEPS: usize = 2_000;
/// The limit on marks, notes and figure entries over all steps. Each takes a few dozen bytes at most.
const MAX_ENTRIES: usize = 400_000;
/// Routine steps are folded until a run is this short.
const MAX_UNFOLDED: usize = 30;
const MAX_OPTIONS: usize = 5;

/// A line of pseudocode: how many levels it is indented, and its text.
pub(crate) type CodeLine = (usize, Message);

/// A run, step by step. Each step holds its whole state, so any step can be shown in any order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    pub title: String,
    /// At most a dozen lines of at most 48 characters, indented with spaces.
    pub pseudocode: Vec<String>,
    pub phases: Vec<String>,
    /// The last one gives the answer, also when the run was cut. Links count these, folded or not.
    pub steps: Vec<Step>,
    /// Whether steps before the last were dropped to keep memory bounded.
    pub cut: bool,
    pub legend: Vec<(Role, String)>,
    /// What the legend calls a step's shaded vertices.
    pub shaded: String,
    /// The largest type in which every step's lists fit, so that tiles keep their size through the run.
    pub tile_font: f64,
    /// The edge labels and the ends to draw, if they differ from the panel's.
    pub base: Option<Scene>,
    /// The distinct weights that [`Figure::Windows`] indexes.
    pub weights: Vec<Decimal>,
    /// The cells tested in the whole run as `(low, high, feasible)`, in order.
    pub cells: Vec<(u32, u32, bool)>,
    /// The layered graph that [`Figure::Layers`] indexes.
    pub layers: Option<(Ends, Layers)>,
    /// The axes of [`Figure::Front`], and two corners that enclose all points of the run, so that the scales are fixed.
    pub axes: Option<([Axis; 2], [[Decimal; 2]; 2])>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// An index into [`Trace::phases`].
    pub phase: usize,
    /// An index into [`Trace::pseudocode`].
    pub line: usize,
    pub sentence: Sentence,
    pub highlights: Highlights,
    pub shaded: Vec<VertexId>,
    /// A second set of vertices, which is shaded in another style.
    pub apart: Vec<VertexId>,
    pub figure: Figure,
    /// A few named values under the diagram, such as the best so far.
    pub data: Vec<(String, String)>,
    pub interest: Interest,
    pub is_folded: bool,
    /// What a student may be asked before seeing this step.
    pub turn: Option<Box<Turn>>,
}

/// Decides which steps are folded away. The first step at each line of pseudocode is the last to be folded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Interest {
    #[default]
    Key,
    /// Folded when the run is long.
    Routine,
    /// The step changes nothing, so it is nearly always folded.
    Idle,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    /// The question, and the picture as it is before the step.
    pub before: Step,
    pub options: Vec<Guess>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Guess {
    pub label: String,
    /// A click on this makes the same guess.
    pub item: Option<Item>,
    /// Whether it is the run's own move, or ties with it.
    pub is_right: bool,
    pub why: String,
}

/// The algorithm's own diagram.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// Queues, stacks and sorted lists.
    Lists(Vec<List>),
    /// The table of windows with the first `tested` of [`Trace::cells`] filled in. Blocks are lower and upper ends.
    Windows { tested: usize, best: Option<(u32, u32)>, blocks: Vec<([Range<u32>; 2], Role)> },
    /// The layered graph: which arcs are left, the labels as `(layer, vertex, text)`, the layer being worked on, and
    /// the arcs that stand out, with their weights.
    Layers { alive: Vec<bool>, labels: Vec<(u32, VertexId, String)>, layer: Option<u32>, marks: Vec<MarkedArc> },
    /// The Pareto points found so far, in the order of the question's criteria, and the one that the sentence is about.
    Front { points: Vec<[Decimal; 2]>, named: Option<NamedPoint> },
}

impl Default for Figure {
    fn default() -> Self {
        Self::Lists(vec![])
    }
}

/// The two answers to a question that starts with "Does".
pub(crate) fn yes_or_no(is_yes: bool, why: &str) -> Vec<Guess> {
    let guess = |label, is_right| Guess { label, item: None, is_right, why: why.to_owned() };
    // Translators: "It does" and "It does not" are the buttons for yes and no.
    vec![guess(t!("It does"), is_yes), guess(t!("It does not"), !is_yes)]
}

/// Whether the graph is too large for a class to follow the steps on it.
pub fn is_crowded(graph: &Graph) -> bool {
    graph.edges().len() > 40 || graph.vertex_count() > 25
}

impl Step {
    /// Draws whatever `sentence` names over `highlights`.
    pub(crate) fn new((phase, line): (usize, usize), sentence: Sentence, mut highlights: Highlights) -> Self {
        let mut shaded = vec![];
        for phrase in &sentence.0 {
            match phrase.tone {
                Tone::Marked(role) => highlights.marks.extend(phrase.items.iter().map(|&item| (item, role))),
                Tone::Shaded => shaded.extend(phrase.items.iter().filter_map(|item| item.vertex())),
                Tone::Words | Tone::Count | Tone::Number => {}
            }
        }
        Self { phase, line, sentence, highlights, shaded, ..Self::default() }
    }

    /// Adds a named value under the diagram.
    pub(crate) fn with(mut self, name: String, value: impl Into<String>) -> Self {
        self.data.push((name, value.into()));
        self
    }

    /// Makes this step the question of a turn. Returns `None` unless there is both a right and a wrong option.
    /// Wrong options are dropped from the end of a long list.
    pub(crate) fn asking(self, mut options: Vec<Guess>) -> Option<Box<Turn>> {
        while options.len() > MAX_OPTIONS {
            let is_wrong = |guess: &Guess| !guess.is_right;
            let Some(place) = options.iter().rposition(is_wrong) else { break };
            if !options[..place].iter().any(is_wrong) {
                break;
            }
            options.remove(place);
        }
        let has = |is_right| options.iter().any(|guess| guess.is_right == is_right);
        (has(true) && has(false)).then(|| Box::new(Turn { before: self, options }))
    }

    /// The graph at this step. `panel` gives the labels and the ends.
    pub fn scene(&self, trace: &Trace, panel: &Scene) -> Scene {
        let single_items = self.sentence.0.iter().filter(|phrase| phrase.items.len() == 1);
        let side = |side: &[VertexId], name: &str| {
            (!side.is_empty()).then(|| Cut {
                side: side.to_vec(),
                side_name: name.to_owned(),
                edges: vec![],
                caption: String::new(),
            })
        };
        Scene {
            highlights: self.highlights.clone(),
            legend: trace.legend.clone(),
            named: single_items.filter_map(|phrase| phrase.items[0].edge()).collect(),
            cut: side(&self.shaded, &trace.shaded),
            apart: side(&self.apart, &t!("Another set")),
            ..trace.base.as_ref().unwrap_or(panel).bare()
        }
    }

    fn entries(&self) -> usize {
        let figure = match &self.figure {
            Figure::Lists(lists) => lists.iter().map(|list| 4 * list.tiles.len()).sum(),
            Figure::Layers { alive, labels, .. } => alive.len() / 8 + labels.len(),
            Figure::Front { points, .. } => points.len(),
            Figure::Windows { .. } => 0,
        };
        let named: usize = self.sentence.0.iter().map(|phrase| phrase.items.len()).sum();
        let turn = self.turn.as_ref().map_or(0, |turn| turn.before.entries());
        let shaded = self.shaded.len() + self.apart.len();
        self.highlights.marks.len() + self.highlights.notes.len() + shaded + figure + named + turn
    }
}

pub(crate) struct Recorder {
    pub trace: Trace,
    entries: usize,
}

impl Recorder {
    pub fn new(title: String, pseudocode: &[CodeLine], phases: &[Message], legend: &[(Role, Message)]) -> Self {
        let pseudocode = pseudocode.iter().map(|&(depth, line)| "  ".repeat(depth) + &line.text()).collect();
        let phases = phases.iter().map(|phase| phase.text()).collect();
        let legend = legend.iter().map(|&(role, meaning)| (role, meaning.text())).collect();
        Self { trace: Trace { title, pseudocode, phases, legend, ..Trace::default() }, entries: 0 }
    }

    /// Whether further steps would be dropped, so that a narrator can stop keeping its state.
    pub fn is_full(&self) -> bool {
        self.trace.steps.len() >= MAX_STEPS || self.entries >= MAX_ENTRIES
    }

    pub fn record(&mut self, step: impl FnOnce() -> Step) {
        if self.is_full() {
            self.trace.cut = true;
            return;
        }
        let step = step();
        self.entries += step.entries();
        self.trace.steps.push(step);
    }

    pub fn finish(mut self, answer: Step) -> Trace {
        self.trace.steps.push(answer);
        self.fold();
        let shown = self.trace.steps.iter().filter(|step| !step.is_folded).take(200);
        let lists =
            shown.filter_map(|step| if let Figure::Lists(lists) = &step.figure { Some(&lists[..]) } else { None });
        self.trace.tile_font = lists.map(largest_font).fold(f64::INFINITY, f64::min);
        self.trace
    }

    /// Keeps the key steps, and then the first few routine ones at each line, so that every rule has an example.
    fn fold(&mut self) {
        let steps = &mut self.trace.steps;
        let mut seen = vec![0; self.trace.pseudocode.len()];
        let mut optional = vec![];
        for (index, step) in steps.iter_mut().enumerate() {
            step.is_folded = step.interest != Interest::Key;
            if step.interest == Interest::Routine || (step.is_folded && seen[step.line] == 0) {
                optional.push((seen[step.line], index));
            }
            seen[step.line] += usize::from(step.interest != Interest::Idle || seen[step.line] == 0);
        }
        optional.sort_unstable();
        let room = MAX_UNFOLDED.saturating_sub(steps.iter().filter(|step| !step.is_folded).count());
        for &(_, index) in optional.iter().take(room.max(seen.len())) {
            steps[index].is_folded = false;
        }
    }
}

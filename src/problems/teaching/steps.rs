//! A recorded run, and the limits on recording one.

use serde::{Deserialize, Serialize};

use crate::graph::{Decimal, VertexId};
use crate::query::Ends;
use crate::query::sequential::Layers;
use crate::render::Highlights;

const MAX_STEPS: usize = 2_000;
/// Marks, notes and figure entries over all steps; each takes a few dozen bytes at most.
const MAX_ENTRIES: usize = 400_000;

/// A run, step by step. Each step holds its whole state, so any step can be shown in any order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    pub title: String,
    /// At most a dozen lines of at most 48 characters, indented with spaces.
    pub pseudocode: Vec<String>,
    pub phases: Vec<String>,
    /// The last one gives the answer, also when the run was cut.
    pub steps: Vec<Step>,
    /// Whether steps before the last were dropped to keep memory bounded.
    pub cut: bool,
    /// The distinct weights that [`Figure::Windows`] indexes.
    pub weights: Vec<Decimal>,
    /// The cells tested in the whole run as `(low, high, feasible)`, in order.
    pub cells: Vec<(u32, u32, bool)>,
    /// The layered graph that [`Figure::Layers`] indexes.
    pub layers: Option<(Ends, Layers)>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// An index into [`Trace::phases`].
    pub phase: usize,
    /// An index into [`Trace::pseudocode`].
    pub line: usize,
    /// One sentence with the actual names and numbers.
    pub sentence: String,
    pub highlights: Highlights,
    /// The live data as short names and values: the queue, the labels, the best so far.
    pub data: Vec<(String, String)>,
    pub figure: Figure,
}

/// A picture beside the canvas.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    #[default]
    None,
    /// The table of windows with the first `tested` of [`Trace::cells`] filled in, and the best so far.
    Windows { tested: usize, best: Option<(u32, u32)> },
    /// The layered graph: which arcs are left, the labels as `(layer, vertex, text)`, and the layer being worked on.
    Layers { alive: Vec<bool>, labels: Vec<(u32, VertexId, String)>, layer: Option<u32> },
    /// The Pareto points found so far, in the order of the question's criteria.
    Front(Vec<[Decimal; 2]>),
}

pub(crate) struct Recorder {
    pub trace: Trace,
    entries: usize,
}

impl Recorder {
    pub fn new(title: &str, pseudocode: &[&str], phases: &[&str]) -> Self {
        let owned = |lines: &[&str]| lines.iter().map(|&line| line.to_owned()).collect();
        let trace =
            Trace { title: title.to_owned(), pseudocode: owned(pseudocode), phases: owned(phases), ..Trace::default() };
        Self { trace, entries: 0 }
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
        self.entries += step.highlights.marks.len() + step.highlights.notes.len();
        self.entries += match &step.figure {
            Figure::Layers { alive, labels, .. } => alive.len() / 8 + labels.len(),
            Figure::Front(points) => points.len(),
            Figure::None | Figure::Windows { .. } => 0,
        };
        self.trace.steps.push(step);
    }

    pub fn finish(mut self, answer: Step) -> Trace {
        self.trace.steps.push(answer);
        self.trace
    }
}

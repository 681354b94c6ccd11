//! The depth-first search for near-shortest paths, told step by step.

use crate::graph::{Column, Decimal, Graph, Link, Path, VertexId, group_thousands};
use crate::problems::teaching::phrases::route;
use crate::problems::teaching::steps::{Recorder, Step, Trace};
use crate::query::near::{Finding, Question, Ranked, Setup, Weights};
use crate::query::{Answer, QueryError};
use crate::render::words::shown;
use crate::render::{Highlights, Item, Role};
use crate::solve::near::{DepthFirst, Event, Verdict};
use crate::solve::search::Total;

const PSEUDOCODE: [&str; 11] = [
    "d(v) = lowest total from v to the end",
    "set the bound",
    "push the start on the stack",
    "while some vertex u is on top of the stack:",
    "  if u has no edge left to try: pop u",
    "  else take its next edge, from u to v:",
    "    if v is on the stack: skip it",
    "    if so far + edge + d(v) > bound: skip it",
    "    if v is the end: report the path",
    "    else push v",
    "sort the paths reported",
];
const PHASES: [&str; 3] = ["Distances and bound", "Search", "Answer"];

/// Each stage's phase and line.
const DISTANCES: (usize, usize) = (0, 0);
const BOUND: (usize, usize) = (0, 1);
const START: (usize, usize) = (1, 2);
const POP: (usize, usize) = (1, 4);
const REPEAT: (usize, usize) = (1, 6);
const PRUNE: (usize, usize) = (1, 7);
const REPORT: (usize, usize) = (1, 8);
const PUSH: (usize, usize) = (1, 9);
const ANSWER: (usize, usize) = (2, 10);

/// Larger graphs show a distance only at the vertex being tried.
const MAX_LABELLED: usize = 150;
/// The last step counts this many paths at most, and draws a few.
const MAX_COUNTED: usize = 1_000;
const MAX_DRAWN: usize = 10;

/// Records the search. With a count and no margin, the bound is the centre of the last path asked for.
pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let setup = Setup::new(graph, question)?;
    let by_count = question.within.is_none() && question.top.is_some();
    let finding = setup.list(question.top, (!by_count).then_some(MAX_COUNTED), &mut |_| {});
    let (Weights::Plain(name) | Weights::Interval { low: name, .. } | Weights::Triangular { peak: name, .. }) =
        &question.weights;
    let trace = finding.zip(graph.edge_column(name)).map(|(finding, column)| {
        let bound = if by_count { finding.paths.last().map(|last| last.centre) } else { finding.bound };
        Narrator { graph, question, setup: &setup, column, bound, reported: 0, best: None }.run(&finding)
    });
    Ok(setup.scope.answer(question.ends, trace))
}

struct Narrator<'a> {
    graph: &'a Graph,
    question: &'a Question,
    setup: &'a Setup<'a>,
    /// For its unit.
    column: &'a Column,
    bound: Option<Decimal>,
    reported: usize,
    best: Option<Total>,
}

impl Narrator<'_> {
    fn run(mut self, finding: &Finding) -> Trace {
        let mut recorder = Recorder::new("Near-shortest paths by depth-first search", &PSEUDOCODE, &PHASES);
        let bound = self.bound.map_or(Total::MAX, |bound| self.setup.units(bound));
        let mut search = DepthFirst::new(&self.setup.network, bound);
        recorder.record(|| self.distances(&finding.paths[0]));
        recorder.record(|| self.step(BOUND, self.bound_sentence(finding), &Path::default()));
        let start = self.graph.name(self.question.ends.from);
        recorder.record(|| self.step(START, format!("The search begins with {start} on the stack."), search.stack()));
        while !recorder.trace.cut
            && let Some(event) = search.next()
        {
            recorder.record(|| self.tell(event, search.stack()));
        }
        let answer = self.answer(finding, recorder.trace.cut);
        recorder.finish(answer)
    }

    fn distances(&self, best: &Ranked) -> Step {
        let [start, end] = [self.question.ends.from, self.question.ends.to].map(|vertex| self.graph.name(vertex));
        let measure = match self.question.weights {
            Weights::Plain(_) => "",
            Weights::Interval { .. } => ", counting each interval by its midpoint",
            Weights::Triangular { .. } => ", counting each triangle by its peak",
        };
        let best = shown(self.column, best.centre);
        let sentence = format!("First find how far each vertex is from {end}{measure}: from {start} it is {best}.");
        let mut step = self.step(DISTANCES, sentence, &Path::default());
        let network = &self.setup.network;
        let first_steps =
            self.labelled().filter_map(|vertex| network.remaining(vertex).and(network.way(vertex).next()));
        step.highlights.edges(first_steps.map(|link| link.edge), Role::Tree);
        step
    }

    fn bound_sentence(&self, finding: &Finding) -> String {
        let Some(bound) = self.bound.map(|bound| shown(self.column, bound)) else {
            return "With no margin and no count there is no bound, so every simple path will be reported.".to_owned();
        };
        let (best, count) = (shown(self.column, finding.paths[0].centre), group_thousands(finding.paths.len()));
        match self.question.within {
            Some(margin) => format!("The bound is (1 + {margin}) × {best} = {bound}: no longer path is wanted."),
            None => format!("The search needs a bound, so it borrows the length of path {count} in the list: {bound}."),
        }
    }

    fn tell(&mut self, event: Event, stack: &Path) -> Step {
        match event {
            Event::Tried { from, link, travelled, verdict } => self.judge(from, link, travelled, verdict, stack),
            Event::Popped(vertex) => {
                let name = self.graph.name(vertex);
                let sentence = match stack.vertices.last() {
                    Some(&top) => format!("{name} has no edge left to try, so go back to {}.", self.graph.name(top)),
                    None => format!("{name} has no edge left to try, and the stack is empty: the search is over."),
                };
                let mut step = self.step(POP, sentence, stack);
                step.highlights.vertices([vertex], Role::Active);
                step
            }
        }
    }

    fn judge(&mut self, from: VertexId, link: Link, travelled: Total, verdict: Verdict, stack: &Path) -> Step {
        if let Verdict::Arrived(total) = verdict {
            self.reported += 1;
            self.best = Some(self.best.map_or(total, |best| best.min(total)));
        }
        let [from, to, end] = [from, link.to, self.question.ends.to].map(|vertex| self.graph.name(vertex));
        let edge = self.setup.network.costs[link.edge as usize].centre;
        let sum = |total: Total| {
            let [so_far, edge, rest] = [travelled, edge, total - travelled - edge].map(|part| self.show(part));
            format!("From {from} to {to}: {so_far} so far + {edge} + {rest} still to go = {}", self.show(total))
        };
        let bound = self.bound.map(|bound| shown(self.column, bound));
        let (stage, sentence) = match (verdict, bound) {
            (Verdict::OnStack, _) => (REPEAT, format!("Skip {from} to {to}: {to} is already on the stack.")),
            (Verdict::NoWayOn, _) => (PRUNE, format!("Skip {from} to {to}: no route leads from {to} to {end}.")),
            (Verdict::TooLong(total), bound) => {
                (PRUNE, format!("{}, over the bound of {}, so skip it.", sum(total), bound.unwrap_or_default()))
            }
            (Verdict::Pushed(total), Some(bound)) => (PUSH, format!("{}, within {bound}, so push {to}.", sum(total))),
            (Verdict::Pushed(total), None) => (PUSH, format!("{}; push {to}.", sum(total))),
            (Verdict::Arrived(_), _) => {
                let path =
                    Path::along(self.graph.edges(), stack.vertices[0], [&stack.edges[..], &[link.edge]].concat());
                let found = self.setup.measure(path);
                let mut step =
                    self.step(REPORT, format!("{from} reaches {end}: report {}.", self.describe(&found)), stack);
                step.highlights.path(&found.path, Role::Path);
                return step;
            }
        };
        let mut step = self.step(stage, sentence, stack);
        step.highlights.edges([link.edge], Role::Active);
        step.highlights.vertices([link.to], Role::Active);
        if self.labelled().is_empty() {
            step.highlights.notes.push(self.label(link.to));
        }
        step
    }

    fn answer(&self, finding: &Finding, cut: bool) -> Step {
        let (best, count) = (self.describe(&finding.paths[0]), group_thousands(finding.paths.len()));
        let sentence = match finding.paths.len() {
            _ if finding.more || !finding.complete => {
                format!("The list goes on past {count} paths; the best is {best}.")
            }
            1 => format!("The answer is one path: {best}."),
            listed if !cut && listed < self.reported => {
                format!("Sort the {} paths reported and keep the first {count}; the best is {best}.", self.reported)
            }
            _ => format!("Sorted, the answer is {count} paths; the best is {best}."),
        };
        let mut step = Step { phase: ANSWER.0, line: ANSWER.1, sentence, ..Step::default() };
        for (index, ranked) in finding.paths.iter().take(MAX_DRAWN).enumerate() {
            step.data.push((format!("Path {}", index + 1), self.describe(ranked)));
            step.highlights.edges(ranked.path.edges.iter().copied(), Role::Alternative);
        }
        step.highlights.path(&finding.paths[0].path, Role::Path);
        step
    }

    fn step(&self, (phase, line): (usize, usize), sentence: String, stack: &Path) -> Step {
        let notes = self.labelled().map(|vertex| self.label(vertex)).collect();
        let mut highlights = Highlights { notes, ..Highlights::default() };
        highlights.path(stack, Role::Candidate);
        let or_none = |text: Option<String>| text.unwrap_or_else(|| "none".to_owned());
        let data = [
            ("Bound", or_none(self.bound.map(|bound| shown(self.column, bound)))),
            ("Stack", if stack.vertices.is_empty() { "empty".to_owned() } else { route(self.graph, stack, " → ") }),
            ("Paths reported", group_thousands(self.reported)),
            ("Best so far", or_none(self.best.map(|best| self.show(best)))),
        ];
        let data = data.into_iter().map(|(name, value)| (name.to_owned(), value)).collect();
        Step { phase, line, sentence, highlights, data, ..Step::default() }
    }

    fn labelled(&self) -> std::ops::Range<VertexId> {
        0..Some(self.graph.vertex_count()).filter(|&count| count <= MAX_LABELLED).unwrap_or(0) as VertexId
    }

    fn label(&self, vertex: VertexId) -> (Item, String) {
        let distance = self.setup.network.remaining(vertex).map(|cost| self.show(cost.centre));
        (Item::Vertex(vertex), format!("d = {}", distance.as_deref().unwrap_or("∞")))
    }

    fn describe(&self, ranked: &Ranked) -> String {
        let [low, centre, high] = [ranked.low, ranked.centre, ranked.high].map(|part| shown(self.column, part));
        let range = if low == high { String::new() } else { format!(" (from {low} to {high})") };
        format!("{}, at {centre}{range}", route(self.graph, &ranked.path, " → "))
    }

    fn show(&self, centre: Total) -> String {
        shown(self.column, self.setup.centre(centre))
    }
}

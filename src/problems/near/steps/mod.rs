//! The depth-first search for near-shortest paths, told step by step.

mod edges;

use crate::graph::{Column, Decimal, Graph, Path, VertexId};
use crate::problems::teaching::phrases::route;
use crate::problems::teaching::sentence::{self, Sentence, end, how_many, number, number_at, sentences, vertex};
use crate::problems::teaching::steps::{CodeLine, Figure, Interest, Recorder, Step, Trace};
use crate::query::near::{Attitude, Finding, Question, Ranked, Setup, Weights};
use crate::query::{Answer, QueryError};
use crate::render::charts::lists::{List, Tile};
use crate::render::words::shown;
use crate::render::{Highlights, Item, Role};
use crate::solve::near::{DepthFirst, Event};
use crate::solve::search::Total;
use crate::text::{Message, group_thousands, message, rich, t};

const PSEUDOCODE: [CodeLine; 11] = [
    (0, message!("d(v) = lowest total from v to the end")),
    (0, message!("set the bound")),
    (0, message!("push the start on the stack")),
    (0, message!("while some vertex u is on top of the stack:")),
    (1, message!("if u has no edge left to try: pop u")),
    (1, message!("else take its next edge, from u to v:")),
    (2, message!("if v is on the stack: skip it")),
    (2, message!("if so far + edge + d(v) > bound: skip it")),
    (2, message!("if v is the end: report the path")),
    (2, message!("else push v")),
    (0, message!("sort the paths reported")),
];
const PHASES: [Message; 3] =
    [message!("Distances and bound"), message!(context = "phase", "Search"), message!("Answer")];
const LEGEND: [(Role, Message); 5] = [
    (Role::Candidate, message!("Best way to the end")),
    (Role::Tree, message!("On the stack")),
    (Role::Active, message!("Being tried")),
    (Role::Path, message!("Reported")),
    (Role::Alternative, message!("Other paths")),
];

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
const MAX_DRAWN: usize = 6;
/// The diagram lists this many of the latest paths reported.
const MAX_LISTED: usize = 3;

/// Records the search. With a count and no margin, the bound is the centre of the last path asked for.
pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let setup = Setup::new(graph, question)?;
    let by_count = question.within.is_none() && question.top.is_some();
    let finding = setup.list(question.top, if by_count { None } else { Some(MAX_COUNTED) }, &mut |_| {});
    let (Weights::Plain(name) | Weights::Interval { low: name, .. } | Weights::Triangular { peak: name, .. }) =
        &question.weights;
    let trace = finding.zip(graph.edge_column(name)).map(|(finding, column)| {
        let bound = if by_count { finding.paths.last().map(|last| last.centre) } else { finding.bound };
        Narrator { graph, question, setup: &setup, column, bound, reported: vec![], has_gone_back: false }.run(&finding)
    });
    Ok(setup.scope.answer(question.ends, trace))
}

struct Narrator<'a> {
    graph: &'a Graph,
    question: &'a Question,
    setup: &'a Setup<'a>,
    /// The column whose unit totals are shown in.
    column: &'a Column,
    bound: Option<Decimal>,
    reported: Vec<Tile>,
    /// Whether the last step was a pop. Most pops are folded away, so the next step says where the search now is.
    has_gone_back: bool,
}

impl Narrator<'_> {
    fn run(mut self, finding: &Finding) -> Trace {
        let mut recorder = Recorder::new(t!("Near-shortest paths"), &PSEUDOCODE, &PHASES, &LEGEND);
        let bound = self.bound.map_or(Total::MAX, |bound| self.setup.units(bound));
        let mut search = DepthFirst::new(&self.setup.network, bound);
        recorder.record(|| self.distances(&finding.paths[0]));
        recorder.record(|| self.set_bound(finding));
        let start = end(self.graph, self.question.ends.from);
        let sentence = rich!("The search begins with {start} on the stack, which holds the route being tried.", start);
        recorder.record(|| self.step(START, sentence, search.stack()));
        while !recorder.trace.cut
            && let Some(event) = search.next()
        {
            recorder.record(|| self.tell(event, search.stack()));
        }
        let answer = self.answer(finding, recorder.trace.cut);
        recorder.finish(answer)
    }

    fn distances(&self, best: &Ranked) -> Step {
        let graph = self.graph;
        let ends = self.question.ends;
        let network = &self.setup.network;
        let first_steps =
            self.labelled().filter_map(|vertex| network.remaining(vertex).and(network.way(vertex).next()));
        let best_way = sentence::edges(t!("best way"), first_steps.map(|link| link.edge), Role::Candidate);
        let [start, end] = [ends.from, ends.to].map(|vertex| end(graph, vertex));
        let definition = match self.question.weights {
            // Translators: {best_way} is the words "best way", in colour.
            Weights::Plain(_) => rich!(
                "To list the paths near the best, first find d: the total of each vertex's {best_way} to {end}.",
                best_way,
                end,
            ),
            Weights::Interval { .. } => rich!(
                "To list the paths near the best, first find d: the total of each vertex's {best_way} to {end}, \
                 counting each interval by its midpoint.",
                best_way,
                end,
            ),
            Weights::Triangular { .. } => rich!(
                "To list the paths near the best, first find d: the total of each vertex's {best_way} to {end}, \
                 counting each (low, peak, high) as its peak.",
                best_way,
                end,
            ),
        };
        let distance = number_at(shown(self.column, best.centre), Item::Vertex(ends.from));
        let sentence = sentences(&[definition, rich!("From {start} it is {distance}.", start, distance)]);
        Step { data: vec![], ..self.with_distances(self.step(DISTANCES, sentence, &Path::default())) }
    }

    fn with_distances(&self, mut step: Step) -> Step {
        let mut order: Vec<_> = self.labelled().chain([self.question.ends.from]).collect();
        order.sort_by_key(|&vertex| {
            (self.setup.network.remaining(vertex).map_or(Total::MAX, |cost| cost.centre), vertex)
        });
        order.dedup();
        step.figure = Figure::Lists(vec![List::of(&t!("Still to go, nearest first"), order.len(), None, |place| {
            let (item, note) = self.label(order[place]);
            Tile { lines: vec![self.graph.name(order[place]).to_owned(), note], role: Role::Plain, item: Some(item) }
        })]);
        if self.labelled().is_empty() {
            step.highlights.notes.push(self.label(self.question.ends.from));
        }
        step
    }

    fn set_bound(&self, finding: &Finding) -> Step {
        let best = number_at(shown(self.column, finding.paths[0].centre), Item::Vertex(self.question.ends.from));
        let margin = self.question.within.map(|margin| {
            format!("{}%", Decimal::new(margin.units_at(margin.scale()).unwrap_or(0), margin.scale() - 2))
        });
        let sentence = match (self.bound.map(|bound| number(shown(self.column, bound))), margin.clone()) {
            (None, _) => rich!("With no margin and no count there is no bound, so every simple path will be reported."),
            (Some(bound), Some(margin)) => rich!(
                "The best total is {best}, and {margin} more is allowed, so the bound is {bound}.",
                best,
                margin = number(margin),
                bound,
            ),
            (Some(bound), None) => rich!(
                "The search needs a bound, so it borrows the total of path {rank} in the list: {bound}.",
                rank = how_many(finding.paths.len()),
                bound,
            ),
        };
        let mut step = self.with_distances(self.step(BOUND, sentence, &Path::default()));
        step.data.extend(margin.map(|margin| (t!("Margin"), margin)));
        step
    }

    fn tell(&mut self, event: Event, stack: &Path) -> Step {
        let has_gone_back = matches!(event, Event::Popped(_));
        let step = match event {
            Event::Tried { from, link, travelled, verdict } => self.judge(from, link, travelled, verdict, stack),
            Event::Popped(popped) => {
                let popped = vertex(self.graph, popped, Role::Active);
                let sentence = match stack.vertices.last().map(|&top| vertex(self.graph, top, Role::Tree)) {
                    Some(top) => {
                        rich!("{popped} has no edge left to try, so pop it and go back to {top}.", popped, top)
                    }
                    None => {
                        rich!("{popped} has no edge left to try, and the stack is empty: the search is over.", popped)
                    }
                };
                let interest = if stack.vertices.is_empty() { Interest::Key } else { Interest::Idle };
                Step { interest, ..self.step(POP, sentence, stack) }
            }
        };
        self.has_gone_back = has_gone_back;
        step
    }

    fn answer(&self, finding: &Finding, cut: bool) -> Step {
        let [best, total] = self.describe(&finding.paths[0]);
        let listed = finding.paths.len();
        let size = how_many(listed);
        let summary = if finding.more || !finding.complete {
            rich!(
                "The list goes on past {size} path; the best is {best}, at {total}."
                    | "The list goes on past {size} paths; the best is {best}, at {total}.",
                count = listed,
                size,
                best,
                total,
            )
        } else if listed == 1 {
            rich!("The answer is one path: {best}, at {total}.", best, total)
        } else if !cut && listed < self.reported.len() {
            rich!(
                "Sort the paths reported and keep the first {size} path; the best is {best}, at {total}."
                    | "Sort the paths reported and keep the first {size} paths; the best is {best}, at {total}.",
                count = listed,
                size,
                best,
                total,
            )
        } else {
            rich!(
                "Sorted, the answer is {size} path; the best is {best}, at {total}."
                    | "Sorted, the answer is {size} paths; the best is {best}, at {total}.",
                count = listed,
                size,
                best,
                total,
            )
        };
        let sentence = sentences(&[summary, self.tie_break(&finding.paths)]);
        let mut highlights = Highlights::default();
        let drawn = &finding.paths[..finding.paths.len().min(MAX_DRAWN)];
        highlights.edges(drawn.iter().flat_map(|ranked| ranked.path.edges.iter().copied()), Role::Alternative);
        let list = List::of(&t!("The first paths, best first"), drawn.len(), None, |rank| {
            self.tile(&drawn[rank], if rank == 0 { Role::Path } else { Role::Alternative })
        });
        let mut step = Step { figure: Figure::Lists(vec![list]), ..Step::new(ANSWER, sentence, highlights) };
        // Translators: these name the best path and the second best. Each is followed by "from {low} to {high}".
        let names = [t!("The best runs"), t!("The next")];
        for (name, ranked) in names.into_iter().zip(drawn).filter(|(_, ranked)| ranked.low != ranked.high) {
            let [low, high] = [ranked.low, ranked.high].map(|total| shown(self.column, total));
            step = step.with(name, t!("from {low} to {high}", low, high));
        }
        step
    }

    /// Says why the first path comes before a second one with the same centre. It is empty if there is no such tie.
    fn tie_break(&self, paths: &[Ranked]) -> Sentence {
        let width = |ranked: &Ranked| ranked.high.checked_sub(ranked.low);
        match paths {
            [first, second, ..] if first.centre == second.centre && width(first) != width(second) => {
                match self.question.attitude {
                    Attitude::Pessimist => rich!("The next ties with it, and a pessimist takes the narrower spread."),
                    Attitude::Optimist => rich!("The next ties with it, and an optimist takes the wider spread."),
                }
            }
            _ => Sentence::default(),
        }
    }

    fn step(&self, stage: (usize, usize), sentence: Sentence, stack: &Path) -> Step {
        let notes = self.labelled().map(|vertex| self.label(vertex)).collect();
        let mut highlights = Highlights { notes, ..Highlights::default() };
        highlights.path(stack, Role::Tree);
        let height = stack.vertices.len();
        let frames = List::of(&t!("The stack, with the total so far"), height, height.checked_sub(1), |place| {
            let so_far = stack.edges[..place].iter().map(|&edge| self.setup.network.costs[edge as usize].centre).sum();
            let lines = vec![self.graph.name(stack.vertices[place]).to_owned(), self.show(so_far)];
            Tile { lines, role: Role::Tree, item: Some(Item::Vertex(stack.vertices[place])) }
        });
        let latest = &self.reported[self.reported.len().saturating_sub(MAX_LISTED)..];
        let number = group_thousands(self.reported.len());
        let title = if latest.len() < self.reported.len() {
            t!("Paths reported: {number}, of which the latest", number)
        } else {
            t!("Paths reported: {number}", number)
        };
        let reported = List::of(&title, latest.len(), None, |place| {
            if stage == REPORT && place + 1 == latest.len() {
                Tile { role: Role::Path, ..latest[place].clone() }
            } else {
                latest[place].clone()
            }
        });
        Step { figure: Figure::Lists(vec![frames, reported]), ..Step::new(stage, sentence, highlights) }.with(
            t!("Bound"),
            self.bound.map_or_else(|| t!(context = "bound", "none"), |bound| shown(self.column, bound)),
        )
    }

    /// The vertices whose distance is written on the graph in every step.
    fn labelled(&self) -> std::ops::Range<VertexId> {
        let count = self.graph.vertex_count();
        if count <= MAX_LABELLED { 0..count as VertexId } else { 0..0 }
    }

    fn label(&self, vertex: VertexId) -> (Item, String) {
        let distance = self.setup.network.remaining(vertex).map(|cost| self.show(cost.centre));
        let distance = distance.unwrap_or("∞".to_owned());
        // We drop the unit so that the note is short enough to stay near its vertex. A value with two units keeps both.
        let zero = self.show(0);
        let unit = zero.strip_prefix('0').unwrap_or_default();
        let bare = distance.strip_suffix(unit).filter(|bare| !bare.contains(' '));
        (Item::Vertex(vertex), format!("d={}", bare.unwrap_or(&distance)))
    }

    fn tile(&self, ranked: &Ranked, role: Role) -> Tile {
        let line = format!("{}: {}", shown(self.column, ranked.centre), route(self.graph, &ranked.path, "–"));
        Tile { lines: vec![line], role, item: None }
    }

    /// The path and its total, as arguments for a message.
    fn describe(&self, ranked: &Ranked) -> [Sentence; 2] {
        let path = sentence::path(self.graph, &ranked.path, " → ", Role::Path);
        [path, number(shown(self.column, ranked.centre))]
    }

    fn show(&self, centre: Total) -> String {
        shown(self.column, self.setup.centre(centre))
    }
}

//! The depth-first search for near-shortest paths, told step by step.

mod edges;

use crate::graph::{Column, Decimal, Graph, Path, VertexId};
use crate::problems::teaching::phrases::route;
use crate::problems::teaching::sentence::{self, Sentence, counted, end, number, number_at, say, vertex};
use crate::problems::teaching::steps::{Figure, Interest, Recorder, Step, Trace};
use crate::query::near::{Attitude, Finding, Question, Ranked, Setup, Weights};
use crate::query::{Answer, QueryError};
use crate::render::charts::lists::{List, Tile};
use crate::render::words::{count, shown};
use crate::render::{Highlights, Item, Role};
use crate::solve::near::{DepthFirst, Event};
use crate::solve::search::Total;
use crate::text::group_thousands;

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
const LEGEND: [(Role, &str); 5] = [
    (Role::Candidate, "Best way to the end"),
    (Role::Tree, "On the stack"),
    (Role::Active, "Being tried"),
    (Role::Path, "Reported"),
    (Role::Alternative, "Other paths"),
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
    let finding = setup.list(question.top, (!by_count).then_some(MAX_COUNTED), &mut |_| {});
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
    /// For its unit.
    column: &'a Column,
    bound: Option<Decimal>,
    reported: Vec<Tile>,
    /// Whether the last step was a pop, which is mostly folded away.
    has_gone_back: bool,
}

impl Narrator<'_> {
    fn run(mut self, finding: &Finding) -> Trace {
        let mut recorder = Recorder::new("Near-shortest paths", &PSEUDOCODE, &PHASES, &LEGEND);
        let bound = self.bound.map_or(Total::MAX, |bound| self.setup.units(bound));
        let mut search = DepthFirst::new(&self.setup.network, bound);
        recorder.record(|| self.distances(&finding.paths[0]));
        recorder.record(|| self.set_bound(finding));
        let start = end(self.graph, self.question.ends.from);
        let sentence = say!("The search begins with {} on the stack, which holds the route being tried.", start);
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
        let measure = match self.question.weights {
            Weights::Plain(_) => "",
            Weights::Interval { .. } => ", counting each interval by its midpoint",
            Weights::Triangular { .. } => ", counting each (low, peak, high) as its peak",
        };
        let first_steps =
            self.labelled().filter_map(|vertex| network.remaining(vertex).and(network.way(vertex).next()));
        let sentence = say!(
            "To list the paths near the best, first find d: the total of each vertex's {} to {}{}. From {} it is {}.",
            sentence::edges("best way", first_steps.map(|link| link.edge), Role::Candidate),
            end(graph, ends.to),
            measure,
            end(graph, ends.from),
            number_at(shown(self.column, best.centre), Item::Vertex(ends.from)),
        );
        Step { data: vec![], ..self.with_distances(self.step(DISTANCES, sentence, &Path::default())) }
    }

    fn with_distances(&self, mut step: Step) -> Step {
        let mut order: Vec<_> = self.labelled().chain([self.question.ends.from]).collect();
        order.sort_by_key(|&vertex| {
            (self.setup.network.remaining(vertex).map_or(Total::MAX, |cost| cost.centre), vertex)
        });
        order.dedup();
        step.figure = Figure::Lists(vec![List::of("Still to go, nearest first", order.len(), None, |place| {
            let (item, note) = self.label(order[place]);
            Tile { lines: vec![self.graph.name(order[place]).to_owned(), note], role: Role::Plain, item: Some(item) }
        })]);
        step.highlights.notes.extend(self.labelled().is_empty().then(|| self.label(self.question.ends.from)));
        step
    }

    fn set_bound(&self, finding: &Finding) -> Step {
        let best = number_at(shown(self.column, finding.paths[0].centre), Item::Vertex(self.question.ends.from));
        let margin = self.question.within.map(|margin| {
            format!("{}%", Decimal::new(margin.units_at(margin.scale()).unwrap_or(0), margin.scale() - 2))
        });
        let sentence = match (self.bound.map(|bound| number(shown(self.column, bound))), margin.clone()) {
            (None, _) => say!("With no margin and no count there is no bound, so every simple path will be reported."),
            (Some(bound), Some(margin)) => {
                say!("The best total is {}, and {} more is allowed, so the bound is {}.", best, number(margin), bound)
            }
            (Some(bound), None) => {
                let place = counted(group_thousands(finding.paths.len()));
                say!("The search needs a bound, so it borrows the total of path {} in the list: {}.", place, bound)
            }
        };
        let mut step = self.with_distances(self.step(BOUND, sentence, &Path::default()));
        step.data.extend(margin.map(|margin| ("Margin".to_owned(), margin)));
        step
    }

    fn tell(&mut self, event: Event, stack: &Path) -> Step {
        let has_gone_back = matches!(event, Event::Popped(_));
        let step = match event {
            Event::Tried { from, link, travelled, verdict } => self.judge(from, link, travelled, verdict, stack),
            Event::Popped(popped) => {
                let name = vertex(self.graph, popped, Role::Active);
                let sentence = match stack.vertices.last().map(|&top| vertex(self.graph, top, Role::Tree)) {
                    Some(top) => say!("{} has no edge left to try, so pop it and go back to {}.", name, top),
                    None => say!("{} has no edge left to try, and the stack is empty: the search is over.", name),
                };
                let interest = if stack.vertices.is_empty() { Interest::Key } else { Interest::Idle };
                Step { interest, ..self.step(POP, sentence, stack) }
            }
        };
        self.has_gone_back = has_gone_back;
        step
    }

    fn answer(&self, finding: &Finding, cut: bool) -> Step {
        let best = self.describe(&finding.paths[0]);
        let size = counted(count(finding.paths.len(), "path"));
        let sentence = match finding.paths.len() {
            _ if finding.more || !finding.complete => say!("The list goes on past {}; the best is {}.", size, best),
            1 => say!("The answer is one path: {}.", best),
            listed if !cut && listed < self.reported.len() => {
                say!("Sort the paths reported and keep the first {}; the best is {}.", size, best)
            }
            _ => say!("Sorted, the answer is {}; the best is {}.", size, best),
        };
        let sentence = say!("{}{}", sentence, self.tie_break(&finding.paths));
        let mut highlights = Highlights::default();
        let drawn = &finding.paths[..finding.paths.len().min(MAX_DRAWN)];
        highlights.edges(drawn.iter().flat_map(|ranked| ranked.path.edges.iter().copied()), Role::Alternative);
        let list = List::of("The first paths, best first", drawn.len(), None, |rank| {
            self.tile(&drawn[rank], if rank == 0 { Role::Path } else { Role::Alternative })
        });
        let mut step = Step { figure: Figure::Lists(vec![list]), ..Step::new(ANSWER, sentence, highlights) };
        for (name, ranked) in
            ["The best runs", "The next"].into_iter().zip(drawn).filter(|(_, ranked)| ranked.low != ranked.high)
        {
            step = step
                .with(name, format!("from {} to {}", shown(self.column, ranked.low), shown(self.column, ranked.high)));
        }
        step
    }

    /// Why the first path comes before a second with the same centre.
    fn tie_break(&self, paths: &[Ranked]) -> &'static str {
        let width = |ranked: &Ranked| ranked.high.checked_sub(ranked.low);
        match (paths, self.question.attitude) {
            ([first, second, ..], attitude) if first.centre == second.centre && width(first) != width(second) => {
                match attitude {
                    Attitude::Pessimist => " The next ties with it, and a pessimist takes the narrower spread.",
                    Attitude::Optimist => " The next ties with it, and an optimist takes the wider spread.",
                }
            }
            _ => "",
        }
    }

    fn step(&self, stage: (usize, usize), sentence: Sentence, stack: &Path) -> Step {
        let notes = self.labelled().map(|vertex| self.label(vertex)).collect();
        let mut highlights = Highlights { notes, ..Highlights::default() };
        highlights.path(stack, Role::Tree);
        let height = stack.vertices.len();
        let frames = List::of("The stack, with the total so far", height, height.checked_sub(1), |place| {
            let so_far = stack.edges[..place].iter().map(|&edge| self.setup.network.costs[edge as usize].centre).sum();
            let lines = vec![self.graph.name(stack.vertices[place]).to_owned(), self.show(so_far)];
            Tile { lines, role: Role::Tree, item: Some(Item::Vertex(stack.vertices[place])) }
        });
        let latest = &self.reported[self.reported.len().saturating_sub(MAX_LISTED)..];
        let which = if latest.len() < self.reported.len() { ", of which the latest" } else { "" };
        let title = format!("Paths reported: {}{which}", group_thousands(self.reported.len()));
        let reported = List::of(&title, latest.len(), None, |place| {
            if stage == REPORT && place + 1 == latest.len() {
                Tile { role: Role::Path, ..latest[place].clone() }
            } else {
                latest[place].clone()
            }
        });
        Step { figure: Figure::Lists(vec![frames, reported]), ..Step::new(stage, sentence, highlights) }
            .with("Bound", self.bound.map_or("none".to_owned(), |bound| shown(self.column, bound)))
    }

    fn labelled(&self) -> std::ops::Range<VertexId> {
        0..Some(self.graph.vertex_count()).filter(|&count| count <= MAX_LABELLED).unwrap_or(0) as VertexId
    }

    fn label(&self, vertex: VertexId) -> (Item, String) {
        let distance = self.setup.network.remaining(vertex).map(|cost| self.show(cost.centre));
        // The weights have the unit already, and a short note can stay close to its vertex.
        let distance = distance.unwrap_or("∞".to_owned());
        let zero = self.show(0);
        let unit = zero.strip_prefix('0').unwrap_or_default();
        (
            Item::Vertex(vertex),
            format!("d={}", distance.strip_suffix(unit).filter(|bare| !bare.contains(' ')).unwrap_or(&distance)),
        )
    }

    fn tile(&self, ranked: &Ranked, role: Role) -> Tile {
        let line = format!("{}: {}", shown(self.column, ranked.centre), route(self.graph, &ranked.path, "–"));
        Tile { lines: vec![line], role, item: None }
    }

    fn describe(&self, ranked: &Ranked) -> Sentence {
        let path = sentence::path(self.graph, &ranked.path, " → ", Role::Path);
        say!("{}, at {}", path, number(shown(self.column, ranked.centre)))
    }

    fn show(&self, centre: Total) -> String {
        shown(self.column, self.setup.centre(centre))
    }
}

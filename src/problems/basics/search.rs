//! Breadth-first search and Dijkstra's, which differ only in the order of their queue.

use super::Weights;
use crate::graph::{Adjacency, EdgeId, Graph, Link, VertexId};
use crate::problems::teaching::sentence::{self, Sentence, Tone, counted, end, number_at, say, vertex};
use crate::problems::teaching::steps::{Figure, Guess, Interest, Recorder, Step, Trace, Turn};
use crate::query::Ends;
use crate::render::charts::lists::{List, Tile};
use crate::render::words::count;
use crate::render::{Highlights, Item, Role, Scene};
use crate::solve::Observer;
use crate::solve::search::{Total, Visit, fewest_edges_observed, lowest_total_observed};

const BREADTH_FIRST: [&str; 6] = [
    "label the start 0 and queue it",
    "until the end has a label:",
    "  take the oldest vertex u from the queue",
    "  for each neighbour v with no label:",
    "    label v with u's label + 1, queue it",
    "follow the edges back from the end",
];
const DIJKSTRA: [&str; 6] = [
    "label the start 0 and queue it",
    "until the end is settled:",
    "  settle the queued u with the lowest label",
    "  for each edge from u to v:",
    "    if u's label + weight is lower, relabel v",
    "follow the edges back from the end",
];
const LEGEND: [(Role, &str); 4] = [
    (Role::Tree, "Best way in so far"),
    (Role::Candidate, "In the queue"),
    (Role::Active, "Looking at"),
    (Role::Path, "Path"),
];

/// With no `weights`, the search is breadth-first.
pub(super) fn record(title: &str, graph: &Graph, ends: Ends, weights: Option<Weights>) -> Result<Trace, String> {
    let edges = 0..graph.edges().len() as EdgeId;
    if let Some(edge) =
        edges.clone().find(|&edge| weights.and_then(|weights| weights.of(edge)).is_some_and(|weight| weight < 0))
    {
        return Err(format!("{title} needs weights of 0 or more, and {} is negative.", graph.edge_name(edge)));
    }
    let code = if weights.is_some() { DIJKSTRA } else { BREADTH_FIRST };
    let mut recorder = Recorder::new(title, &code, &["Searching", "The answer"], &LEGEND);
    let columns = Vec::from_iter(weights.map(|weights| weights.column.name().to_owned()));
    recorder.trace.base = Some(Scene { columns, ends: vec![ends.from, ends.to], ..Scene::default() });
    recorder.trace.shaded = if weights.is_some() { "Settled" } else { "Taken from the queue" }.to_owned();
    let mut labels = vec![None; graph.vertex_count()];
    labels[ends.from as usize] = Some((0, None));
    let mut narrator = Narrator { graph, weights, recorder, labels, queue: vec![ends.from], done: vec![] };
    let goal = if weights.is_some() { "lowest total" } else { "fewest edges" };
    let (start, last) = (end(graph, ends.from), end(graph, ends.to));
    let opening = say!(
        "We want the {} from {} to {}. Each vertex reached is labelled with the best found so far, starting from {}.",
        goal,
        start,
        last,
        narrator.label(ends.from),
    );
    let step = narrator.step(0, opening);
    narrator.recorder.record(|| step);

    let links = Adjacency::forward(graph.vertex_count(), graph.edges(), |_| true);
    let tree = match weights {
        Some(weights) => {
            lowest_total_observed(&links, ends.from, Some(ends.to), |link| weights.of(link.edge), &mut narrator).0
        }
        None => fewest_edges_observed(&links, ends.from, Some(ends.to), |_| true, &mut narrator),
    };
    let path = tree.path_to(ends.to).ok_or("There is no path to step through.")?;
    let route = sentence::path(graph, &path, " → ", Role::Path);
    let size = counted(count(path.edges.len(), "edge"));
    let sentence = match weights {
        Some(_) => {
            say!(
                "Follow each best way in back from the end. That gives {}, with the lowest total: {}.",
                route,
                narrator.label(ends.to)
            )
        }
        None => {
            say!("Follow each way in back from the end. That gives {}, and no path has fewer than its {}.", route, size)
        }
    };
    let answer = Step { phase: 1, ..narrator.step(5, sentence) };
    Ok(narrator.recorder.finish(answer))
}

struct Narrator<'a> {
    graph: &'a Graph,
    weights: Option<Weights<'a>>,
    recorder: Recorder,
    /// Each vertex's label, and the edge that gave it.
    labels: Vec<Option<(Total, Option<EdgeId>)>>,
    /// Oldest first.
    queue: Vec<VertexId>,
    done: Vec<VertexId>,
}

impl Observer<Visit> for Narrator<'_> {
    fn see(&mut self, event: impl FnOnce() -> Visit) {
        let step = match event() {
            Visit::Took(taken) => self.take(taken),
            Visit::Offered { link, .. } if self.done.contains(&link.to) => return,
            Visit::Offered { from, link, is_better } => self.offer(from, link, is_better),
        };
        self.recorder.record(|| step);
    }
}

impl Narrator<'_> {
    fn total(&self, vertex: VertexId) -> Total {
        self.labels[vertex as usize].map_or(Total::MAX, |(total, _)| total)
    }

    fn show(&self, total: Total) -> String {
        self.weights.map_or_else(|| total.to_string(), |weights| weights.show(total))
    }

    fn label(&self, vertex: VertexId) -> Sentence {
        number_at(self.show(self.total(vertex)), Item::Vertex(vertex))
    }

    fn take(&mut self, taken: VertexId) -> Step {
        let turn = self.turn(taken);
        self.queue.retain(|&waiting| waiting != taken);
        self.done.push(taken);
        let name = vertex(self.graph, taken, Role::Active);
        let label = self.label(taken);
        let sentence = match self.weights {
            Some(_) => say!(
                "{} has the lowest label in the queue, {}. No detour can beat that, so it is settled.",
                name,
                label
            ),
            None => say!("{}, labelled {}, has waited longest, so it leaves the queue.", name, label),
        };
        Step { turn, ..self.step(2, sentence) }
    }

    fn turn(&self, taken: VertexId) -> Option<Box<Turn>> {
        let name = self.graph.name(taken);
        let least = self.show(self.total(taken));
        let guess = |&own: &VertexId| {
            let is_right = own == taken || (self.weights.is_some() && self.total(own) == self.total(taken));
            let why = match (self.weights, is_right) {
                (Some(_), true) => format!("No label in the queue is below {least}."),
                (Some(_), false) => format!(
                    "Its {} may yet fall, by way of {name}, which has only {least}.",
                    self.show(self.total(own))
                ),
                (None, true) => "It was queued first.".to_owned(),
                (None, false) => format!("{name} was queued before it, and the oldest goes first."),
            };
            Guess { label: self.graph.name(own).to_owned(), item: Some(Item::Vertex(own)), is_right, why }
        };
        let mut waiting = self.queue.clone();
        waiting.sort_unstable();
        let question = say!(
            "Of {}, which leaves the queue next?",
            sentence::vertices(self.graph, &waiting, Tone::Marked(Role::Candidate))
        );
        self.step(1, question).asking(waiting.iter().map(guess).collect())
    }

    fn offer(&mut self, from: VertexId, Link { to, edge }: Link, is_better: bool) -> Step {
        let weight = self.weights.map(|weights| weights.of(edge).unwrap_or_default());
        let before = self.labels[to as usize].map(|(old, _)| old);
        let total = self.total(from) + weight.unwrap_or(1);
        if is_better {
            self.labels[to as usize] = Some((total, Some(edge)));
            self.queue.extend(before.is_none().then_some(to));
        }
        let name = format!("{} → {}", self.graph.name(from), self.graph.name(to));
        let by = sentence::edges(name, [edge], Role::Active);
        let far = vertex(self.graph, to, Role::Active);
        let added = weight.map_or(counted("1"), |weight| number_at(self.show(weight), Item::Edge(edge)));
        let at_far = |total| number_at(self.show(total), Item::Vertex(to));
        let verdict = match before {
            None => say!("{} had no label, so it takes that and joins the queue", far),
            Some(old) if !is_better => say!("{} has {} already, which is no worse", far, at_far(old)),
            Some(old) if old == total => say!("{} has the same label, but this way has fewer edges", far),
            Some(old) => say!("{} had {}, so it is relabelled", far, at_far(old)),
        };
        let sentence = say!("Try {}: {} + {} = {}. {}.", by, self.label(from), added, at_far(total), verdict);
        let mut step = self.step(if is_better { 4 } else { 3 }, sentence);
        let own_note = step.highlights.notes.iter_mut().find(|(item, _)| *item == Item::Vertex(to));
        if let Some(((_, note), old)) = own_note.zip(before.filter(|&old| old != total)) {
            *note +=
                &if is_better { format!(", was {}", self.show(old)) } else { format!(", not {}", self.show(total)) };
        }
        Step { interest: if is_better { Interest::Key } else { Interest::Routine }, ..step }
    }

    fn step(&self, line: usize, sentence: Sentence) -> Step {
        let mut highlights = Highlights::default();
        for (vertex, &(total, edge)) in
            (0..).zip(&self.labels).filter_map(|(vertex, label)| Some((vertex, label.as_ref()?)))
        {
            highlights.edges(edge, Role::Tree);
            highlights.notes.push((Item::Vertex(vertex), self.show(total)));
        }
        highlights.vertices(self.queue.iter().copied(), Role::Candidate);
        let step = Step::new((0, line), sentence, highlights);
        let roles = step.highlights.roles(self.graph.vertex_count(), 0).0;
        let list = |title, vertices: &[VertexId]| {
            List::of(title, vertices.len(), None, |place| {
                let own = vertices[place];
                let lines = vec![self.graph.name(own).to_owned(), self.show(self.total(own))];
                Tile { lines, role: roles[own as usize], item: Some(Item::Vertex(own)) }
            })
        };
        let lists =
            vec![list("The queue, in order of arrival", &self.queue), list(&self.recorder.trace.shaded, &self.done)];
        Step { figure: Figure::Lists(lists), shaded: self.done.clone(), ..step }
    }
}

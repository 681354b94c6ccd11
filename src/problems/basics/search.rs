//! Breadth-first search and Dijkstra's, which differ only in the order of their queue.

use super::Weights;
use crate::graph::{Adjacency, EdgeId, Graph, Link, VertexId};
use crate::problems::teaching::sentence::{self, Sentence, Tone, end, how_many, number_at, sentences, vertex};
use crate::problems::teaching::steps::{CodeLine, Figure, Guess, Interest, Recorder, Step, Trace, Turn};
use crate::query::Ends;
use crate::render::charts::lists::{List, Tile};
use crate::render::{Highlights, Item, Role, Scene};
use crate::solve::Observer;
use crate::solve::search::{Total, Visit, fewest_edges_observed, lowest_total_observed};
use crate::text::{Message, message, rich, t};

const BREADTH_FIRST: [CodeLine; 6] = [
    (0, message!("label the start 0 and queue it")),
    (0, message!("until the end has a label:")),
    (1, message!("take the oldest vertex u from the queue")),
    (1, message!("for each neighbour v with no label:")),
    (2, message!("label v with u's label + 1, queue it")),
    (0, message!("follow the edges back from the end")),
];
const DIJKSTRA: [CodeLine; 6] = [
    (0, message!("label the start 0 and queue it")),
    (0, message!("until the end is settled:")),
    (1, message!("settle the queued u with the lowest label")),
    (1, message!("for each edge from u to v:")),
    (2, message!("if u's label + weight is lower, relabel v")),
    (0, message!("follow the edges back from the end")),
];
const LEGEND: [(Role, Message); 4] = [
    (Role::Tree, message!("Best way in so far")),
    (Role::Candidate, message!("In the queue")),
    (Role::Active, message!("Looking at")),
    (Role::Path, message!("Path")),
];

/// With no `weights`, the search is breadth-first.
pub(super) fn record(title: String, graph: &Graph, ends: Ends, weights: Option<Weights>) -> Result<Trace, String> {
    let is_negative = |&edge: &EdgeId| weights.and_then(|weights| weights.of(edge)).is_some_and(|weight| weight < 0);
    if let Some(edge) = (0..graph.edges().len() as EdgeId).find(is_negative) {
        let edge = graph.edge_name(edge);
        return Err(t!("{algorithm} needs weights of 0 or more, and {edge} is negative.", algorithm = title, edge));
    }
    let code = if weights.is_some() { DIJKSTRA } else { BREADTH_FIRST };
    let mut recorder = Recorder::new(title, &code, &[message!("Searching"), message!("The answer")], &LEGEND);
    let columns = Vec::from_iter(weights.map(|weights| weights.column.name().to_owned()));
    recorder.trace.base = Some(Scene { columns, ends: vec![ends.from, ends.to], ..Scene::default() });
    recorder.trace.shaded = if weights.is_some() { t!("Settled") } else { t!("Taken from the queue") };
    let mut labels = vec![None; graph.vertex_count()];
    labels[ends.from as usize] = Some((0, None));
    let mut narrator = Narrator { graph, weights, recorder, labels, queue: vec![ends.from], done: vec![] };
    let [start, end] = [ends.from, ends.to].map(|vertex| end(graph, vertex));
    let goal = match weights {
        Some(_) => rich!("We want the lowest total from {start} to {end}.", start, end),
        None => rich!("We want the fewest edges from {start} to {end}.", start, end),
    };
    let label = narrator.label(ends.from);
    let method = rich!("Each vertex reached is labelled with the best found so far, starting from {label}.", label);
    let step = narrator.step(0, sentences(&[goal, method]));
    narrator.recorder.record(|| step);

    let links = Adjacency::forward(graph.vertex_count(), graph.edges(), |_| true);
    let tree = match weights {
        Some(weights) => {
            lowest_total_observed(&links, ends.from, Some(ends.to), |link| weights.of(link.edge), &mut narrator).0
        }
        None => fewest_edges_observed(&links, ends.from, Some(ends.to), |_| true, &mut narrator),
    };
    let path = tree.path_to(ends.to).ok_or_else(|| t!("There is no path to step through."))?;
    let size = path.edges.len();
    let path = sentence::path(graph, &path, " → ", Role::Path);
    let sentence = match weights {
        Some(_) => rich!(
            "Follow each best way in back from the end. That gives {path}, with the lowest total: {total}.",
            path,
            total = narrator.label(ends.to),
        ),
        None => rich!(
            "Follow each way in back from the end. That gives {path}, and no path has fewer than its {size} edge."
                | "Follow each way in back from the end. That gives {path}, and no path has fewer than its {size} \
                   edges.",
            count = size,
            path,
            size = how_many(size),
        ),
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
        let vertex = vertex(self.graph, taken, Role::Active);
        let label = self.label(taken);
        let sentence = match self.weights {
            Some(_) => rich!(
                "{vertex} has the lowest label in the queue, {label}. No detour can beat that, so it is settled.",
                vertex,
                label
            ),
            None => rich!("{vertex}, labelled {label}, has waited longest, so it leaves the queue.", vertex, label),
        };
        Step { turn, ..self.step(2, sentence) }
    }

    fn turn(&self, taken: VertexId) -> Option<Box<Turn>> {
        let vertex = self.graph.name(taken);
        let least = self.show(self.total(taken));
        let guess = |&own: &VertexId| {
            let is_right = own == taken || (self.weights.is_some() && self.total(own) == self.total(taken));
            let why = match (self.weights, is_right) {
                (Some(_), true) => t!("No label in the queue is below {least}.", least),
                (Some(_), false) => {
                    let label = self.show(self.total(own));
                    t!("Its {label} may yet fall, by way of {vertex}, which has only {least}.", label, vertex, least)
                }
                (None, true) => t!("It was queued first."),
                (None, false) => t!("{vertex} was queued before it, and the oldest goes first.", vertex),
            };
            Guess { label: self.graph.name(own).to_owned(), item: Some(Item::Vertex(own)), is_right, why }
        };
        let mut waiting = self.queue.clone();
        waiting.sort_unstable();
        let vertices = sentence::vertices(self.graph, &waiting, Tone::Marked(Role::Candidate));
        let question = rich!("Of {vertices}, which leaves the queue next?", vertices);
        self.step(1, question).asking(waiting.iter().map(guess).collect())
    }

    fn offer(&mut self, from: VertexId, Link { to, edge }: Link, is_better: bool) -> Step {
        let weight = self.weights.map(|weights| weights.of(edge).unwrap_or_default());
        let before = self.labels[to as usize].map(|(old, _)| old);
        let total = self.total(from) + weight.unwrap_or(1);
        if is_better {
            self.labels[to as usize] = Some((total, Some(edge)));
            if before.is_none() {
                self.queue.push(to);
            }
        }
        let name = format!("{} → {}", self.graph.name(from), self.graph.name(to));
        let vertex = vertex(self.graph, to, Role::Active);
        let label = |total| number_at(self.show(total), Item::Vertex(to));
        let attempt = rich!(
            "Try {edge}: {label} + {weight} = {total}.",
            edge = sentence::edges(name, [edge], Role::Active),
            label = self.label(from),
            weight = weight.map_or(how_many(1), |weight| number_at(self.show(weight), Item::Edge(edge))),
            total = label(total),
        );
        let verdict = match before {
            None => rich!("{vertex} had no label, so it takes that and joins the queue.", vertex),
            Some(old) if !is_better => {
                rich!("{vertex} has {label} already, which is no worse.", vertex, label = label(old))
            }
            Some(old) if old == total => rich!("{vertex} has the same label, but this way has fewer edges.", vertex),
            Some(old) => rich!("{vertex} had {label}, so it is relabelled.", vertex, label = label(old)),
        };
        let mut step = self.step(if is_better { 4 } else { 3 }, sentences(&[attempt, verdict]));
        if let Some(old) = before.filter(|&old| old != total)
            && let Some((_, note)) = step.highlights.notes.iter_mut().find(|(item, _)| *item == Item::Vertex(to))
        {
            let [old, new] = [old, total].map(|label| self.show(label));
            // Translators: this is written beside a vertex. {old} is its label, and {new} is the one just tried.
            *note = if is_better { t!("{new}, was {old}", new, old) } else { t!("{old}, not {new}", old, new) };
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
        let list = |title: &str, vertices: &[VertexId]| {
            List::of(title, vertices.len(), None, |place| {
                let own = vertices[place];
                let lines = vec![self.graph.name(own).to_owned(), self.show(self.total(own))];
                Tile { lines, role: roles[own as usize], item: Some(Item::Vertex(own)) }
            })
        };
        let lists = vec![
            list(&t!("The queue, in order of arrival"), &self.queue),
            list(&self.recorder.trace.shaded, &self.done),
        ];
        Step { figure: Figure::Lists(lists), shaded: self.done.clone(), ..step }
    }
}

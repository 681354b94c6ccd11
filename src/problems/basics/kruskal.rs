//! Kruskal's minimum spanning forest, with the sets of its union–find.

use super::Weights;
use crate::graph::{Edge, EdgeId, Graph, VertexId};
use crate::problems::teaching::phrases::compact_edge_name;
use crate::problems::teaching::sentence::{self, Sentence, how_many, number, vertex};
use crate::problems::teaching::steps::{CodeLine, Figure, Guess, Interest, Recorder, Step, Trace, Turn};
use crate::render::charts::lists::{List, Tile};
use crate::render::{Highlights, Item, Role, Scene};
use crate::solve::{Joined, Observer, spanning_forest_observed};
use crate::text::{Message, message, rich, t};

const PSEUDOCODE: [CodeLine; 6] = [
    (0, message!("make each vertex a set, and its own leader")),
    (0, message!("for each edge, lightest first:")),
    (1, message!("find the leaders of its two ends")),
    (1, message!("the same: it would close a cycle, skip it")),
    (1, message!("different: take it, and unite the sets")),
    (0, message!("the edges taken are the tree")),
];
const LEGEND: [(Role, Message); 4] = [
    (Role::Tree, message!("Taken")),
    (Role::Dimmed, message!("Skipped")),
    (Role::Active, message!("Looking at")),
    (Role::Critical, message!("Leader")),
];

pub(super) fn record(title: String, graph: &Graph, weights: Weights) -> Trace {
    let mut recorder = Recorder::new(title, &PSEUDOCODE, &[message!("Taking edges"), message!("The answer")], &LEGEND);
    recorder.trace.base = Some(Scene { columns: vec![weights.column.name().to_owned()], ..Scene::default() });
    recorder.trace.shaded = t!("A set");
    let mut order: Vec<_> = (0..graph.edges().len() as EdgeId).filter(|&edge| weights.of(edge).is_some()).collect();
    order.sort_by_key(|&edge| weights.of(edge));
    let leaders = (0..graph.vertex_count() as VertexId).collect();
    let mut narrator = Narrator { graph, weights, recorder, order: &order, roles: vec![], leaders };
    let opening = rich!(
        "We want the lightest edges that join everything. Each set of joined vertices is known by its leader; at \
         first each is alone."
    );
    let step = narrator.step(0, opening, None);
    narrator.recorder.record(|| step);
    let forest = spanning_forest_observed(graph.vertex_count(), graph.edges(), order.iter().copied(), &mut narrator);
    let total = weights.show(forest.iter().filter_map(|&edge| weights.of(edge)).sum());
    let size = forest.len();
    let name =
        if size + 1 == graph.vertex_count() { t!("minimum spanning tree") } else { t!("minimum spanning forest") };
    // Translators: {tree} is "minimum spanning tree" or "minimum spanning forest".
    let sentence = rich!(
        "The {tree} has {size} edge, with a total of {total}."
            | "The {tree} has {size} edges, with a total of {total}.",
        count = size,
        tree = sentence::edges(name, forest, Role::Tree),
        size = how_many(size),
        total = number(&total),
    );
    let answer = narrator.step(5, sentence, None);
    narrator.recorder.finish(Step { phase: 1, ..answer.with(t!("Total"), total) })
}

struct Narrator<'a> {
    graph: &'a Graph,
    weights: Weights<'a>,
    recorder: Recorder,
    order: &'a [EdgeId],
    /// The role of each edge that has been looked at.
    roles: Vec<Role>,
    leaders: Vec<VertexId>,
}

impl Observer<Joined> for Narrator<'_> {
    fn see(&mut self, event: impl FnOnce() -> Joined) {
        let Joined { edge, is_taken, leaders } = event();
        let Edge { from, to, .. } = self.graph.edge(edge);
        let turn = if is_taken { self.turn(edge) } else { None };
        let before = [from, to].map(|end| self.leaders[end as usize]);
        let [first, second] = before.map(|leader| vertex(self.graph, leader, Role::Critical));
        let name = sentence::edges(self.name(edge), [edge], Role::Active);
        let leader = leaders[from as usize];
        let earlier = std::mem::replace(&mut self.leaders, leaders);
        self.roles.push(if is_taken { Role::Tree } else { Role::Dimmed });
        let line = if is_taken { 4 } else { 3 };
        let sentence = if is_taken {
            rich!(
                "The ends of {edge} have different leaders, {first} and {second}. Take it, and unite their sets under \
                 {leader}.",
                edge = name,
                first,
                second,
                leader = vertex(self.graph, leader, Role::Critical),
            )
        } else {
            rich!(
                "Both ends of {edge} have the leader {leader}, so they are joined already. It would close a cycle: \
                 skip it.",
                edge = name,
                leader = first,
            )
        };
        // We shade the two sets as they were before this edge. The one that keeps its leader is `shaded`.
        let united = (0..earlier.len() as VertexId).filter(|&vertex| self.leaders[vertex as usize] == leader);
        let (shaded, apart) = united.partition(|&vertex| earlier[vertex as usize] == leader);
        let interest = if is_taken { Interest::Key } else { Interest::Routine };
        let step = Step { turn, shaded, apart, interest, ..self.step(line, sentence, Some(&earlier)) };
        self.recorder.record(|| step);
    }
}

impl Narrator<'_> {
    fn weight(&self, edge: EdgeId) -> String {
        self.weights.show(self.weights.of(edge).unwrap_or_default())
    }

    fn name(&self, edge: EdgeId) -> String {
        format!("{} ({})", self.graph.edge_name(edge), self.weight(edge))
    }

    fn turn(&self, taken: EdgeId) -> Option<Box<Turn>> {
        let mut waiting: Vec<_> = self.order[self.roles.len()..].iter().copied().take(4).collect();
        waiting.sort_unstable();
        let guess = |edge: EdgeId| {
            let [one, other] =
                [self.graph.edge(edge).from, self.graph.edge(edge).to].map(|end| self.leaders[end as usize]);
            let is_right = one != other && self.weights.of(edge) == self.weights.of(taken);
            let why = if is_right {
                t!("It is a lightest edge whose ends have different leaders.")
            } else if one == other {
                t!("Both its ends have the leader {leader}, so it would close a cycle.", leader = self.graph.name(one))
            } else {
                t!("{edge} is lighter, and joins two sets too.", edge = self.name(taken))
            };
            Guess { label: self.name(edge), item: Some(Item::Edge(edge)), is_right, why }
        };
        self.step(1, rich!("Which edge is taken next?"), None).asking(waiting.into_iter().map(guess).collect())
    }

    /// In a step about an edge, `earlier` has the leaders as they were before that edge.
    fn step(&self, line: usize, sentence: Sentence, earlier: Option<&[VertexId]>) -> Step {
        let mut highlights = Highlights::default();
        highlights.marks.extend(self.order.iter().zip(&self.roles).map(|(&edge, &role)| (Item::Edge(edge), role)));
        let step = Step::new((0, line), sentence, highlights);
        let (vertex_roles, edge_roles) = step.highlights.roles(self.graph.vertex_count(), self.graph.edges().len());
        let edges = List::of(
            &t!("The edges, lightest first"),
            self.order.len(),
            earlier.map(|_| self.roles.len() - 1),
            |place| {
                let edge = self.order[place];
                let lines = vec![compact_edge_name(self.graph, edge), self.weight(edge)];
                Tile { lines, role: edge_roles[edge as usize], item: Some(Item::Edge(edge)) }
            },
        );
        let sets = List::of(&t!("Union–find: each vertex, over its leader"), self.leaders.len(), None, |own| {
            let old = earlier.map(|earlier| earlier[own]).filter(|&old| old != self.leaders[own]);
            let leaders: Vec<_> =
                old.into_iter().chain([self.leaders[own]]).map(|leader| self.graph.name(leader)).collect();
            let lines = vec![self.graph.name(own as VertexId).to_owned(), leaders.join("→")];
            Tile { lines, role: vertex_roles[own], item: Some(Item::Vertex(own as VertexId)) }
        });
        Step { figure: Figure::Lists(vec![edges, sets]), ..step }
    }
}

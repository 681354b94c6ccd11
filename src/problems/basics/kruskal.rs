//! Kruskal's minimum spanning forest, with the sets of its union–find.

use super::Weights;
use crate::graph::{Edge, EdgeId, Graph, VertexId};
use crate::problems::teaching::sentence::{self, Sentence, counted, number, say, vertex};
use crate::problems::teaching::steps::{Figure, Guess, Interest, Recorder, Step, Trace, Turn};
use crate::render::charts::lists::{List, Tile};
use crate::render::words::count;
use crate::render::{Highlights, Item, Role, Scene};
use crate::solve::{Joined, Observer, spanning_forest_observed};

const PSEUDOCODE: [&str; 6] = [
    "make each vertex a set, and its own leader",
    "for each edge, lightest first:",
    "  find the leaders of its two ends",
    "  the same: it would close a cycle, skip it",
    "  different: take it, and unite the sets",
    "the edges taken are the tree",
];
const LEGEND: [(Role, &str); 4] =
    [(Role::Tree, "Taken"), (Role::Dimmed, "Skipped"), (Role::Active, "Looking at"), (Role::Critical, "Leader")];

pub(super) fn record(title: &str, graph: &Graph, weights: Weights) -> Trace {
    let mut recorder = Recorder::new(title, &PSEUDOCODE, &["Taking edges", "The answer"], &LEGEND);
    recorder.trace.base = Some(Scene { columns: vec![weights.column.name().to_owned()], ..Scene::default() });
    recorder.trace.shaded = "A set".to_owned();
    let mut order: Vec<_> = (0..graph.edges().len() as EdgeId).filter(|&edge| weights.of(edge).is_some()).collect();
    order.sort_by_key(|&edge| weights.of(edge));
    let leaders = (0..graph.vertex_count() as VertexId).collect();
    let mut narrator = Narrator { graph, weights, recorder, order: &order, fates: vec![], leaders };
    let opening = say!(
        "We want the lightest edges that join everything. Each set of joined vertices is known by its leader; at first each is alone."
    );
    let step = narrator.step(0, opening, None);
    narrator.recorder.record(|| step);
    let forest = spanning_forest_observed(graph.vertex_count(), graph.edges(), order.iter().copied(), &mut narrator);
    let total = weights.show(forest.iter().filter_map(|&edge| weights.of(edge)).sum());
    let kind =
        if forest.len() + 1 == graph.vertex_count() { "minimum spanning tree" } else { "minimum spanning forest" };
    let size = counted(count(forest.len(), "edge"));
    let tree = sentence::edges(kind, forest, Role::Tree);
    let answer = narrator.step(5, say!("The {} has {}, with a total of {}.", tree, size, number(&total)), None);
    narrator.recorder.finish(Step { phase: 1, ..answer.with("Total", total) })
}

struct Narrator<'a> {
    graph: &'a Graph,
    weights: Weights<'a>,
    recorder: Recorder,
    order: &'a [EdgeId],
    /// The role of each edge that has been looked at.
    fates: Vec<Role>,
    leaders: Vec<VertexId>,
}

impl Observer<Joined> for Narrator<'_> {
    fn see(&mut self, event: impl FnOnce() -> Joined) {
        let Joined { edge, is_taken, leaders } = event();
        let Edge { from, to, .. } = self.graph.edge(edge);
        let turn = is_taken.then(|| self.turn(edge)).flatten();
        let before = [from, to].map(|end| self.leaders[end as usize]);
        let [first, second] = before.map(|leader| vertex(self.graph, leader, Role::Critical));
        let name = sentence::edges(self.name(edge), [edge], Role::Active);
        let leader = leaders[from as usize];
        let earlier = std::mem::replace(&mut self.leaders, leaders);
        self.fates.push(if is_taken { Role::Tree } else { Role::Dimmed });
        let (line, sentence) = if is_taken {
            let united = vertex(self.graph, leader, Role::Critical);
            (
                4,
                say!(
                    "The ends of {} have different leaders, {} and {}. Take it, and unite their sets under {}.",
                    name,
                    first,
                    second,
                    united
                ),
            )
        } else {
            (
                3,
                say!(
                    "Both ends of {} have the leader {}, so they are joined already. It would close a cycle: skip it.",
                    name,
                    first
                ),
            )
        };
        // The sets are shown as the edge finds them: the one that keeps its leader, and the one that joins it.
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
        let mut waiting: Vec<_> = self.order[self.fates.len()..].iter().copied().take(4).collect();
        waiting.sort_unstable();
        let guess = |edge: EdgeId| {
            let [one, other] =
                [self.graph.edge(edge).from, self.graph.edge(edge).to].map(|end| self.leaders[end as usize]);
            let is_right = one != other && self.weights.of(edge) == self.weights.of(taken);
            let why = match is_right {
                true => "It is a lightest edge whose ends have different leaders.".to_owned(),
                false if one == other => {
                    format!("Both its ends have the leader {}, so it would close a cycle.", self.graph.name(one))
                }
                false => format!("{} is lighter, and joins two sets too.", self.name(taken)),
            };
            Guess { label: self.name(edge), item: Some(Item::Edge(edge)), is_right, why }
        };
        self.step(1, say!("Which edge is taken next?"), None).asking(waiting.into_iter().map(guess).collect())
    }

    /// `earlier` has the leaders as they were before the edge, in a step about one.
    fn step(&self, line: usize, sentence: Sentence, earlier: Option<&[VertexId]>) -> Step {
        let mut highlights = Highlights::default();
        highlights.marks.extend(self.order.iter().zip(&self.fates).map(|(&edge, &role)| (Item::Edge(edge), role)));
        let step = Step::new((0, line), sentence, highlights);
        let (vertex_roles, edge_roles) = step.highlights.roles(self.graph.vertex_count(), self.graph.edges().len());
        let edges =
            List::of("The edges, lightest first", self.order.len(), earlier.map(|_| self.fates.len() - 1), |place| {
                let edge = self.order[place];
                let lines = vec![self.graph.edge_name(edge).replace(" – ", "–"), self.weight(edge)];
                Tile { lines, role: edge_roles[edge as usize], item: Some(Item::Edge(edge)) }
            });
        let sets = List::of("Union–find: each vertex, over its leader", self.leaders.len(), None, |own| {
            let old = earlier.map(|earlier| earlier[own]).filter(|&old| old != self.leaders[own]);
            let leaders: Vec<_> =
                old.into_iter().chain([self.leaders[own]]).map(|leader| self.graph.name(leader)).collect();
            let lines = vec![self.graph.name(own as VertexId).to_owned(), leaders.join("→")];
            Tile { lines, role: vertex_roles[own], item: Some(Item::Vertex(own as VertexId)) }
        });
        Step { figure: Figure::Lists(vec![edges, sets]), ..step }
    }
}

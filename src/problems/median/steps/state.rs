//! The state that every step shows: the current part, its centroid and the best path so far.

use super::script::{CUT, DEMANDS, PAIR, RECURSE, RUNNER_UP, SAVINGS, SIDE_LETTERS, SIDES, SORT};
use crate::graph::{Column, EdgeId, Graph, VertexId};
use crate::problems::teaching::phrases::route;
use crate::problems::teaching::sentence::{self, Sentence, number};
use crate::problems::teaching::steps::{Figure, Step};
use crate::query::median::{Question, Ranked, Setup};
use crate::render::charts::lists::{List, Tile};
use crate::render::words::shown;
use crate::render::{Highlights, Item, Role};
use crate::solve::median::{Arm, Choice, Split};
use crate::solve::search::Total;
use crate::text::t;

/// Parts with more edges are not marked edge by edge.
const MAX_MARKED: usize = 1_000;

/// How a path compares with those found before it.
#[derive(Clone, Copy)]
pub enum Outcome {
    Best,
    RunnerUp,
    TooLong,
    NoImprovement,
}

pub struct RunState<'a> {
    pub graph: &'a Graph,
    pub setup: &'a Setup<'a>,
    /// Empty columns that are used only to format lengths, demands and costs in their units.
    units: [Column; 3],
    /// The total demand before each place in the tree's preorder, and after the last.
    demand_before: Vec<Total>,
    pub part: Split,
    /// The part's arms, which are the paths that start at its centroid. Each comes with its side, its last edge
    /// and the demand beyond that edge.
    pub marked: Vec<(Arm, usize, EdgeId, Total)>,
    /// The arms that may still help, shortest first.
    pub useful: Split,
    pub best: Option<Choice>,
    /// How many parts have been entered.
    pub parts: usize,
    /// How many paths the question asks for.
    wanted: usize,
}

impl<'a> RunState<'a> {
    pub fn new(graph: &'a Graph, question: &Question, setup: &'a Setup<'a>) -> Self {
        let columns = [graph.edge_column(&question.length), graph.vertex_column(&question.demand), None];
        let units = columns.map(|column| Column::of_integers("", &[]).with_unit(column.map_or("", Column::unit)));
        let before = |total: &mut Total, &demand: &i64| Some(std::mem::replace(total, *total + Total::from(demand)));
        let demand_before = setup.demands[0].units.iter().chain(&[0]).scan(0, before).collect();
        Self {
            graph,
            setup,
            units,
            demand_before,
            part: Split::default(),
            marked: vec![],
            useful: Split::default(),
            best: None,
            parts: 0,
            wanted: question.top,
        }
    }

    pub fn is_cut_in_two(&self) -> bool {
        self.part.sides[1].first().is_some_and(|arm| arm.hops > 0)
    }

    pub fn enter(&mut self, part: Split) {
        self.part = part;
        self.parts += 1;
        let arms = (0..2).flat_map(|side| self.part.sides[side].iter().map(move |&arm| (arm, side)));
        let shown = if self.part.sides.iter().map(Vec::len).sum::<usize>() <= MAX_MARKED { MAX_MARKED } else { 0 };
        let mark = |(arm, side): (Arm, usize)| self.last_edge(&arm).map(|(edge, beyond)| (arm, side, edge, beyond));
        self.marked = arms.take(shown).filter_map(mark).collect();
    }

    /// The edge at the far end of an arm, and all the demand past it, inside the part or not.
    pub fn last_edge(&self, arm: &Arm) -> Option<(EdgeId, Total)> {
        let back = self.setup.tree.path([arm.vertex, self.part.centre.vertex]);
        let edge = *back.edges.first()?;
        let [far, near] = [0, 1].map(|at| self.setup.tree.subtree(back.vertices[at]));
        let demand = |run: std::ops::Range<usize>| self.demand_before[run.end] - self.demand_before[run.start];
        let all = 0..self.setup.tree.vertex_count();
        Some((edge, if far.start > near.start { demand(far) } else { demand(all) - demand(near) }))
    }

    /// Keeps the best so far, and says how `choice` compares.
    pub fn judge(&mut self, choice: Choice, admitted: bool) -> Outcome {
        if admitted && self.best.is_none_or(|best| choice < best) {
            self.best = Some(choice);
            Outcome::Best
        } else if admitted {
            Outcome::RunnerUp
        } else if choice.length > self.setup.limit {
            Outcome::TooLong
        } else {
            Outcome::NoImprovement
        }
    }

    pub fn role_of(&self, choice: &Choice) -> Role {
        if self.best == Some(*choice) { Role::Path } else { Role::Active }
    }

    /// A step about one path. The diagram shows its length and cost.
    pub fn step_about(&self, stage: (usize, usize), choice: &Choice, sentence: Sentence) -> Step {
        let tile = |_| self.tile(&self.setup.ranked(choice), self.role_of(choice));
        let list = List::of(&t!("The path being priced"), 1, None, tile);
        Step { figure: Figure::Lists(vec![list]), ..self.step(stage, sentence) }
    }

    pub fn step(&self, stage: (usize, usize), sentence: Sentence) -> Step {
        let other_edges = if self.marked.is_empty() { Role::Plain } else { Role::Dimmed };
        let mut highlights = Highlights { other_edges, ..Highlights::default() };
        for &(arm, side, edge, _) in &self.marked {
            highlights.edges([edge], SIDES[side]);
            if [SAVINGS, SORT, PAIR, RUNNER_UP].contains(&stage) {
                highlights.notes.push((Item::Vertex(arm.vertex), t!("saves {saving}", saving = self.saving(&arm))));
            }
        }
        if self.is_cut_in_two() {
            highlights.vertices([self.part.centre.vertex], Role::Critical);
        }
        let mut step = Step::new(stage, sentence, highlights);
        if let Some(best) = self.best {
            step = step.with(t!("Best so far"), t!("cost {cost}", cost = self.show_cost(best.cost)));
        }
        if self.wanted > 1 {
            step = step.with(t!("Keeping"), t!("the best {number}", number = self.wanted));
        }
        if self.setup.limit < Total::MAX {
            step = step.with(t!("Limit"), self.show_length(self.setup.limit));
        }
        if [SAVINGS, SORT, PAIR].contains(&stage) {
            let alone = t!("costs {cost}", cost = self.show_cost(self.part.centre.cost));
            step.highlights.notes.insert(0, (Item::Vertex(self.part.centre.vertex), alone));
        }
        if [CUT, DEMANDS, SAVINGS, RECURSE].contains(&stage) {
            step.figure = Figure::Lists([0, 1].map(|side| self.side(stage, side)).into());
        }
        step
    }

    /// One side's vertices, with what is known of them at this stage.
    fn side(&self, stage: (usize, usize), side: usize) -> List {
        let arms = &self.part.sides[side];
        let letter = SIDE_LETTERS[side];
        let title = match stage {
            DEMANDS => t!("Side {letter}: demand there and beyond", letter),
            SAVINGS => t!("Side {letter}: saving", letter),
            _ => t!("Side {letter}", letter),
        };
        List::of(&title, arms.len(), None, |place| {
            let arm = &arms[place];
            let value = match stage {
                DEMANDS => self.last_edge(arm).map(|(_, beyond)| self.show_demand(beyond)),
                SAVINGS => Some(self.saving(arm)),
                _ => None,
            };
            let lines = [self.name(arm.vertex).to_owned()].into_iter().chain(value).collect();
            Tile { lines, role: SIDES[side], item: Some(Item::Vertex(arm.vertex)) }
        })
    }

    /// The two sorted lists of the sweep. `role` gives an arm's role from its side and its index.
    pub fn sweep(&self, pointers: [Option<usize>; 2], role: &dyn Fn(usize, usize) -> Role) -> Figure {
        let list = |side: usize| {
            let arms = &self.useful.sides[side];
            let title = match (side, pointers[side]) {
                (1, Some(_)) => t!("Side b: the arrow is at the farthest that fits"),
                _ => t!(
                    "Side {letter}: distance from {centroid}, and saving",
                    letter = SIDE_LETTERS[side],
                    centroid = self.name(self.part.centre.vertex)
                ),
            };
            List::of(&title, arms.len(), pointers[side], |place| {
                let arm = &arms[place];
                let lines = vec![self.name(arm.vertex).to_owned(), self.show_length(arm.length), self.saving(arm)];
                Tile { lines, role: role(side, place), item: Some(Item::Vertex(arm.vertex)) }
            })
        };
        Figure::Lists(vec![list(0), list(1)])
    }

    pub fn tile(&self, Ranked { cost, length, path }: &Ranked, role: Role) -> Tile {
        let values = t!(
            "length {length}, cost {cost}",
            length = shown(&self.units[0], *length),
            cost = shown(&self.units[2], *cost)
        );
        Tile { lines: vec![route(self.graph, path, "–"), values], role, item: None }
    }

    /// The path, its length and its cost, as arguments for a message.
    pub fn describe(&self, Ranked { cost, length, path }: &Ranked, role: Role) -> [Sentence; 3] {
        let length = number(shown(&self.units[0], *length));
        let cost = number(shown(&self.units[2], *cost));
        [sentence::path(self.graph, path, " – ", role), length, cost]
    }

    pub fn name(&self, vertex: VertexId) -> &str {
        self.graph.name(vertex)
    }

    pub fn saving(&self, arm: &Arm) -> String {
        self.show_cost(self.part.centre.cost - arm.cost)
    }

    pub fn show_cost(&self, cost: Total) -> String {
        shown(&self.units[2], self.setup.cost(0, cost))
    }

    pub fn show_demand(&self, demand: Total) -> String {
        shown(&self.units[1], self.setup.demands[0].decimal(demand))
    }

    pub fn show_length(&self, length: Total) -> String {
        shown(&self.units[0], self.setup.lengths.decimal(length))
    }
}

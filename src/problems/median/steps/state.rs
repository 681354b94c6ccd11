//! The state that every step shows: the current part, its centroid and the best path so far.

use super::script::{PAIR, RUNNER_UP, SAVINGS, SORT};
use crate::graph::{Column, EdgeId, Graph, VertexId};
use crate::problems::teaching::phrases::route;
use crate::problems::teaching::steps::Step;
use crate::query::median::{Question, Ranked, Setup};
use crate::render::words::shown;
use crate::render::{Highlights, Item, Role};
use crate::solve::median::{Arm, Choice, Split};
use crate::solve::search::Total;

/// Parts with more edges are not marked edge by edge.
pub const MAX_MARKED: usize = 1_000;

pub struct RunState<'a> {
    pub graph: &'a Graph,
    pub setup: &'a Setup<'a>,
    /// Empty columns that write lengths, demands and costs in their units.
    units: [Column; 3],
    /// The total demand before each place in the tree's preorder, and after the last.
    demand_before: Vec<Total>,
    pub part: Split,
    /// The part's arms, each with its side, its last edge and the demand beyond that edge.
    pub marked: Vec<(Arm, usize, EdgeId, Total)>,
    pub best: Option<Choice>,
}

impl<'a> RunState<'a> {
    pub fn new(graph: &'a Graph, question: &Question, setup: &'a Setup<'a>) -> Self {
        let columns = [graph.edge_column(&question.length), graph.vertex_column(&question.demand), None];
        let units = columns.map(|column| Column::of_integers("", &[]).with_unit(column.map_or("", Column::unit)));
        let before = |total: &mut Total, &demand: &i64| Some(std::mem::replace(total, *total + Total::from(demand)));
        let demand_before = setup.demands[0].units.iter().chain(&[0]).scan(0, before).collect();
        Self { graph, setup, units, demand_before, part: Split::default(), marked: vec![], best: None }
    }

    pub fn is_cut_in_two(&self) -> bool {
        self.part.sides[1].first().is_some_and(|arm| arm.hops > 0)
    }

    pub fn enter(&mut self, part: Split) {
        self.part = part;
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
    pub fn judge(&mut self, choice: Choice, admitted: bool) -> &'static str {
        if admitted && self.best.is_none_or(|best| choice < best) {
            self.best = Some(choice);
            "the best so far"
        } else if admitted {
            "good enough for the shortlist"
        } else if choice.length > self.setup.limit {
            "over the length limit"
        } else {
            "no improvement"
        }
    }

    pub fn step_along(&self, stage: (usize, usize), sentence: String, choice: &Choice) -> Step {
        let mut step = self.step(stage, sentence);
        let role = if self.best == Some(*choice) { Role::Path } else { Role::Active };
        step.highlights.path(&self.setup.tree.path(choice.ends), role);
        step
    }

    pub fn step(&self, stage @ (phase, line): (usize, usize), sentence: String) -> Step {
        let other_edges = if self.marked.is_empty() { Role::Plain } else { Role::Dimmed };
        let (mut highlights, mut data) = (Highlights { other_edges, ..Highlights::default() }, vec![]);
        for &(arm, side, edge, _) in &self.marked {
            highlights.edges([edge], [Role::Candidate, Role::Tree][side]);
            if [SAVINGS, SORT, PAIR, RUNNER_UP].contains(&stage) {
                highlights.notes.push((Item::Vertex(arm.vertex), format!("saves {}", self.saving(&arm))));
            }
        }
        if let Some(best) = self.best {
            let [from, to] = best.ends.map(|end| self.name(end));
            let ends = if best.hops == 0 { from.to_owned() } else { format!("{from} to {to}") };
            data.push(("Best so far".to_owned(), format!("{ends}, cost {}", self.show_cost(best.cost))));
        }
        if self.setup.limit < Total::MAX {
            data.push(("Length limit".to_owned(), self.show_length(self.setup.limit)));
        }
        if self.is_cut_in_two() {
            highlights.vertices([self.part.centre.vertex], Role::Active);
            highlights.notes.insert(0, (Item::Vertex(self.part.centre.vertex), "centroid".to_owned()));
            data.push((
                "Centroid m".to_owned(),
                format!("{}, cost {}", self.centre(), self.show_cost(self.part.centre.cost)),
            ));
        }
        Step { phase, line, sentence, highlights, data, ..Step::default() }
    }

    pub fn describe(&self, Ranked { cost, length, path }: &Ranked) -> String {
        let (route, length) = (route(self.graph, path, " – "), shown(&self.units[0], *length));
        format!("{route}, of length {length} and cost {}", shown(&self.units[2], *cost))
    }

    pub fn name(&self, vertex: VertexId) -> &str {
        self.graph.name(vertex)
    }

    pub fn centre(&self) -> &str {
        self.name(self.part.centre.vertex)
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

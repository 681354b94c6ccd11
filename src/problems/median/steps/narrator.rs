//! What each kind of step says.

use super::script::{ANSWER, CUT, DEMANDS, ONE_EDGE, PAIR, RECURSE, RUNNER_UP, SAVINGS, SINGLES, SORT};
use super::state::{MAX_MARKED, RunState};
use crate::graph::group_thousands;
use crate::problems::teaching::steps::Step;
use crate::query::median::Ranked;
use crate::render::{Item, Role};
use crate::solve::median::{Arm, Choice, Split};
use crate::solve::search::Total;

const MAX_LISTED: usize = 8;

impl RunState<'_> {
    /// The arm that saves most, as the example in a sentence.
    fn example(&self) -> Arm {
        self.part.sides.iter().flatten().min().copied().unwrap_or_default()
    }

    pub fn singles(&mut self, choice: Choice) -> Step {
        self.best = Some(choice);
        let (name, cost) = (self.name(choice.ends[0]), self.show_cost(choice.cost));
        let sentence =
            format!("One vertex is a path too, and the best is {name}: demand × distance to it totals {cost}.");
        self.step_along(SINGLES, sentence, &choice)
    }

    pub fn centroid(&self) -> Step {
        let [first, second] = self.part.sides.each_ref().map(Vec::len);
        let [all, first, second] = [first + second + 1, first, second].map(group_thousands);
        let sentence = format!(
            "{} is the centroid of these {all} vertices, as no branch from it holds over half of them; \
             cut there, with {first} on one side and {second} on the other.",
            self.centre()
        );
        self.step(CUT, sentence)
    }

    pub fn demands(&self) -> Step {
        let show = |demand: Total| self.show_demand(demand);
        let nearest = self.part.sides.iter().flatten().filter(|arm| arm.hops == 1).min();
        let (edge, beyond) = nearest.and_then(|arm| self.last_edge(arm)).unwrap_or_default();
        let (centre, edge, beyond) = (self.centre(), self.graph.edge_name(edge), show(beyond));
        let sentence =
            format!("Looking out from {centre}, add up all the demand beyond each edge: past {edge} it is {beyond}.");
        let mut step = self.step(DEMANDS, sentence);
        step.highlights.notes.extend(self.marked.iter().map(|&(_, _, edge, beyond)| (Item::Edge(edge), show(beyond))));
        step
    }

    pub fn savings(&self) -> Step {
        let (centre, example) = (self.centre(), self.example());
        let sentence = format!(
            "{centre} alone costs {}, and each edge added saves its length × the demand beyond it: \
             going on to {} saves {}.",
            self.show_cost(self.part.centre.cost),
            self.name(example.vertex),
            self.saving(&example)
        );
        let mut step = self.step(SAVINGS, sentence);
        step.highlights.path(&self.setup.tree.path([self.part.centre.vertex, example.vertex]), Role::Active);
        step
    }

    pub fn sorted(&self, useful: &Split) -> Step {
        let [first, second] = useful.sides.each_ref().map(|side| group_thousands(side.len()));
        let sentence = if useful.sides[0].is_empty() {
            format!(
                "No path across {} is both short enough and cheap enough, so there is nothing to sweep.",
                self.centre()
            )
        } else {
            format!(
                "Drop the ends that are too far or save too little, and sort the rest by distance from {}: \
                 {first} on one side and {second} on the other.",
                self.centre()
            )
        };
        let mut step = self.step(SORT, sentence);
        for (name, side) in ["Ends a", "Ends b"].into_iter().zip(&useful.sides).filter(|(_, side)| !side.is_empty()) {
            let entry = |arm: &Arm| format!("{} at {}", self.name(arm.vertex), self.show_length(arm.length));
            let more = (side.len() > MAX_LISTED).then(|| "…".to_owned());
            let entries: Vec<_> = side.iter().take(MAX_LISTED).map(entry).chain(more).collect();
            step.data.push((name.to_owned(), entries.join(", ")));
            step.highlights.vertices(side.iter().take(MAX_MARKED).map(|arm| arm.vertex), Role::Active);
        }
        step
    }

    pub fn pair(&mut self, [arm, partner]: [Arm; 2], fitting: usize, choice: Choice, admitted: bool) -> Step {
        let verdict = self.judge(choice, admitted);
        let (end, other) = (self.name(arm.vertex), self.name(partner.vertex));
        let why = match fitting {
            1 => format!("Only {other} fits opposite {end}"),
            _ => format!("Of the {} ends that fit opposite {end}, {other} saves most", group_thousands(fitting)),
        };
        let [alone, cost] = [self.part.centre.cost, choice.cost].map(|cost| self.show_cost(cost));
        let (first, second, length) = (self.saving(&arm), self.saving(&partner), self.show_length(choice.length));
        let sentence =
            format!("{why}: the path is {length} long and costs {alone} − {first} − {second} = {cost}, {verdict}.");
        self.step_along(PAIR, sentence, &choice)
    }

    pub fn runner_up(&self, choice: Choice) -> Step {
        let path = self.describe(&self.setup.ranked(&choice));
        self.step_along(RUNNER_UP, format!("With a next-best partner, {path}, makes the shortlist too."), &choice)
    }

    pub fn one_edge(&mut self, admitted: bool) -> Step {
        let choice = self.part.sides[0][0].join(&self.part.centre, &self.part.centre);
        let (verdict, path) = (self.judge(choice, admitted), self.describe(&self.setup.ranked(&choice)));
        self.step_along(ONE_EDGE, format!("This part is the one edge {path}: {verdict}."), &choice)
    }

    pub fn recursion(&self) -> Step {
        let centre = self.centre();
        self.step(
            RECURSE,
            format!("Every other path of this part stays on one side of {centre}, so solve each side alike."),
        )
    }

    pub fn answer(&self, paths: &[Ranked]) -> Step {
        let sentence = format!("The median path is {}.", self.describe(&paths[0]));
        let mut step = Step { phase: ANSWER.0, line: ANSWER.1, sentence, ..Step::default() };
        let listed = (1..).zip(paths).take(MAX_LISTED);
        step.data = listed.map(|(rank, ranked)| (format!("Path {rank}"), self.describe(ranked))).collect();
        step.highlights.path(&paths[0].path, Role::Path);
        step
    }
}

//! The title, phases and pseudocode of each method that finds tolerances.

use crate::problems::teaching::steps::CodeLine;
use crate::query::tolerance::Objective;
use crate::text::{Message, message};

/// What a step is about. It picks the phase and the line of pseudocode.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Topic {
    Start,
    Taken,
    Skipped,
    Replaced,
    Distances,
    Chosen,
    Sides,
    /// The limits of an edge that is on the path, or in the forest.
    Inside,
    /// The limits of any other edge.
    Outside,
    Answer,
}

use Topic::*;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    SpanningTree,
    Replacements,
    BestPath,
    Tolerances,
    Answer,
}

impl Topic {
    /// `None` for the opening step, which belongs to the phase that follows it.
    pub fn phase(self) -> Option<Phase> {
        Some(match self {
            Start => return None,
            Taken | Skipped => Phase::SpanningTree,
            Replaced => Phase::Replacements,
            Distances | Chosen | Sides => Phase::BestPath,
            Inside | Outside => Phase::Tolerances,
            Answer => Phase::Answer,
        })
    }
}

impl Phase {
    pub fn name(self) -> Message {
        match self {
            Self::SpanningTree => message!("Spanning tree"),
            Self::Replacements => message!("Replacement edges"),
            Self::BestPath => message!("Best path"),
            Self::Tolerances => message!("Tolerances"),
            Self::Answer => message!("The answer"),
        }
    }
}

type Lines = &'static [(Topic, CodeLine)];

const FOREST: Lines = &[
    (Start, (0, message!("for each edge, best first"))),
    (Taken, (1, message!("if it joins two parts, put it in the tree"))),
    (Skipped, (1, message!("else it is spare: note its cycle's worst"))),
    (Replaced, (0, message!("find each tree edge's best replacement"))),
];

const TREE_LIMITS: Lines = &[
    (Inside, (0, message!("tree edge: may fall to its replacement"))),
    (Outside, (0, message!("spare edge: may rise to its cycle's worst"))),
    (Answer, (0, message!("return the limits"))),
];

const SEARCH: Lines = &[(Start, (0, message!("search from the start, best edges first")))];

const BOTTLENECK: Lines = &[
    (Chosen, (0, message!("take the best path; b = its worst weight"))),
    (Sides, (0, message!("grow both ends along edges better than b"))),
    (Inside, (0, message!("on the path: may worsen to match its detour"))),
    (Outside, (0, message!("linking the two sides: may improve to b"))),
    (Answer, (0, message!("return the limits; other edges are free"))),
];

const SHORTEST: Lines = &[
    (Start, (0, message!("search from the start and from the end"))),
    (Distances, (0, message!("label each vertex with both distances"))),
    (Chosen, (0, message!("take a shortest path"))),
    (Outside, (0, message!("off it: may fall until a way through ties"))),
    (Inside, (0, message!("on it: may rise until its detour ties"))),
    (Answer, (0, message!("return the limits; other edges are free"))),
];

pub(super) struct Script {
    pub title: Message,
    pub lines: Vec<(Topic, CodeLine)>,
    /// The label of the optimum's value, such as "Width".
    pub value_label: Message,
}

impl Script {
    pub fn of(objective: Objective, two_way: bool) -> Self {
        let parts: &[Lines] = match objective {
            Objective::Shortest => &[SHORTEST],
            Objective::Tree => &[FOREST, TREE_LIMITS],
            _ if two_way => &[FOREST, BOTTLENECK],
            _ => &[SEARCH, BOTTLENECK],
        };
        let (title, value_label) = match objective {
            Objective::Widest => (message!("Tolerances of the widest path"), message!(context = "of a path", "Width")),
            Objective::Minimax => (message!("Tolerances of the minimax path"), message!(context = "of a path", "Peak")),
            Objective::Shortest => (message!("Tolerances of the shortest path"), message!("Length")),
            Objective::Tree => (message!("Tolerances of the maximum spanning forest"), message!("Total")),
        };
        Self { title, lines: parts.concat(), value_label }
    }

    pub fn line(&self, topic: Topic) -> usize {
        self.lines.iter().position(|&(own, _)| own == topic).unwrap_or_default()
    }
}

//! The title, pseudocode and words of each way to find tolerances.

use crate::query::tolerance::Objective;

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
    Inside,
    Outside,
    Answer,
}

use Topic::*;

impl Topic {
    /// `None` for the opening step, which belongs to whatever follows it.
    pub fn phase(self) -> Option<&'static str> {
        Some(match self {
            Start => return None,
            Taken | Skipped => "Spanning tree",
            Replaced => "Replacement edges",
            Distances | Chosen | Sides => "Best path",
            Inside | Outside => "Tolerances",
            Answer => "The answer",
        })
    }
}

type Lines = &'static [(Topic, &'static str)];

const FOREST: Lines = &[
    (Start, "for each edge, best first"),
    (Taken, "  if it joins two parts, put it in the tree"),
    (Skipped, "  else it is spare: note its cycle's worst"),
    (Replaced, "find each tree edge's best replacement"),
];

const TREE_LIMITS: Lines = &[
    (Inside, "tree edge: may fall to its replacement"),
    (Outside, "spare edge: may rise to its cycle's worst"),
    (Answer, "return the limits"),
];

const SEARCH: Lines = &[(Start, "search from the start, best edges first")];

const BOTTLENECK: Lines = &[
    (Chosen, "take the best path; b = its worst weight"),
    (Sides, "grow both ends along edges better than b"),
    (Inside, "on the path: may worsen to match its detour"),
    (Outside, "linking the two sides: may improve to b"),
    (Answer, "return the limits; other edges are free"),
];

const SHORTEST: Lines = &[
    (Start, "search from the start and from the end"),
    (Distances, "label each vertex with both distances"),
    (Chosen, "take a shortest path"),
    (Outside, "off it: may fall until a way through ties"),
    (Inside, "on it: may rise until its detour ties"),
    (Answer, "return the limits; other edges are free"),
];

pub(super) struct Script {
    pub title: String,
    pub lines: Vec<(Topic, &'static str)>,
    /// The optimum, as in "the widest path".
    pub optimum: &'static str,
    /// What its value is called.
    pub measure: &'static str,
    /// How a better edge compares, as in "heavier".
    pub better: &'static str,
    /// The best and the worst of several edges, as in "heaviest".
    pub extremes: [&'static str; 2],
    /// How an edge gets worse and better, as in "fall".
    pub moves: [&'static str; 2],
}

impl Script {
    pub fn of(objective: Objective, two_way: bool) -> Self {
        let parts: &[Lines] = match objective {
            Objective::Shortest => &[SHORTEST],
            Objective::Tree => &[FOREST, TREE_LIMITS],
            _ if two_way => &[FOREST, BOTTLENECK],
            _ => &[SEARCH, BOTTLENECK],
        };
        let (optimum, measure) = match objective {
            Objective::Widest => ("widest path", "width"),
            Objective::Minimax => ("minimax path", "peak"),
            Objective::Shortest => ("shortest path", "length"),
            Objective::Tree => ("maximum spanning forest", "total"),
        };
        let (better, extremes, moves) = match objective {
            Objective::Widest | Objective::Tree => ("heavier", ["heaviest", "lightest"], ["fall", "rise"]),
            Objective::Minimax | Objective::Shortest => ("lighter", ["lightest", "heaviest"], ["rise", "fall"]),
        };
        let title = format!("Tolerances of the {optimum}");
        Self { title, lines: parts.concat(), optimum, measure, better, extremes, moves }
    }

    pub fn line(&self, topic: Topic) -> usize {
        self.lines.iter().position(|&(own, _)| own == topic).unwrap_or_default()
    }
}

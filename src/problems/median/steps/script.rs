//! The pseudocode, and where each kind of step points in it.

use crate::render::Role;

pub const PSEUDOCODE: [&str; 12] = [
    "price each vertex as a path of its own",
    "solve(part):",
    "  if it is one edge: price it and return",
    "  cut it in two sides at its centroid m",
    "  add up the demand beyond each edge",
    "  saving(v) = Σ length × demand, from m to v",
    "  sort the useful ends by distance from m",
    "  for each end a of one side, farthest first:",
    "    b = the best end opposite that fits",
    "    cost = cost(m) − saving(a) − saving(b)",
    "  solve(each side)",
    "report the cheapest",
];
pub const PHASES: [&str; 5] = ["Single vertices", "Centroid", "Savings", "Sweep", "Answer"];
pub const SIDES: [Role; 2] = [Role::Tree, Role::Alternative];
pub const LEGEND: [(Role, &str); 6] = [
    (Role::Critical, "Centroid"),
    (SIDES[0], "Side a"),
    (SIDES[1], "Side b"),
    (Role::Active, "Looking at"),
    (Role::Path, "Best so far"),
    (Role::Dimmed, "Outside this part"),
];

/// Each stage's phase and line.
pub const SINGLES: (usize, usize) = (0, 0);
pub const ONE_EDGE: (usize, usize) = (1, 2);
pub const CUT: (usize, usize) = (1, 3);
pub const DEMANDS: (usize, usize) = (2, 4);
pub const SAVINGS: (usize, usize) = (2, 5);
pub const SORT: (usize, usize) = (3, 6);
pub const RUNNER_UP: (usize, usize) = (3, 8);
pub const PAIR: (usize, usize) = (3, 9);
pub const RECURSE: (usize, usize) = (3, 10);
pub const ANSWER: (usize, usize) = (4, 11);

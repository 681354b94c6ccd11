//! The pseudocode, and where each kind of step points in it.

use crate::problems::teaching::steps::CodeLine;
use crate::render::Role;
use crate::text::{Message, message};

pub const PSEUDOCODE: [CodeLine; 12] = [
    (0, message!("price each vertex as a path of its own")),
    (0, message!("solve(part):")),
    (1, message!("if it is one edge: price it and return")),
    (1, message!("cut it in two sides at its centroid m")),
    (1, message!("add up the demand beyond each edge")),
    (1, message!("saving(v) = Σ length × demand, from m to v")),
    (1, message!("sort the useful ends by distance from m")),
    (1, message!("for each end a of one side, farthest first:")),
    (2, message!("b = the best end opposite that fits")),
    (2, message!("cost = cost(m) − saving(a) − saving(b)")),
    (1, message!("solve(each side)")),
    (0, message!("report the cheapest")),
];
pub const PHASES: [Message; 5] =
    [message!("Single vertices"), message!("Centroid"), message!("Savings"), message!("Sweep"), message!("Answer")];
pub const SIDE_LETTERS: [&str; 2] = ["a", "b"];
pub const SIDES: [Role; 2] = [Role::Tree, Role::Alternative];
pub const LEGEND: [(Role, Message); 6] = [
    (Role::Critical, message!("Centroid")),
    (SIDES[0], message!("Side a")),
    (SIDES[1], message!("Side b")),
    (Role::Active, message!("Looking at")),
    (Role::Path, message!("Best so far")),
    (Role::Dimmed, message!("Outside this part")),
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

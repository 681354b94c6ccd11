//! The pseudocode of the three ways to a front.

use crate::render::Role;

/// Each method's lines come in the same order, so one set of line numbers serves all three.
pub const SWEEP: [&str; 6] = [
    "start with every edge",
    "repeat: find the best path that is left",
    "  if there is none, stop",
    "  add it to the front, replacing a tie",
    "  drop its bottleneck and all worse edges",
    "answer: the front",
];
pub const WINDOWS: [&str; 6] = [
    "queue one window that holds every weight",
    "repeat: search the most promising window",
    "  if it holds no path, drop it",
    "  steadier than the last point: add it",
    "  split the window so that it fits in neither",
    "answer: the front",
];
pub const LABELS: [&str; 6] = [
    "queue the path that stays at the start",
    "repeat: take the most promising path",
    "  if a known path is as good in both, drop it",
    "  if it is at the end, add it to the front",
    "  otherwise queue it with each next edge",
    "answer: the front",
];
pub const LEGEND: [(Role, &str); 6] = [
    (Role::Candidate, "In play"),
    (Role::Dimmed, "Dropped"),
    (Role::Active, "Looking at"),
    (Role::Path, "On the front"),
    (Role::Critical, "Bottleneck"),
    (Role::Alternative, "Other routes"),
];
pub const START: usize = 0;
pub const SEARCH: usize = 1;
pub const DROP: usize = 2;
pub const ADD: usize = 3;
pub const NARROW: usize = 4;
pub const ANSWER: usize = 5;

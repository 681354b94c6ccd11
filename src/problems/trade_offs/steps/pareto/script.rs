//! The pseudocode of the three methods that find a front.

use crate::problems::teaching::steps::CodeLine;
use crate::render::Role;
use crate::text::{Message, message};

/// Each method's lines come in the same order, so one set of line numbers serves all three.
pub const SWEEP: [CodeLine; 6] = [
    (0, message!("start with every edge")),
    (0, message!("repeat: find the best path that is left")),
    (1, message!("if there is none, stop")),
    (1, message!("add it to the front, replacing a tie")),
    (1, message!("drop its bottleneck and all worse edges")),
    (0, message!("answer: the front")),
];
pub const WINDOWS: [CodeLine; 6] = [
    (0, message!("queue one window that holds every weight")),
    (0, message!("repeat: search the most promising window")),
    (1, message!("if it holds no path, drop it")),
    (1, message!("steadier than the last point: add it")),
    (1, message!("split the window so that it fits in neither")),
    (0, message!("answer: the front")),
];
pub const LABELS: [CodeLine; 6] = [
    (0, message!("queue the path that stays at the start")),
    (0, message!("repeat: take the most promising path")),
    (1, message!("if a known path is as good in both, drop it")),
    (1, message!("if it is at the end, add it to the front")),
    (1, message!("otherwise queue it with each next edge")),
    (0, message!("answer: the front")),
];
pub const LEGEND: [(Role, Message); 6] = [
    (Role::Candidate, message!("In play")),
    (Role::Dimmed, message!("Dropped")),
    (Role::Active, message!("Looking at")),
    (Role::Path, message!("On the front")),
    (Role::Critical, message!("Bottleneck")),
    (Role::Alternative, message!("Other routes")),
];
pub const START: usize = 0;
pub const SEARCH: usize = 1;
pub const DROP: usize = 2;
pub const ADD: usize = 3;
pub const NARROW: usize = 4;
pub const ANSWER: usize = 5;

//! Each least deviant method's title and pseudocode.

use crate::query::deviant::Method;

pub(super) struct Script {
    pub title: &'static str,
    /// It starts with sorting the weights and ends with the answer.
    pub pseudocode: &'static [&'static str],
    /// The line to stress after an infeasible test, and after a feasible one.
    pub lines: [usize; 2],
}

const SORT: &str = "sort the distinct weights";
const RETURN: &str = "return a path in the narrowest window";

const INTEGERS: &[&str] = &[
    "find the heaviest weight",
    "for each whole number high up to it",
    "  for each whole number low up to high",
    "    search from the start within [low, high]",
    "    if it finds the end, keep the narrower",
    RETURN,
];

const RANKS: &[&str] = &[
    SORT,
    "for each weight high",
    "  for each weight low up to high",
    "    search from the start within [low, high]",
    "    if it finds the end, keep the narrower",
    RETURN,
];

const BINARY: &[&str] = &[
    SORT,
    "for each weight high",
    "  box = every lower end up to high",
    "  while the box is not empty",
    "    search within [its middle, high]",
    "    found: keep the narrower, try higher ones",
    "    not found: try lower ones",
    RETURN,
];

const QUADRANTS: &[&str] = &[
    SORT,
    "queue the whole table as one box",
    "while a box is waiting",
    "  search within its middle window",
    "  found: keep the narrower, drop wider ones",
    "  not found: drop the windows inside it",
    "  queue the rest of the box, in quarters",
    RETURN,
];

const STAIRCASE: &[&str] = &[
    SORT,
    "low = high = the lowest weight",
    "while high is a weight",
    "  search from the start within [low, high]",
    "  found: keep the narrower, raise low",
    "  not found: raise high",
    RETURN,
];

impl Script {
    pub fn of(method: Method) -> Self {
        let (title, pseudocode, lines) = match method {
            Method::Integers => ("Least deviant path, by whole numbers", INTEGERS, [3, 4]),
            Method::Ranks => ("Least deviant path, by every window", RANKS, [3, 4]),
            Method::Binary => ("Least deviant path, by binary search", BINARY, [6, 5]),
            Method::Quadrants => ("Least deviant path, by quadrants", QUADRANTS, [5, 4]),
            Method::Staircase | Method::Auto => ("Least deviant path, by the staircase", STAIRCASE, [5, 4]),
        };
        Self { title, pseudocode, lines }
    }
}

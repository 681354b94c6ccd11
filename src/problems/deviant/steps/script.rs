//! Each least deviant method's title and pseudocode.

use crate::problems::teaching::steps::CodeLine;
use crate::query::deviant::Method;
use crate::text::{Message, message};

pub(super) struct Script {
    pub title: Message,
    /// It starts with sorting the weights and ends with the answer.
    pub pseudocode: &'static [CodeLine],
    /// The line to highlight after an infeasible test, and after a feasible one.
    pub lines: [usize; 2],
}

const SORT: CodeLine = (0, message!("sort the distinct weights"));
const RETURN: CodeLine = (0, message!("return a path in the narrowest window"));

const INTEGERS: &[CodeLine] = &[
    (0, message!("find the heaviest weight")),
    (0, message!("for each whole number high up to it")),
    (1, message!("for each whole number low up to high")),
    (2, message!("search from the start within [low, high]")),
    (2, message!("if it finds the end, keep the narrower")),
    RETURN,
];

const RANKS: &[CodeLine] = &[
    SORT,
    (0, message!("for each weight high")),
    (1, message!("for each weight low up to high")),
    (2, message!("search from the start within [low, high]")),
    (2, message!("if it finds the end, keep the narrower")),
    RETURN,
];

const BINARY: &[CodeLine] = &[
    SORT,
    (0, message!("for each weight high")),
    (1, message!("box = every lower end up to high")),
    (1, message!("while the box is not empty")),
    (2, message!("search within [its middle, high]")),
    (2, message!("found: keep the narrower, try higher ones")),
    (2, message!("not found: try lower ones")),
    RETURN,
];

const QUADRANTS: &[CodeLine] = &[
    SORT,
    (0, message!("queue the whole table as one box")),
    (0, message!("while a box is waiting")),
    (1, message!("search within its middle window")),
    (1, message!("found: keep the narrower, drop wider ones")),
    (1, message!("not found: drop the windows inside it")),
    (1, message!("queue the rest of the box, in quarters")),
    RETURN,
];

const STAIRCASE: &[CodeLine] = &[
    SORT,
    (0, message!("low = high = the lowest weight")),
    (0, message!("while high is a weight")),
    (1, message!("search from the start within [low, high]")),
    (1, message!("found: keep the narrower, raise low")),
    (1, message!("not found: raise high")),
    RETURN,
];

impl Script {
    pub fn of(method: Method) -> Self {
        let (title, pseudocode, lines) = match method {
            Method::Integers => (message!("Least deviant path, by whole numbers"), INTEGERS, [3, 4]),
            Method::Ranks => (message!("Least deviant path, by every window"), RANKS, [3, 4]),
            Method::Binary => (message!("Least deviant path, by binary search"), BINARY, [6, 5]),
            Method::Quadrants => (message!("Least deviant path, by quadrants"), QUADRANTS, [5, 4]),
            Method::Staircase | Method::Auto => (message!("Least deviant path, by the staircase"), STAIRCASE, [5, 4]),
        };
        Self { title, pseudocode, lines }
    }
}

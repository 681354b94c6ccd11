//! What can be wrong with one end of a student's interval, and the sentence that says so.

use std::cmp::Ordering;

use crate::text::t;

/// An end of an interval. As a number, it is an index into a pair of ends.
#[derive(Clone, Copy, PartialEq)]
pub enum End {
    Lower,
    Upper,
}

impl End {
    pub const BOTH: [Self; 2] = [Self::Lower, Self::Upper];

    /// How a weight that is beyond this end compares with it.
    pub fn outward(self) -> Ordering {
        match self {
            Self::Lower => Ordering::Less,
            Self::Upper => Ordering::Greater,
        }
    }
}

/// Each `String` is the weight that the student gave.
pub enum Fault {
    /// The student gave no limit, but there is one.
    Missing,
    /// The interval leaves out the edge's present weight.
    WrongSide(String),
    TooFar(String),
    TooCautious(String),
}

/// What must stay optimal.
#[derive(Clone, Copy)]
pub enum Optimum {
    Path,
    Forest,
}

/// `weight` is the edge's present weight.
pub fn explain(fault: Fault, end: End, optimum: Optimum, weight: &str) -> String {
    use {End::*, Fault::*, Optimum::*};
    match (fault, end, optimum) {
        (Missing, Lower, Path) => {
            t!("There is a limit below: far enough below {weight}, another path is better.", weight)
        }
        (Missing, Lower, Forest) => {
            t!("There is a limit below: far enough below {weight}, another forest is better.", weight)
        }
        (Missing, Upper, Path) => {
            t!("There is a limit above: far enough above {weight}, another path is better.", weight)
        }
        (Missing, Upper, Forest) => {
            t!("There is a limit above: far enough above {weight}, another forest is better.", weight)
        }
        (WrongSide(given), Lower, _) => {
            t!("The lower end cannot be {given}: the interval holds the present {weight}.", given, weight)
        }
        (WrongSide(given), Upper, _) => {
            t!("The upper end cannot be {given}: the interval holds the present {weight}.", given, weight)
        }
        (TooFar(given), Lower, Path) => t!("The lower end goes too far: at {given}, another path is better.", given),
        (TooFar(given), Lower, Forest) => {
            t!("The lower end goes too far: at {given}, another forest is better.", given)
        }
        (TooFar(given), Upper, Path) => t!("The upper end goes too far: at {given}, another path is better.", given),
        (TooFar(given), Upper, Forest) => {
            t!("The upper end goes too far: at {given}, another forest is better.", given)
        }
        (TooCautious(given), Lower, Path) => {
            t!("The lower end is too cautious: just below {given}, the path is still optimal.", given)
        }
        (TooCautious(given), Lower, Forest) => {
            t!("The lower end is too cautious: just below {given}, the forest is still optimal.", given)
        }
        (TooCautious(given), Upper, Path) => {
            t!("The upper end is too cautious: just above {given}, the path is still optimal.", given)
        }
        (TooCautious(given), Upper, Forest) => {
            t!("The upper end is too cautious: just above {given}, the forest is still optimal.", given)
        }
    }
}

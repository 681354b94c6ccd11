//! What is asked, and what is found.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::graph::{Decimal, Path};
use crate::query::{Aim, Avoid, Connections, Criterion, Ends, OtherEnds, QueryError};

/// Which tuples of values are not dominated, among the paths that keep to the limits and make their connections?
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The start and the end.
    pub ends: Ends,
    /// Further starts and ends that a path may use instead.
    pub other_ends: OtherEnds,
    /// Two to four criteria. A range can only be one of two, with no connections and no limit on a sum or on hops.
    pub criteria: Vec<Criterion>,
    /// What every path must keep to.
    pub limits: Vec<Limit>,
    /// The timetable. With it, each leg of a path must leave after the leg before it arrives.
    pub connections: Option<Connections>,
    /// The vertices and edges that no path may use.
    pub avoid: Avoid,
}

impl Question {
    /// The question with no limits and no connections, avoiding nothing.
    pub fn new(ends: Ends, criteria: Vec<Criterion>) -> Self {
        Self {
            ends,
            other_ends: OtherEnds::default(),
            criteria,
            limits: vec![],
            connections: None,
            avoid: Avoid::default(),
        }
    }
}

/// Keeps only the paths that are no worse than a value by some criterion, whether or not that one is traded. It parses
/// from `hops=3`, `widest:baggage=23` and the like.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Limit {
    /// Any criterion but a range.
    pub criterion: Criterion,
    /// The least allowed for [`Aim::Widest`], and the most for any other aim.
    pub value: Decimal,
}

impl Limit {
    /// No worse than `value` by `criterion`.
    pub fn new(criterion: Criterion, value: Decimal) -> Self {
        Self { criterion, value }
    }
}

impl FromStr for Limit {
    type Err = QueryError;

    fn from_str(text: &str) -> Result<Self, QueryError> {
        let parts = text.rsplit_once('=').and_then(|(criterion, value)| Some((criterion, value.trim().parse().ok()?)));
        let (criterion, value) = parts.ok_or_else(|| {
            QueryError::Unsuitable(format!("“{text}” is not a limit. Use CRITERION=NUMBER, such as hops=3."))
        })?;
        Ok(Self::new(criterion.parse()?, value))
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}={}", self.criterion, self.value)
    }
}

/// The Pareto front.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// Each non-dominated tuple once: best first criterion first, then best second, and so on.
    pub front: Vec<Point>,
    /// False when the search reached a limit on work or memory. The points listed, if any, are still on the front.
    pub complete: bool,
}

/// One non-dominated tuple of values, with a path of the fewest edges that has them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Point {
    /// In the order of the criteria.
    pub values: Vec<Decimal>,
    /// The path.
    pub path: Path,
    /// With connections, the seconds spent waiting at each stop between the ends; otherwise empty.
    pub waits: Vec<i64>,
}

impl Finding {
    /// The index of the point that is best by the other criteria, in their order, among those whose value number
    /// `bounded` is no worse than `limit`. `criteria` are the question's. O(n).
    ///
    /// # Panics
    /// When there is no criterion number `bounded`.
    pub fn best_within(&self, criteria: &[Criterion], bounded: usize, limit: Decimal) -> Option<usize> {
        let compare = |part: usize, one: Decimal, other: Decimal| match criteria[part].aim {
            Aim::Widest => other.cmp(&one),
            _ => one.cmp(&other),
        };
        let value = |index: usize, part: usize| self.front[index].values[part];
        let within = (0..self.front.len()).filter(|&index| compare(bounded, value(index, bounded), limit).is_le());
        within.min_by(|&one, &other| {
            let parts = (0..criteria.len()).filter(|&part| part != bounded);
            let mut orders = parts.map(|part| compare(part, value(one, part), value(other, part)));
            orders.find(|order| order.is_ne()).unwrap_or(std::cmp::Ordering::Equal)
        })
    }
}

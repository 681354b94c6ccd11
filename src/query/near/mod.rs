//! The simple paths that are nearly shortest, with plain, interval or triangular weights.

mod setup;

use serde::{Deserialize, Serialize};

use super::{Answer, Ends, Progress, QueryError};
use crate::graph::{Decimal, Graph, Path};
pub(crate) use setup::Setup;

/// Lists the simple paths by centre, then by width as the attitude prefers, then by fewest edges.
///
/// A longer page, a larger count or a wider margin extends the same list. With none of them, every path is listed
/// until the budget runs out.
///
/// ```
/// use pathlens::graph::{Column, Edge, Graph};
/// use pathlens::query::{Ends, near};
///
/// let edges = [(0, 1), (1, 2), (0, 2), (0, 2)].map(|(from, to)| Edge { from, to, one_way: false });
/// let km = Column::of_integers("km", &[4, 6, 11, 12]);
/// let graph = Graph::new(["A", "B", "C"].into_iter().collect(), edges.to_vec(), vec![], vec![km])?;
///
/// let mut question = near::Question::new(Ends { from: 0, to: 2 }, near::Weights::Plain("km".into()));
/// question.within = Some("0.1".parse()?);
/// let paths = near::answer(&graph, &question, &mut |_| {})?.finding?.paths;
/// assert_eq!(paths.iter().map(|ranked| ranked.centre).collect::<Vec<_>>(), [10.into(), 11.into()]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// Refuses a negative weight or margin, parts out of order, a count of 0, and an optimist's question about a graph
/// where some edge has a peak of 0 and a positive spread.
pub fn answer(graph: &Graph, question: &Question, progress: Progress) -> Result<Answer<Finding>, QueryError> {
    let setup = Setup::new(graph, question)?;
    Ok(setup.scope.answer(question.ends, setup.list(question.top, question.page, progress)))
}

/// How acceptable "`a` is shorter than `b`" is, for two lengths of one answer.
#[doc(hidden)]
pub fn acceptability(a: &Ranked, b: &Ranked) -> Acceptability {
    // The lengths of one answer share a scale on which these sums fit.
    let minus = |more: Decimal, less: Decimal| more.checked_sub(less).unwrap_or_default();
    let gap = minus(b.centre, a.centre);
    let spread = minus(a.high, a.centre).checked_add(minus(b.centre, b.low)).unwrap_or_default();
    let dominance = if gap <= Decimal::ZERO {
        Dominance::None
    } else if gap >= spread {
        Dominance::Total
    } else {
        Dominance::Partial
    };
    Acceptability { gap, spread, dominance }
}

/// The edge columns that give each weight.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Weights {
    /// One number.
    Plain(String),
    /// An interval, centred on its midpoint.
    Interval {
        /// The column of low ends.
        low: String,
        /// The column of high ends.
        high: String,
    },
    /// A triangular fuzzy number, centred on its peak.
    Triangular {
        /// The column of low ends.
        low: String,
        /// The column of most likely values.
        peak: String,
        /// The column of high ends.
        high: String,
    },
}

/// Which of two lengths with equal centres comes first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Attitude {
    /// The narrower.
    #[default]
    Pessimist,
    /// The wider.
    Optimist,
}

/// Which simple paths are within a margin of the best, or among the best few?
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The start and the end.
    pub ends: Ends,
    /// The columns.
    pub weights: Weights,
    /// ε: keep paths whose centre is at most (1 + ε) times the best.
    pub within: Option<Decimal>,
    /// k: keep at most this many.
    pub top: Option<usize>,
    /// The order on equal centres.
    pub attitude: Attitude,
    /// Stop after this many for now; [`Finding::more`] says whether the list goes on.
    pub page: Option<usize>,
}

impl Question {
    /// The question for a pessimist, with neither margin nor count.
    pub fn new(ends: Ends, weights: Weights) -> Self {
        Self { ends, weights, within: None, top: None, attitude: Attitude::Pessimist, page: None }
    }
}

/// The paths in order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// Best first.
    pub paths: Vec<Ranked>,
    /// (1 + ε) times the best centre, when there is a margin.
    pub bound: Option<Decimal>,
    /// Whether a longer page would list more.
    pub more: bool,
    /// False when the budget ran out. The paths listed are still the first, in order.
    pub complete: bool,
}

/// A path and its length.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Ranked {
    /// The total of the low ends.
    pub low: Decimal,
    /// The total of the midpoints or peaks.
    pub centre: Decimal,
    /// The total of the high ends.
    pub high: Decimal,
    /// The path.
    pub path: Path,
}

/// How acceptable "A is shorter than B" is.
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(hidden)]
pub struct Acceptability {
    /// B's centre minus A's.
    pub gap: Decimal,
    /// A's right spread plus B's left spread. The index is `gap / spread`.
    pub spread: Decimal,
    pub dominance: Dominance,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Dominance {
    Total,
    Partial,
    /// A's centre is not below B's.
    None,
}

//! Exercises: a task made from any document's question, its marking and its answer.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::working::Working;
use crate::document::{Document, Panel};
use crate::graph::{Decimal, EdgeId, Path};
use crate::query::{Ends, NoPath, QueryError};
use crate::render::Scene;

/// How many vertices a generated exercise may have.
pub const SIZES: RangeInclusive<u32> = 5..=16;

/// All that a link needs to give the same exercise again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ExerciseSpec {
    pub problem: Panel,
    pub seed: u32,
    /// The number of vertices, within [`SIZES`].
    pub size: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task {
    /// With the vertex names and the edge labels, it is all that a student needs.
    pub prompt: String,
    pub kind: Kind,
    /// The edge columns to label.
    pub columns: Vec<String>,
    /// Marks the path and the edge that the prompt mentions.
    pub scene: Scene,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    /// With no ends, the path may begin anywhere, may be one vertex, and may run against one-way edges.
    Path {
        ends: Option<Ends>,
    },
    Interval {
        edge: EdgeId,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Attempt {
    Path(Path),
    /// The lowest and highest weight; `None` is unlimited.
    Interval {
        low: Option<Decimal>,
        high: Option<Decimal>,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub correct: bool,
    pub explanation: String,
    /// `None` if the attempt cannot be evaluated, such as a path that stops before the end.
    pub working: Option<Working>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    pub text: String,
    pub working: Working,
    /// One correct attempt.
    pub attempt: Attempt,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum ExerciseError {
    #[error("An exercise has from {least} to {most} vertices, not {0}.", least = SIZES.start(), most = SIZES.end())]
    Size(u32),
    #[error("Seed {0} gives no exercise of this size. Try another.")]
    UnusableSeed(u32),
    #[error("Choose a start and an end first.")]
    NoEnds,
    #[error("Choose two criteria first.")]
    NoCriteria,
    #[error("This graph has no weighted edge to ask about.")]
    NoEdge,
    #[error("No path joins the start to the end, so there is nothing to find. {0}")]
    NoPath(#[from] NoPath),
    #[error("This graph is too large to mark an answer exactly. Try a smaller one.")]
    TooLarge,
    #[error("The question has changed, and it now takes another kind of answer.")]
    OtherKind,
    #[error(transparent)]
    Query(#[from] QueryError),
}

/// `Ok` says why an attempt is right, and `Err` says why it is wrong.
pub type Judgement = Result<String, String>;

/// A question with its answer worked out.
pub trait Puzzle {
    fn task(&self) -> Task;
    /// `None` for an attempt of the other kind.
    fn judge(&self, attempt: &Attempt) -> Option<Judgement>;
    fn work_out(&self, attempt: &Attempt) -> Option<Working>;
    fn solution(&self) -> Solution;

    /// Accepts any optimal answer, and says what is wrong with another.
    fn mark(&self, attempt: &Attempt) -> Result<Verdict, ExerciseError> {
        let judgement = self.judge(attempt).ok_or(ExerciseError::OtherKind)?;
        let correct = judgement.is_ok();
        let explanation = judgement.unwrap_or_else(|fault| fault);
        Ok(Verdict { correct, explanation, working: self.work_out(attempt) })
    }
}

pub fn ends(document: &Document) -> Result<Ends, ExerciseError> {
    document.settings.ends().ok_or(ExerciseError::NoEnds)
}

impl Attempt {
    pub fn path(&self) -> Option<&Path> {
        match self {
            Self::Path(path) => Some(path),
            Self::Interval { .. } => None,
        }
    }
}

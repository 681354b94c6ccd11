//! What the page asks of the toolbox, the worker that is loaded only when needed.

use std::sync::Arc;

use pathlens::document::{Document, Panel};
use pathlens::formats::{Drawing, Options, Preview, Target, Warning};
use pathlens::graph::Graph;
use pathlens::graph::generate::Recipe;
use pathlens::layout::arrange::Arrangement;
use pathlens::query::Question;
use pathlens::teach::exercise::{Attempt, Brief};
use pathlens::teach::experiment::Experiment;
use serde::{Deserialize, Serialize};

/// Each variant names its reply. A refusal that needs nothing but showing travels as its message.
#[derive(Serialize, Deserialize)]
pub enum Errand {
    /// `Result<Opened, ReadError>`, of the files sent with it. A graph stays in the toolbox until [`Errand::Import`].
    Read(Options),
    /// `Result<Document, String>`: the graph last read, laid out, under this title.
    Import(String),
    /// `Result<Document, String>`, from browser storage.
    Unpack(String),
    /// `String`, for browser storage.
    Pack(Box<Document>),
    /// `String`: the saved file.
    Save(Box<Document>),
    /// `Result<Document, String>`
    Generate(Recipe),
    /// `Result<Placement, String>`
    Arrange(Arc<Graph>, Arrangement),
    /// `Result<Vec<Ends>, String>`, from the file sent with it.
    ReadPairs(Arc<Graph>),
    /// `(String, Vec<String>)`: the file, and what its format could not hold.
    Write(Arc<Graph>, Box<Drawing>, Target),
    /// `String`: the rows as CSV.
    WriteTable(Vec<Vec<String>>),
    /// `Result<Trace, String>`
    Trace(Arc<Graph>, Box<Question>),
    /// `Lesson`
    Lesson(Panel),
    /// `Result<Document, String>`
    Exercise(Brief),
    /// `Result<Task, String>`
    Pose(Box<Document>),
    /// `Result<Verdict, String>`
    Mark(Box<Document>, Attempt),
    /// `Result<Solution, String>`
    Solve(Box<Document>),
    /// `Result<Vec<Printed>, String>`
    Print(Vec<Brief>),
    /// `Plan`
    Plan(Experiment),
    /// `Vec<Datum>`: one case, with this seed.
    Trial(Experiment, u32, usize),
}

#[derive(Serialize, Deserialize)]
pub enum Opened {
    Read(Reading),
    /// A saved document, which needs no preview.
    Saved(Result<Box<Document>, String>),
}

/// An exercise for paper: its words and its SVG picture, and the same for its answer.
#[derive(Clone, Serialize, Deserialize)]
pub struct Printed {
    pub question: [String; 2],
    pub answer: [String; 2],
}

/// How files were understood.
#[derive(Clone, Serialize, Deserialize)]
pub struct Reading {
    pub preview: Preview,
    pub warnings: Vec<Warning>,
    pub vertices: usize,
    pub edges: usize,
    pub one_way_edges: usize,
}

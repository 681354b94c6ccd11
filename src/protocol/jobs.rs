//! The jobs of the toolbox, the worker that is loaded only when needed.

use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::document::{Document, Packed, Panel, Settings};
use crate::formats::{Choice, Drawing, Options, Preview, Target};
use crate::graph::generate::Recipe;
use crate::graph::{Column, Graph};
use crate::layout::Placement;
use crate::layout::arrange::Arrangement;
use crate::problems::basics::Basic;
use crate::problems::experiments::{Datum, Experiment, Plan};
use crate::problems::panel::questions::encode;
use crate::problems::teaching::exercise::{Attempt, ExerciseSpec, Solution, Task, Verdict};
use crate::problems::teaching::lesson::Lesson;
use crate::problems::teaching::steps::Trace;
use crate::query::Ends;

/// A job is answered with a `Result<Reply, String>`, whose error is a message for the user.
pub trait Job: Serialize + DeserializeOwned {
    const KIND: JobKind;
    type Reply: Serialize + DeserializeOwned + 'static;

    fn request(&self) -> Vec<u8> {
        encode(&(Self::KIND, self))
    }
}

macro_rules! jobs {
    ($($(#[$doc:meta])* $name:ident($($part:ty),+) -> $reply:ty;)*) => {
        #[derive(Clone, Copy, Serialize, Deserialize)]
        pub enum JobKind {
            $($name),*
        }

        $(
            $(#[$doc])*
            #[derive(Serialize, Deserialize)]
            pub struct $name($(pub $part),+);

            impl Job for $name {
                const KIND: JobKind = JobKind::$name;
                type Reply = $reply;
            }
        )*
    };
}

jobs! {
    /// Reads the files sent with it, to be added to the open graph if that is true. Their graph stays in the toolbox
    /// until an [`Import`] or a [`TakeGraph`].
    Read(Options, bool) -> Opened;
    /// Looks for the vertices of the graph last read in this table of airports, with some names placed by hand.
    Locate(String, Vec<(String, String)>) -> Option<Located>;
    /// Looks for one name in this table of airports, and gives its cells by column.
    FindPlace(String, String) -> Vec<(String, String)>;
    /// Lays out the graph last read, and gives it this title.
    Import(String, Extras) -> Document;
    TakeGraph(Extras) -> Graph;
    /// Reads the tables of vertices that are sent with it.
    ReadVertexData(Document, Options) -> Result<VertexData, (String, Vec<Choice>)>;
    /// For browser storage.
    Pack(Document) -> Packed;
    Unpack(Packed) -> Document;
    /// Gives a zip archive of stored and of open documents, each with the stem of its name.
    Archive(Vec<(String, Packed)>, Vec<(String, Document)>) -> Archived;
    /// Gives the SVG of a link's QR code.
    DrawQrCode(String) -> String;
    /// Gives the saved file.
    Save(Document) -> String;
    Generate(Recipe) -> Document;
    Arrange(Arc<Graph>, Arrangement) -> Placement;
    /// Reads the table of from and to that is sent with it.
    ReadPairs(Arc<Graph>) -> Vec<Ends>;
    Write(Arc<Graph>, Drawing, Target) -> Written;
    /// Gives the rows as CSV.
    WriteTable(Vec<Vec<String>>) -> String;
    RecordSteps(Arc<Graph>, Settings, Option<Basic>) -> Trace;
    FetchBasic(Basic) -> Document;
    FetchLesson(Panel) -> Lesson;
    NewExercise(ExerciseSpec) -> Document;
    Pose(Document) -> Task;
    Mark(Document, Attempt) -> Verdict;
    Solve(Document) -> Solution;
    Print(Vec<ExerciseSpec>) -> Vec<Printed>;
    PlanExperiment(Experiment) -> Plan;
    /// Runs one case, given the seed and the case's number.
    RunCase(Experiment, u32, usize) -> Vec<Datum>;
}

#[derive(Serialize, Deserialize)]
pub enum Opened {
    Read(Box<Reading>),
    /// A saved document, which needs no preview.
    Saved(Box<Document>),
    /// Those of an archive, or why each did not open.
    Archive(Vec<Result<Document, String>>),
}

/// How files were understood.
#[derive(Serialize, Deserialize)]
pub struct Reading {
    /// The graph that they gave, or why they gave none.
    pub outcome: Result<GraphSummary, String>,
    pub preview: Option<Preview>,
    pub warnings: Vec<String>,
    pub alternatives: Vec<AlternativeReading>,
    /// Whether they describe vertices, and hold no edges.
    pub is_of_vertices: bool,
}

/// What to give a graph beyond what its files hold.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Extras {
    /// The columns of the last [`Locate`].
    pub places: bool,
    pub distance: bool,
}

/// The airports and cities among a graph's vertices.
#[derive(Serialize, Deserialize)]
pub struct Located {
    /// Otherwise the map is only offered.
    pub is_likely: bool,
    pub placed: usize,
    pub unknown: usize,
    pub ambiguous: usize,
    /// The first of the vertices that are unknown, ambiguous or placed by hand.
    pub doubts: Vec<DoubtfulPlace>,
}

#[derive(Serialize, Deserialize)]
pub struct DoubtfulPlace {
    pub name: String,
    /// Where it is put, in words.
    pub whereabouts: Option<String>,
    /// The places of its name.
    pub namesakes: Vec<String>,
}

/// A graph's vertex columns with a table added to them.
#[derive(Serialize, Deserialize)]
pub struct VertexData {
    pub columns: Vec<Column>,
    /// When the table gave positions.
    pub placement: Option<Placement>,
    /// What it changes, in words.
    pub summary: String,
    pub warnings: Vec<String>,
    pub could_have_distance: bool,
}

/// Another way to read the same files.
#[derive(Serialize, Deserialize)]
pub struct AlternativeReading {
    pub label: String,
    pub options: Options,
    pub summary: Option<GraphSummary>,
}

/// Enough of a graph to tell whether it is the one meant.
#[derive(Serialize, Deserialize)]
pub struct GraphSummary {
    pub vertices: usize,
    pub edges: usize,
    pub one_way_edges: usize,
    pub has_weights: bool,
    pub may_hold_places: bool,
    pub could_have_distance: bool,
    pub could_have_distance_on_map: bool,
    pub first_names: Vec<String>,
    /// Drawn only where there are rivals to compare.
    pub thumbnail: String,
}

#[derive(Serialize, Deserialize)]
pub struct Archived(#[serde(with = "crate::graph::bulk")] pub Vec<u8>);

#[derive(Serialize, Deserialize)]
pub struct Written {
    pub text: String,
    /// What the format could not hold.
    pub caveats: Vec<String>,
}

/// An exercise for paper.
#[derive(Serialize, Deserialize)]
pub struct Printed {
    pub question: Illustrated,
    pub answer: Illustrated,
}

#[derive(Serialize, Deserialize)]
pub struct Illustrated {
    pub text: String,
    pub svg: String,
    /// Under the picture: the working, or what each blank for the student is for.
    pub lines: Vec<String>,
}

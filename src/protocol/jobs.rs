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
    /// Reads the files that are sent with the job. The flag is true if they will be added to the open graph. Their
    /// graph stays in the toolbox until an [`Import`] or a [`TakeGraph`].
    Read(Options, bool) -> Opened;
    /// Finds the vertices of the graph that was read last in a table of airports. Each pair is a vertex's name and the
    /// place that the user typed for it.
    Locate(String, Vec<(String, String)>) -> Option<Located>;
    /// Takes a table of airports and a name. Gives the cells of that place, each with its column name.
    FindPlace(String, String) -> Vec<(String, String)>;
    /// Lays out the graph that was read last, and gives it this title.
    Import(String, Extras) -> Document;
    TakeGraph(Extras) -> Graph;
    /// Reads the tables of vertices that are sent with the job.
    ReadVertexData(Document, Options) -> Result<VertexData, (String, Vec<Choice>)>;
    /// Compresses a document for browser storage.
    Pack(Document) -> Packed;
    Unpack(Packed) -> Document;
    /// Gives a zip archive of stored documents and open documents. Each comes with its file name, without the
    /// extension.
    Archive(Vec<(String, Packed)>, Vec<(String, Document)>) -> Archived;
    /// Gives the SVG of a link's QR code.
    DrawQrCode(String) -> String;
    /// Gives the saved file.
    Save(Document) -> String;
    Generate(Recipe) -> Document;
    Arrange(Arc<Graph>, Arrangement) -> Placement;
    /// Reads the table of starts and ends that is sent with the job.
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
    /// The documents of an archive. Each file that did not open has an error message instead.
    Archive(Vec<Result<Document, String>>),
}

/// How the reader understood the files.
#[derive(Serialize, Deserialize)]
pub struct Reading {
    /// A summary of the graph, or the reason why the files gave no graph.
    pub outcome: Result<GraphSummary, String>,
    pub preview: Option<Preview>,
    pub warnings: Vec<String>,
    pub alternatives: Vec<AlternativeReading>,
    /// True if the files describe vertices and hold no edges.
    pub is_of_vertices: bool,
}

/// The columns to add to a graph, beyond those in its files.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Extras {
    /// Whether to add the vertex columns that the last [`Locate`] found.
    pub places: bool,
    pub distance: bool,
}

/// The airports and cities among a graph's vertices.
#[derive(Serialize, Deserialize)]
pub struct Located {
    /// True if the vertices are probably places. If it is false, the page offers the map but does not choose it.
    pub is_likely: bool,
    pub placed: usize,
    pub unknown: usize,
    pub ambiguous: usize,
    /// The first few vertices whose names match no place or several places.
    pub doubts: Vec<DoubtfulPlace>,
}

#[derive(Serialize, Deserialize)]
pub struct DoubtfulPlace {
    pub name: String,
    /// A description of the place where the vertex is put.
    pub chosen_place: Option<String>,
    /// Descriptions of all the places that have this name.
    pub matching_places: Vec<String>,
}

/// A graph's vertex columns with a table added to them.
#[derive(Serialize, Deserialize)]
pub struct VertexData {
    pub columns: Vec<Column>,
    /// The new positions, if the table has coordinates.
    pub placement: Option<Placement>,
    /// Sentences that say what the table changes.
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

/// A few facts about a graph, from which the user can see if the files were read correctly.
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
    /// A small drawing of the graph. It is empty unless there are alternative readings to compare.
    pub thumbnail: String,
}

#[derive(Serialize, Deserialize)]
pub struct Archived(#[serde(with = "crate::graph::bulk")] pub Vec<u8>);

#[derive(Serialize, Deserialize)]
pub struct Written {
    pub text: String,
    /// Warnings about the data that the format could not hold.
    pub caveats: Vec<String>,
}

/// An exercise and its answer, ready for printing.
#[derive(Serialize, Deserialize)]
pub struct Printed {
    pub question: Illustrated,
    pub answer: Illustrated,
}

#[derive(Serialize, Deserialize)]
pub struct Illustrated {
    pub text: String,
    pub svg: String,
    /// The lines under the picture. They hold the working, or the labels of the blanks that the student fills in.
    pub lines: Vec<String>,
}

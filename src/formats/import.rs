//! The inputs and results of reading files. These types do not need the readers, so the page can use them without
//! loading those.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::graph::{Decimal, Graph};
use crate::notation::number::DecimalMark;

/// One file, or a piece of pasted text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Source {
    /// What messages call it. The format is told from the content, never from the name.
    pub name: String,
    /// Its content.
    pub bytes: Vec<u8>,
    /// Whether it is known to be a table of vertices. When false, the content decides.
    pub is_vertex_table: bool,
}

impl Source {
    /// A file that may hold edges or vertices; its content decides.
    pub fn new(name: impl Into<String>, bytes: Vec<u8>) -> Self {
        Self { name: name.into(), bytes, is_vertex_table: false }
    }
}

/// Choices for an ambiguous file. By default, everything is decided from the content.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Options {
    /// Makes every edge one-way, or every edge two-way.
    pub directed: Option<bool>,
    /// The workbook sheet that holds the edges.
    pub sheet: Option<String>,
    /// How to read a number such as `1,234` when its column does not tell.
    pub decimal_mark: Option<DecimalMark>,
    /// Whether a table lists edges, lists neighbours or is a matrix.
    pub shape: Option<Shape>,
    /// Whether the edge table's first row names its columns.
    pub header: Option<bool>,
    /// The character encoding, such as `windows-1252`, of text that has no byte-order mark.
    pub encoding: Option<String>,
    /// What to do with a column that holds several units.
    pub mixed_units: Option<MixedUnits>,
    /// The parts played by the edge table's columns, counted from 0.
    pub parts: Vec<(usize, Part)>,
    /// The column where edges start: its name, or its position from 1.
    pub from_column: Option<String>,
    /// The column where edges end: its name, or its position from 1.
    pub to_column: Option<String>,
    /// A number that stands for no edge, such as `99999`. Edges that have it are left out.
    pub no_edge: Option<Decimal>,
    /// The line or sheet row, from 1, where the edge table starts. The lines above it are left out.
    pub first_row: Option<u32>,
}

/// How a table holds a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Shape {
    /// Each row is an edge.
    EdgeList,
    /// Each cell is an edge from its row's vertex to its column's.
    Matrix,
    /// Each row is a vertex and then its neighbours.
    AdjacencyList,
}

/// What becomes of a column such as `2 km`, `500 m`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum MixedUnits {
    /// It stays text.
    Text,
    /// The units are dropped and the numbers kept, unconverted.
    Ignore,
}

/// What a column of the edge table is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Part {
    /// Where the edge starts.
    From,
    /// Where it ends.
    To,
    /// Whether it is one-way.
    Direction,
    /// A weight.
    Number,
    /// Text to keep.
    Text,
    /// Nothing: the column is left out.
    Skip,
    /// Both ends in one cell, as in `JFK-LAX`.
    Route,
}

/// A graph, and how it was understood.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Import {
    /// The graph.
    pub graph: Graph,
    /// What was skipped, rounded or assumed.
    pub warnings: Vec<Warning>,
    /// What to show before the graph is taken in.
    pub preview: Preview,
}

/// The start of a file as it was understood.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Preview {
    /// The format's name, for people.
    pub format: String,
    /// One sentence on how the file was read. Empty in the preview of a [`ReadError`].
    pub summary: String,
    /// Whether the file itself says which edges are one-way.
    pub direction_stated: bool,
    /// Why a file that states no direction looks one-way, such as "it has departure times". It is still read as
    /// two-way unless [`Options::directed`] says otherwise, and this is set either way.
    pub looks_one_way: Option<String>,
    /// How a table was taken to hold the graph; `None` for other formats.
    pub shape: Option<Shape>,
    /// Each column's name and part.
    pub columns: Vec<(String, Part)>,
    /// The first eight rows, or edges.
    pub rows: Vec<Vec<String>>,
    /// Whether [`Options::parts`] applies to these columns.
    pub parts_changeable: bool,
    /// Whether an edge list's first row was taken as its header; `None` for other formats.
    pub has_header: Option<bool>,
    /// A workbook's sheets.
    pub sheets: Vec<String>,
    /// The sheet that was read.
    pub sheet: Option<String>,
}

/// Something that was skipped, rounded or assumed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Warning {
    /// The file's name.
    pub file: String,
    /// The line or sheet row, from 1, unless it concerns the whole file.
    pub line: Option<u32>,
    /// What happened.
    pub message: String,
    /// How many later warnings of the same kind this one stands for.
    pub more: u32,
    /// Other ways to read the file, when what was assumed could be wrong.
    pub choices: Vec<Choice>,
}

impl fmt::Display for Warning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", place(&self.file, self.line), self.message)?;
        if self.more > 0 { write!(formatter, " (and {} more like it)", self.more) } else { Ok(()) }
    }
}

/// One way to settle an ambiguous file.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Choice {
    /// What it means, for people.
    pub label: String,
    /// The command line's flag for it, such as `--decimal-mark comma`.
    pub flag: String,
    /// The caller's options with this matter settled.
    pub options: Options,
    /// The size of the graph that it gives. It is counted only for a choice that changes the graph, in files of up to
    /// 10 MB.
    pub counts: Option<Counts>,
}

/// The size of a graph.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Counts {
    /// How many vertices it has.
    pub vertices: usize,
    /// How many edges it has.
    pub edges: usize,
}

/// Why files were not read.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{}{cause}", place(.file, *.line))]
#[non_exhaustive]
pub struct ReadError {
    pub(super) file: String,
    pub(super) line: Option<u32>,
    pub(super) cause: String,
    pub(super) choices: Vec<Choice>,
    pub(super) preview: Option<Box<Preview>>,
    pub(super) needs_ends: bool,
    /// Whether the files describe vertices, and hold no edges.
    pub(crate) is_of_vertices: bool,
}

impl ReadError {
    /// The ways to read an ambiguous file; empty when the file is simply wrong.
    pub fn choices(&self) -> &[Choice] {
        &self.choices
    }

    /// Whether choosing the columns of an edge's ends would settle it.
    #[doc(hidden)]
    pub fn needs_ends(&self) -> bool {
        self.needs_ends
    }

    /// The table as far as it was understood, when other parts or another sheet could be chosen.
    pub fn preview(&self) -> Option<&Preview> {
        self.preview.as_deref()
    }
}

fn place(file: &str, line: Option<u32>) -> String {
    match line {
        Some(line) => format!("{file}, line {line}: "),
        None if file.is_empty() => String::new(),
        None => format!("{file}: "),
    }
}

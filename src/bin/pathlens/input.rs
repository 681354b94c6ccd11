//! Loads the graph from the files that the command line names.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;
use pathlens::document::{Document, is_saved_document};
use pathlens::formats::{self, DecimalMark, MAX_FILE_BYTES, MixedUnits, Options, Shape, Source};
use pathlens::graph::limits::MAX_SAVED_BYTES;
use pathlens::graph::{Column, Decimal, Graph};

use crate::failure::{Failure, Outcome};
use crate::flags::one_of;
use crate::import::import;
use crate::saved;

/// We read this many bytes first to see if the file is a saved graph, which has a higher size limit.
const PREFIX_BYTES: u64 = 64;
const DECIMAL_MARKS: &[(&str, DecimalMark)] = &[("point", DecimalMark::Point), ("comma", DecimalMark::Comma)];
const SHAPES: &[(&str, Shape)] =
    &[("edges", Shape::EdgeList), ("matrix", Shape::Matrix), ("adjacency", Shape::AdjacencyList)];
const YES_OR_NO: &[(&str, bool)] = &[("yes", true), ("no", false)];
const MIXED_UNITS: &[(&str, MixedUnits)] = &[("text", MixedUnits::Text), ("ignore", MixedUnits::Ignore)];

#[derive(Args)]
pub struct Input {
    /// The graph, or - for standard input. Give several for several matrices or DIMACS files, or routes with airports
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Print one JSON object in place of a table. Convert takes --to json instead
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    reading: ReadingFlags,
}

#[derive(Args)]
#[command(next_help_heading = "Reading the files")]
struct ReadingFlags {
    /// Make every edge one-way
    #[arg(long, conflicts_with = "undirected")]
    directed: bool,
    /// Make every edge two-way
    #[arg(long)]
    undirected: bool,
    /// A table of vertex columns, keyed by the column that holds the vertex ids
    #[arg(long, value_name = "FILE")]
    vertices: Option<PathBuf>,
    /// Add the edge column "weight", with 1 on every edge
    #[arg(long)]
    unit_weights: bool,
    /// The workbook sheet that holds the edges
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// How to read a number such as 1,234
    #[arg(long, value_name = "MARK", value_parser = one_of(DECIMAL_MARKS))]
    decimal_mark: Option<DecimalMark>,
    /// Whether a table lists edges, is a matrix or lists neighbours
    #[arg(long, value_parser = one_of(SHAPES))]
    shape: Option<Shape>,
    /// Whether the first row names the columns or holds counts
    #[arg(long, value_name = "ANSWER", value_parser = one_of(YES_OR_NO))]
    header: Option<bool>,
    /// The line or sheet row where the table of edges starts
    #[arg(long, value_name = "LINE")]
    first_row: Option<u32>,
    /// The character encoding, such as windows-1252
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Keep a column of several units as text, or ignore the units
    #[arg(long, value_name = "ACTION", value_parser = one_of(MIXED_UNITS))]
    mixed_units: Option<MixedUnits>,
    /// The column where edges start: its name, or its position from 1
    #[arg(long, value_name = "COLUMN")]
    from_column: Option<String>,
    /// The column where edges end; the same one for routes such as JFK-LAX
    #[arg(long, value_name = "COLUMN")]
    to_column: Option<String>,
    /// A number that stands for no edge, such as 99999
    #[arg(long, value_name = "NUMBER", allow_negative_numbers = true)]
    no_edge: Option<Decimal>,
}

pub enum Loaded {
    Graph(Graph),
    Saved(Box<Document>),
}

impl Loaded {
    pub fn into_graph(self) -> Arc<Graph> {
        match self {
            Self::Graph(graph) => Arc::new(graph),
            Self::Saved(document) => document.graph,
        }
    }
}

impl Input {
    pub fn load(&self) -> Outcome<Loaded> {
        Ok(self.load_with_summary()?.0)
    }

    /// Returns the graph, and one sentence that says how it was read.
    pub fn load_with_summary(&self) -> Outcome<(Loaded, String)> {
        let mut sources = self
            .files
            .iter()
            .map(|file| match read_source(file)? {
                saved if is_saved_document(&saved.bytes) => Ok(saved),
                other => Ok(formats::unpack_if_alone(other)?),
            })
            .collect::<Outcome<Vec<_>>>()?;
        let mut vertices = self.reading.vertices.as_deref().map(read_source).transpose()?;
        vertices.iter_mut().for_each(|table| table.is_vertex_table = true);
        let options = self.reading.options();
        let Some(saved_index) = sources.iter().position(|source| is_saved_document(&source.bytes)) else {
            sources.extend(vertices);
            let import = import(&sources, &options)?;
            return Ok((Loaded::Graph(self.add_unit_weights(import.graph)?), import.preview.summary));
        };
        let source = sources.swap_remove(saved_index);
        if !sources.is_empty() {
            let cause = format!("{} is a saved graph, which only a --vertices table can be added to.", source.name);
            return Err(Failure::refused(cause));
        }
        let mut document = saved::open(source, vertices, &options)?;
        document.graph = Arc::new(self.add_unit_weights(Arc::unwrap_or_clone(document.graph))?);
        Ok((Loaded::Saved(Box::new(document)), "Read as a saved Pathlens graph.".to_owned()))
    }

    /// Returns the first file's name, with no folder and no extension.
    pub fn title(&self) -> String {
        self.files[0].file_stem().filter(|&stem| stem != "-").unwrap_or_default().to_string_lossy().into_owned()
    }

    fn add_unit_weights(&self, graph: Graph) -> Outcome<Graph> {
        if !self.reading.unit_weights {
            return Ok(graph);
        }
        if graph.edge_column("weight").is_some() {
            return Err(Failure::refused("--unit-weights adds the column “weight”, and this graph already has one."));
        }
        let ones = Column::of_integers("weight", &vec![1; graph.edges().len()]);
        let columns = graph.edge_columns().iter().cloned().chain([ones]).collect();
        Graph::new(saved::ids(&graph), graph.edges().to_vec(), graph.vertex_columns().to_vec(), columns)
            .map_err(Failure::refused)
    }
}

impl ReadingFlags {
    fn options(&self) -> Options {
        let mut options = Options::default();
        options.directed = (self.directed || self.undirected).then_some(self.directed);
        options.sheet.clone_from(&self.sheet);
        options.decimal_mark = self.decimal_mark;
        options.shape = self.shape;
        options.header = self.header;
        options.first_row = self.first_row;
        options.encoding.clone_from(&self.encoding);
        options.mixed_units = self.mixed_units;
        options.from_column.clone_from(&self.from_column);
        options.to_column.clone_from(&self.to_column);
        options.no_edge = self.no_edge;
        options
    }
}

/// Reads a file, or standard input for `-`. A file that is too large is refused before it is read. A pipe is refused as
/// soon as it passes the limit.
pub fn read_source(path: &Path) -> Outcome<Source> {
    let is_piped = path == Path::new("-");
    let name = if is_piped { "standard input".to_owned() } else { path.display().to_string() };
    let unreadable = |error: io::Error| Failure::refused(format!("{name} cannot be read: {error}."));
    let (mut reader, size): (Box<dyn Read>, u64) = if is_piped {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path).map_err(unreadable)?;
        let size = file.metadata().map_err(unreadable)?.len();
        (Box::new(file), size)
    };
    let mut bytes = vec![];
    reader.by_ref().take(PREFIX_BYTES).read_to_end(&mut bytes).map_err(unreadable)?;
    let limit = if is_saved_document(&bytes) { MAX_SAVED_BYTES } else { MAX_FILE_BYTES };
    let too_large = || Failure::refused(format!("{name} is over the limit of {} MB a file.", limit / 1_000_000));
    if size > limit as u64 {
        return Err(too_large());
    }
    bytes.reserve((size as usize).saturating_sub(bytes.len()));
    reader.take((limit + 1 - bytes.len()) as u64).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() > limit { Err(too_large()) } else { Ok(Source::new(name, bytes)) }
}

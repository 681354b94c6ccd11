//! Reads files for the page's preview, which also shows the other ways to read them.

use super::jobs::{Glimpse, Reading, Rival};
use crate::formats::{self, Choice, Import, Options, ReadError, Source};
use crate::graph::{Graph, VertexId};
use crate::render::thumbnail;

const NAMES_SHOWN: VertexId = 4;

/// With the graph, if there is one.
pub fn read(files: &[Source], options: &Options) -> (Reading, Option<Graph>) {
    let outcome = read_as_it_looks(files, options);
    let choices: Vec<&Choice> = match &outcome {
        Ok(import) => import.warnings.iter().flat_map(|warning| &warning.choices).collect(),
        Err(error) => error.choices().iter().collect(),
    };
    let rival = |choice: &Choice| {
        // The reader counts only the rivals that are quick to read.
        let graph = choice.counts.and_then(|_| formats::read(files, &choice.options).ok());
        // A direction that was only assumed is for each reading to assume again.
        let options = Options { directed: options.directed, ..choice.options.clone() };
        Rival { label: choice.label.clone(), options, glimpse: graph.map(|import| glimpse(&import.graph, true)) }
    };
    let rivals: Vec<_> = choices.into_iter().map(rival).collect();
    match outcome {
        Ok(Import { graph, warnings, preview, .. }) => {
            let warnings = warnings.iter().map(ToString::to_string).collect();
            let outcome = Ok(glimpse(&graph, !rivals.is_empty()));
            (Reading { outcome, preview: Some(preview), warnings, rivals }, Some(graph))
        }
        Err(error) => {
            let preview = error.preview().cloned();
            (Reading { outcome: Err(error.to_string()), preview, warnings: vec![], rivals }, None)
        }
    }
}

/// A flight table read as two-way sells flights that do not exist, so one that looks one-way starts out so.
fn read_as_it_looks(files: &[Source], options: &Options) -> Result<Import, ReadError> {
    let import = formats::read(files, options)?;
    if options.directed.is_some() || import.preview.looks_one_way.is_none() {
        return Ok(import);
    }
    drop(import);
    formats::read(files, &Options { directed: Some(true), ..options.clone() })
}

fn glimpse(graph: &Graph, is_drawn: bool) -> Glimpse {
    let first = (0..NAMES_SHOWN.min(graph.vertex_count() as VertexId)).map(|vertex| graph.name(vertex).to_owned());
    Glimpse {
        vertices: graph.vertex_count(),
        edges: graph.edges().len(),
        one_way_edges: graph.edges().iter().filter(|edge| edge.one_way).count(),
        first_names: first.collect(),
        thumbnail: if is_drawn { thumbnail(graph).0 } else { String::new() },
    }
}

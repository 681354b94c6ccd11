//! Reads files for the page's preview, which also shows the other ways to read them.

use super::jobs::{AlternativeReading, GraphSummary, Reading};
use crate::document::could_have_distance;
use crate::formats::{self, Audience, Choice, Import, Options, Source, airports};
use crate::graph::{Graph, VertexId};
use crate::render::thumbnail;

const NAMES_SHOWN: VertexId = 4;

/// Returns how the files were read, and the graph if they gave one.
pub fn read(files: &[Source], options: &Options, is_addition: bool) -> (Reading, Option<Graph>) {
    let audience = if is_addition { Audience::Addition } else { Audience::Preview };
    let mut drawn = vec![];
    let mut draw = |choice: &Choice, graph: &Graph| drawn.push((choice.options.clone(), summary(graph, true)));
    let outcome = formats::read_for(audience, files, options, &mut draw);
    let choices: Vec<&Choice> = match &outcome {
        Ok(import) => import.warnings.iter().flat_map(|warning| &warning.choices).collect(),
        Err(error) => error.choices().iter().collect(),
    };
    let alternative = |Choice { label, options, .. }: &Choice| {
        let summary = drawn.iter().position(|(known, _)| known == options).map(|found| drawn.swap_remove(found).1);
        AlternativeReading { label: label.clone(), options: options.clone(), summary }
    };
    let alternatives: Vec<_> = choices.into_iter().map(alternative).collect();
    match outcome {
        Ok(Import { graph, warnings, preview, .. }) => {
            let warnings = warnings.iter().map(ToString::to_string).collect();
            let outcome = Ok(summary(&graph, !alternatives.is_empty()));
            (Reading { outcome, preview: Some(preview), warnings, alternatives, is_of_vertices: false }, Some(graph))
        }
        Err(error) => {
            let preview = error.preview().cloned();
            let is_of_vertices = error.is_of_vertices;
            (Reading { outcome: Err(error.to_string()), preview, warnings: vec![], alternatives, is_of_vertices }, None)
        }
    }
}

fn summary(graph: &Graph, is_drawn: bool) -> GraphSummary {
    let first = (0..NAMES_SHOWN.min(graph.vertex_count() as VertexId)).map(|vertex| graph.name(vertex).to_owned());
    GraphSummary {
        vertices: graph.vertex_count(),
        edges: graph.edges().len(),
        one_way_edges: graph.edges().iter().filter(|edge| edge.one_way).count(),
        has_weights: graph.weights().next().is_some(),
        may_hold_places: airports::may_hold_places(graph),
        could_have_distance: could_have_distance(graph, false),
        could_have_distance_on_map: could_have_distance(graph, true),
        first_names: first.collect(),
        thumbnail: if is_drawn { thumbnail(graph).0 } else { String::new() },
    }
}

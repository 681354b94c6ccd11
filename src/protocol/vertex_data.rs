//! Works out what a table of vertices would change in the open graph.

use super::jobs::VertexData;
use super::places::{label_strays, place_unlocated};
use crate::document::{Document, could_have_distance};
use crate::formats::{self, Options, ReadError, Source};
use crate::graph::{Column, Graph, Numbers};
use crate::layout::Placement;
use crate::layout::arrange::place;
use crate::render::words::count;
use crate::text::group_thousands;

pub fn read(document: &Document, files: &[Source], options: &Options) -> Result<VertexData, ReadError> {
    let (added, warnings) = formats::read_vertex_data(&document.graph, files, options)?;
    let mut graph = Graph::clone(&document.graph);
    let (mut new, mut changed) = (vec![], vec![]);
    for column in &added {
        let name = format!("“{}”", column.name());
        match graph.vertex_columns.iter_mut().find(|old| old.name() == column.name()) {
            Some(old) => {
                *old = merged(old, column);
                changed.push(name);
            }
            None => {
                graph.vertex_columns.push(column.clone());
                new.push(name);
            }
        }
    }
    label_strays(&mut graph, false);
    let placement = placement(document, &graph, &added);
    let rows = (0..graph.vertex_count()).filter(|&row| added.iter().any(|column| !column.cell(row).is_empty())).count();
    let all = count(graph.vertex_count(), "vertex");
    let mut summary = format!("It has values for {} of this graph's {all}.", group_thousands(rows));
    for (verb, names) in [("adds", new), ("overwrites cells of", changed)] {
        if !names.is_empty() {
            summary += &format!(" It {verb} {}.", names.join(", "));
        }
    }
    if placement.is_some() {
        summary += " The vertices move to their coordinates.";
    }
    Ok(VertexData {
        could_have_distance: could_have_distance(&graph, false),
        columns: graph.vertex_columns,
        placement,
        summary,
        warnings: warnings.iter().map(ToString::to_string).collect(),
    })
}

/// The new cells, and the old where the table has none. So a few rows can correct or complete a column.
fn merged(old: &Column, new: &Column) -> Column {
    let is_same_unit = new.unit().is_empty() || new.unit() == old.unit();
    match (old.numbers().zip(new.numbers()), old.texts().zip(new.texts())) {
        (Some((before, after)), _) if is_same_unit => {
            let numbers = before.iter().zip(after.iter()).map(|(old, new)| new.or(old));
            Column::of_numbers(old.name(), Numbers::pack(numbers).0).with_unit(old.unit())
        }
        (_, Some((before, after))) => {
            let texts = before.iter().zip(after.iter()).map(|(old, new)| if new.is_empty() { old } else { new });
            Column::of_texts(old.name(), texts.collect())
        }
        _ => new.clone(),
    }
}

/// A vertex that is on the map already stays where it is unless the table places it.
fn placement(document: &Document, graph: &Graph, added: &[Column]) -> Option<Placement> {
    let numbers = |name| added.iter().find(|column| column.name() == name)?.numbers();
    let (across, up) = numbers("lon").zip(numbers("lat")).or(numbers("x").zip(numbers("y")))?;
    let mut placement = place(graph);
    place_unlocated(graph, &mut placement);
    if placement.on_map && document.placement.on_map {
        for vertex in (0..graph.vertex_count()).filter(|&vertex| across.get(vertex).and(up.get(vertex)).is_none()) {
            placement.points[vertex] = document.placement.points[vertex];
        }
    }
    Some(placement)
}

//! Works out what a table of vertices would change in the open graph.

use super::jobs::VertexData;
use super::places::{place_unlocated, update_unplaced_labels};
use crate::document::{Document, could_have_distance};
use crate::formats::{self, Options, ReadError, Source};
use crate::graph::{Column, Graph, Numbers};
use crate::layout::Placement;
use crate::layout::arrange::place;
use crate::text::{comma_list, group_thousands, sentences, t};

pub fn read(document: &Document, files: &[Source], options: &Options) -> Result<VertexData, ReadError> {
    let (added, warnings) = formats::read_vertex_data(&document.graph, files, options)?;
    let mut graph = Graph::clone(&document.graph);
    let mut new = vec![];
    let mut changed = vec![];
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
    update_unplaced_labels(&mut graph, false);
    let placement = placement(document, &graph, &added);
    let rows = (0..graph.vertex_count()).filter(|&row| added.iter().any(|column| !column.cell(row).is_empty())).count();
    let mut summary = vec![t!(
        "It has values for {rows} of this graph's {count} vertex."
            | "It has values for {rows} of this graph's {count} vertices.",
        count = graph.vertex_count(),
        rows = group_thousands(rows)
    )];
    if !new.is_empty() {
        summary.push(t!("It adds {columns}.", columns = comma_list(&new)));
    }
    if !changed.is_empty() {
        summary.push(t!("It overwrites cells of {columns}.", columns = comma_list(&changed)));
    }
    if placement.is_some() {
        summary.push(t!("The vertices move to their coordinates."));
    }
    Ok(VertexData {
        could_have_distance: could_have_distance(&graph, false),
        columns: graph.vertex_columns,
        placement,
        summary: sentences(&summary.iter().map(String::as_str).collect::<Vec<_>>()),
        warnings: warnings.iter().map(ToString::to_string).collect(),
    })
}

/// Returns the new column, with each blank cell filled from the old column. So a table of a few rows can correct or
/// complete a column.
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

/// Returns new positions if the table has coordinates. A vertex that is already on the map moves only if the table
/// gives its coordinates.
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

//! Adds a graph that was read from pasted text to the open graph.

use std::sync::Arc;

use super::distance::{coordinates, given_degrees};
use super::names::VertexLookup;
use super::{Draft, EditError};
use crate::document::{Table, shown_columns};
use crate::graph::{Column, Edge, Graph, VertexId};
use crate::layout::Placement;
use crate::layout::arrange::{complete, on_earth};
use crate::notation::column_name::{is_position, name_and_unit, unique};

impl Draft {
    pub(super) fn append_graph(&mut self, source: &Graph, has_header: bool) -> Result<(), EditError> {
        let before = self.document.graph.clone();
        let mut lookup = VertexLookup::of(&before);
        let vertices: Vec<_> = source.ids.iter().map(|id| lookup.find_or_add(id)).collect::<Result<_, _>>()?;
        let renumber =
            |&edge: &Edge| Edge { from: vertices[edge.from as usize], to: vertices[edge.to as usize], ..edge };
        self.append(&lookup.new_ids, &source.edges().iter().map(renumber).collect::<Vec<_>>())?;

        let shown = shown_columns(&before, Table::Edges);
        let rows: Vec<_> = (0..source.edges().len() as u32).zip(before.edges().len() as u32..).collect();
        let columns = shown_columns(source, Table::Edges);
        let is_default_name = |name: &str| name == "weight" || name.starts_with("column ");
        let has_named_columns = has_header || !columns.iter().all(|column| is_default_name(column.name()));
        for (index, column) in columns.into_iter().enumerate() {
            let (name, unit) = match shown.get(index) {
                _ if has_named_columns => column_name_and_unit(column, &shown),
                Some(existing) => (existing.name().to_owned(), column.unit()),
                None => {
                    let name = if column.numbers().is_some() { "weight" } else { "text" };
                    (unique(name, |name| self.graph().edge_column(name).is_some()), column.unit())
                }
            };
            self.copy_column(Table::Edges, (source, column), (&name, unit), &rows)?;
        }
        let is_new = |&(_, vertex): &(u32, VertexId)| vertex as usize >= before.vertex_count();
        let rows: Vec<_> = (0..).zip(vertices).filter(is_new).collect();
        // If the map has no coordinate columns, we do not add them, because only the new vertices would have values.
        let is_map_without_coordinates = self.document.placement.on_map && before.vertex_column("lat").is_none();
        for column in source.vertex_columns() {
            let is_unwanted = is_map_without_coordinates && is_position(column.name());
            if !rows.is_empty() && !is_unwanted {
                self.copy_column(Table::Vertices, (source, column), (column.name(), column.unit()), &rows)?;
            }
        }
        let Placement { points, on_map } = &*self.document.placement;
        if (*on_map || points.is_empty()) && coordinates(source).is_some() {
            let new = rows.iter().map(|&(row, _)| given_degrees(source, row).and_then(on_earth));
            let points = points.iter().copied().map(Some).chain(new).collect();
            self.document.placement = Arc::new(complete(self.graph(), points, true));
        }
        Ok(())
    }
}

/// Splits a heading such as `Fare ($)` into a name and a unit. If the graph already has that column, its spelling is
/// used.
fn column_name_and_unit<'a>(column: &'a Column, shown: &[&Column]) -> (String, &'a str) {
    let find = |name: &str| {
        let exact = shown.iter().find(|known| known.name() == name);
        let ignoring_case = || shown.iter().find(|known| known.name().eq_ignore_ascii_case(name));
        exact.or_else(ignoring_case).map(|known| known.name().to_owned())
    };
    let (name, unit) = name_and_unit(column.name());
    match (find(column.name()), find(name)) {
        (None, Some(name)) => (name, if column.unit().is_empty() { unit } else { column.unit() }),
        (found, _) => (found.unwrap_or_else(|| column.name().to_owned()), column.unit()),
    }
}

//! Adding what the file reader made of pasted text to the graph that is there.

use std::sync::Arc;

use super::distance::{coordinates, given_degrees};
use super::names::Directory;
use super::{Draft, EditError};
use crate::document::{Table, shown_columns};
use crate::graph::{Column, Edge, Graph, VertexId};
use crate::layout::Placement;
use crate::layout::arrange::{complete, on_earth};
use crate::notation::column_name::{is_position, name_and_unit, unique};

impl Draft {
    pub(super) fn append_graph(&mut self, source: &Graph, has_header: bool) -> Result<(), EditError> {
        let before = self.document.graph.clone();
        let mut directory = Directory::of(&before);
        let vertices: Vec<_> = source.ids.iter().map(|id| directory.find_or_add(id)).collect::<Result<_, _>>()?;
        let joined = |&edge: &Edge| Edge { from: vertices[edge.from as usize], to: vertices[edge.to as usize], ..edge };
        self.append(&directory.new_ids, &source.edges().iter().map(joined).collect::<Vec<_>>())?;

        let shown = shown_columns(&before, Table::Edges);
        let rows: Vec<_> = (0..source.edges().len() as u32).zip(before.edges().len() as u32..).collect();
        let columns = shown_columns(source, Table::Edges);
        let is_made_up = |name: &str| name == "weight" || name.starts_with("column ");
        let has_named_columns = has_header || !columns.iter().all(|column| is_made_up(column.name()));
        for (index, column) in columns.into_iter().enumerate() {
            let (name, unit) = match shown.get(index) {
                _ if has_named_columns => heading(column, &shown),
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
        // A map with no coordinates would get them for its newest vertices alone.
        let is_bare_map = self.document.placement.on_map && before.vertex_column("lat").is_none();
        for column in source.vertex_columns().iter().filter(|_| !rows.is_empty()) {
            if !(is_bare_map && is_position(column.name())) {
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

/// Reads `Fare ($)` as a name and a unit, spelling the name as the graph does if it has that column.
fn heading<'a>(column: &'a Column, shown: &[&Column]) -> (String, &'a str) {
    let find = |name: &str| {
        let exact = shown.iter().find(|known| known.name() == name);
        let alike = || shown.iter().find(|known| known.name().eq_ignore_ascii_case(name));
        exact.or_else(alike).map(|known| known.name().to_owned())
    };
    let (name, unit) = name_and_unit(column.name());
    match (find(column.name()), find(name)) {
        (None, Some(name)) => (name, if column.unit().is_empty() { unit } else { column.unit() }),
        (found, _) => (found.unwrap_or_else(|| column.name().to_owned()), column.unit()),
    }
}

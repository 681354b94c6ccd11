//! Moves a vertex on a map when the user types its coordinates.

use super::distance::given_degrees;
use super::{Draft, EditError};
use crate::document::Table;
use crate::graph::{Graph, LABEL, VertexId};
use crate::layout::arrange::on_earth;
use crate::text::t;

/// This is added to the label of a vertex that is drawn on a map but has no coordinates.
pub const NOT_PLACED: &str = " (not placed)";

impl Draft {
    /// A new vertex on a map has no coordinates, so its position means nothing. This says so in its label.
    pub(super) fn mark_unplaced(&mut self, vertex: VertexId) -> Result<(), EditError> {
        if !self.document.placement.on_map || self.graph().vertex_column("lat").is_none() {
            return Ok(());
        }
        if self.graph().vertex_column(LABEL).is_none() {
            self.add_column(Table::Vertices, LABEL, "", false)?;
        }
        let label = [self.graph().id(vertex), NOT_PLACED].concat();
        self.write_typed(Table::Vertices, LABEL, &[(vertex, &label)])
    }

    /// Moves each vertex in `rows` whose coordinates differ from those in `before`.
    pub(super) fn follow_coordinates(&mut self, before: &Graph, table: Table, rows: &[u32]) -> Result<(), EditError> {
        if table != Table::Vertices || !self.document.placement.on_map {
            return Ok(());
        }
        for &vertex in rows.iter().filter(|&&row| (row as usize) < before.vertex_count()) {
            let typed = given_degrees(self.graph(), vertex).filter(|&now| given_degrees(before, vertex) != Some(now));
            let Some(degrees) = typed else { continue };
            let name = self.graph().name(vertex).to_owned();
            let Some(point) = on_earth(degrees) else {
                self.notes
                    .push(t!("The coordinates of {vertex} are not on Earth, so it has not moved.", vertex = name));
                continue;
            };
            self.points_mut()[vertex as usize] = point;
            if self.graph().vertex_column(LABEL).is_some()
                && let Some(name) = name.strip_suffix(NOT_PLACED)
            {
                self.write_typed(Table::Vertices, LABEL, &[(vertex, name)])?;
            }
        }
        Ok(())
    }
}

//! Checks and updates the vertices, edges and columns that the settings refer to.

use super::suggest::columns_of;
use super::{Settings, Table};
use crate::graph::{EdgeId, Graph, VertexId};
use crate::query::find_column;

// Each function destructures the settings without `..`, so the compiler reports a new field that it does not handle.
impl Settings {
    /// Describes the first vertex or edge that the settings refer to and the graph does not have, as in `vertex 7`.
    pub(super) fn dangling_reference(&self, graph: &Graph) -> Option<String> {
        let Self { panel: _, from, to, deviant: _, trade_offs, tolerances, near: _, median: _ } = self;
        let avoid = &trade_offs.avoid;
        let pairs = tolerances.more_pairs.iter().flat_map(|ends| [&ends.from, &ends.to]);
        let mut vertices =
            from.iter().chain(to).chain(&avoid.vertices).chain(pairs).chain(trade_offs.end_groups.iter().flatten());
        let vertex = vertices.find(|&&vertex| vertex as usize >= graph.vertex_count());
        let edge = avoid.edges.iter().find(|&&edge| edge as usize >= graph.edges().len());
        vertex.map(|vertex| format!("vertex {vertex}")).or(edge.map(|edge| format!("edge {edge}")))
    }

    /// Renumbers the settings after rows were removed, and drops references to removed rows. `vertices` and `edges` are
    /// the old numbers of the remaining rows, in ascending order.
    pub(super) fn renumber_rows(&mut self, vertices: &[VertexId], edges: &[EdgeId]) {
        let Self { panel: _, from, to, deviant: _, trade_offs, tolerances, near: _, median: _ } = self;
        let renumber = |kept: &[u32], row: &mut u32| kept.binary_search(row).map(|new| *row = new as u32).is_ok();
        from.take_if(|vertex| !renumber(vertices, vertex));
        to.take_if(|vertex| !renumber(vertices, vertex));
        trade_offs.avoid.vertices.retain_mut(|vertex| renumber(vertices, vertex));
        trade_offs.avoid.edges.retain_mut(|edge| renumber(edges, edge));
        trade_offs.end_groups.retain(|group| group.first().is_some_and(|first| vertices.binary_search(first).is_ok()));
        for group in &mut trade_offs.end_groups {
            group.retain_mut(|vertex| renumber(vertices, vertex));
        }
        tolerances.more_pairs.retain_mut(|ends| renumber(vertices, &mut ends.from) && renumber(vertices, &mut ends.to));
    }

    /// Changes each column name to the graph's own spelling. The command line accepts names in any letter case.
    pub fn respell_columns(&mut self, graph: &Graph) {
        for table in [Table::Vertices, Table::Edges] {
            for choice in self.column_settings(table) {
                if let Some(column) = find_column(table.columns(graph), choice) {
                    column.name().clone_into(choice);
                }
            }
        }
    }

    /// Returns every setting that names a column of `table`.
    pub(super) fn column_settings(&mut self, table: Table) -> Vec<&mut String> {
        let Self { panel: _, from: _, to: _, deviant, trade_offs, tolerances, near, median } = self;
        let limited = trade_offs.limits.iter_mut().map(|limit| &mut limit.criterion);
        let criteria = trade_offs.criteria.iter_mut().chain(limited);
        let mut choices;
        match table {
            Table::Vertices => {
                choices = vec![&mut median.demand];
                choices.extend(&mut median.second_demand);
                choices.extend(criteria.filter_map(|criterion| criterion.stop_cost.as_mut()));
            }
            Table::Edges => {
                choices = columns_of(&mut near.weights);
                choices.extend([&mut deviant.weight, &mut tolerances.weight, &mut median.length]);
                choices.extend(criteria.map(|criterion| &mut criterion.column));
                choices.extend(trade_offs.avoid.values.iter_mut().map(|(column, _)| column));
                choices.extend(
                    trade_offs.connections.iter_mut().flat_map(|times| [&mut times.departs, &mut times.arrives]),
                );
            }
        }
        choices
    }
}

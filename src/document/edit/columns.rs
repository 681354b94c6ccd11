//! Adding, changing, filling and removing columns.

use super::distance::degrees;
use super::{Draft, EditError, Fill};
use crate::document::Table;
use crate::graph::{Column, Decimal, Numbers, Texts};
use crate::layout::great_circle_km;
use crate::notation::amount::Amount;
use crate::notation::table::companion_names;
use crate::text::t;

impl Draft {
    pub(super) fn column_index(&self, table: Table, name: &str) -> Result<usize, EditError> {
        let index = table.columns(self.graph()).iter().position(|column| column.name() == name);
        index.ok_or_else(|| EditError::Missing(format!("column “{name}”")))
    }

    pub(super) fn add_column(&mut self, table: Table, name: &str, unit: &str, numeric: bool) -> Result<(), EditError> {
        self.check_name_is_free(table, name)?;
        let rows = table.row_count(self.graph());
        let column = if numeric {
            Column::of_numbers(name, Numbers::from_units(0, vec![None; rows]))
        } else {
            Column::of_texts(name, Texts::from_iter(vec![""; rows]))
        };
        table.columns_mut(self.graph_mut()).push(column.with_unit(unit));
        Ok(())
    }

    pub(super) fn set_vertex_columns(&mut self, columns: Vec<Column>) -> Result<(), EditError> {
        if let Some(column) = columns.iter().find(|column| column.len() != self.graph().vertex_count()) {
            return Err(EditError::Missing(format!("cell for each vertex in “{}”", column.name())));
        }
        self.graph_mut().vertex_columns = columns;
        Ok(())
    }

    fn check_name_is_free(&self, table: Table, name: &str) -> Result<(), EditError> {
        match table.column(self.graph(), name) {
            _ if name.is_empty() => Err(EditError::BlankName),
            Some(_) => Err(EditError::ColumnTaken(name.to_owned())),
            None => Ok(()),
        }
    }

    /// A column with a name such as `time low` becomes a companion of `time`, and the table no longer shows it. This
    /// adds a note, so that the user is not surprised.
    pub(super) fn note_if_hidden(&mut self, table: Table, name: &str) {
        if let Some(main_column) = table.main_column(self.graph(), name) {
            let [low, high] = companion_names(main_column);
            self.notes.push(t!(
                "“{low}” and “{high}” now show as ranges in “{column}”, such as [10, 15].",
                low,
                high,
                column = main_column
            ));
        }
    }

    /// Returns the column's name, and the names of its companion columns if it has them.
    fn names_with_companions(&self, table: Table, name: &str) -> Result<Vec<String>, EditError> {
        self.column_index(table, name)?;
        let companions = table.companions(self.graph(), name).map(|_| companion_names(name));
        Ok([name.to_owned()].into_iter().chain(companions.into_iter().flatten()).collect())
    }

    pub(super) fn change_column(&mut self, table: Table, old: &str, name: &str, unit: &str) -> Result<(), EditError> {
        let names = self.names_with_companions(table, old)?;
        let renamed = |member: &String| names.contains(member).then(|| format!("{name}{}", &member[old.len()..]));
        for new in names.iter().filter_map(renamed).filter(|new| !names.contains(new)) {
            self.check_name_is_free(table, &new)?;
        }
        for column in table.columns_mut(self.graph_mut()) {
            if let Some(name) = renamed(&column.name) {
                column.name = name;
                column.unit = unit.to_owned();
            }
        }
        for choice in self.document.settings.column_settings(table) {
            if let Some(name) = renamed(choice) {
                *choice = name;
            }
        }
        Ok(())
    }

    pub(super) fn remove_column(&mut self, table: Table, name: &str) -> Result<(), EditError> {
        let names = self.names_with_companions(table, name)?;
        table.columns_mut(self.graph_mut()).retain(|column| !names.contains(&column.name));
        Ok(())
    }

    pub(super) fn fill_column(&mut self, table: Table, name: &str, fill: Fill) -> Result<(), EditError> {
        let graph = self.document.graph.clone();
        let placement = self.document.placement.clone();
        let in_km = fill == Fill::DrawnLength && placement.on_map;
        match table.column(&graph, name) {
            _ if (table, fill) == (Table::Vertices, Fill::DrawnLength) => return Err(EditError::NoLength),
            Some(column) if column.numbers().is_none() => return Err(EditError::TextColumn(name.to_owned())),
            Some(_) => {}
            None => self.add_column(table, name, "", true)?,
        }
        if in_km {
            self.change_column(table, name, name, "km")?;
        }
        let value = |row: u32| {
            if fill == Fill::Ones {
                return Some(Decimal::from(1));
            }
            let [from, to] = [graph.edge(row).from, graph.edge(row).to].map(|end| placement.points[end as usize]);
            if in_km {
                Decimal::from_f64(great_circle_km(degrees(from), degrees(to)), 3)
            } else {
                Decimal::from_f64((to - from).length(), 0)
            }
        };
        let rows = 0..table.row_count(&graph) as u32;
        self.write_amounts(table, name, &rows.map(|row| (row, value(row).map(Amount::exactly))).collect::<Vec<_>>())
    }
}

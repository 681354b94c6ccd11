//! Adding, renaming and removing a column.

use leptos::prelude::*;
use pathlens::document::{Edit, Table};

use super::{close, field};
use crate::controls::{block, button, choose, text_field};
use crate::state::app;

pub fn content(table: Table, column: Option<String>) -> Vec<AnyView> {
    let graph = app().graph.get_untracked();
    let existing = column
        .as_ref()
        .and_then(|name| if table == Table::Edges { graph.edge_column(name) } else { graph.vertex_column(name) });
    let name = RwSignal::new(column.clone().unwrap_or_default());
    let (unit, numeric) = (RwSignal::new(existing.map_or("", |column| column.unit()).to_owned()), RwSignal::new(true));
    let apply = |edit: Edit| {
        if app().apply(edit) {
            close();
        }
    };
    let mut parts = vec![
        field("Name", text_field("Name", move || name.get(), move |text| name.set(text))),
        field("Unit", text_field("Unit", move || unit.get(), move |text| unit.set(text))),
    ];
    let buttons = match column {
        None => {
            parts.push(field(
                "Holds",
                choose(
                    "Holds",
                    &[(true, "numbers"), (false, "text")],
                    move || numeric.get(),
                    move |kind| numeric.set(kind),
                ),
            ));
            vec![button("primary", "Add", move || {
                apply(Edit::AddColumn { table, name: name.get(), unit: unit.get(), numeric: numeric.get() })
            })]
        }
        Some(column) => {
            let removal = Edit::RemoveColumn { table, column: column.clone() };
            let change =
                move || apply(Edit::ChangeColumn { table, column: column.clone(), name: name.get(), unit: unit.get() });
            vec![button("", "Remove column", move || apply(removal.clone())), button("primary", "Save", change)]
        }
    };
    parts.push(block("actions", buttons));
    parts
}

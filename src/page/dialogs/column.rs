//! Adding, renaming and removing a column.

use crate::controls::{button, choose, field, group, primary_button, text_field, when};
use crate::document::{Edit, Table};
use crate::page::editing::apply;
use crate::page::state::{Control, Dialog, Page};
use crate::text::{Message, message, t};

const CONTENTS: [(bool, Message); 2] = [(true, message!("numbers")), (false, message!("text"))];

#[derive(Clone)]
pub struct ColumnForm {
    table: Table,
    /// The column to change, or none for a new one.
    column: Option<String>,
    name: String,
    unit: String,
    numeric: bool,
}

impl ColumnForm {
    pub fn open(page: &mut Page, table: Table, column: Option<String>) {
        let existing = column.as_ref().and_then(|name| table.column(page.graph(), name));
        let name = column.clone().unwrap_or_default();
        let unit = existing.map_or("", |column| column.unit()).to_owned();
        page.open_dialog(Self { table, column, name, unit, numeric: true });
    }
}

fn finish(page: &mut Page, removes: bool) {
    let Some(ColumnForm { table, column, name, unit, numeric }) = page.dialog::<ColumnForm>().cloned() else { return };
    let edit = match column {
        None => Edit::AddColumn { table, name, unit, numeric },
        Some(column) if removes => Edit::RemoveColumn { table, column },
        Some(column) => Edit::ChangeColumn { table, column, name, unit },
    };
    if apply(page, edit) {
        page.close_dialog();
    }
}

impl Dialog for ColumnForm {
    fn title(&self) -> String {
        if self.column.is_some() { t!("Change column") } else { t!("New column") }
    }

    fn content(&self, _: &Page) -> Vec<Control> {
        let name = text_field("column-name", t!("Name"), &self.name, |page: &mut Page, name| {
            page.change_dialog(|form: &mut Self| form.name = name)
        });
        let unit = text_field("column-unit", t!("Unit"), &self.unit, |page: &mut Page, unit| {
            page.change_dialog(|form: &mut Self| form.unit = unit)
        });
        let holds = choose("column-contents", t!("Holds"), &CONTENTS, self.numeric, |page: &mut Page, numeric| {
            page.change_dialog(|form: &mut Self| form.numeric = numeric)
        });
        let is_new = self.column.is_none();
        let buttons = vec![
            when(!is_new, || button("remove-column", t!("Remove column"), |page| finish(page, true))),
            primary_button("save-column", if is_new { t!("Add") } else { t!("Save") }, |page| finish(page, false)),
        ];
        vec![
            field(t!("Name"), name),
            field(t!("Unit"), unit),
            when(is_new, || field(t!("Holds"), holds)),
            group("actions", buttons),
        ]
    }
}

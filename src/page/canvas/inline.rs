//! The field that edits a weight or a name in place.

use crate::document::{Edit, Table, shown_columns};
use crate::notation::table::editable_text;
use crate::page::editing;
use crate::page::effect::Effect;
use crate::page::message::Key;
use crate::page::model::canvas::InlineEdit;
use crate::page::state::{Page, UndoGroup};
use crate::render::Item;
use crate::text::t;

pub fn open(page: &mut Page, item: Item, typed: Option<&str>) {
    let add = || Edit::AddColumn { table: Table::Edges, name: "weight".into(), unit: String::new(), numeric: true };
    if item.edge().is_none() || !columns(page).is_empty() || editing::apply(page, add()) {
        let serial = page.next_serial();
        page.interaction.inline = Some(InlineEdit { serial, item, column: 0, typed: typed.map(str::to_owned) });
    }
}

/// The numeric edge columns, those on show first.
fn columns(page: &Page) -> Vec<&str> {
    let numeric = shown_columns(page.graph(), Table::Edges).into_iter().filter(|column| column.numbers().is_some());
    let is_shown = |name: &&str| page.panel.scene.columns.iter().any(|shown| shown == name);
    let (shown, hidden): (Vec<_>, Vec<_>) = numeric.map(|column| column.name()).partition(is_shown);
    [shown, hidden].concat()
}

/// The name and the value of what is being edited.
pub fn field(page: &Page) -> Option<(String, String)> {
    let graph = page.graph();
    let edit = page.interaction.inline.as_ref()?;
    Some(match edit.item {
        Item::Vertex(vertex) => (t!(context = "of a vertex", "name"), graph.name(vertex).to_owned()),
        Item::Edge(edge) => {
            let column = *columns(page).get(edit.column)?;
            (column.to_owned(), editable_text(graph, Table::Edges, edge, column))
        }
    })
}

fn commit(page: &mut Page, item: Item, text: String) -> bool {
    let Some((column, _)) = field(page).filter(|(_, before)| *before != text) else { return true };
    match item {
        Item::Vertex(vertex) => editing::apply(page, Edit::Rename { vertex, name: text }),
        Item::Edge(row) => {
            editing::apply_in(page, Some(UndoGroup::Drawing), Edit::SetCell { table: Table::Edges, row, column, text })
        }
    }
}

fn close(page: &mut Page) {
    (page.interaction.inline, page.work.undo_group) = (None, None);
}

pub fn on_left(page: &mut Page, text: String) {
    if let Some(item) = page.interaction.inline.as_ref().map(|edit| edit.item) {
        commit(page, item, text);
        close(page);
    }
}

pub fn on_key(page: &mut Page, key: &Key, text: String) {
    let Some(InlineEdit { item, column, .. }) = page.interaction.inline else { return };
    match key.name.as_str() {
        "Escape" => {}
        "z" if key.modifiers.command && text.is_empty() => editing::undo(page),
        "Enter" | "Tab" => {
            if !commit(page, item, text) {
                return page.effect(Effect::Consume);
            }
            let next = if key.modifiers.shift { column.checked_sub(1) } else { Some(column + 1) };
            if let ("Tab", Item::Edge(_), Some(column)) = (key.name.as_str(), item, next)
                && column < columns(page).len()
            {
                page.interaction.inline = Some(InlineEdit { serial: page.next_serial(), item, column, typed: None });
                return page.effect(Effect::Consume);
            }
        }
        _ => return,
    }
    close(page);
    page.effects.extend([Effect::Consume, Effect::Focus("#canvas")]);
}

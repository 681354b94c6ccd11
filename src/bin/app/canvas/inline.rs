//! The field that edits a weight or a name in place.

use leptos::prelude::*;
use pathlens::document::{Edit, Table, cell_text, shown_columns};
use pathlens::layout::Item;
use web_sys::KeyboardEvent;

use super::{actions, canvas};
use crate::browser::{focus, pixels};
use crate::state::app;

#[derive(Clone, PartialEq)]
pub struct Editing {
    item: Item,
    /// Which of [`columns`], for an edge.
    column: usize,
    /// The key that opened it, when that replaces the value.
    typed: Option<String>,
}

pub fn open(item: Item, typed: Option<&str>) {
    if matches!(item, Item::Edge(_)) && columns().is_empty() {
        let column = Edit::AddColumn { table: Table::Edges, name: "weight".into(), unit: String::new(), numeric: true };
        if !app().apply(column) {
            return;
        }
    }
    canvas().editing.set(Some(Editing { item, column: 0, typed: typed.map(str::to_owned) }));
}

/// The numeric edge columns, those on show first.
fn columns() -> Vec<String> {
    let (graph, scene) = (app().graph.get_untracked(), app().scene.get_untracked());
    let numeric = shown_columns(&graph, Table::Edges).into_iter().filter(|column| column.numbers().is_some());
    let (mut shown, hidden): (Vec<_>, Vec<_>) =
        numeric.map(|column| column.name().to_owned()).partition(|name| scene.columns.contains(name));
    shown.extend(hidden);
    shown
}

impl Editing {
    /// The field's name and its value, unless its subject is gone.
    fn field(&self) -> Option<(String, String)> {
        let graph = app().graph.get_untracked();
        match self.item {
            _ if !canvas().frame().has(self.item) => None,
            Item::Vertex(vertex) => Some(("name".to_owned(), graph.name(vertex).to_owned())),
            Item::Edge(edge) => {
                columns().get(self.column).map(|column| (column.clone(), cell_text(&graph, Table::Edges, edge, column)))
            }
        }
    }

    fn commit(&self, text: String) -> bool {
        let Some((column, _)) = self.field().filter(|(_, before)| *before != text) else { return true };
        match self.item {
            Item::Vertex(vertex) => app().apply(Edit::Rename { vertex, name: text }),
            Item::Edge(row) => {
                app().apply_in(actions::DRAWING, Edit::SetCell { table: Table::Edges, row, column, text })
            }
        }
    }
}

fn close() {
    canvas().editing.set(None);
    app().end_stroke();
}

fn press(event: &KeyboardEvent) {
    let Some(editing) = canvas().editing.get_untracked() else { return };
    let text = event_target_value(event);
    let undoes = (event.ctrl_key() || event.meta_key()) && text.is_empty();
    match event.key().as_str() {
        "Escape" => {}
        "z" if undoes => app().undo(),
        "Enter" | "Tab" if !editing.commit(text.clone()) => return event.prevent_default(),
        "Enter" => {}
        "Tab" => {
            let next = if event.shift_key() { editing.column.checked_sub(1) } else { Some(editing.column + 1) };
            if let (Item::Edge(_), Some(column)) = (editing.item, next.filter(|&next| next < columns().len())) {
                event.prevent_default();
                return canvas().editing.set(Some(Editing { column, typed: None, ..editing }));
            }
        }
        _ => return,
    }
    event.prevent_default();
    event.stop_propagation();
    close();
    focus("#canvas");
}

pub fn view() -> AnyView {
    let (holder, input) = (NodeRef::<leptos::html::Label>::new(), NodeRef::<leptos::html::Input>::new());
    let caption = RwSignal::new(String::new());
    Effect::new(move || {
        let (Some(holder), Some(input)) = (holder.get(), input.get()) else { return };
        let editing = canvas().editing.get();
        let field = editing.as_ref().and_then(Editing::field);
        holder.set_hidden(field.is_none());
        let (Some(editing), Some((name, value))) = (editing, field) else { return };
        let frame = canvas().frame();
        let (at, room) = (frame.centre_of(editing.item), frame.screen.grown(-60.0));
        let style = web_sys::HtmlElement::style(&holder);
        _ = style.set_property("left", &pixels(at.x.min(room.max.x).max(room.min.x)));
        _ = style.set_property("top", &pixels(at.y.min(room.max.y + 40.0).max(room.min.y)));
        caption.set(name);
        input.set_value(editing.typed.as_ref().unwrap_or(&value));
        _ = input.focus();
        if editing.typed.is_none() {
            input.select();
        }
    });
    let leave = |event: web_sys::FocusEvent| {
        if let Some(editing) = canvas().editing.get_untracked() {
            editing.commit(event_target_value(&event));
            close();
        }
    };
    view! {
        <label class="inline-edit" hidden node_ref=holder>
            <span>{move || caption.get()}</span>
            <input id="inline-edit" node_ref=input autocomplete="off" autocapitalize="off" enterkeyhint="done" on:keydown=|event| press(&event) on:blur=leave />
        </label>
    }
    .into_any()
}

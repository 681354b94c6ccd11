//! One editable row.

use leptos::prelude::*;
use pathlens::document::{Edit, Table};
use web_sys::{ClipboardEvent, HtmlInputElement, KeyboardEvent};

use super::fields::Field;
use super::{Grid, size};
use crate::browser::{after, focus};
use crate::controls::{dynamic, sign_button};
use crate::state::app;

fn cell_id(place: usize, column: usize) -> String {
    format!("cell-{place}-{column}")
}

/// Several cells fill the table from here on. In the From and To columns, they are new edges.
fn paste(grid: Grid, place: usize, column: usize, event: &ClipboardEvent) {
    let text = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
    let fields = grid.fields.get_untracked();
    let is_an_end = matches!(fields[column], Field::From | Field::To);
    let is_an_edge_line = is_an_end
        && text.split_whitespace().count() > 2
        && text.trim_end().ends_with(|last: char| last.is_ascii_digit());
    if !text.trim_end_matches(['\r', '\n']).contains(['\t', '\n', '\r']) && !is_an_edge_line {
        return;
    }
    event.prevent_default();
    if fields[column].column().is_some() {
        let columns = fields[column..].iter().filter_map(Field::column).map(str::to_owned).collect();
        app().apply(Edit::PasteCells {
            table: grid.table,
            rows: grid.order.read_untracked()[place..].to_vec(),
            columns,
            text,
        });
    } else if is_an_end {
        app().apply(Edit::AppendLines(text));
    } else {
        app().warn("Paste several cells into a column of values, or into From to add them as edges.");
    }
}

fn cell(grid: Grid, place: usize, row: u32, column: usize, field: Field) -> AnyView {
    let (table, graph) = (grid.table, app().graph.get());
    let (shown, is_tick) = (field.text(&graph, table, row), field == Field::OneWay);
    let name = format!("{}, row {}", field.title(&graph, table), place + 1);
    let before = shown.clone();
    let pressed = move |event: KeyboardEvent| {
        let target = match event.key().as_str() {
            "ArrowDown" | "Enter" => place + 1,
            "ArrowUp" => place.saturating_sub(1),
            "Escape" => return event_target::<HtmlInputElement>(&event).set_value(&before),
            _ => return,
        };
        if event.key() != "Enter" {
            event.prevent_default();
        }
        grid.reveal(target);
        after(30, move || focus(&format!("#{}", cell_id(target, column))));
    };
    let changed = move |event| {
        let input: HtmlInputElement = event_target(&event);
        let text = if is_tick { if input.checked() { "yes" } else { "" }.to_owned() } else { input.value() };
        let accepted = app().apply(field.edit(table, row, text));
        input.set_custom_validity(if accepted { "" } else { "Not accepted" });
    };
    view! {
        <div role="cell">
            <input
                id=cell_id(place, column)
                type=if is_tick { "checkbox" } else { "text" }
                aria-label=name
                autocomplete="off"
                prop:checked=!shown.is_empty()
                prop:value=shown
                on:change=changed
                on:keydown=pressed
                on:paste=move |event| paste(grid, place, column, &event)
            />
        </div>
    }
    .into_any()
}

pub fn row(grid: Grid, place: usize) -> AnyView {
    let row =
        Memo::new(move |_| grid.order.read().get(place).copied().filter(|&row| (row as usize) < size(grid.table)));
    let item = move || row.try_get().flatten().map(|row| grid.item(row));
    let class = move || match item() {
        Some(item) if app().selection.read().contains(&item) => "chosen",
        item if item == app().hover.get() => "lit",
        _ => "",
    };
    let cells = dynamic(move || {
        let Some(row) = row.get() else { return vec![] };
        let noun = if grid.table == Table::Edges { "edge" } else { "vertex" };
        let remove = sign_button("×", format!("Delete {noun} {row}"), move || {
            _ = app().apply(Edit::Remove(vec![grid.item(row)]))
        });
        let mut cells = vec![view! { <div role="cell" class="number">{row.to_string()}</div> }.into_any()];
        cells.extend(
            grid.fields.get().into_iter().enumerate().map(|(column, field)| cell(grid, place, row, column, field)),
        );
        cells.push(view! { <div role="cell" class="last">{remove}</div> }.into_any());
        cells
    });
    view! {
        <div
            role="row"
            class=class
            aria-rowindex=place + 2
            on:pointerenter=move |_| app().point_at(untrack(item))
            on:pointerleave=|_| app().point_at(None)
            on:focusin=move |_| app().selection.set(untrack(item).into_iter().collect())
        >
            {cells}
        </div>
    }
    .into_any()
}

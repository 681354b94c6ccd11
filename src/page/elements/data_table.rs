//! The editable table under the canvas.

use std::rc::{Rc, Weak};

use super::element::{Element, div, element, pixels};
use super::fields::{cross_button, input, text_field};
use super::states::WidgetStates;
use super::target::Target;
use super::widgets::{identified, widgets};
use crate::controls::Kind;
use crate::page::message::{Message, TableMessage};
use crate::page::screen::{RowContent, TableCell, TableRow, TableScreen};
use crate::text::t;

/// A state that lasts as long as the table shows the same document.
#[derive(Default)]
struct OpenTable;

pub fn data_table(table: &TableScreen, states: &mut WidgetStates) -> Element {
    let mut bar = widgets(&table.bar, states);
    if let Kind::TextField { name, text } = table.search.kind() {
        let field = text_field(&table.search, "search", "input").attr("placeholder", &t!("Search"));
        bar.insert(bar.len().min(1), identified(field.label(name).value(text), &table.search, 0));
    }
    let open = Rc::downgrade(&states.of(&table.search));
    let mut rows = div("in-sight").attr("style:top", &pixels(table.top));
    for shown in &table.rows {
        rows = rows.child(row(shown, &open));
    }
    let grid = div("")
        .role("table")
        .attr("data-id", table.id)
        .label(&table.name)
        .attr("aria-rowcount", &(table.row_count + 1).to_string())
        .child(head(table, states))
        .child(div("body").role("rowgroup").attr("style:height", &pixels(table.height)).child(rows));
    let scroller =
        div("scroller").on("scroll", |scroller| _ = send(scroller, TableMessage::Scroll(scroller.scroll_top())));
    div("data-table").key(table.key).child(div("line").children(bar)).child(scroller.child(grid))
}

/// Returns whether the page consumed the event.
fn send(target: &dyn Target, message: TableMessage) -> bool {
    target.send(Message::Table(message))
}

fn sending(message: TableMessage) -> impl Fn(&dyn Target) {
    move |target| _ = send(target, message.clone())
}

fn column(role: &str, is_broad: bool) -> Element {
    div("").role(role).class(if is_broad { "broad" } else { "" })
}

fn head(table: &TableScreen, states: &mut WidgetStates) -> Element {
    // Translators: This is short for "number", and heads the column of row numbers.
    let number = t!("No.");
    let mut head = div("head").role("row").child(div("number").role("columnheader").text(&number));
    for header in &table.headers {
        let cell = column("columnheader", header.is_broad).optional("aria-sort", header.sorted);
        head = head.child(cell.children(widgets(&header.buttons, states)));
    }
    head.child(div("last").role("columnheader").child(element("span", "unseen").text(&t!("Delete"))))
}

fn row(&TableRow { place, class, ref content }: &TableRow, open: &Weak<OpenTable>) -> Element {
    let mut row = div("")
        .key(place)
        .role("row")
        .class(class)
        .attr("aria-rowindex", &(place + 2).to_string())
        .on("pointerenter", sending(TableMessage::Hover(Some(place))))
        .on("pointerleave", sending(TableMessage::Hover(None)))
        .on("focusin", sending(TableMessage::Focus { place }))
        .child(div("number").role("cell").text(&content.number.to_string()));
    for (index, cell) in content.cells.iter().enumerate() {
        row = row.child(column("cell", cell.is_broad).child(cell_field(content, place, index, open.clone())));
    }
    let delete = cross_button(&content.delete_name).on("click", sending(TableMessage::Delete { place }));
    row.child(div("last").role("cell").child(delete))
}

fn cell_field(row: &RowContent, place: usize, column: usize, open: Weak<OpenTable>) -> Element {
    let TableCell { ref id, ref name, ref text, is_tick, .. } = row.cells[column];
    let saved = text.clone();
    let reset = move |field: &dyn Target| {
        if is_tick {
            field.set_checked(!saved.is_empty());
        } else {
            field.set_value(&saved);
        }
        field.set_invalid("");
    };
    let field = input(if is_tick { "checkbox" } else { "text" })
        .attr("id", id)
        .label(name)
        .attr("autocomplete", "off")
        .on_update((row.graph_revision, row.number, text), reset.clone());
    let pressed = move |field: &dyn Target| {
        let key = field.key().name;
        let place = match key.as_str() {
            "ArrowDown" | "Enter" => place + 1,
            "ArrowUp" => place.saturating_sub(1),
            "Escape" => return reset(field),
            _ => return,
        };
        // The default action of Enter commits the cell.
        if key != "Enter" {
            field.prevent_default();
        }
        send(field, TableMessage::GoTo { place, column });
    };
    let changed = move |field: &dyn Target| {
        // A field reports its text as it leaves the page. That text must not go into the next document.
        if open.upgrade().is_none() {
            return;
        }
        let text = if !is_tick {
            field.value()
        } else if field.matches(":checked") {
            "yes".to_owned()
        } else {
            String::new()
        };
        let is_accepted = send(field, TableMessage::Commit { place, column, text });
        field.set_invalid(&if is_accepted { String::new() } else { t!("Not accepted") });
    };
    let pasted =
        move |field: &dyn Target| _ = send(field, TableMessage::Paste { place, column, text: field.pasted_text() });
    field.on("keydown", pressed).on("change", changed).on("paste", pasted)
}

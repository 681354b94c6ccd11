//! A table of results, which shows its first rows and offers more.

use std::rc::Rc;

use super::element::{Element, element};
use super::fields::plain_button;
use super::states::WidgetStates;
use super::target::Target;
use crate::controls::{Cell, Input, Rows};
use crate::page::model::cached::Cached;
use crate::page::state::Control;
use crate::render::charts::Marked;
use crate::text::t;

const FIRST_ROWS: usize = 20;
const MORE_ROWS: usize = 40;

#[derive(Default)]
struct State {
    added_rows: std::cell::Cell<usize>,
    /// Rows take time to make, so they are kept while the widget and their number stay the same.
    table: Cached<(Control, usize), Element>,
}

/// Returns the table, and a button if there are more rows.
pub fn result_table(
    widget: &Control,
    rows: &Rows,
    marked: Option<Marked>,
    states: &mut WidgetStates,
) -> (Element, Option<Element>) {
    let state: Rc<State> = states.of(widget);
    let limit = FIRST_ROWS + state.added_rows.get();
    let table = state.table.get((widget.clone(), limit), || table(widget, rows, marked, limit));
    if rows.count <= limit {
        return (table, None);
    }
    let label = t!("Show more of the other {count}" | "Show more of the other {count}", count = rows.count - limit);
    let show_more = move |target: &dyn Target| {
        state.added_rows.set(state.added_rows.get() + MORE_ROWS);
        target.redraw();
    };
    (table, Some(plain_button("link").key(widget.id()).on("click", show_more).text(&label)))
}

fn table(widget: &Control, rows: &Rows, marked: Option<Marked>, limit: usize) -> Element {
    let mut head = element("tr", "");
    for header in &rows.headers {
        head = head.child(element("th", "").attr("scope", "col").text(header));
    }
    let mut body = element("tbody", "");
    for (key, cells) in rows.first(limit) {
        let row = marked.map_or_else(|| element("tr", ""), |marked| linked_row(widget, key, marked));
        body = body.child(cells.iter().map(cell).fold(row, Element::child));
    }
    element("table", "results").child(element("thead", "").child(head)).child(body)
}

fn cell(Cell { shown, tip, .. }: &Cell) -> Element {
    let (main, remark) = shown.split_once('\n').unwrap_or((shown, ""));
    let cell = element("td", "").optional("title", tip.as_deref()).text(main);
    if remark.is_empty() { cell } else { cell.child(element("small", "").text(&format!(" {remark}"))) }
}

/// A row that can be pointed at and chosen.
fn linked_row(widget: &Control, key: u32, marked: Marked) -> Element {
    let give = |input: Input| {
        let widget = widget.clone();
        move |target: &dyn Target| target.give(&widget, input.clone())
    };
    let pick = give(Input::Pick(key));
    element("tr", "")
        .attr("tabindex", "0")
        .class(marked.class(key))
        .optional("aria-current", (marked.chosen == Some(key)).then_some("true"))
        .on("pointerenter", give(Input::Hover(Some(key))))
        .on("pointerleave", give(Input::Hover(None)))
        .on("focus", give(Input::Hover(Some(key))))
        .on("blur", give(Input::Hover(None)))
        .on("click", give(Input::Pick(key)))
        .on("keydown", move |target| {
            if matches!(target.key().name.as_str(), "Enter" | " ") {
                target.prevent_default();
                pick(target);
            }
        })
}

//! The editable table under the canvas.

use leptos::prelude::*;
use pathlens::controls::{Input, Kind};
use pathlens::page::screen::{ColumnHeader, RowContent, TableCell, TableRow, TableScreen};
use pathlens::page::{Message, TableMessage};
use web_sys::{ClipboardEvent, Element, Event, HtmlInputElement, KeyboardEvent};

use super::keyed::{each, patched};
use super::widgets::widgets;
use crate::browser::pixels;
use crate::sender::Sender;

#[component]
pub fn DataTable(table: ReadSignal<TableScreen>) -> impl IntoView {
    let sender = Sender::from_context();
    let headers = each(
        move || (0..).zip(table.read().headers.clone()).collect(),
        |header| view! { <Header header /> }.into_any(),
    );
    let rows = move || table.read().rows.iter().map(|row| (row.place as u64, row.clone())).collect();
    let rows = each(rows, |row| view! { <Row row /> }.into_any());
    let scrolled = move |event: Event| {
        sender.send(Message::Table(TableMessage::Scroll(event_target::<Element>(&event).scroll_top().into())))
    };
    view! {
        <div class="data-table">
            <div class="line">
                {widgets(move || table.read().bar.iter().take(1).cloned().collect())}
                <Search table />
                {widgets(move || table.read().bar.iter().skip(1).cloned().collect())}
            </div>
            <div class="scroller" on:scroll=scrolled>
                <div role="table" aria-label=table.read_untracked().name.clone() aria-rowcount=move || (table.read().row_count + 1).to_string()>
                    <div role="row" class="head">
                        <div role="columnheader" class="number">"No."</div>
                        {headers}
                        <div role="columnheader" class="last"><span class="unseen">"Delete"</span></div>
                    </div>
                    <div role="rowgroup" class="body" style:height=move || pixels(table.read().height)>
                        <div class="in-sight" style:top=move || pixels(table.read().top)>{rows}</div>
                    </div>
                </div>
            </div>
        </div>
    }
}

/// Unlike other text fields, it reports each key.
#[component]
fn Search(table: ReadSignal<TableScreen>) -> impl IntoView {
    let sender = Sender::from_context();
    let field = Memo::new(move |_| table.read().search.kind().clone());
    let typed = move |event| {
        if let Some(handler) = table.try_with_untracked(|table| table.search.handler().cloned()).flatten() {
            sender.send(Message::Control(handler, Input::Text(event_target_value(&event))));
        }
    };
    let text = move || if let Kind::TextField { text, .. } = field.get() { text } else { String::new() };
    let name = field.read_untracked().name().to_owned();
    view! { <input type="search" placeholder="Search" autocomplete="off" aria-label=name prop:value=text on:input=typed /> }
}

#[component]
fn Header(header: ReadSignal<ColumnHeader>) -> impl IntoView {
    let class = move || width(header.read().is_broad).to_owned();
    let buttons = widgets(move || header.read().buttons.clone());
    view! { <div role="columnheader" class=class aria-sort=move || header.read().sorted>{buttons}</div> }
}

fn width(is_broad: bool) -> &'static str {
    if is_broad { "broad" } else { "" }
}

#[component]
fn Row(row: ReadSignal<TableRow>) -> impl IntoView {
    let sender = Sender::from_context();
    let place = row.read_untracked().place;
    let content = Memo::new(move |_| row.read().content.clone());
    // A cell that has left the page may still report a change, which would be to another table.
    let send = move |event: &Event, message| !row.is_disposed() && sender.send_for(event, Message::Table(message));
    let cells = patched(move || {
        let RowContent { number, delete_name, cells, .. } = content.get();
        let number = view! { <div role="cell" class="number">{number.to_string()}</div> }.into_any();
        let title = delete_name.clone();
        let delete = move |event: web_sys::MouseEvent| _ = send(&event, TableMessage::Delete { place });
        let delete = view! {
            <div role="cell" class="last">
                <button type="button" class="quiet sign" title=title aria-label=delete_name on:click=delete>"×"</button>
            </div>
        };
        let cells = cells.into_iter().enumerate().map(|(column, content)| cell(content, place, column, send));
        [number].into_iter().chain(cells).chain([delete.into_any()]).collect()
    });
    view! {
        <div
            role="row"
            class=move || row.read().class.to_owned()
            aria-rowindex=(place + 2).to_string()
            on:pointerenter=move |event| _ = send(&event, TableMessage::Hover(Some(place)))
            on:pointerleave=move |event| _ = send(&event, TableMessage::Hover(None))
            on:focusin=move |event| _ = send(&event, TableMessage::Focus { place })
        >
            {cells}
        </div>
    }
}

fn cell(
    cell: TableCell,
    place: usize,
    column: usize,
    send: impl Fn(&Event, TableMessage) -> bool + Copy + 'static,
) -> AnyView {
    let TableCell { id, name, text, is_tick, is_broad } = cell;
    let before = text.clone();
    let is_ticked = !text.is_empty();
    let pressed = move |event: KeyboardEvent| {
        let place = match event.key().as_str() {
            "ArrowDown" | "Enter" => place + 1,
            "ArrowUp" => place.saturating_sub(1),
            "Escape" => return event_target::<HtmlInputElement>(&event).set_value(&before),
            _ => return,
        };
        // Enter goes on to commit the cell.
        if event.key() != "Enter" {
            event.prevent_default();
        }
        send(&event, TableMessage::GoTo { place, column });
    };
    let changed = move |event: Event| {
        let input: HtmlInputElement = event_target(&event);
        let text = if is_tick { if input.checked() { "yes" } else { "" }.to_owned() } else { input.value() };
        let is_accepted = send(&event, TableMessage::Commit { place, column, text });
        input.set_custom_validity(if is_accepted { "" } else { "Not accepted" });
    };
    let pasted = move |event: ClipboardEvent| {
        let text = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
        send(&event, TableMessage::Paste { place, column, text });
    };
    view! {
        <div role="cell" class=width(is_broad)>
            <input
                id=id
                type=if is_tick { "checkbox" } else { "text" }
                aria-label=name
                autocomplete="off"
                prop:checked=is_ticked
                prop:value=text
                on:change=changed
                on:keydown=pressed
                on:paste=pasted
            />
        </div>
    }
    .into_any()
}

//! What opens over the page: the dialog, the menu, and the field that edits on the canvas.

use super::element::{Element, div, element, pixels};
use super::fields::{cross_button, plain_button};
use super::states::WidgetStates;
use super::target::Target;
use super::widgets::{identified, widgets};
use crate::controls::Input;
use crate::page::message::Message;
use crate::page::screen::{DialogScreen, InlineField, Menu};
use crate::text::t;

/// The frame is always on the page. The app opens and closes it.
pub fn dialog(dialog: Option<&DialogScreen>, states: &mut WidgetStates) -> Element {
    let close = |target: &dyn Target| _ = target.send(Message::CloseDialog);
    // A press on the backdrop is reported by the frame itself.
    let pressed = move |frame: &dyn Target| {
        if !frame.is_from_child() {
            close(frame);
        }
    };
    let frame = element("dialog", "").attr("aria-labelledby", "dialog-title");
    let frame = frame.on("cancel", close).on("pointerdown", pressed);
    let Some(dialog) = dialog else { return frame };
    let heading = div("heading")
        .child(element("h2", "").attr("id", "dialog-title").text(&dialog.title))
        .child(cross_button(&t!("Close")).on("click", close));
    let content = div("content")
        .children(widgets(&dialog.content, states))
        .child(div("").role("alert").children(widgets(&dialog.alerts, states)))
        .child(div("").role("status").children(widgets(&dialog.statuses, states)));
    frame.child(heading.key(dialog.serial)).child(content.key(dialog.serial))
}

/// The app places it, because that needs its size.
pub fn menu(Menu { entries, .. }: &Menu) -> Element {
    let mut menu = div("menu").role("menu").label(&t!("Actions")).on("contextmenu", |menu| menu.prevent_default());
    let count = entries.len();
    for (place, entry) in entries.iter().enumerate() {
        let button = identified(plain_button(""), entry, place).role("menuitem").text(entry.kind().name());
        let entry = entry.clone();
        let run = move |target: &dyn Target| {
            target.close_menu();
            target.give(&entry, Input::Press);
        };
        menu = menu.child(button.on("click", run).on("keydown", move |target| on_menu_key(target, place, count)));
    }
    menu
}

fn on_menu_key(entry: &dyn Target, place: usize, count: usize) {
    entry.stop_propagation();
    let focus = |place: usize| entry.focus(&format!(".menu > :nth-child({})", place % count + 1));
    match entry.key().name.as_str() {
        "ArrowDown" => focus(place + 1),
        "ArrowUp" => focus(place + count - 1),
        "Escape" | "Tab" => entry.close_menu(),
        _ => return,
    }
    entry.prevent_default();
}

pub fn inline_editor(field: Option<&InlineField>) -> Element {
    let holder = element("label", "inline-edit");
    let caption = element("span", "");
    let input = element("input", "")
        .attr("id", "inline-edit")
        .attr("autocomplete", "off")
        .attr("autocapitalize", "off")
        .attr("enterkeyhint", "done")
        .on("keydown", |input| _ = input.send(Message::InlineKey(input.key(), input.value())))
        .on("blur", |input| _ = input.send(Message::InlineLeft(input.value())));
    let Some(field) = field.cloned() else { return holder.flag("hidden", true).child(caption).child(input) };
    let holder = holder.attr("style:left", &pixels(field.at.x)).attr("style:top", &pixels(field.at.y));
    let begin = move |input: &dyn Target| {
        input.set_value(&field.text);
        input.focus("#inline-edit");
        if field.selects_all {
            input.select_text();
        }
    };
    holder.child(caption.text(&field.caption)).child(input.on_update(field.serial, begin))
}

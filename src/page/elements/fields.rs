//! Buttons and form fields.

use super::element::{Content, Element, element};
use super::target::Target;
use crate::controls::{Button, Input, Range, parse_number};
use crate::graph::Decimal;
use crate::page::message::Message;
use crate::page::state::Control;
use crate::render::THUMBNAIL_BOX;
use crate::text::t;

/// On each `event`, gives the widget the input that `read` finds.
pub fn giving(
    element: Element,
    event: &'static str,
    widget: &Control,
    read: fn(&dyn Target) -> Option<Input>,
) -> Element {
    let widget = widget.clone();
    element.on(event, move |target| {
        if let Some(input) = read(target) {
            target.give(&widget, input);
        }
    })
}

pub fn plain_button(class: &str) -> Element {
    element("button", "").attr("type", "button").class(class)
}

/// A button that shows a cross, and is named in words.
pub fn cross_button(name: &str) -> Element {
    plain_button("quiet sign").attr("title", name).label(name).text("×")
}

pub fn input(kind: &str) -> Element {
    element("input", "").key(kind).attr("type", kind)
}

pub fn button(widget: &Control, Button { style, label, name, is_on, is_disabled }: &Button) -> Element {
    giving(plain_button(style), "click", widget, |_| Some(Input::Press))
        .optional("title", name.as_deref())
        .optional("aria-label", name.as_deref())
        .boolean("aria-pressed", *is_on)
        .flag("disabled", *is_disabled)
        .text(label)
}

pub fn card(widget: &Control, [title, kind, about]: [&str; 3], thumbnail: &str, is_on: Option<bool>) -> Element {
    let mut card = giving(plain_button("card"), "click", widget, |_| Some(Input::Press)).boolean("aria-pressed", is_on);
    if !thumbnail.is_empty() {
        let picture = element("svg", "").attr("viewBox", THUMBNAIL_BOX).attr("aria-hidden", "true");
        card = card.child(picture.holding(Content::Markup(thumbnail.to_owned())));
    }
    card.child(element("span", "lead").text(title))
        .child(element("span", "kind").text(kind))
        .child(element("span", "hint").text(about))
}

pub fn select(widget: &Control, options: &[String], chosen: Option<usize>) -> Element {
    let mut list = giving(element("select", ""), "change", widget, |list| list.value().parse().ok().map(Input::Pick));
    for (index, label) in options.iter().enumerate() {
        list = list.child(element("option", "").attr("value", &index.to_string()).text(label));
    }
    if chosen.is_none() {
        list = list.child(element("option", "").flag("hidden", true).attr("value", "").text(&t!("choose…")));
    }
    let value = chosen.map(|index| index.to_string()).unwrap_or_default();
    list.on_update((options, chosen), move |list| list.set_value(&value))
}

pub fn checkbox(widget: &Control, is_checked: bool) -> Element {
    let tick = giving(input("checkbox"), "change", widget, |tick| Some(Input::Check(tick.matches(":checked"))));
    element("label", "check").child(tick.on_update(is_checked, move |tick| tick.set_checked(is_checked)))
}

/// A field that reports its text on each `event`.
pub fn text_field(widget: &Control, kind: &str, event: &'static str) -> Element {
    giving(input(kind), event, widget, |field| Some(Input::Text(field.value()))).attr("autocomplete", "off")
}

pub fn text_area(widget: &Control) -> Element {
    let area = element("textarea", "").attr("rows", "9").attr("spellcheck", "false");
    giving(area, "input", widget, |area| Some(Input::Text(area.value())))
}

pub fn copyable(widget: &Control) -> Element {
    input("text").attr("id", widget.id()).flag("readonly", true).on("focus", |field| field.select_text())
}

pub fn number_field(widget: &Control, name: &str, value: Option<Decimal>, unit: &str) -> Element {
    let field = input("text").class("number").attr("autocomplete", "off").label(name);
    let field = field.attr("placeholder", &t!(context = "an empty number field", "any"));
    let source = (name, unit, value.map(|value| value.to_string()));
    let widget = widget.clone();
    let unit = unit.to_owned();
    let read = move |field: &dyn Target| parse_number(&field.value(), &unit);
    let updated = {
        let read = read.clone();
        move |field: &dyn Target| {
            // Text that is still being typed, such as "1,", is left alone.
            if !field.matches(":focus:invalid") {
                show_number(field, &read(field), value);
            }
        }
    };
    let typed = {
        let read = read.clone();
        move |field: &dyn Target| match read(field) {
            Ok(number) => {
                field.set_invalid("");
                field.give(&widget, Input::Number(number));
            }
            Err(complaint) => field.set_invalid(&complaint),
        }
    };
    let left = move |field: &dyn Target| {
        let number = read(field);
        if number.is_ok() {
            show_number(field, &number, value);
        }
        field.send(Message::FieldLeft(number.err()));
    };
    field.on_update(source, updated).on("input", typed).on("change", left)
}

/// Text that already means the value is left alone, so that typing "2." is not undone.
fn show_number(field: &dyn Target, typed: &Result<Option<Decimal>, String>, value: Option<Decimal>) {
    if *typed != Ok(value) {
        field.set_value(&value.map(|value| value.to_string()).unwrap_or_default());
        field.set_invalid("");
    }
}

pub fn slider(widget: &Control, Range { min, max, value, spoken }: &Range) -> Element {
    let position = value.to_string();
    giving(input("range"), "input", widget, |slider| slider.value().parse().ok().map(Input::Slide))
        .on("change", |slider| _ = slider.send(Message::FieldLeft(None)))
        .attr("min", &min.to_string())
        .attr("max", &max.to_string())
        .attr("aria-valuetext", spoken)
        .on_update((min, max, value, spoken), move |slider| slider.set_value(&position))
}

//! A tree of widgets as elements.

use std::mem::discriminant;

use super::chart::chart;
use super::element::{Content, Element, div, element};
use super::fields::{self, giving};
use super::result_table::result_table;
use super::states::WidgetStates;
use super::vertex_picker::vertex_picker;
use crate::controls::{Input, Kind};
use crate::page::state::Control;
use crate::render::LegendKey;
use crate::text::t;

/// Where room is short, only this many lines of pseudocode show.
const NEAR_LINES: usize = 4;

pub fn widgets(list: &[Control], states: &mut WidgetStates) -> Vec<Element> {
    let mut elements = vec![];
    for (place, widget) in list.iter().enumerate() {
        let children = widgets(widget.children(), states);
        let Some((own, following)) = widget_elements(widget, children, states) else { continue };
        elements.push(identified(own, widget, place));
        elements.extend(following);
    }
    elements
}

/// An element's identity is its widget's id, or else its place among its siblings. A label may change under the pointer.
pub fn identified(element: Element, widget: &Control, place: usize) -> Element {
    let element = element.key(discriminant(widget.kind()));
    if widget.id().is_empty() { element.key(place) } else { element.key(widget.id()).attr("data-id", widget.id()) }
}

/// Returns the widget's own element, and the button that follows a long table.
fn widget_elements(
    widget: &Control,
    children: Vec<Element>,
    states: &mut WidgetStates,
) -> Option<(Element, Option<Element>)> {
    let own = match widget.kind() {
        Kind::Nothing => return None,
        Kind::Group { style } => div(style).children(children),
        Kind::Live { id } => div("").optional("id", *id).attr("aria-live", "polite").children(children),
        Kind::Wide { name } => scrolling("wide", name).children(children),
        Kind::Section { title } => element("section", "").child(element("h3", "").text(title)).children(children),
        Kind::Disclosure { title, is_open } => {
            let details = element("details", "").flag("open", *is_open);
            giving(details, "toggle", widget, |details| Some(Input::Check(details.matches("[open]"))))
                .child(element("summary", "").text(title))
                .children(children)
        }
        Kind::Heading(title) => element("h3", "").text(title),
        Kind::Text { style, text } => element("span", style).text(text),
        Kind::Paragraph { style, text } => paragraph(style, text),
        Kind::Prose(html) => div("prose").holding(Content::Markup(html.clone())),
        Kind::Definitions { style, entries } => definitions(style, entries),
        Kind::Pseudocode { lines, current } => pseudocode(lines, *current),
        Kind::Legend(keys) => legend(keys),
        Kind::Progress { name, share } => {
            let share = share.map(|share| share.to_string());
            element("progress", "").attr("max", "100").label(name).optional("value", share.as_deref())
        }
        Kind::Button(button) => fields::button(widget, button),
        Kind::Card { title, kind, about, thumbnail, is_on } => {
            fields::card(widget, [title, kind, about], thumbnail, *is_on)
        }
        Kind::Select { name, options, chosen } => fields::select(widget, options, *chosen).label(name),
        Kind::Checkbox { label, is_checked } => fields::checkbox(widget, *is_checked).text(label),
        Kind::TextField { name, text } => fields::text_field(widget, "text", "change").label(name).value(text),
        Kind::TextArea { name } => fields::text_area(widget).label(name),
        Kind::Copyable { name, text } => fields::copyable(widget).label(name).value(text),
        Kind::NumberField { name, value, unit } => fields::number_field(widget, name, *value, unit),
        Kind::Slider { name, range } => fields::slider(widget, range).label(name),
        Kind::VertexPicker { name, choice } => vertex_picker(widget, name, choice, states),
        Kind::Chart { picture, is_draggable, .. } => chart(widget, picture, *is_draggable, states).children(children),
        Kind::Table { rows, marked, .. } => return Some(result_table(widget, &rows.0, *marked, states)),
        Kind::FilePreview(rows) => file_preview(children, rows),
        Kind::ColumnHeader => element("th", "").attr("scope", "col").children(children),
    };
    Some((own, None))
}

/// It takes no room while it is empty.
pub fn paragraph(style: &str, text: &str) -> Element {
    element("p", style).flag("hidden", text.is_empty()).text(text)
}

/// A group that takes the focus, so that the keyboard can scroll it.
fn scrolling(class: &str, name: &str) -> Element {
    div(class).attr("tabindex", "0").role("group").label(name)
}

fn definitions(style: &str, entries: &[(String, String)]) -> Element {
    // A dialog that holds only a long list of keys must still scroll by keyboard.
    let mut list = element("dl", style).optional("tabindex", style.ends_with("keys").then_some("0"));
    for (name, value) in entries {
        list = list.child(div("").child(element("dt", "").text(name)).child(element("dd", "").text(value)));
    }
    list
}

fn pseudocode(lines: &[String], current: usize) -> Element {
    let first = current.saturating_sub(2).min(lines.len().saturating_sub(NEAR_LINES));
    let mut list = element("ol", "code").label(&t!("Pseudocode"));
    for (index, text) in lines.iter().enumerate() {
        let class = if (first..first + NEAR_LINES).contains(&index) { "" } else { "far" };
        let line = element("li", "").class(class).optional("aria-current", (index == current).then_some("step"));
        list = list.child(line.text(text));
    }
    list
}

fn legend(keys: &[LegendKey]) -> Element {
    let mut list = element("ul", "legend").label(&t!("Legend"));
    for key in keys {
        let class = &key.style.class();
        let item = if key.has_sample() {
            let stroke = element("path", "").class(class).attr("d", "M5 5H21");
            let sample = element("svg", "").attr("aria-hidden", "true").attr("viewBox", "0 0 26 10").child(stroke);
            element("li", "").child(sample)
        } else {
            element("li", "").class(class)
        };
        list = list.child(item.text(&key.meaning));
    }
    list
}

fn file_preview(headers: Vec<Element>, rows: &[Vec<String>]) -> Element {
    let mut body = element("tbody", "");
    for cells in rows {
        body = body.child(cells.iter().fold(element("tr", ""), |row, cell| row.child(element("td", "").text(cell))));
    }
    let head = element("thead", "").child(element("tr", "").children(headers));
    scrolling("preview", &t!("First rows")).child(element("table", "").child(head).child(body))
}

//! A tree of widgets as elements.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use leptos::prelude::*;
use pathlens::controls::{Input, Kind};
use pathlens::page::{Control, Message};
use pathlens::render::LegendKey;

use super::chart::Chart;
use super::fields::{Button, Card, Checkbox, Copyable, NumberField, OnInput, Select, Slider, TextArea, TextField};
use super::keyed::{each, patched};
use super::result_table::ResultTable;
use super::vertex_picker::VertexPicker;
use crate::sender::Sender;

pub fn widgets(list: impl Fn() -> Vec<Control> + Send + Sync + 'static) -> AnyView {
    fn erased(list: Arc<dyn Fn() -> Vec<Control> + Send + Sync>) -> AnyView {
        let keyed = move || {
            let present = list().into_iter().enumerate().filter(|(_, widget)| !matches!(widget.kind(), Kind::Nothing));
            present.map(|(place, widget)| (identity(place, &widget), widget)).collect()
        };
        each(keyed, |widget| view! { <Widget widget /> }.into_any())
    }
    erased(Arc::new(list))
}

/// A widget keeps its element, with its focus and whatever is typed in it, while this stays the same.
fn identity(place: usize, widget: &Control) -> u64 {
    let kind = widget.kind();
    let name = match kind {
        Kind::Group { style } => style,
        Kind::Button(_) => widget.id(),
        kind => kind.name(),
    };
    let mut hasher = DefaultHasher::new();
    (place, std::mem::discriminant(kind), name).hash(&mut hasher);
    hasher.finish()
}

#[component]
fn Widget(widget: ReadSignal<Control>) -> AnyView {
    let sender = Sender::from_context();
    let kind = Memo::new(move |_| widget.read().kind().clone());
    // An element may send a last event as it leaves the page.
    let on_input: OnInput = Arc::new(move |input: Input| {
        if let Some(handler) = widget.try_with_untracked(|widget| widget.handler().cloned()).flatten() {
            sender.send(Message::Control(handler, input));
        }
    });
    let children = move || widgets(move || widget.read().children().to_vec());
    match kind.get_untracked() {
        Kind::Group { style } => view! { <div class=style>{children()}</div> }.into_any(),
        Kind::Live { id } => view! { <div id=id aria-live="polite">{children()}</div> }.into_any(),
        Kind::Wide { name } => {
            view! { <div class="wide" tabindex="0" role="group" aria-label=name>{children()}</div> }.into_any()
        }
        Kind::Section { title } => view! { <section><h3>{title}</h3>{children()}</section> }.into_any(),
        Kind::ColumnHeader => view! { <th scope="col">{children()}</th> }.into_any(),
        Kind::Disclosure { title, .. } => {
            let toggled = move |event: web_sys::Event| {
                on_input(Input::Check(event_target::<web_sys::Element>(&event).has_attribute("open")))
            };
            let is_open = move || matches!(*kind.read(), Kind::Disclosure { is_open: true, .. });
            view! { <details open=is_open on:toggle=toggled><summary>{title}</summary>{children()}</details> }
                .into_any()
        }
        Kind::FilePreview(_) => {
            let rows = patched(move || {
                if let Kind::FilePreview(rows) = kind.get() { rows.into_iter().map(row).collect() } else { vec![] }
            });
            view! {
                <div class="preview" tabindex="0" role="group" aria-label="First rows">
                    <table><thead><tr>{children()}</tr></thead><tbody>{rows}</tbody></table>
                </div>
            }
            .into_any()
        }
        Kind::NumberField { name, .. } => {
            let unit =
                Signal::derive(
                    move || if let Kind::NumberField { unit, .. } = kind.get() { unit } else { String::new() },
                );
            let value =
                Signal::derive(move || if let Kind::NumberField { value, .. } = *kind.read() { value } else { None });
            view! { <NumberField name value unit on_input /> }.into_any()
        }
        Kind::Slider { name, .. } => {
            let range =
                Signal::derive(
                    move || if let Kind::Slider { range, .. } = kind.get() { range } else { Default::default() },
                );
            view! { <Slider name range on_input /> }.into_any()
        }
        Kind::VertexPicker { name, .. } => {
            let choice = Signal::derive(move || match kind.get() {
                Kind::VertexPicker { choice, .. } => choice,
                _ => Default::default(),
            });
            view! { <VertexPicker name choice on_input /> }.into_any()
        }
        Kind::Chart { is_draggable, .. } => {
            let title = widget.read_untracked().id().to_owned();
            let picture =
                Signal::derive(
                    move || if let Kind::Chart { picture, .. } = kind.get() { picture } else { Arc::default() },
                );
            view! { <Chart title picture is_draggable on_input over=children() /> }.into_any()
        }
        Kind::Table { .. } => {
            let table = Signal::derive(move || {
                if let Kind::Table { rows, marked, .. } = kind.get() { Some((rows.0, marked)) } else { None }
            });
            view! { <ResultTable table on_input /> }.into_any()
        }
        _ => patched(move || vec![leaf(widget.read_untracked().id().to_owned(), kind.get(), on_input.clone())]),
    }
}

/// A widget with no children and no state of its own.
fn leaf(id: String, kind: Kind, on_input: OnInput) -> AnyView {
    match kind {
        Kind::Heading(title) => view! { <h3>{title}</h3> }.into_any(),
        Kind::Text { style, text } => view! { <span class=style>{text}</span> }.into_any(),
        Kind::Paragraph { style, text } => paragraph(style, text),
        Kind::Prose(html) => view! { <div class="prose" inner_html=html></div> }.into_any(),
        Kind::Definitions { style, entries } => {
            let entry =
                |(name, value): (String, String)| view! { <div><dt>{name}</dt><dd>{value}</dd></div> }.into_any();
            let entries: Vec<_> = entries.into_iter().map(entry).collect();
            // A dialog that holds only a long list of keys must still scroll by keyboard.
            view! { <dl class=style tabindex=style.ends_with("keys").then_some("0")>{entries}</dl> }.into_any()
        }
        Kind::Pseudocode { lines, current } => {
            // Where room is short, only four lines show.
            let first = current.saturating_sub(2).min(lines.len().saturating_sub(4));
            let line = |(index, text)| {
                let class = if (first..first + 4).contains(&index) { "" } else { "far" };
                view! { <li class=class aria-current=(index == current).then_some("step")>{text}</li> }.into_any()
            };
            let lines: Vec<_> = lines.into_iter().enumerate().map(line).collect();
            view! { <ol class="code" aria-label="Pseudocode">{lines}</ol> }.into_any()
        }
        Kind::Legend(keys) => {
            let key = |key: LegendKey| {
                let has_sample = key.has_sample();
                let class = key.style.class();
                let meaning = key.meaning;
                if has_sample {
                    view! { <li><svg aria-hidden="true" viewBox="0 0 26 10"><path class=class d="M5 5H21"></path></svg>{meaning}</li> }.into_any()
                } else {
                    view! { <li class=class>{meaning}</li> }.into_any()
                }
            };
            let keys: Vec<_> = keys.into_iter().map(key).collect();
            view! { <ul class="legend" aria-label="Legend">{keys}</ul> }.into_any()
        }
        Kind::Progress { name, share } => {
            view! { <progress max="100" aria-label=name value=share></progress> }.into_any()
        }
        Kind::Button(button) => view! { <Button button on_input /> }.into_any(),
        Kind::Card { title, kind, about, thumbnail, is_on } => {
            view! { <Card title kind about thumbnail is_on on_input /> }.into_any()
        }
        Kind::Select { name, options, chosen } => view! { <Select name options chosen on_input /> }.into_any(),
        Kind::Checkbox { label, is_checked } => view! { <Checkbox label is_checked on_input /> }.into_any(),
        Kind::TextField { name, text } => view! { <TextField name text on_input /> }.into_any(),
        Kind::TextArea { name } => view! { <TextArea name on_input /> }.into_any(),
        Kind::Copyable { name, text } => view! { <Copyable id name text /> }.into_any(),
        Kind::Nothing
        | Kind::Group { .. }
        | Kind::Live { .. }
        | Kind::Wide { .. }
        | Kind::Section { .. }
        | Kind::ColumnHeader
        | Kind::Disclosure { .. }
        | Kind::FilePreview(_)
        | Kind::NumberField { .. }
        | Kind::Slider { .. }
        | Kind::VertexPicker { .. }
        | Kind::Chart { .. }
        | Kind::Table { .. } => ().into_any(),
    }
}

pub fn paragraph(style: &'static str, text: String) -> AnyView {
    let is_empty = text.is_empty();
    view! { <p class=style hidden=is_empty>{text}</p> }.into_any()
}

fn row(cells: Vec<String>) -> AnyView {
    let cells: Vec<_> = cells.into_iter().map(|cell| view! { <td>{cell}</td> }.into_any()).collect();
    view! { <tr>{cells}</tr> }.into_any()
}

//! Buttons and form fields.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::controls::{self, Input, Range, parse_number};
use pathlens::graph::Decimal;
use pathlens::page::Message;
use pathlens::render::THUMBNAIL_BOX;
use web_sys::HtmlInputElement;

use crate::sender::Sender;

pub type OnInput = Arc<dyn Fn(Input) + Send + Sync>;

/// Tells `on_input` what is pointed at, but only of a change, since each input has the panel presented again.
pub fn hovering(on_input: OnInput) -> impl Fn(Option<u32>) + Copy + Send + Sync {
    let (last, on_input) = (StoredValue::new(None), StoredValue::new(on_input));
    move |key| {
        if last.try_update_value(|last| std::mem::replace(last, key) != key) == Some(true) {
            on_input.get_value()(Input::Hover(key));
        }
    }
}

#[component]
pub fn Button(button: controls::Button, on_input: OnInput) -> impl IntoView {
    let controls::Button { style, label, name, is_on, is_disabled } = button;
    let title = name.clone();
    let pressed = is_on.map(|is_on| if is_on { "true" } else { "false" });
    view! {
        <button
            type="button"
            class=style
            title=title
            aria-label=name
            aria-pressed=pressed
            disabled=is_disabled
            on:click=move |_| on_input(Input::Press)
        >
            {label}
        </button>
    }
}

#[component]
pub fn Card(
    title: String,
    kind: String,
    about: String,
    thumbnail: String,
    is_on: Option<bool>,
    on_input: OnInput,
) -> impl IntoView {
    let part = |(class, text): (&'static str, String)| view! { <span class=class>{text}</span> }.into_any();
    let parts = Vec::from([("lead", title), ("kind", kind), ("hint", about)].map(part));
    let picture = (!thumbnail.is_empty())
        .then(|| view! { <svg viewBox=THUMBNAIL_BOX aria-hidden="true" inner_html=thumbnail></svg> });
    let pressed = is_on.map(|is_on| is_on.to_string());
    view! { <button type="button" class="card" aria-pressed=pressed on:click=move |_| on_input(Input::Press)>{picture}{parts}</button> }
}

#[component]
pub fn Select(name: String, options: Vec<String>, chosen: Option<usize>, on_input: OnInput) -> impl IntoView {
    let option = |value: String, label: String, selected: bool| {
        let is_prompt = value.is_empty();
        view! { <option hidden=is_prompt value=value prop:selected=selected>{label}</option> }.into_any()
    };
    let listed =
        options.into_iter().enumerate().map(|(index, label)| option(index.to_string(), label, chosen == Some(index)));
    let options: Vec<_> =
        listed.chain(chosen.is_none().then(|| option(String::new(), "choose…".into(), true))).collect();
    let changed = move |event| {
        if let Ok(index) = event_target_value(&event).parse() {
            on_input(Input::Pick(index));
        }
    };
    view! { <select aria-label=name on:change=changed>{options}</select> }
}

#[component]
pub fn Checkbox(label: String, is_checked: bool, on_input: OnInput) -> impl IntoView {
    let changed = move |event| on_input(Input::Check(event_target_checked(&event)));
    view! { <label class="check"><input type="checkbox" prop:checked=is_checked on:change=changed />{label}</label> }
}

#[component]
pub fn TextField(name: String, text: String, on_input: OnInput) -> impl IntoView {
    let changed = move |event| on_input(Input::Text(event_target_value(&event)));
    view! { <input type="text" aria-label=name autocomplete="off" prop:value=text on:change=changed /> }
}

#[component]
pub fn TextArea(name: String, on_input: OnInput) -> impl IntoView {
    let typed = move |event| on_input(Input::Text(event_target_value(&event)));
    view! { <textarea aria-label=name rows="9" spellcheck="false" on:input=typed></textarea> }
}

#[component]
pub fn Copyable(id: String, name: String, text: String) -> impl IntoView {
    let select = |event: web_sys::FocusEvent| event_target::<HtmlInputElement>(&event).select();
    view! { <input id=id type="text" readonly aria-label=name prop:value=text on:focus=select /> }
}

#[component]
pub fn NumberField(
    name: String,
    value: Signal<Option<Decimal>>,
    unit: Signal<String>,
    on_input: OnInput,
) -> impl IntoView {
    let sender = Sender::from_context();
    let field = NodeRef::<leptos::html::Input>::new();
    let read =
        move |field: &HtmlInputElement| parse_number(&field.value(), &unit.try_get_untracked().unwrap_or_default());
    // Text that already means the value is left alone, so that typing "2." is not undone.
    let show = move |field: &HtmlInputElement, value: Option<Decimal>| {
        if read(field) != Ok(value) {
            field.set_value(&value.map(|value| value.to_string()).unwrap_or_default());
            field.set_custom_validity("");
        }
    };
    Effect::new(move || {
        // So is text that is still being typed, such as "1,".
        if let (Some(field), value) = (field.get(), value.get())
            && field.matches(":focus:invalid") != Ok(true)
        {
            show(&field, value);
        }
    });
    let typed = move |event| {
        let field: HtmlInputElement = event_target(&event);
        let number = read(&field);
        field.set_custom_validity(number.as_ref().err().map_or("", String::as_str));
        if let Ok(number) = number {
            on_input(Input::Number(number));
        }
    };
    let left = move |event| {
        let field: HtmlInputElement = event_target(&event);
        let complaint = read(&field).err();
        if let (None, Some(value)) = (&complaint, value.try_get_untracked()) {
            show(&field, value);
        }
        sender.send(Message::FieldLeft(complaint));
    };
    view! {
        <input class="number" type="text" placeholder="any" autocomplete="off" aria-label=name node_ref=field on:input=typed on:change=left />
    }
}

#[component]
pub fn Slider(name: String, range: Signal<Range>, on_input: OnInput) -> impl IntoView {
    let sender = Sender::from_context();
    let field = NodeRef::<leptos::html::Input>::new();
    // The limits go in before the value, or the browser would clamp it to the old ones.
    Effect::new(move || {
        let (Some(field), range) = (field.get(), range.get()) else { return };
        field.set_min(&range.min.to_string());
        field.set_max(&range.max.to_string());
        field.set_value(&range.value.to_string());
        _ = field.set_attribute("aria-valuetext", &range.spoken);
    });
    let moved = move |event| {
        if let Ok(value) = event_target_value(&event).parse() {
            on_input(Input::Slide(value));
        }
    };
    view! { <input type="range" aria-label=name node_ref=field on:input=moved on:change=move |_| sender.send(Message::FieldLeft(None)) /> }
}

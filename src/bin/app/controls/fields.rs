//! Buttons and form fields.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::graph::Decimal;
use web_sys::HtmlInputElement;

use super::{Action, Getter, Handler, Reader, dynamic};
use crate::state::app;

pub fn button(class: &'static str, label: impl Into<String>, on_click: impl Reader<()>) -> AnyView {
    press_button(class, label.into(), None, Arc::new(|| None), Arc::new(on_click))
}

/// A button that shows a sign, and is named in words.
pub fn sign_button(sign: &str, name: impl Into<String>, on_click: impl Reader<()>) -> AnyView {
    press_button("quiet sign", sign.to_owned(), Some(name.into()), Arc::new(|| None), Arc::new(on_click))
}

/// A button whose short label needs its row to be understood, and so has a fuller name.
pub fn named_button(label: &str, name: String, on_click: impl Reader<()>) -> AnyView {
    press_button("", label.to_owned(), Some(name), Arc::new(|| None), Arc::new(on_click))
}

/// A button that shows whether it is on.
pub fn toggle(label: impl Into<String>, is_on: impl Reader<bool>, on_click: impl Reader<()>) -> AnyView {
    press_button("quiet", label.into(), None, Arc::new(move || Some(is_on())), Arc::new(on_click))
}

fn press_button(
    class: &'static str,
    shown: String,
    name: Option<String>,
    is_on: Getter<Option<bool>>,
    on_click: Getter<()>,
) -> AnyView {
    let pressed = move || is_on().map(|is_on| if is_on { "true" } else { "false" });
    view! {
        <button type="button" class=class title=name.clone() aria-label=name aria-pressed=pressed on:click=move |_| on_click()>
            {shown}
        </button>
    }
    .into_any()
}

/// One of a few values, all on show.
pub fn segmented<T: Copy + PartialEq + Send + Sync + 'static>(
    options: &[(T, &'static str)],
    current: impl Reader<T> + Copy,
    on_change: impl Handler<T> + Copy,
) -> AnyView {
    let option =
        |&(value, label): &(T, &'static str)| toggle(label, move || current() == value, move || on_change(value));
    super::block("segmented", options.iter().map(option).collect())
}

/// The labels of a list, and which is chosen.
#[derive(Clone, PartialEq)]
pub struct Choices {
    pub labels: Vec<String>,
    pub chosen: Option<usize>,
}

pub fn select(name: impl Into<String>, choices: impl Reader<Choices>, on_change: impl Handler<usize>) -> AnyView {
    fn build(name: String, choices: Getter<Choices>, on_change: Action<usize>) -> AnyView {
        let choices = Memo::new(move |_| choices());
        let option = |value: String, label: String, selected: bool| {
            view! { <option hidden=value.is_empty() value=value prop:selected=selected>{label}</option> }.into_any()
        };
        let options = dynamic(move || {
            let Choices { labels, chosen } = choices.get();
            let listed = labels
                .into_iter()
                .enumerate()
                .map(|(index, label)| option(index.to_string(), label, chosen == Some(index)));
            listed.chain(chosen.is_none().then(|| option(String::new(), "choose…".into(), true))).collect()
        });
        let changed = move |event| event_target_value(&event).parse().into_iter().for_each(&*on_change);
        view! { <select aria-label=name on:change=changed>{options}</select> }.into_any()
    }
    build(name.into(), Arc::new(choices), Arc::new(on_change))
}

/// A list of fixed values.
pub fn choose<T: Copy + PartialEq + Sync>(
    name: impl Into<String>,
    options: &'static [(T, &'static str)],
    current: impl Reader<T>,
    on_change: impl Handler<T>,
) -> AnyView {
    let choices = move || Choices {
        labels: options.iter().map(|option| option.1.to_owned()).collect(),
        chosen: options.iter().position(|option| option.0 == current()),
    };
    select(name, choices, move |index| on_change(options[index].0))
}

pub fn checkbox(label: impl Into<String>, checked: impl Reader<bool>, on_change: impl Handler<bool>) -> AnyView {
    fn build(label: String, checked: Getter<bool>, on_change: Action<bool>) -> AnyView {
        view! {
            <label class="check">
                <input type="checkbox" prop:checked=move || checked() on:change=move |event| on_change(event_target_checked(&event)) />
                {label}
            </label>
        }
        .into_any()
    }
    build(label.into(), Arc::new(checked), Arc::new(on_change))
}

/// `on_change` hears the text when the field is left, or Enter is pressed.
pub fn text_field(name: impl Into<String>, value: impl Reader<String>, on_change: impl Handler<String>) -> AnyView {
    fn build(name: String, value: Getter<String>, on_change: Action<String>) -> AnyView {
        let changed = move |event| on_change(event_target_value(&event));
        view! { <input type="text" aria-label=name autocomplete="off" prop:value=move || value() on:change=changed /> }
            .into_any()
    }
    build(name.into(), Arc::new(value), Arc::new(on_change))
}

/// `on_change` hears each number as it is typed, and `None` for an empty field. Other text is marked as wrong.
pub fn number_field(
    name: impl Into<String>,
    value: impl Reader<Option<Decimal>>,
    on_change: impl Handler<Option<Decimal>>,
) -> AnyView {
    fn parse(text: &str) -> Result<Option<Decimal>, pathlens::graph::NotANumber> {
        Some(text.trim()).filter(|text| !text.is_empty()).map(|text| text.replace('−', "-").parse()).transpose()
    }
    fn build(name: String, value: Getter<Option<Decimal>>, on_change: Action<Option<Decimal>>) -> AnyView {
        let (field, value) = (NodeRef::<leptos::html::Input>::new(), Memo::new(move |_| value()));
        // Text that already means the value is left alone, so that typing "2." is not undone.
        let show = move |field: HtmlInputElement, value: Option<Decimal>| {
            if parse(&field.value()) != Ok(value) {
                field.set_value(&value.map(|value| value.to_string()).unwrap_or_default());
                field.set_custom_validity("");
            }
        };
        Effect::new(move || field.get().into_iter().for_each(|field| show(field, value.get())));
        let typed = move |event| {
            let field: HtmlInputElement = event_target(&event);
            let number = parse(&field.value());
            field.set_custom_validity(&number.as_ref().err().map(ToString::to_string).unwrap_or_default());
            number.into_iter().for_each(&*on_change);
        };
        let left = move |event| {
            app().end_stroke();
            match (parse(&event_target_value(&event)), value.try_get_untracked()) {
                (Err(error), _) => app().warn(format!("{error}. Write it as 1250 or 2.5.")),
                (Ok(_), Some(value)) => show(event_target(&event), value),
                (Ok(_), None) => {}
            }
        };
        view! { <input class="number" type="text" placeholder="any" autocomplete="off" aria-label=name node_ref=field on:input=typed on:change=left /> }.into_any()
    }
    build(name.into(), Arc::new(value), Arc::new(on_change))
}

/// A slider's state. It moves in whole steps; what they stand for is the caller's business.
#[derive(Clone, Default, PartialEq)]
pub struct Range {
    pub min: i64,
    pub max: i64,
    pub value: i64,
    /// The value as a screen reader should say it.
    pub spoken: String,
}

pub fn slider(name: impl Into<String>, range: impl Reader<Range>, on_input: impl Handler<i64>) -> AnyView {
    fn build(name: String, range: Getter<Range>, on_input: Action<i64>) -> AnyView {
        let field = NodeRef::<leptos::html::Input>::new();
        // The limits go in before the value, or the browser would clamp it to the old ones.
        Effect::new(move || {
            let (Some(field), range) = (field.get(), range()) else { return };
            field.set_min(&range.min.to_string());
            field.set_max(&range.max.to_string());
            field.set_value(&range.value.to_string());
            _ = field.set_attribute("aria-valuetext", &range.spoken);
        });
        let moved = move |event| event_target_value(&event).parse().into_iter().for_each(&*on_input);
        view! { <input type="range" aria-label=name node_ref=field on:input=moved on:change=|_| app().end_stroke() /> }
            .into_any()
    }
    build(name.into(), Arc::new(range), Arc::new(on_input))
}

//! Buttons and form fields.

use std::sync::Arc;

use super::kind::{Button, Kind, Range, VertexChoice};
use super::layout::group;
use super::widget::{Handler, Id, Input, Widget};
use crate::graph::Decimal;
use crate::notation::cell::Cell;
use crate::notation::words::excerpt;
use crate::text::{Message, t};

fn control<S: 'static>(id: Id, kind: Kind, handler: Handler<S>) -> Widget<S> {
    Widget::new(id, kind, vec![], Some(handler))
}

impl Button {
    pub fn new(style: &'static str, label: String) -> Self {
        Self { style, label, ..Self::default() }
    }

    pub fn named(self, name: String) -> Self {
        Self { name: Some(name), ..self }
    }

    pub fn on_press<S: 'static>(self, id: impl Into<Id>, act: impl Fn(&mut S) + Send + Sync + 'static) -> Widget<S> {
        control(id.into(), Kind::Button(self), Arc::new(move |state, _| act(state)))
    }
}

pub fn button<S: 'static>(id: impl Into<Id>, label: String, act: impl Fn(&mut S) + Send + Sync + 'static) -> Widget<S> {
    Button::new("", label).on_press(id, act)
}

/// The main button of its group.
pub fn primary_button<S: 'static>(
    id: impl Into<Id>,
    label: String,
    act: impl Fn(&mut S) + Send + Sync + 'static,
) -> Widget<S> {
    Button::new("primary", label).on_press(id, act)
}

/// A button with no border.
pub fn quiet_button<S: 'static>(
    id: impl Into<Id>,
    label: String,
    act: impl Fn(&mut S) + Send + Sync + 'static,
) -> Widget<S> {
    Button::new("quiet", label).on_press(id, act)
}

/// A button that looks like a link.
pub fn link_button<S: 'static>(
    id: impl Into<Id>,
    label: String,
    act: impl Fn(&mut S) + Send + Sync + 'static,
) -> Widget<S> {
    Button::new("link", label).on_press(id, act)
}

/// A button that shows a sign, and is named in words.
pub fn sign_button<S: 'static>(
    id: impl Into<Id>,
    sign: char,
    name: String,
    act: impl Fn(&mut S) + Send + Sync + 'static,
) -> Widget<S> {
    Button::new("quiet sign", sign.into()).named(name).on_press(id, act)
}

/// A button that shows whether it is on.
pub fn toggle<S: 'static>(
    id: impl Into<Id>,
    label: String,
    is_on: bool,
    act: impl Fn(&mut S) + Send + Sync + 'static,
) -> Widget<S> {
    Button { is_on: Some(is_on), ..Button::new("quiet", label) }.on_press(id, act)
}

pub fn card<S: 'static>(
    id: impl Into<Id>,
    [title, kind, about]: [String; 3],
    act: impl Fn(&mut S) + Send + Sync + 'static,
) -> Widget<S> {
    let card = Kind::Card { title, kind, about, thumbnail: String::new(), is_on: None };
    control(id.into(), card, Arc::new(move |state, _| act(state)))
}

/// A choice of one value, with a button for each. An option is a value, its button's id and its label.
pub fn segmented<S: 'static, T: Copy + PartialEq + Send + Sync + 'static>(
    options: &[(T, &'static str, Message)],
    current: T,
    set: fn(&mut S, T),
) -> Widget<S> {
    let option = |&(value, id, label): &(T, &'static str, Message)| {
        toggle(id, label.text(), value == current, move |state| set(state, value))
    };
    group("segmented", options.iter().map(option).collect())
}

/// `set` is called with the index of one of the `options`.
pub fn select<S: 'static>(
    id: impl Into<Id>,
    name: String,
    options: Vec<String>,
    chosen: Option<usize>,
    set: impl Fn(&mut S, usize) + Send + Sync + 'static,
) -> Widget<S> {
    let count = options.len();
    let handler = move |state: &mut S, input| match input {
        Input::Pick(index) if (index as usize) < count => set(state, index as usize),
        _ => {}
    };
    control(id.into(), Kind::Select { name, options, chosen }, Arc::new(handler))
}

/// A list of fixed values.
pub fn choose<S: 'static, T: Copy + PartialEq + Sync>(
    id: impl Into<Id>,
    name: String,
    options: &'static [(T, Message)],
    current: T,
    set: impl Fn(&mut S, T) + Send + Sync + 'static,
) -> Widget<S> {
    let labels = options.iter().map(|(_, label)| label.text()).collect();
    let chosen = options.iter().position(|&(value, _)| value == current);
    select(id, name, labels, chosen, move |state, index| set(state, options[index].0))
}

pub fn checkbox<S: 'static>(
    id: impl Into<Id>,
    label: String,
    is_checked: bool,
    set: impl Fn(&mut S, bool) + Send + Sync + 'static,
) -> Widget<S> {
    let handler = move |state: &mut S, input| set(state, input == Input::Check(true));
    control(id.into(), Kind::Checkbox { label, is_checked }, Arc::new(handler))
}

/// `set` is called with the text when the field is left, or Enter is pressed.
pub fn text_field<S: 'static>(
    id: impl Into<Id>,
    name: String,
    text: &str,
    set: impl Fn(&mut S, String) + Send + Sync + 'static,
) -> Widget<S> {
    let handler = move |state: &mut S, input| {
        if let Input::Text(text) = input {
            set(state, text);
        }
    };
    control(id.into(), Kind::TextField { name, text: text.to_owned() }, Arc::new(handler))
}

/// `set` is called with each number as it is typed.
pub fn number_field<S: 'static>(
    id: impl Into<Id>,
    name: String,
    value: Option<Decimal>,
    unit: &str,
    set: impl Fn(&mut S, Option<Decimal>) + Send + Sync + 'static,
) -> Widget<S> {
    let handler = move |state: &mut S, input| {
        if let Input::Number(number) = input {
            set(state, number);
        }
    };
    control(id.into(), Kind::NumberField { name, value, unit: unit.to_owned() }, Arc::new(handler))
}

/// Returns the number in a number field, or why its text is not one. It accepts what a table's cell in `unit` accepts.
pub fn parse_number(text: &str, unit: &str) -> Result<Option<Decimal>, String> {
    if text.trim().is_empty() {
        return Ok(None);
    }
    match Cell::read(text, "", unit) {
        Ok(Cell { amount: Some(amount), new_unit: None, .. }) if amount.is_exact() => Ok(Some(amount.peak)),
        _ if unit.is_empty() => Err(t!("“{text}” is not a number. Write it as 1250 or 2.5.", text = excerpt(text))),
        _ => Err(t!("“{text}” is not a number in {unit}. Write it as 1250 or 2.5.", text = excerpt(text), unit)),
    }
}

pub fn slider<S: 'static>(
    id: impl Into<Id>,
    name: String,
    range: Range,
    set: impl Fn(&mut S, i64) + Send + Sync + 'static,
) -> Widget<S> {
    let handler = move |state: &mut S, input| {
        if let Input::Slide(value) = input {
            set(state, value);
        }
    };
    control(id.into(), Kind::Slider { name, range }, Arc::new(handler))
}

/// A searchable list of vertices. Its handler receives [`Input::Pick`] and [`Input::Hover`].
pub fn vertex_picker<S: 'static>(
    id: &'static str,
    name: String,
    choice: VertexChoice,
    handler: Handler<S>,
) -> Widget<S> {
    control(id.into(), Kind::VertexPicker { name, choice }, handler)
}

//! Buttons and form fields.

use std::sync::Arc;

use super::kind::{Button, Kind, Range, VertexChoice};
use super::layout::group;
use super::widget::{Handler, Input, Widget};
use crate::graph::Decimal;
use crate::notation::cell::Cell;
use crate::notation::words::excerpt;

fn control<S: 'static>(kind: Kind, handler: Handler<S>) -> Widget<S> {
    Widget::new(kind, vec![], Some(handler))
}

impl Button {
    pub fn new(style: &'static str, label: &str) -> Self {
        Self { style, label: label.to_owned(), ..Self::default() }
    }

    pub fn named(self, name: &str) -> Self {
        Self { name: Some(name.to_owned()), ..self }
    }

    pub fn on_press<S: 'static>(self, act: impl Fn(&mut S) + Send + Sync + 'static) -> Widget<S> {
        control(Kind::Button(self), Arc::new(move |state, _| act(state)))
    }
}

pub fn button<S: 'static>(style: &'static str, label: &str, act: impl Fn(&mut S) + Send + Sync + 'static) -> Widget<S> {
    Button::new(style, label).on_press(act)
}

/// A button that shows a sign, and is named in words.
pub fn sign_button<S: 'static>(sign: &str, name: &str, act: impl Fn(&mut S) + Send + Sync + 'static) -> Widget<S> {
    Button::new("quiet sign", sign).named(name).on_press(act)
}

/// A button that shows whether it is on.
pub fn toggle<S: 'static>(label: &str, is_on: bool, act: impl Fn(&mut S) + Send + Sync + 'static) -> Widget<S> {
    Button { is_on: Some(is_on), ..Button::new("quiet", label) }.on_press(act)
}

pub fn card<S: 'static>([title, kind, about]: [&str; 3], act: impl Fn(&mut S) + Send + Sync + 'static) -> Widget<S> {
    let [title, kind, about] = [title, kind, about].map(str::to_owned);
    control(
        Kind::Card { title, kind, about, thumbnail: String::new(), is_on: None },
        Arc::new(move |state, _| act(state)),
    )
}

/// One of a few values, all on show.
pub fn segmented<S: 'static, T: Copy + PartialEq + Send + Sync + 'static>(
    options: &[(T, &str)],
    current: T,
    set: fn(&mut S, T),
) -> Widget<S> {
    let option = |&(value, label): &(T, &str)| toggle(label, value == current, move |state| set(state, value));
    group("segmented", options.iter().map(option).collect())
}

/// `set` hears the index of one of the `options`.
pub fn select<S: 'static>(
    name: &str,
    options: Vec<String>,
    chosen: Option<usize>,
    set: impl Fn(&mut S, usize) + Send + Sync + 'static,
) -> Widget<S> {
    let count = options.len();
    let handler = move |state: &mut S, input| match input {
        Input::Pick(index) if (index as usize) < count => set(state, index as usize),
        _ => {}
    };
    control(Kind::Select { name: name.to_owned(), options, chosen }, Arc::new(handler))
}

/// A list of fixed values.
pub fn choose<S: 'static, T: Copy + PartialEq + Sync>(
    name: &str,
    options: &'static [(T, &str)],
    current: T,
    set: impl Fn(&mut S, T) + Send + Sync + 'static,
) -> Widget<S> {
    let labels = options.iter().map(|&(_, label)| label.to_owned()).collect();
    let chosen = options.iter().position(|&(value, _)| value == current);
    select(name, labels, chosen, move |state, index| set(state, options[index].0))
}

pub fn checkbox<S: 'static>(
    label: &str,
    is_checked: bool,
    set: impl Fn(&mut S, bool) + Send + Sync + 'static,
) -> Widget<S> {
    let handler = move |state: &mut S, input| set(state, input == Input::Check(true));
    control(Kind::Checkbox { label: label.to_owned(), is_checked }, Arc::new(handler))
}

/// `set` hears the text when the field is left, or Enter is pressed.
pub fn text_field<S: 'static>(
    name: &str,
    text: &str,
    set: impl Fn(&mut S, String) + Send + Sync + 'static,
) -> Widget<S> {
    let handler = move |state: &mut S, input| {
        if let Input::Text(text) = input {
            set(state, text);
        }
    };
    control(Kind::TextField { name: name.to_owned(), text: text.to_owned() }, Arc::new(handler))
}

/// `set` hears each number as it is typed.
pub fn number_field<S: 'static>(
    name: &str,
    value: Option<Decimal>,
    unit: &str,
    set: impl Fn(&mut S, Option<Decimal>) + Send + Sync + 'static,
) -> Widget<S> {
    let handler = move |state: &mut S, input| {
        if let Input::Number(number) = input {
            set(state, number);
        }
    };
    control(Kind::NumberField { name: name.to_owned(), value, unit: unit.to_owned() }, Arc::new(handler))
}

/// What the text of a number field means, or why it means nothing. It takes what a cell in `unit` does.
pub fn parse_number(text: &str, unit: &str) -> Result<Option<Decimal>, String> {
    if text.trim().is_empty() {
        return Ok(None);
    }
    match Cell::read(text, "", unit) {
        Ok(Cell { amount: Some(amount), new_unit: None, .. }) if amount.is_exact() => Ok(Some(amount.peak)),
        _ => {
            let wanted = if unit.is_empty() { "a number".to_owned() } else { format!("a number in {unit}") };
            Err(format!("“{}” is not {wanted}. Write it as 1250 or 2.5.", excerpt(text)))
        }
    }
}

pub fn slider<S: 'static>(name: &str, range: Range, set: impl Fn(&mut S, i64) + Send + Sync + 'static) -> Widget<S> {
    let handler = move |state: &mut S, input| {
        if let Input::Slide(value) = input {
            set(state, value);
        }
    };
    control(Kind::Slider { name: name.to_owned(), range }, Arc::new(handler))
}

/// A searchable list of vertices. Its handler hears [`Input::Pick`] and [`Input::Hover`].
pub fn vertex_picker<S: 'static>(name: &'static str, choice: VertexChoice, handler: Handler<S>) -> Widget<S> {
    control(Kind::VertexPicker { name, choice }, handler)
}

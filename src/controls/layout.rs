//! Groups and text.

use super::kind::Kind;
use super::widget::Widget;
use crate::text::{Argument, Rich, Value};

pub fn group<S: 'static>(style: &'static str, children: Vec<Widget<S>>) -> Widget<S> {
    Widget::holding(Kind::Group { style }, children)
}

/// Words and controls that read as one line of a sentence.
pub fn line<S: 'static>(children: Vec<Widget<S>>) -> Widget<S> {
    group("line", children)
}

/// Something whose changes are read out.
pub fn live<S: 'static>(child: Widget<S>) -> Widget<S> {
    Widget::holding(Kind::Live { id: None }, vec![child])
}

pub fn section<S: 'static>(title: String, children: Vec<Widget<S>>) -> Widget<S> {
    Widget::holding(Kind::Section { title }, children)
}

pub fn heading<S: 'static>(title: String) -> Widget<S> {
    Widget::showing(Kind::Heading(title))
}

pub fn text<S: 'static>(style: &'static str, text: String) -> Widget<S> {
    Widget::showing(Kind::Text { style, text })
}

pub fn word<S: 'static>(words: String) -> Widget<S> {
    text("word", words)
}

/// A message whose arguments are controls becomes the children of a [`line`], in the order that its language gives.
impl<S: 'static> Rich for Vec<Widget<S>> {
    type Item = Widget<S>;

    fn push_words(&mut self, words: &str) {
        // A place is kept for absent words, so that the widgets after them keep theirs.
        self.push(when(!words.trim().is_empty(), || word(words.trim().to_owned())));
    }

    fn push_item(&mut self, control: Widget<S>) {
        self.push(control);
    }
}

impl<S: 'static> Argument<Vec<Self>> for Widget<S> {
    fn value(&self) -> Value<'_, Self> {
        Value::Item(self.clone())
    }
}

pub fn paragraph<S: 'static>(style: &'static str, text: String) -> Widget<S> {
    Widget::showing(Kind::Paragraph { style, text })
}

/// A label and its control, side by side.
pub fn field<S: 'static>(label: String, control: Widget<S>) -> Widget<S> {
    group("field", vec![text("", label), control])
}

pub fn when<S: 'static>(is_shown: bool, widget: impl FnOnce() -> Widget<S>) -> Widget<S> {
    if is_shown { widget() } else { Widget::default() }
}

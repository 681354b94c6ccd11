//! Groups and text.

use super::kind::Kind;
use super::widget::Widget;

pub fn group<S: 'static>(style: &'static str, children: Vec<Widget<S>>) -> Widget<S> {
    Widget::new(Kind::Group { style }, children, None)
}

/// Words and controls that read as one line of a sentence.
pub fn line<S: 'static>(children: Vec<Widget<S>>) -> Widget<S> {
    group("line", children)
}

/// Something whose changes are read out.
pub fn live<S: 'static>(child: Widget<S>) -> Widget<S> {
    Widget::new(Kind::Live { id: None }, vec![child], None)
}

pub fn section<S: 'static>(title: &str, children: Vec<Widget<S>>) -> Widget<S> {
    Widget::new(Kind::Section { title: title.to_owned() }, children, None)
}

pub fn heading<S: 'static>(title: &'static str) -> Widget<S> {
    Widget::showing(Kind::Heading(title))
}

pub fn text<S: 'static>(style: &'static str, text: &str) -> Widget<S> {
    Widget::showing(Kind::Text { style, text: text.to_owned() })
}

pub fn word<S: 'static>(words: &str) -> Widget<S> {
    text("word", words)
}

pub fn paragraph<S: 'static>(style: &'static str, text: &str) -> Widget<S> {
    Widget::showing(Kind::Paragraph { style, text: text.to_owned() })
}

/// A label and its control, side by side.
pub fn field<S: 'static>(label: &str, control: Widget<S>) -> Widget<S> {
    group("field", vec![text("", label), control])
}

pub fn when<S: 'static>(is_shown: bool, widget: impl FnOnce() -> Widget<S>) -> Widget<S> {
    if is_shown { widget() } else { Widget::default() }
}

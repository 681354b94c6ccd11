//! SVG written as text. One parse of a string is far cheaper than a call into the browser for each element.
//! Tags, classes and attribute names come from this program; everything else is escaped.

use super::outline::{Outline, Step};
use super::xml::escape;
use crate::layout::{Bounds, Point};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Markup(pub String);

/// An element whose attributes are being written.
#[must_use]
pub struct Tag<'a> {
    out: &'a mut String,
    name: &'static str,
}

impl Markup {
    pub fn tag(&mut self, name: &'static str) -> Tag<'_> {
        self.0.push('<');
        self.0.push_str(name);
        self.rest_of_tag(name)
    }

    /// Continues a tag whose start is written elsewhere.
    pub fn rest_of_tag(&mut self, name: &'static str) -> Tag<'_> {
        Tag { out: &mut self.0, name }
    }

    pub fn end(&mut self, name: &'static str) {
        self.0.extend(["</", name, ">"]);
    }
}

impl Tag<'_> {
    pub fn classes(self, classes: &[&'static str]) -> Self {
        self.write("class", &|out| class_list(out, classes))
    }

    pub fn attribute(self, name: &'static str, value: &str) -> Self {
        self.write(name, &|out| escape(out, value))
    }

    pub fn number(self, name: &'static str, value: f64) -> Self {
        self.write(name, &|out| push_number(out, value))
    }

    pub fn optional(self, name: &'static str, value: Option<f64>) -> Self {
        if let Some(value) = value { self.number(name, value) } else { self }
    }

    pub fn at(self, point: Point) -> Self {
        self.number("x", point.x).number("y", point.y)
    }

    pub fn flag(self, name: &'static str, present: bool) -> Self {
        if present { self.attribute(name, "") } else { self }
    }

    pub fn path(self, outline: &Outline, width: Option<f64>) {
        self.optional("stroke-width", width).write("d", &|out| push_outline(out, outline)).close();
    }

    pub fn circle(self, centre: Point, radius: f64) {
        self.number("cx", centre.x).number("cy", centre.y).number("r", radius).close();
    }

    pub fn rect(self, bounds: Bounds, rounding: f64) {
        // A window being typed may have its ends the wrong way round.
        let bounds = Bounds::of([bounds.min, bounds.max]).unwrap_or(bounds);
        let tag = self.at(bounds.min).number("rx", rounding);
        tag.number("width", bounds.size().x).number("height", bounds.size().y).close();
    }

    /// `rest` was written with [`Markup::rest_of_tag`].
    pub fn finish_with(self, rest: &Markup) {
        self.out.push_str(&rest.0);
    }

    fn close(self) {
        self.out.push_str("/>");
    }

    /// Leaves it open until [`Markup::end`].
    pub fn open(self) {
        self.out.push('>');
    }

    pub fn text(self, text: &str) {
        self.out.push('>');
        escape(self.out, text);
        self.out.extend(["</", self.name, ">"]);
    }

    fn write(self, name: &str, value: &dyn Fn(&mut String)) -> Self {
        self.out.extend([" ", name, "=\""]);
        value(self.out);
        self.out.push('"');
        self
    }
}

/// Appends the `classes` that are not empty, with spaces between them.
pub fn class_list(out: &mut String, classes: &[&'static str]) {
    let start = out.len();
    for class in classes.iter().filter(|class| !class.is_empty()) {
        if out.len() > start {
            out.push(' ');
        }
        out.push_str(class);
    }
}

fn push_outline(out: &mut String, outline: &Outline) {
    for &(step, to) in outline.steps() {
        out.push(match step {
            Step::Move | Step::Dot => 'M',
            Step::Line | Step::Close => 'L',
            Step::FirstControl => 'C',
            Step::SecondControl | Step::CurveEnd => ' ',
        });
        push_number(out, to.x);
        out.push(' ');
        push_number(out, to.y);
        match step {
            Step::Dot => out.push_str("h0"),
            Step::Close => out.push('Z'),
            _ => {}
        }
    }
}

/// Rounds to a tenth of a pixel. This is several times faster than formatting a float.
fn push_number(out: &mut String, value: f64) {
    fn push_whole(out: &mut String, whole: u32) {
        if whole >= 10 {
            push_whole(out, whole / 10);
        }
        out.push(char::from(b'0' + (whole % 10) as u8));
    }
    let tenths = (value.abs() * 10.0 + 0.5) as u32;
    if value < 0.0 {
        out.push('-');
    }
    push_whole(out, tenths / 10);
    if !tenths.is_multiple_of(10) {
        out.push('.');
        push_whole(out, tenths % 10);
    }
}

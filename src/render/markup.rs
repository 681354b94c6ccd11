//! SVG written as text. One parse of a string is far cheaper than a call into the browser for each element.
//! Tags, classes and attribute names come from this program; everything else is escaped.

use super::xml::escape;
use crate::layout::curves::Curve;
use crate::layout::{Bounds, EdgePath, Point};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Markup(pub String);

/// An element whose attributes are being written.
#[must_use]
pub struct Tag<'a> {
    out: &'a mut String,
    name: &'static str,
}

impl Markup {
    pub fn tag(&mut self, name: &'static str, class: &str) -> Tag<'_> {
        self.0.push('<');
        self.0.push_str(name);
        Tag { out: &mut self.0, name }.attribute("class", class)
    }

    pub fn end(&mut self, name: &'static str) {
        self.0.extend(["</", name, ">"]);
    }

    pub fn path(&mut self, class: &str, outline: &Outline) {
        if !outline.0.is_empty() {
            self.tag("path", class).outline(outline).close();
        }
    }

    pub fn line(&mut self, class: &str, from: Point, to: Point) {
        self.path(class, &Outline::through([from, to]));
    }

    pub fn circle(&mut self, class: &str, centre: Point, radius: f64) {
        self.tag("circle", class).number("cx", centre.x).number("cy", centre.y).number("r", radius).close();
    }

    pub fn rect(&mut self, class: &str, bounds: Bounds, rounding: f64) {
        // A window being typed may have its ends the wrong way round.
        let bounds = Bounds::of([bounds.min, bounds.max]).unwrap_or(bounds);
        let tag = self.tag("rect", class).at(bounds.min).number("rx", rounding);
        tag.number("width", bounds.size().x).number("height", bounds.size().y).close();
    }

    /// Text centred on `at`, unless its class is `start` or `end`.
    pub fn text(&mut self, class: &str, at: Point, text: &str) {
        self.tag("text", class).at(at).text(text);
    }
}

impl Tag<'_> {
    pub fn attribute(self, name: &'static str, value: &str) -> Self {
        self.write(name, &|out| escape(out, value))
    }

    pub fn number(self, name: &'static str, value: f64) -> Self {
        self.write(name, &|out| push_number(out, value))
    }

    pub fn at(self, point: Point) -> Self {
        self.number("x", point.x).number("y", point.y)
    }

    pub fn outline(self, outline: &Outline) -> Self {
        self.write("d", &|out| out.push_str(&outline.0))
    }

    pub fn flag(self, name: &'static str, present: bool) -> Self {
        if present { self.attribute(name, "") } else { self }
    }

    pub fn close(self) {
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

/// The `d` of a path.
#[derive(Default)]
pub struct Outline(String);

impl Outline {
    pub fn through(points: impl IntoIterator<Item = Point>) -> Self {
        let mut outline = Self::default();
        outline.polyline(points);
        outline
    }

    pub fn polyline(&mut self, points: impl IntoIterator<Item = Point>) {
        for (index, point) in points.into_iter().enumerate() {
            self.step(if index == 0 { 'M' } else { 'L' }, point);
        }
    }

    pub fn curve(&mut self, curve: Curve) {
        self.step('M', curve.0[0]);
        self.continue_along(curve);
    }

    fn continue_along(&mut self, curve: Curve) {
        let [_, first, second, to] = curve.0;
        if curve.is_straight() {
            self.step('L', to);
        } else {
            self.step('C', first);
            self.step(' ', second);
            self.step(' ', to);
        }
    }

    pub fn edge_path(&mut self, edge_path: &EdgePath) {
        for shift in [Some(Point::default()), edge_path.wrap_offset].into_iter().flatten() {
            for (index, curve) in edge_path.curves().enumerate() {
                let curve = Curve(curve.0.map(|point| point + shift));
                if index == 0 { self.curve(curve) } else { self.continue_along(curve) }
            }
        }
    }

    /// Each command's letter and points.
    pub fn steps(&self) -> impl Iterator<Item = (char, Vec<Point>)> {
        let is_command = |letter: char| letter.is_ascii_alphabetic();
        self.0.matches(is_command).zip(self.0.split(is_command).skip(1)).map(|(command, numbers)| {
            let numbers: Vec<f64> = numbers.split(' ').filter_map(|number| number.parse().ok()).collect();
            let points = numbers.chunks_exact(2).map(|pair| Point::new(pair[0], pair[1]));
            (command.chars().next().unwrap_or_default(), points.collect())
        })
    }

    /// A stroke of no length, which a round cap turns into a dot.
    pub fn dot(&mut self, at: Point) {
        self.step('M', at);
        self.0.push_str("h0");
    }

    fn step(&mut self, command: char, to: Point) {
        self.0.push(command);
        push_number(&mut self.0, to.x);
        self.0.push(' ');
        push_number(&mut self.0, to.y);
    }
}

/// To a tenth of a pixel, and several times faster than formatting a float.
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

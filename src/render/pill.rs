//! An edge's label: its values and a note, in a rounded box.

use super::highlights::Role;
use super::markup::Markup;
use super::text::text_width;
use super::words::VALUE_SEPARATOR;
use crate::graph::EdgeId;
use crate::layout::{Bounds, Point};

pub struct Pill {
    pub value: String,
    pub note: String,
    font: f64,
    pub size: Point,
    pub is_stacked: bool,
}

impl Pill {
    pub fn in_a_row(value: String, note: String, font: f64, is_roomy: bool) -> Self {
        let padding = font * if is_roomy { 1.24 } else { 0.8 };
        let size = Point::new(text_width(&value, font) + note_width(&note, font) + padding, font * 0.75 + padding);
        Self { value, note, font, size, is_stacked: false }
    }

    /// One value to a line, for a short edge.
    pub fn stacked(self) -> Self {
        let font = self.font * 0.94;
        let widest = self.lines().map(|(line, _)| text_width(line, font)).fold(0.0, f64::max);
        let size = Point::new(widest + font * 0.5, font * (self.lines().count() as f64 * 1.05 + 0.4));
        Self { font, size, is_stacked: true, ..self }
    }

    /// Each line of the stacked form, with its class.
    pub fn lines(&self) -> impl Iterator<Item = (&str, &'static str)> {
        let values = self.value.split(VALUE_SEPARATOR).map(|value| (value, ""));
        values.chain([(self.note.as_str(), "note")]).filter(|(line, _)| !line.is_empty())
    }

    pub fn write(&self, edge: EdgeId, place: Bounds, role: Role, markup: &mut Markup) {
        let Self { ref value, ref note, font, size, .. } = *self;
        markup.tag("g", &format!("pill {}", role.class())).number("data-edge-label", edge.into()).open();
        markup.rect("", place, (size.y / 2.0).min(font * if self.is_stacked { 0.6 } else { 1.0 }));
        let mut line = |class: &str, at: Point, font: f64, text: &str| {
            markup.tag("text", class).at(at).number("font-size", font).text(text)
        };
        if self.is_stacked {
            for (row, (text, class)) in self.lines().enumerate() {
                line(class, Point::new(place.centre().x, place.min.y + font * (0.72 + 1.05 * row as f64)), font, text);
            }
        } else {
            line("", place.centre() - Point::new(note_width(note, font) / 2.0, 0.0), font, value);
            if !note.is_empty() {
                let end = (text_width(value, font) + note_width(note, font)) / 2.0;
                line("note end", place.centre() + Point::new(end, 0.0), font * 0.92, note);
            }
        }
        markup.end_group();
    }
}

/// With the gap before it.
fn note_width(note: &str, font: f64) -> f64 {
    if note.is_empty() { 0.0 } else { text_width(note, font * 0.92) + font * 0.45 }
}
